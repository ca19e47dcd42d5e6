package dev.iir.model;

/** A nearly linear-phase filter for a mask, to be found by the optimiser. */
public record BandsGoal(
        Units units,
        Mask mask,
        Timing timing,
        OrderLimits orders,
        Objective objective,
        Effort effort,
        StructureChoice structure)
        implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.bands(this);
    }

    /** The same bands at one order. */
    public BandsGoal at(int order, Objective newObjective, Timing newTiming) {
        return new BandsGoal(units, mask, newTiming, orders.fixedAt(order), newObjective, effort, structure);
    }

    public BandsGoal as(StructureChoice choice) {
        return new BandsGoal(units, mask, timing, orders, objective, effort, choice);
    }

    /** Whether it has no key that only a cascade can have. */
    public boolean allowsDelayLine() {
        return structure != StructureChoice.CASCADE
                && orders.denominatorOrder().isEmpty()
                && objective != Objective.RMS_DEVIATION;
    }

    @Override
    public boolean followsPhase() {
        return timing.phaseLimit().isPresent() || objective == Objective.PHASE;
    }

    /** What to spend an order on, once it is enough for the limits. */
    public Objective flatness() {
        return followsPhase() ? Objective.PHASE : Objective.DEVIATION;
    }

    public BandsGoal with(Timing newTiming) {
        return new BandsGoal(units, mask, newTiming, orders, objective, effort, structure);
    }

    /** The same bands at the lowest order that keeps these limits. */
    public BandsGoal lowest(Timing limits) {
        return new BandsGoal(units, mask, limits, orders.searched(), Objective.ORDER, effort, structure);
    }

    @Override
    public boolean isNearlyLinearPhase() {
        return true;
    }

    @Override
    public BandsGoal with(Mask newMask, OrderLimits newOrders) {
        return new BandsGoal(units, newMask, timing, newOrders, objective, effort, structure);
    }
}
