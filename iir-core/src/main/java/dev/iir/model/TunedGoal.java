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
                        start.classicFamily().isEmpty() || orders().order().isEmpty())
                .map(knob -> start.with(
                        Slide.coveringBoth(
                                Slide.of(units(), knob, knob.min()), Slide.of(units(), knob, knob.max()), mask()),
                        orders()))
                .orElse(start);
    }

    /** Each series of the design as one cascade that can move. */
    @Override
    public Structure asItRuns(Structure design) {
        int[] first = {0};
        return design.with(series -> {
            Cascade cascade = Structure.of(series).allSections();
            first[0] += cascade.sections().size();
            return series.isEmpty()
                    ? series
                    : List.of(new TunedCascade(
                            cascade, this, first[0] - cascade.sections().size()));
        });
    }

    /** Whether it is a classic bandpass or bandstop, whose two edges move apart as the rate changes. */
    public boolean isBand() {
        return edges().size() == 2 && outputs().size() == 1;
    }

    @Override
    public List<Double> edges() {
        return start.edges();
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
