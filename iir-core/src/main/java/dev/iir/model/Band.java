package dev.iir.model;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;

/** A band and its level in dB: peak-to-peak ripple for a passband, attenuation for a stopband. */
public record Band(Interval span, double level) {
    /** The level of a band that only marks a cutoff. A Linkwitz-Riley filter's is twice that. */
    public static final double HALF_POWER = Decibels.ofPower(2);

    /** Whether the spec gave only the edges, so that a ripple or an attenuation would mean nothing. */
    public boolean isCutoff() {
        return level == HALF_POWER || level == 2 * HALF_POWER;
    }
}
