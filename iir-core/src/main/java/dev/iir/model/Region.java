package dev.iir.model;

import dev.iir.math.Interval;

/** A stretch of the mask with its limits on the gain, in dB. A limit that is absent is infinite. */
public record Region(Kind kind, Interval span, double floor, double ceiling) {
    public enum Kind {
        PASSBAND,
        STOPBAND,
        TRANSITION
    }
}
