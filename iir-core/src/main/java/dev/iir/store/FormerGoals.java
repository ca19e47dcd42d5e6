package dev.iir.store;

import dev.iir.model.CurveGoal;
import dev.iir.model.Goal;
import java.util.List;
import java.util.Optional;

/**
 * A spec's goals as earlier releases read them. Where a release asks more of the same spec, its hash changes. A lock with
 * the former hash is then held to what was asked when it was written.
 */
final class FormerGoals {
    private FormerGoals() {}

    /** The present reading comes first. */
    static List<List<Goal>> readings(List<Goal> goals) {
        return List.of(goals, goals.stream().map(FormerGoals::upToLockVersion2).toList());
    }

    private static Goal upToLockVersion2(Goal goal) {
        if (goal instanceof CurveGoal curve) {
            return new CurveGoal(
                    curve.units(),
                    curve.curve(),
                    curve.span(),
                    curve.tolerance(),
                    curve.orders(),
                    curve.effort(),
                    0,
                    Optional.empty());
        }
        return goal;
    }
}
