package dev.iir.store;

import dev.iir.math.Interval;
import dev.iir.model.CurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.OrderLimits;
import dev.iir.model.ResamplerGoal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A spec's goals as earlier releases read them. Where a release asks more of the same spec, its hash changes. A lock with
 * the former hash is then held to what was asked when it was written.
 *
 * <p>Each reading is spelt out here with the numbers of its day, so that no change to the readers can move it.
 */
final class FormerGoals {
    /** A resampler's default {@code maxOrder} up to lock version 2, and in version 3. */
    private static final int FIRST_MAX_ORDER = 40;

    private static final int SECOND_MAX_ORDER = 80;

    private FormerGoals() {}

    /** The present reading comes first. */
    static List<List<Goal>> readings(List<Goal> goals) {
        return Stream.<UnaryOperator<Goal>>of(
                        UnaryOperator.identity(),
                        FormerGoals::inVersion3,
                        goal -> upToVersion2(goal, SECOND_MAX_ORDER),
                        goal -> upToVersion2(goal, FIRST_MAX_ORDER))
                .map(reading -> goals.stream().map(reading).toList())
                .toList();
    }

    /** A curve had the usual range and only one ceiling. A {@code maxOrder} held each image alone, even at its default. */
    private static Goal inVersion3(Goal goal) {
        if (goal instanceof CurveGoal curve) {
            return onUsualRange(curve, curve.zerosAtDc(), curve.subsonic());
        }
        return goal instanceof ResamplerGoal resampler
                ? new ResamplerGoal(
                        resampler.rates(),
                        resampler.timebase(),
                        resampler.lowpass(),
                        ResamplerGoal.AliasLimit.EACH_ALONE,
                        resampler.staging())
                : goal;
    }

    /**
     * A curve had no hold on 0 Hz either, and a resampler was one stage.
     *
     * @param maxOrder in place of today's default, which the spec may have named or left out
     */
    private static Goal upToVersion2(Goal goal, int maxOrder) {
        if (goal instanceof CurveGoal curve) {
            return onUsualRange(curve, 0, Optional.empty());
        }
        if (!(goal instanceof ResamplerGoal resampler)) {
            return goal;
        }
        OrderLimits orders = resampler.orders();
        OrderLimits former = orders.order().isEmpty() && orders.maxOrder() == SECOND_MAX_ORDER
                ? new OrderLimits(orders.order(), maxOrder, orders.denominatorOrder(), orders.maxPoleRadius())
                : orders;
        return new ResamplerGoal(
                resampler.rates(),
                resampler.timebase(),
                resampler.lowpass().with(resampler.mask(), former),
                ResamplerGoal.AliasLimit.EACH_ALONE,
                ResamplerGoal.Staging.ONE_STAGE);
    }

    private static CurveGoal onUsualRange(CurveGoal goal, int zerosAtDc, Optional<Interval> subsonic) {
        return new CurveGoal(
                goal.units(),
                goal.curve(),
                new CurveGoal.Reach(
                        goal.reach().usual().orElse(goal.span()), Optional.empty(), CurveGoal.Outside.UNDER_THE_PEAK),
                goal.tolerance(),
                goal.timing(),
                goal.orders(),
                goal.effort(),
                zerosAtDc,
                subsonic);
    }
}
