package dev.iir.classic;

import java.util.Collections;
import java.util.List;

/**
 * How much deeper than its spec a resampler's classic lowpass may be, to leave its images room for the trim. A stored design
 * is known by its closed form, so these are few, and none may ever be dropped.
 */
public final class ImageRoom {
    /** In dB. The trim can at most double an image, but it gives a tone as many images as a constant has. */
    public static final List<Double> DECIBELS = List.of(0.0, 0.1, 1.0, 6.1, 12.0, 24.0);

    private ImageRoom() {}

    /** The least that is enough, or else the most. */
    public static double atLeast(double needed) {
        return DECIBELS.stream().filter(room -> room >= needed).findFirst().orElse(Collections.max(DECIBELS));
    }
}
