package dev.iir.model;

import java.util.OptionalDouble;

/** A nearly linear-phase filter for a mask, to be found by the optimiser. */
public record BandsGoal(
        Units units,
        Mask mask,
        Timing timing,
        OrderLimits orders,
        Objective objective,
        Effort effort,
        StructureChoice structure)
        implements FlatGoal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.bands(this);
    }

    @Override
    public BandsGoal asking(Timing newTiming, OrderLimits newOrders, Objective newObjective) {
        return new BandsGoal(units, mask, newTiming, newOrders, newObjective, effort, structure);
    }

    @Override
    public BandsGoal at(int order, Objective newObjective, Timing newTiming) {
        return asking(newTiming, orders.fixedAt(order), newObjective);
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

    public BandsGoal with(Timing newTiming) {
        return new BandsGoal(units, mask, newTiming, orders, objective, effort, structure);
    }

    /** The same bands at the lowest order that keeps these limits. */
    public BandsGoal lowest(Timing limits) {
        return new BandsGoal(units, mask, limits, orders.searched(), Objective.ORDER, effort, structure);
    }

    @Override
    public BandsGoal with(Mask newMask, OrderLimits newOrders) {
        return new BandsGoal(units, newMask, timing, newOrders, objective, effort, structure);
    }

    @Override
    public BandsGoal inOneCascade() {
        return as(StructureChoice.CASCADE);
    }

    @Override
    public BandsGoal movedBy(Slide slide, double delay) {
        return with(slide.moved(mask), orders)
                .with(timing.within(slide.moved(timing.span())).withTarget(OptionalDouble.of(delay / slide.ratio())));
    }
}
