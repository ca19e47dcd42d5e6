package dev.iir.model;

import dev.iir.math.Interval;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is asked of the group delay.
 *
 * @param span the delay counts where this meets the passbands
 * @param target a prescribed delay in samples
 */
public record Timing(Interval span, OptionalDouble target, Optional<DeviationLimit> limit) {
    /** No limit: the delay is only measured. */
    public static Timing over(Interval span) {
        return new Timing(span, OptionalDouble.empty(), Optional.empty());
    }
}
