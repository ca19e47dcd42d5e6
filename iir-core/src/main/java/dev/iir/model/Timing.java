package dev.iir.model;

import dev.iir.math.Interval;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is asked of the group delay and of the phase.
 *
 * @param counts whether the spec has any regard to them. If not, the filter has no flat band.
 * @param span they count where this meets the passbands
 * @param target a prescribed delay in samples
 * @param phaseLimit in radians, on the angle between the filter and a pure delay
 * @param isWhole whether a resampler's delay must be a whole number of samples of the lower rate
 */
public record Timing(
        boolean counts,
        Interval span,
        OptionalDouble target,
        Optional<DeviationLimit> limit,
        OptionalDouble phaseLimit,
        boolean isWhole) {
    public static final Timing NONE =
            new Timing(false, Interval.ALL, OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty(), false);

    /** No limit: the delay is only measured. */
    public static Timing over(Interval span) {
        return new Timing(true, span, OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty(), false);
    }

    public Timing withLimit(Optional<DeviationLimit> newLimit) {
        return new Timing(true, span, target, newLimit, phaseLimit, isWhole);
    }

    /** It then need not be whole. */
    public Timing withTarget(OptionalDouble newTarget) {
        return new Timing(true, span, newTarget, limit, phaseLimit, false);
    }

    public Timing asWhole(boolean whole) {
        return new Timing(counts, span, target, limit, phaseLimit, whole);
    }

    public Timing withPhaseLimit(OptionalDouble newLimit) {
        return new Timing(counts, span, target, limit, newLimit, isWhole);
    }

    /** With the limits on the deviation and the phase cut to a share. */
    public Timing tightened(double share) {
        return new Timing(
                counts,
                span,
                target,
                limit.map(given -> new DeviationLimit(share * given.value(), given.relative())),
                phaseLimit.stream().map(angle -> share * angle).findFirst(),
                isWhole);
    }

    public Timing within(Interval newSpan) {
        return new Timing(counts, newSpan, target, limit, phaseLimit, isWhole);
    }
}
