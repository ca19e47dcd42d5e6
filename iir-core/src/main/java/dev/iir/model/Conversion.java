package dev.iir.model;

import dev.iir.math.Range;
import java.util.List;
import java.util.Optional;

/**
 * The pairs of rates that one design serves. Each list is in Hz and ascending, and an empty one stands for any rate.
 *
 * @param ratio present if it is the same for all pairs, at a speed of 1
 * @param drift the share by which the ratio may be moved as the class runs
 */
public record Conversion(
        List<Double> inputs, List<Double> outputs, Optional<Ratio> ratio, double drift, Optional<Speed> speed) {
    /** How many times as fast the input may be played. */
    public record Speed(double min, double max, double start) {}

    /** Whether equal rates may be filtered. With no drift they are copied. */
    public boolean driftsThroughOne() {
        return moves() && ratios().min() * (1 - drift) <= 1 && ratios().max() * (1 + drift) >= 1;
    }

    /** Whether the ratio can be changed as the class runs. Equal rates are then not copied. */
    public boolean moves() {
        return drift > 0 || speed.isPresent();
    }

    /** The ratio, if the bands and the delay can be given for it. With a speed they follow the lower rate as played. */
    public Optional<Ratio> designedRatio() {
        return ratio.filter(unused -> speed.isEmpty());
    }

    /** The most times that the two rates may be apart, at a speed of 1. */
    public int mostRatio() {
        return speed.isPresent() ? Limits.RATIO / Limits.SPEED : Limits.RATIO;
    }

    public boolean serves(double input, double output) {
        return (inputs.isEmpty() || inputs.contains(input))
                && (outputs.isEmpty() || outputs.contains(output))
                && ratio.stream().allMatch(known -> Math.abs(output / input / known.value() - 1) < 1e-9);
    }

    /** Whether a rate is left open, and no factor ties the two. */
    public boolean takesAnyRatio() {
        return ratio.isEmpty() && (inputs.isEmpty() || outputs.isEmpty());
    }

    /** The least and the greatest output rate over input rate, at any speed, but without the drift. */
    public Range ratios() {
        Range nominal = ratio.map(known -> new Range(known.value(), known.value()))
                .orElseGet(() -> takesAnyRatio()
                        ? new Range(1.0 / mostRatio(), mostRatio())
                        : new Range(
                                outputs.get(0) / inputs.get(inputs.size() - 1),
                                outputs.get(outputs.size() - 1) / inputs.get(0)));
        return speed.map(range -> new Range(nominal.min() / range.max, nominal.max() / range.min))
                .orElse(nominal);
    }
}
