package dev.iir.model;

import java.util.List;
import java.util.Optional;

/**
 * A filter with knobs, or for any rate. Its design is the one for the start, from which the class works out the others.
 *
 * @param start the spec as it is written
 * @param glide the seconds that a knob takes to arrive
 * @param anyRate whether the rate of {@code start} only stands for all
 */
public record TunedGoal(Goal start, Tuning tuning, double glide, boolean anyRate) implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.tuned(this);
    }

    public Optional<Knob> cutoff() {
        return tuning instanceof Tuning.Whole whole ? whole.cutoff() : Optional.empty();
    }

    public TunedGoal with(Knob cutoff) {
        return new TunedGoal(start, new Tuning.Whole(Optional.of(cutoff)), glide, anyRate);
    }

    /** The goal that is designed, so that the bands hold at every cutoff. */
    public Goal designed() {
        return cutoff().filter(unused ->
                        !(start instanceof ClassicGoal) || orders().order().isEmpty())
                .map(knob -> start.with(
                        Slide.coveringBoth(
                                Slide.of(units(), knob, knob.min()), Slide.of(units(), knob, knob.max()), mask()),
                        orders()))
                .orElse(start);
    }

    /** The one or two edges that define a filter with no bands of an equaliser. */
    public static List<Double> edgesOf(Goal goal) {
        return goal instanceof LinkwitzRileyGoal crossover
                ? crossover.corners()
                : Outline.of(goal.mask())
                        .map(outline -> outline.passEdges().isEmpty() ? outline.stopEdges() : outline.passEdges())
                        .orElse(List.of());
    }

    @Override
    public Units units() {
        return start.units();
    }

    @Override
    public List<OutputLimits> outputs() {
        return start.outputs();
    }

    @Override
    public Mask mask() {
        return start.mask();
    }

    @Override
    public Timing timing() {
        return start.timing();
    }

    @Override
    public OrderLimits orders() {
        return start.orders();
    }

    @Override
    public boolean followsPhase() {
        return start.followsPhase();
    }

    @Override
    public boolean isNearlyLinearPhase() {
        return start.isNearlyLinearPhase();
    }

    @Override
    public Goal ofFilter() {
        return start;
    }
}
