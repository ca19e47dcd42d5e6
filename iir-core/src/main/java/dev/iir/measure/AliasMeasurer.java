package dev.iir.measure;

import dev.iir.math.Decibels;
import dev.iir.model.Interpolator;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the aliases and images of a resampler. */
record AliasMeasurer(ResamplerGoal goal, Structure structure) {
    /** The slowest tracking of the level that is tried. It settles within minutes. */
    private static final double SLOWEST_TRIM = 1e-7;

    /** In half lower rates. Peaks beyond this, and beyond the input's Nyquist frequency, are broad. */
    private static final int SHARP_REACH = 6;

    private static final int EVEN_TONES = 48;

    /** Empty for a plain copy. */
    Optional<Aliasing> measure() {
        if (goal.copies()) {
            return Optional.empty();
        }
        Response whole = SignalPath.of(goal, structure).get(0).response();
        double[] peaks = goal.upperStopbands().stream()
                .flatMapToDouble(band ->
                        Arrays.stream(whole.sweep().peaks(band.span(), frequency -> whole.power(frequency, 1))))
                .toArray();
        return Optional.of(structure.stagesOf(Interpolator.class).stream()
                .map(stage -> new AnyRatioBound(this, stage, peaks).measure())
                .findFirst()
                .orElseGet(() -> withFastestTrim(peaks)));
    }

    /** Measures one ratio. {@code upsampling} is the rate of the goal's frequencies over the input's. */
    Aliasing measure(List<Aliases.Step> steps, double upsampling, double[] peaks, double trim) {
        double nyquist = goal.lowerNyquist() * upsampling;
        // A trim modulates a tone by its own gain, whose phase turns with the delay, and a slow one acts only near 0
        // Hz.
        int inBand = EVEN_TONES + 4 * structure.order();
        double[] tones = Stream.of(
                        IntStream.rangeClosed(0, EVEN_TONES).mapToDouble(i -> Math.PI * i / EVEN_TONES),
                        IntStream.rangeClosed(0, inBand).mapToDouble(i -> nyquist * i / inBand),
                        DoubleStream.iterate(
                                nyquist, tone -> trim > 0 && trim < 1 && tone > nyquist * trim / 8, tone -> tone / 1.5),
                        Arrays.stream(peaks)
                                .map(peak -> peak * upsampling)
                                .filter(peak -> peak < Math.max(Math.PI, SHARP_REACH * nyquist))
                                .map(peak -> Math.abs(Math.IEEEremainder(peak, 2 * Math.PI))))
                .flatMapToDouble(Function.identity())
                // At Nyquist itself a tone and its first image are one.
                .map(tone -> Math.min(tone, Math.PI * (1 - 1e-9)))
                .sorted()
                .distinct()
                .toArray();
        return new Aliases(steps, goal.stopEdge() * upsampling, frequency -> ceiling(frequency / upsampling))
                .measure(tones, trim);
    }

    /** On the power. Where two bands touch, the shallower counts. */
    double ceiling(double frequency) {
        return goal.upperStopbands().stream()
                .filter(band -> frequency >= band.span().from() * (1 - 1e-9)
                        && Math.min(frequency, Math.PI) <= band.span().to())
                .mapToDouble(band -> Decibels.toGain(-2 * band.level()))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Aliasing withFastestTrim(double[] peaks) {
        boolean hasPhases = structure.stagesOf(Resampler.class).stream()
                .anyMatch(stage -> stage.up() > 1
                        && Aliasing.passesConstants(stage.lowpass().response(0).re()));
        if (goal.together() && hasPhases) {
            return withTrim(peaks, 1);
        }
        return DoubleStream.iterate(1, trim -> hasPhases && trim > SLOWEST_TRIM, trim -> trim / 8)
                .mapToObj(trim -> withTrim(peaks, trim))
                .filter(aliasing -> aliasing.holds(goal))
                .findFirst()
                .orElseGet(() -> withTrim(peaks, 0));
    }

    /** A half-band has a null at Nyquist, so it has no image of a constant to trim. */
    private Aliasing withTrim(double[] peaks, double trim) {
        return measure(
                structure.stages().stream()
                        .map(stage -> Aliases.Step.of(Response.of(stage)::value, stage.up(), stage.down(), trim))
                        .toList(),
                goal.up(),
                peaks,
                trim);
    }
}
