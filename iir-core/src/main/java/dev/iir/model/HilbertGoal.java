package dev.iir.model;

import dev.iir.math.Interval;
import java.util.List;

/**
 * Two allpasses, the second 90 degrees behind the first across a span.
 *
 * @param timing its limit on the phase is on the error in that angle. If it counts, the delay is flat too.
 * @param orders of the two together
 */
public record HilbertGoal(
        Units units, Interval span, Timing timing, OrderLimits orders, Objective objective, Effort effort)
        implements FlatGoal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.hilbert(this);
    }

    public boolean hasFlatDelay() {
        return timing.counts();
    }

    @Override
    public List<OutputLimits> outputs() {
        return List.of(
                new OutputLimits("real", Mask.NONE, flatBands()),
                new OutputLimits("imaginary", Mask.NONE, flatBands()));
    }

    @Override
    public List<Interval> flatBands() {
        return span.intersection(timing.span()).filter(unused -> hasFlatDelay()).stream()
                .toList();
    }

    @Override
    public boolean followsPhase() {
        return true;
    }

    @Override
    public HilbertGoal asking(Timing newTiming, OrderLimits newOrders, Objective newObjective) {
        return new HilbertGoal(units, span, newTiming, newOrders, newObjective, effort);
    }

    @Override
    public boolean isComplex() {
        return true;
    }
}
