package dev.iir.model;

import dev.iir.math.Interval;
import java.util.List;

/** A plain delay, which may be fractional: an allpass after a delay line, so its gain is 1 everywhere. */
public record DelayGoal(
        Units units, List<Interval> passbands, Timing timing, OrderLimits orders, Objective objective, Effort effort)
        implements FlatGoal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.delay(this);
    }

    /** In samples. */
    public double delay() {
        return timing.target().orElseThrow();
    }

    @Override
    public List<Interval> flatBands() {
        return passbands.stream()
                .flatMap(band -> band.intersection(timing.span()).stream())
                .toList();
    }

    @Override
    public DelayGoal asking(Timing newTiming, OrderLimits newOrders, Objective newObjective) {
        return new DelayGoal(units, passbands, newTiming, newOrders, newObjective, effort);
    }

    @Override
    public boolean isPlainDelay() {
        return true;
    }
}
