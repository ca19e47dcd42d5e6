package dev.iir.design.optimize;

import dev.iir.math.Interval;
import dev.iir.model.FlatGoal;
import java.util.List;
import java.util.stream.Stream;

/**
 * An allpass to be found, so that with what stands in series it follows a pure delay.
 *
 * @param bands where the phase counts, in order of frequency. The delay counts where they meet the timing's span.
 */
public record AllpassTask(FlatGoal goal, Series series, List<Interval> bands, int poles) {
    /** The narrowest stretch in which the allpass may have to turn. */
    double narrowest() {
        Stream<Interval> stretches = Stream.concat(bands.stream(), Interval.ALL.without(bands).stream());
        return Math.min(
                stretches.mapToDouble(Interval::width).min().orElseThrow(),
                1 - series.cascade().poleRadius());
    }
}
