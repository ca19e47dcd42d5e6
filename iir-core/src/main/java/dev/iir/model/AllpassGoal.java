package dev.iir.model;

import dev.iir.math.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The allpass that evens out the delay of a fixed filter. The limits are for the two together.
 *
 * @param filter a classic filter, an equaliser or given coefficients
 * @param alone whether that filter lies outside the program, so that the class is the allpass alone
 * @param orders of the class
 */
public record AllpassGoal(
        Goal filter, boolean alone, Timing timing, OrderLimits orders, Objective objective, Effort effort)
        implements FlatGoal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.allpass(this);
    }

    @Override
    public Units units() {
        return filter.units();
    }

    @Override
    public Mask mask() {
        return filter.mask();
    }

    @Override
    public List<Goal> readings() {
        return filter.readings().stream()
                .<Goal>map(reading -> new AllpassGoal(reading, alone, timing, orders, objective, effort))
                .toList();
    }

    /** A classic filter still passes beyond its edge, so an edge that the spec names counts there too. */
    @Override
    public List<Interval> flatBands() {
        Interval named = timing.span();
        List<Interval> bands = new ArrayList<>(FlatGoal.super.flatBands());
        if (bands.isEmpty()) {
            return List.of(named);
        }
        int last = bands.size() - 1;
        if (named.from() > 0) {
            bands.set(0, new Interval(named.from(), bands.get(0).to()));
        }
        if (named.to() < Math.PI) {
            bands.set(last, new Interval(bands.get(last).from(), named.to()));
        }
        return bands;
    }

    @Override
    public Optional<Goal> filterElsewhere() {
        return Optional.of(filter).filter(unused -> alone);
    }

    /** Beside a family, {@code order} is that family's. */
    @Override
    public Key orderKey() {
        return filter.classicFamily().isPresent() ? Key.MAX_ORDER : orders.key();
    }

    /** The one filter that would meet the same bands and limits, if it has both kinds of band. */
    public Optional<BandsGoal> direct() {
        boolean hasLimit = timing.limit().isPresent() || timing.phaseLimit().isPresent();
        return Optional.of(new BandsGoal(
                        units(),
                        mask().centredOnUnity(),
                        hasLimit ? timing : timing.withLimit(Optional.of(DeviationLimit.DEFAULT)),
                        OrderLimits.upTo(Limits.DEFAULT_MAX_ORDER),
                        Objective.ORDER,
                        effort,
                        StructureChoice.AUTO))
                .filter(bands -> !mask().transitionBands().isEmpty()
                        && !bands.flatBands().isEmpty());
    }

    @Override
    public AllpassGoal asking(Timing newTiming, OrderLimits newOrders, Objective newObjective) {
        return new AllpassGoal(filter, alone, newTiming, newOrders, newObjective, effort);
    }
}
