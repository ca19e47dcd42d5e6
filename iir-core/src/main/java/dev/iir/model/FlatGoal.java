package dev.iir.model;

/** A goal whose delay the optimiser makes flat. */
public sealed interface FlatGoal extends Goal permits BandsGoal, DelayGoal, FlatCurveGoal, AllpassGoal, HilbertGoal {
    @Override
    Objective objective();

    Effort effort();

    /** The same response, with other things asked of it. */
    FlatGoal asking(Timing timing, OrderLimits orders, Objective objective);

    /** The same at one order. */
    default FlatGoal at(int order, Objective objective, Timing timing) {
        return asking(timing, orders().fixedAt(order), objective);
    }

    /** What to spend an order on, once it is enough for the limits. */
    default Objective flatness() {
        return followsPhase() ? Objective.PHASE : Objective.DEVIATION;
    }

    @Override
    default boolean followsPhase() {
        return timing().phaseLimit().isPresent() || objective() == Objective.PHASE;
    }

    @Override
    default boolean isNearlyLinearPhase() {
        return true;
    }
}
