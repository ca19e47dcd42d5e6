package dev.iir.model;

import dev.iir.math.Range;
import java.util.List;
import java.util.Optional;

/**
 * The pairs of rates that one design serves. Each list is in Hz and ascending, and an empty one stands for any rate.
 *
 * @param ratio present if it is the same for all pairs
 * @param drift the share by which the ratio may be moved as the class runs
 */
public record Conversion(List<Double> inputs, List<Double> outputs, Optional<Ratio> ratio, double drift) {
    /** Whether equal rates may be filtered. With no drift they are copied. */
    public boolean driftsThroughOne() {
        return drift > 0 && ratios().min() * (1 - drift) <= 1 && ratios().max() * (1 + drift) >= 1;
    }

    /** Whether a rate is left open, and no factor ties the two. */
    public boolean takesAnyRatio() {
        return ratio.isEmpty() && (inputs.isEmpty() || outputs.isEmpty());
    }

    /** The least and the greatest output rate over input rate, without the drift. */
    public Range ratios() {
        if (ratio.isPresent()) {
            return new Range(ratio.get().value(), ratio.get().value());
        }
        return takesAnyRatio()
                ? new Range(1.0 / Limits.RATIO, Limits.RATIO)
                : new Range(
                        outputs.get(0) / inputs.get(inputs.size() - 1),
                        outputs.get(outputs.size() - 1) / inputs.get(0));
    }
}
