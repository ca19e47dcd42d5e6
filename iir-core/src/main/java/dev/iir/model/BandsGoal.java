package dev.iir.model;

/** A nearly linear-phase filter for a mask, to be found by the optimiser. */
public record BandsGoal(Units units, Mask mask, Timing timing, OrderLimits orders, Objective objective, Effort effort)
        implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.bands(this);
    }

    /** The same bands at one order. */
    public BandsGoal at(int order, Objective newObjective, Timing newTiming) {
        return new BandsGoal(units, mask, newTiming, orders.fixedAt(order), newObjective, effort);
    }

    @Override
    public boolean followsPhase() {
        return timing.phaseLimit().isPresent() || objective == Objective.PHASE;
    }

    /** What to spend an order on, once it is enough for the limits. */
    public Objective flatness() {
        return followsPhase() ? Objective.PHASE : Objective.DEVIATION;
    }
}
