package dev.iir.model;

/**
 * A lowpass in continuous time, which can be read between any two samples and so serves any ratio of rates. Its impulse
 * response is the smooth sum of exponentials through that of a cascade.
 *
 * @param prototype runs at {@link #TICKS} times the lower rate
 */
public record Interpolator(Cascade prototype) {
    public static final int TICKS = 128;
}
