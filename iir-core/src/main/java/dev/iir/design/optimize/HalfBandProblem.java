package dev.iir.design.optimize;

import dev.iir.math.GoldenSection;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.HalfBand;
import dev.iir.model.Timing;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What a half-band of two allpasses must do. Frequencies and delays are those of its lower rate, where both run.
 *
 * <p>If the even allpass lags the odd one by x / 2 + e at x, the image of x has the gain sin(e / 2). The half-band's own lag
 * is the mean of the two, and a quarter of a sample more.
 *
 * @param edge up to here images must stay under {@code level}
 * @param timing its limits hold on the flat bands, for this stage and the others together
 */
public record HalfBandProblem(
        double edge, double level, List<Interval> flatBands, Timing timing, List<Neighbour> others) {
    /** Another stage of the chain, whose lower rate is {@code rate} times this one's. */
    public record Neighbour(HalfBand stage, double rate) {
        double delay(double frequency) {
            return (stage.even().delay(frequency / rate) + stage.odd().delay(frequency / rate) + 0.5) / 2 / rate;
        }

        double lag(double frequency) {
            return (lag(stage.even(), frequency / rate) + lag(stage.odd(), frequency / rate) + frequency / rate / 2)
                    / 2;
        }

        private static double lag(Cascade allpass, double frequency) {
            return allpass.sections().stream()
                    .map(Section::denominator)
                    .mapToDouble(poles ->
                            poles.degree() * frequency + 2 * poles.at(frequency).angle())
                    .sum();
        }
    }

    /** The delay that fits best, and the larger share of the limits on deviation and phase that is then taken. */
    record Fit(double delay, double misfit) {}

    private static final int GOLDEN_STEPS = 40;
    private static final int POINTS_OF_OTHERS = 64;

    /** The share of the limits on the timing that the other stages take by themselves. */
    public double misfitOfOthers() {
        return fitOfOthers().misfit;
    }

    public double delayOfOthers() {
        return fitOfOthers().delay;
    }

    private Fit fitOfOthers() {
        double[] frequencies = flatGrid(POINTS_OF_OTHERS);
        return fit(
                frequencies,
                Arrays.stream(frequencies).map(this::otherDelay).toArray(),
                Arrays.stream(frequencies).map(this::otherLag).toArray());
    }

    double[] flatGrid(int points) {
        return flatBands.stream()
                .flatMapToDouble(
                        band -> Arrays.stream(grid(band.width(), points)).map(offset -> band.from() + offset))
                .toArray();
    }

    /** From 0 to {@code end}, closer together near the end, as the peaks of an equiripple curve are. */
    static double[] grid(double end, int points) {
        return IntStream.rangeClosed(0, points)
                .mapToDouble(i -> end * StrictMath.sin(Math.PI / 2 * i / points))
                .toArray();
    }

    double otherDelay(double frequency) {
        return others.stream().mapToDouble(other -> other.delay(frequency)).sum();
    }

    double otherLag(double frequency) {
        return others.stream().mapToDouble(other -> other.lag(frequency)).sum();
    }

    /** In samples; infinite if there is no limit. */
    double allowedDeviation(double delay) {
        return timing.limit().map(limit -> limit.samplesAround(delay)).orElse(Double.POSITIVE_INFINITY);
    }

    double allowedPhase() {
        return timing.phaseLimit().orElse(Double.POSITIVE_INFINITY);
    }

    Fit fit(double[] frequencies, double[] delays, double[] lags) {
        DoubleSummaryStatistics range = Arrays.stream(delays).summaryStatistics();
        DoubleUnaryOperator misfit = delay -> {
            double phase = 0;
            for (int i = 0; i < frequencies.length; i++) {
                phase = Math.max(phase, Math.abs(lags[i] - delay * frequencies[i]));
            }
            return Math.max(
                    phase / allowedPhase(),
                    Math.max(range.getMax() - delay, delay - range.getMin()) / allowedDeviation(delay));
        };
        double delay = timing.isWhole()
                ? Math.rint((range.getMin() + range.getMax()) / 2)
                : timing.phaseLimit().isEmpty()
                        ? (range.getMin() + range.getMax()) / 2
                        : GoldenSection.peak(
                                each -> -misfit.applyAsDouble(each), range.getMin(), range.getMax(), GOLDEN_STEPS);
        return new Fit(delay, Math.max(1e-12, misfit.applyAsDouble(delay)));
    }
}
