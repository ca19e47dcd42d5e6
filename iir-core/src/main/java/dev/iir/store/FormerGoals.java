package dev.iir.store;

import dev.iir.model.CurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.OrderLimits;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A spec's goals as earlier releases read them. Where a release asks more of the same spec, its hash changes. A lock with
 * the former hash is then held to what was asked when it was written.
 */
final class FormerGoals {
    private FormerGoals() {}

    /** The present reading comes first. A resampler's {@code maxOrder} may be the spec's own, or a default that has risen. */
    static List<List<Goal>> readings(List<Goal> goals) {
        return List.of(
                goals,
                goals.stream()
                        .map(goal -> upToLockVersion2(goal, UnaryOperator.identity()))
                        .toList(),
                goals.stream()
                        .map(goal -> upToLockVersion2(goal, FormerGoals::withFormerMaxOrder))
                        .toList());
    }

    private static Goal upToLockVersion2(Goal goal, UnaryOperator<Goal> ofLowpass) {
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
        return goal.around(goal.conversion().isPresent() ? ofLowpass.apply(goal.ofFilter()) : goal);
    }

    private static Goal withFormerMaxOrder(Goal lowpass) {
        OrderLimits orders = lowpass.orders();
        OrderLimits former = orders.order().isEmpty() && orders.maxOrder() == Limits.ORDER
                ? orders.withHighest(Limits.DEFAULT_MAX_ORDER)
                : orders;
        return lowpass.with(lowpass.mask(), former);
    }
}
