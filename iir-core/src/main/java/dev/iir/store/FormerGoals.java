package dev.iir.store;

import dev.iir.model.CurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.OrderLimits;
import dev.iir.model.ResamplerGoal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A spec's goals as earlier releases read them. Where a release asks more of the same spec, its hash changes. A lock with
 * the former hash is then held to what was asked when it was written.
 *
 * <p>Each reading is spelt out here with the numbers of its day, so that no change to the readers can move it.
 *
 * @param version the last lock version with this reading
 * @param maxOrder a resampler's, in place of today's default, which the spec may have named or left out
 */
record FormerGoals(int version, int maxOrder) implements Goal.Defaults<Goal> {
    /** A resampler's default {@code maxOrder} up to lock version 2, and in version 3. */
    private static final int FIRST_MAX_ORDER = 40;

    private static final int SECOND_MAX_ORDER = 80;

    /** The present reading comes first. */
    static List<List<Goal>> readings(List<Goal> goals) {
        return Stream.concat(
                        Stream.of(goals),
                        Stream.of(
                                        new FormerGoals(3, SECOND_MAX_ORDER),
                                        new FormerGoals(2, SECOND_MAX_ORDER),
                                        new FormerGoals(2, FIRST_MAX_ORDER))
                                .map(former -> goals.stream()
                                        .map(goal -> goal.match(former))
                                        .toList()))
                .toList();
    }

    @Override
    public Goal otherwise(Goal goal) {
        return goal;
    }

    /** It had the usual range and only one ceiling. Before version 3 it had no hold on 0 Hz either. */
    @Override
    public Goal curve(CurveGoal goal) {
        return new CurveGoal(
                goal.units(),
                goal.curve(),
                new CurveGoal.Reach(
                        goal.reach().usual().orElse(goal.span()), Optional.empty(), CurveGoal.Outside.UNDER_THE_PEAK),
                goal.tolerance(),
                goal.timing(),
                goal.orders(),
                goal.effort(),
                version < 3 ? 0 : goal.zerosAtDc(),
                goal.subsonic().filter(unused -> version == 3));
    }

    /** A {@code maxOrder} held each image alone, even at its default. Before version 3 there was one stage. */
    @Override
    public Goal resampler(ResamplerGoal goal) {
        OrderLimits orders = goal.orders();
        OrderLimits former = orders.order().isEmpty() && orders.maxOrder() == SECOND_MAX_ORDER
                ? new OrderLimits(orders.order(), maxOrder, orders.denominatorOrder(), orders.maxPoleRadius())
                : orders;
        return new ResamplerGoal(
                goal.rates(),
                goal.timebase(),
                goal.lowpass().with(goal.mask(), former),
                ResamplerGoal.AliasLimit.EACH_ALONE,
                version < 3 ? ResamplerGoal.Staging.ONE_STAGE : goal.staging());
    }
}
