package dev.iir.measure;

import dev.iir.math.Decibels;
import dev.iir.model.Interpolator;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import dev.iir.model.Trim;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the aliases and images of a resampler. */
record AliasMeasurer(ResamplerGoal goal, Structure structure) {

    /** In half lower rates. Peaks beyond this, and beyond the input's Nyquist frequency, are broad. */
    private static final int SHARP_REACH = 6;

    private static final int EVEN_TONES = 48;

    Aliasing measure() {
        Response whole = SignalPath.of(goal, structure).get(0).response();
        double[] peaks = goal.upperStopbands().stream()
                .flatMapToDouble(band ->
                        Arrays.stream(whole.sweep().peaks(band.span(), frequency -> whole.power(frequency, 1))))
                .toArray();
        return structure.stagesOf(Interpolator.class).stream()
                .map(stage -> new AnyRatioBound(this, stage, peaks).measure())
                .findFirst()
                .orElseGet(() -> measure(
                        structure.stages().stream().map(AliasMeasurer::step).toList(), goal.up(), peaks));
    }

    /** Measures one ratio. {@code upsampling} is the rate of the goal's frequencies over the input's. */
    Aliasing measure(List<Aliases.Step> steps, double upsampling, double[] peaks) {
        double nyquist = goal.lowerNyquist() * upsampling;
        // The trim of a running mean acts only near 0 Hz.
        double lowestTone = steps.stream()
                .mapToDouble(step -> step.trim() instanceof Trim.OfMean mean ? nyquist * mean.pace() / 8 : nyquist)
                .min()
                .orElseThrow();
        // A trim modulates a tone by its own gain, whose phase turns with the delay.
        int inBand = EVEN_TONES + 4 * structure.order();
        double[] tones = Stream.of(
                        IntStream.rangeClosed(0, EVEN_TONES).mapToDouble(i -> Math.PI * i / EVEN_TONES),
                        IntStream.rangeClosed(0, inBand).mapToDouble(i -> nyquist * i / inBand),
                        DoubleStream.iterate(nyquist, tone -> tone > lowestTone, tone -> tone / 1.5),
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
                .measure(tones);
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

    /** A half-band has a null at Nyquist, so it has no image of a constant to trim. */
    private static Aliases.Step step(Stage stage) {
        return Aliases.Step.of(
                Response.of(stage)::value,
                stage.up(),
                stage.down(),
                stage instanceof Resampler general ? general.trim() : Trim.NONE);
    }
}
