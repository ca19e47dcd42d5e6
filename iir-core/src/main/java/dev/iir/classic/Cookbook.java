package dev.iir.classic;

import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.EqualizerBand;
import dev.iir.model.EqualizerGoal;

/** The sections of Robert Bristow-Johnson's Audio EQ Cookbook, as the W3C note of that name gives them. */
public final class Cookbook {
    private Cookbook() {}

    /** The bands keep their order. */
    public static Cascade cascade(EqualizerGoal goal) {
        return new Cascade(goal.bands().stream().map(Cookbook::section).toList())
                .times(StrictMath.pow(10, goal.gain() / 20));
    }

    /** Each type is an analog section with its corner at s = j, and A is the square root of its gain. */
    public static Section section(EqualizerBand band) {
        double a = StrictMath.pow(10, band.gain() / 40);
        double damping = 1 / band.q();
        double shelf = Math.sqrt(a) * damping;
        double warp = StrictMath.tan(band.frequency() / 2);
        Quadratic poles = bilinear(1, damping, 1, warp);
        return switch (band.type()) {
            case LOWPASS -> Section.of(bilinear(0, 0, 1, warp), poles);
            case HIGHPASS -> Section.of(bilinear(1, 0, 0, warp), poles);
            case BANDPASS -> Section.of(bilinear(0, damping, 0, warp), poles);
            case NOTCH -> Section.of(bilinear(1, 0, 1, warp), poles);
            case ALLPASS -> Section.of(bilinear(1, -damping, 1, warp), poles);
            case PEAK -> Section.of(bilinear(1, damping * a, 1, warp), bilinear(1, damping / a, 1, warp));
            case LOW_SHELF -> Section.of(bilinear(1, shelf, a, warp).times(a), bilinear(a, shelf, 1, warp));
            case HIGH_SHELF -> Section.of(bilinear(a, shelf, 1, warp).times(a), bilinear(1, shelf, a, warp));
        };
    }

    /** The polynomial high s^2 + middle s + low, at s = (z - 1) / (warp (z + 1)). */
    private static Quadratic bilinear(double high, double middle, double low, double warp) {
        double even = high + low * warp * warp;
        return new Quadratic(even + middle * warp, 2 * (low * warp * warp - high), even - middle * warp);
    }
}
