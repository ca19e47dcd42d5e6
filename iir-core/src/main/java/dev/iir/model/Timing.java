package dev.iir.model;

import dev.iir.math.Interval;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is asked of the group delay.
 *
 * @param counts whether the spec has any regard to it. If not, the filter has no flat band.
 * @param span the delay counts where this meets the passbands
 * @param target a prescribed delay in samples
 */
public record Timing(boolean counts, Interval span, OptionalDouble target, Optional<DeviationLimit> limit) {
    /** No limit: the delay is only measured. */
    public static Timing over(Interval span) {
        return new Timing(true, span, OptionalDouble.empty(), Optional.empty());
    }

    public Timing withLimit(Optional<DeviationLimit> newLimit) {
        return new Timing(true, span, target, newLimit);
    }

    public Timing withTarget(OptionalDouble newTarget) {
        return new Timing(true, span, newTarget, limit);
    }
}
