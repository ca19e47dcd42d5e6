package dev.iir.model;

import dev.iir.math.Interval;

/**
 * A stretch of the mask with its limits on the gain, in dB. A limit that is absent is infinite.
 *
 * @param cutoff whether the band only marks a cutoff, with no level of its own
 */
public record Region(Kind kind, Interval span, double floor, double ceiling, boolean cutoff) {
    public enum Kind {
        PASSBAND,
        STOPBAND,
        TRANSITION
    }
}
