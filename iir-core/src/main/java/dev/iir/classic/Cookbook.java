package dev.iir.classic;

import static dev.iir.math.Quadratic.bilinear;

import dev.iir.math.Decibels;
import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.EqualizerBand;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.Knob;
import dev.iir.model.Timing;
import dev.iir.model.TunedBand;
import dev.iir.model.Tuning;
import dev.iir.model.Units;
import dev.iir.model.Width;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The sections of Robert Bristow-Johnson's Audio EQ Cookbook, as the W3C note of that name gives them. */
public final class Cookbook {
    private Cookbook() {}

    /** The bands keep their order. */
    public static Cascade cascade(EqualizerGoal goal) {
        return (goal.bands().isEmpty()
                        ? Cascade.WIRE
                        : new Cascade(
                                goal.bands().stream().map(Cookbook::section).toList()))
                .times(Decibels.toGain(goal.gain()));
    }

    /** The bands with each knob where {@code setting} puts it. */
    public static Cascade cascade(Tuning.Bands tuning, Units units, ToDoubleFunction<Knob> setting) {
        return cascade(new EqualizerGoal(
                units,
                tuning.gain() + tuning.gainKnob().map(setting::applyAsDouble).orElse(0.0),
                tuning.bands().stream().map(band -> band(band, units, setting)).toList(),
                Timing.NONE));
    }

    public static EqualizerBand band(TunedBand tuned, Units units, ToDoubleFunction<Knob> setting) {
        EqualizerBand start = tuned.start();
        double frequency = tuned.knob(Knob.Kind.FREQUENCY)
                .map(knob -> tuned.harmonic() * units.radians(setting.applyAsDouble(knob)))
                .orElse(start.frequency());
        double gain = tuned.knob(Knob.Kind.GAIN).map(setting::applyAsDouble).orElse(start.gain());
        double q = tuned.knob(Knob.Kind.Q)
                .map(setting::applyAsDouble)
                .orElseGet(() -> q(tuned.width(), frequency / tuned.harmonic(), gain));
        return new EqualizerBand(
                start.type(), frequency, gain, tuned.harmonic() * q, start.firstOrder(), start.target());
    }

    /** The band at each pairing of its knobs' ends and starts. */
    public static List<EqualizerBand> extremes(TunedBand tuned, Units units) {
        List<Map<Knob, Double>> settings = List.of(Map.of());
        for (Knob knob : tuned.knobs()) {
            settings = settings.stream()
                    .flatMap(others -> Stream.of(knob.min(), knob.start(), knob.max())
                            .map(value -> {
                                Map<Knob, Double> all = new HashMap<>(others);
                                all.put(knob, value);
                                return all;
                            }))
                    .toList();
        }
        return settings.stream()
                .map(setting -> band(tuned, units, knob -> setting.getOrDefault(knob, knob.start())))
                .toList();
    }

    public static double q(Width width, double frequency, double gain) {
        return switch (width.kind()) {
            case Q -> width.value();
            case OCTAVES -> qOfOctaves(width.value(), frequency);
            case SLOPE -> qOfSlope(width.value(), gain);
        };
    }

    /** The Q of a band that is so many octaves wide, at a frequency in radians per sample. */
    private static double qOfOctaves(double octaves, double frequency) {
        return 0.5 / StrictMath.sinh(StrictMath.log(2) / 2 * octaves * frequency / StrictMath.sin(frequency));
    }

    /** The Q of a shelf of so many dB whose slope is the cookbook's S. It is NaN for one that is too steep. */
    public static double qOfSlope(double slope, double gain) {
        return 1 / Math.sqrt(spread(gain) * (1 / slope - 1) + 2);
    }

    public static double slopeOfQ(double q, double gain) {
        return 1 / ((1 / (q * q) - 2) / spread(gain) + 1);
    }

    /** A + 1 / A. */
    private static double spread(double gain) {
        return Decibels.toGain(gain / 2) + Decibels.toGain(-gain / 2);
    }

    /** Each type is an analog section with its corner at s = j, and A is the square root of its gain. */
    public static Section section(EqualizerBand band) {
        double a = Decibels.toGain(band.gain() / 2);
        double damping = 1 / band.q();
        double shelf = Math.sqrt(a) * damping;
        double warp = StrictMath.tan(band.frequency() / 2);
        if (band.firstOrder()) {
            return firstOrder(band.type(), a, warp);
        }
        Quadratic poles = bilinear(1, damping, 1, warp);
        return switch (band.type()) {
            case LOWPASS -> Section.of(bilinear(0, 0, 1, warp), poles);
            case HIGHPASS -> Section.of(bilinear(1, 0, 0, warp), poles);
            case BANDPASS -> Section.of(bilinear(0, damping, 0, warp), poles);
            case NOTCH -> Section.of(bilinear(1, 0, 1, warp), poles);
            case ALLPASS -> Section.of(bilinear(1, -damping, 1, warp), poles);
            case LINKWITZ_TRANSFORM ->
                linkwitzTransform(warp, damping, band.target().orElseThrow());
            case PEAK -> Section.of(bilinear(1, damping * a, 1, warp), bilinear(1, damping / a, 1, warp));
            case LOW_SHELF -> Section.of(bilinear(1, shelf, a, warp).times(a), bilinear(a, shelf, 1, warp));
            case HIGH_SHELF -> Section.of(bilinear(a, shelf, 1, warp).times(a), bilinear(1, shelf, a, warp));
        };
    }

    /**
     * Siegfried Linkwitz's: its zeros cancel a closed box's resonance, and its poles put another in its place. Each
     * pair is warped at its own frequency.
     */
    private static Section linkwitzTransform(double warp, double damping, EqualizerBand.Target target) {
        double targetWarp = StrictMath.tan(target.frequency() / 2);
        double ratio = warp / targetWarp;
        return Section.of(
                bilinear(1, damping * ratio, ratio * ratio, targetWarp), bilinear(1, 1 / target.q(), 1, targetWarp));
    }

    private static Section firstOrder(EqualizerBand.Type type, double a, double warp) {
        return switch (type) {
            case LOWPASS -> Section.of(bilinear(0, 1, warp), bilinear(1, 1, warp));
            case HIGHPASS -> Section.of(bilinear(1, 0, warp), bilinear(1, 1, warp));
            case ALLPASS -> Section.of(bilinear(-1, 1, warp), bilinear(1, 1, warp));
            case LOW_SHELF -> Section.of(bilinear(1, a, warp), bilinear(1, 1 / a, warp));
            case HIGH_SHELF -> Section.of(bilinear(a, 1, warp), bilinear(1 / a, 1, warp));
            case PEAK, NOTCH, BANDPASS, LINKWITZ_TRANSFORM ->
                throw new IllegalArgumentException(type + " has no first-order section");
        };
    }
}
