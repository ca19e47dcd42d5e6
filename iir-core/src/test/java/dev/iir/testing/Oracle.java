package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Goal;
import dev.iir.model.HalfBand;
import dev.iir.model.Region;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import dev.iir.model.Trim;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures rows of coefficients by brute force, in the textbook way, with none of the product's numerics. */
public final class Oracle {
    private static final int POINTS = 3000;

    private final double[][] sos;

    public Oracle(double[][] sos) {
        this.sos = sos;
    }

    public double[][] sos() {
        return sos;
    }

    public static Oracle of(Design design) {
        return of(design.structure().allSections());
    }

    public static Oracle of(Cascade cascade) {
        return new Oracle(cascade.sections().stream().map(Section::row).toArray(double[][]::new));
    }

    /** Whole signals, shifted and subtracted. */
    public static double[] filter(Structure structure, float[] input) {
        double[] signal =
                IntStream.range(0, input.length).mapToDouble(n -> input[n]).toArray();
        for (DelayLine stage : structure.stagesOf(DelayLine.class)) {
            double[] difference = shifted(signal, stage.delay());
            for (DelayLine.Branch branch : stage.branches()) {
                double[] output = of(branch.cascade()).filter(shifted(signal, branch.tap()));
                Arrays.setAll(difference, n -> difference[n] - output[n]);
            }
            signal = Arrays.stream(difference)
                    .map(sample -> stage.gain() * sample)
                    .toArray();
        }
        for (Cascade series : structure.stagesOf(Cascade.class)) {
            signal = of(series).filter(signal);
        }
        return signal;
    }

    /** By the definition: zeros between the samples, the lowpass at the common rate, and one sample in so many. */
    public static double[] resample(Design design, float[] input) {
        double[] signal =
                IntStream.range(0, input.length).mapToDouble(n -> input[n]).toArray();
        for (Stage stage : design.structure().stages()) {
            signal = resample(stage, signal);
            if (stage instanceof Resampler general && !general.trim().equals(Trim.NONE)) {
                trim(general, signal);
            }
        }
        // Each stage rounds its count up, but a chain gives the count of one stage.
        ResamplerGoal goal = (ResamplerGoal) design.goal();
        return Arrays.copyOf(signal, (int) (((long) input.length * goal.up() + goal.down() - 1) / goal.down()));
    }

    private static double[] resample(Stage stage, double[] input) {
        double[] stuffed = new double[input.length * stage.up()];
        for (int n = 0; n < input.length; n++) {
            stuffed[n * stage.up()] = stage.up() * input[n];
        }
        double[] filtered = stage instanceof HalfBand halfBand
                ? halfBand(halfBand, stuffed)
                : of(stage.cascades().get(0)).filter(stuffed);
        return IntStream.iterate(0, n -> n < filtered.length, n -> n + stage.down())
                .mapToDouble(n -> filtered[n])
                .toArray();
    }

    private static double[] halfBand(HalfBand stage, double[] input) {
        double[] output = new double[input.length];
        for (int late = 0; late < 2; late++) {
            for (int first = 0; first < 2; first++) {
                double[] part = of(stage.cascades().get(late))
                        .filter(IntStream.iterate(first, n -> n < input.length, n -> n + 2)
                                .mapToDouble(n -> input[n])
                                .toArray());
                for (int i = 0; 2 * i + first + late < output.length; i++) {
                    output[2 * i + first + late] += part[i] / 2;
                }
            }
        }
        return output;
    }

    /**
     * Divides each output by what its phase makes of a constant. Stuffed with zeros, a constant is a tone at each multiple of
     * the input's rate.
     */
    private static void trim(Resampler stage, double[] output) {
        int up = stage.up();
        Complex[] turns = IntStream.range(0, up)
                .mapToObj(k -> Complex.polar(1, 2 * Math.PI * k / up))
                .toArray(Complex[]::new);
        double[] gains = new double[up];
        for (int k = 0; k < up; k++) {
            Complex tone = of(stage.lowpass()).value(turns[k].conjugate());
            for (int phase = 0; phase < up; phase++) {
                gains[phase] += tone.times(turns[k * phase % up]).re();
            }
        }
        double mean = Arrays.stream(gains).average().orElseThrow();
        double level = 0;
        for (int m = 0; m < output.length; m++) {
            double gain = gains[(int) ((long) m * stage.down() % stage.up())] / mean;
            if (stage.trim() instanceof Trim.OfMean slow) {
                output[m] -= (gain - 1) * level;
                level += slow.pace() * (output[m] - level);
            } else {
                output[m] /= gain;
            }
        }
    }

    private Complex value(Complex unitDelay) {
        Complex value = Complex.ONE;
        for (double[] c : sos) {
            value = value.times(
                            unitDelay.times(c[2]).plus(c[1]).times(unitDelay).plus(c[0]))
                    .over(unitDelay.times(c[5]).plus(c[4]).times(unitDelay).plus(1));
        }
        return value;
    }

    private static double[] shifted(double[] signal, int frames) {
        return IntStream.range(0, signal.length)
                .mapToDouble(n -> n < frames ? 0 : signal[n - frames])
                .toArray();
    }

    /** Fails unless the design keeps every limit of its goal. */
    public static void assertMeets(Design design) {
        Goal goal = design.goal();
        Oracle oracle = of(design);
        for (Region region : goal.mask().regions()) {
            for (double frequency : grid(region.span())) {
                double gain = oracle.at(frequency)[0];
                if (!(gain >= region.floor() - 1e-4 && gain <= region.ceiling() + 1e-4)) {
                    throw new AssertionError(gain + " dB at " + frequency + " in " + region);
                }
            }
        }
        for (double[] row : oracle.sos) {
            double discriminant = row[4] * row[4] - 4 * row[5];
            double radius = discriminant < 0 ? Math.sqrt(row[5]) : (Math.abs(row[4]) + Math.sqrt(discriminant)) / 2;
            assertThat(radius)
                    .isLessThan(1)
                    .isLessThanOrEqualTo(goal.orders().maxPoleRadius().orElse(1));
        }
        goal.timing().target().ifPresent(target -> {
            var delays = oracle.delays(goal).summaryStatistics();
            assertThat(target).isBetween(delays.getMin() - 1e-6, delays.getMax() + 1e-6);
        });
        // Where the phase counts, the class names the delay, and both limits are about that one.
        double delay = goal.followsPhase()
                ? design.measurement().delay()
                : goal.flatBands().isEmpty() ? 0 : oracle.delay(goal);
        goal.timing()
                .limit()
                .ifPresent(limit ->
                        assertThat(oracle.delayError(goal, delay)).isLessThanOrEqualTo(limit.samplesAround(delay)));
        goal.timing()
                .phaseLimit()
                .ifPresent(limit -> assertThat(oracle.phaseError(goal, delay)).isLessThanOrEqualTo(limit));
    }

    /** The largest angle to a pure delay on the flat bands, in radians. */
    public double phaseError(Goal goal, double delay) {
        return goal.flatBands().stream()
                .flatMapToDouble(span -> Arrays.stream(grid(span)))
                .map(frequency -> {
                    double angle = frequency * delay;
                    for (double[] row : sos) {
                        for (int half = 0; half < 6; half += 3) {
                            angle += (half == 0 ? 1 : -1)
                                    * Math.atan2(
                                            (row[half] - row[half + 2]) * Math.sin(frequency),
                                            (row[half] + row[half + 2]) * Math.cos(frequency) + row[half + 1]);
                        }
                    }
                    return Math.abs(Math.IEEEremainder(angle, 2 * Math.PI));
                })
                .max()
                .orElseThrow();
    }

    public double delay(Goal goal) {
        var delays = delays(goal).summaryStatistics();
        // A target is the delay only if the filter reaches it.
        return goal.timing().target().stream()
                .filter(target -> target >= delays.getMin() && target <= delays.getMax())
                .findFirst()
                .orElse((delays.getMax() + delays.getMin()) / 2);
    }

    public double deviationPercent(Goal goal) {
        return 100 * delayError(goal, delay(goal)) / delay(goal);
    }

    public DoubleStream delays(Goal goal) {
        return goal.flatBands().stream()
                .flatMapToDouble(span -> Arrays.stream(grid(span)))
                .map(frequency -> at(frequency)[1]);
    }

    /** The gain in dB and the delay in samples. */
    public double[] at(double frequency) {
        double cos = Math.cos(frequency);
        double sin = Math.sin(frequency);
        double power = 1;
        double delay = 0;
        for (double[] row : sos) {
            for (int half = 0; half < 6; half += 3) {
                // The polynomial and its ramped twin, both turned by one sample.
                double re = (row[half] + row[half + 2]) * cos + row[half + 1];
                double im = (row[half] - row[half + 2]) * sin;
                double rampRe = row[half + 1] + 2 * row[half + 2] * cos;
                double rampIm = -2 * row[half + 2] * sin;
                double norm = re * re + im * im;
                power = half == 0 ? power * norm : power / norm;
                delay += (half == 0 ? 1 : -1) * (rampRe * re + rampIm * im) / norm;
            }
        }
        return new double[] {10 * Math.log10(power), delay};
    }

    /** Direct form I, in double. */
    public double[] filter(float[] input) {
        return filter(
                IntStream.range(0, input.length).mapToDouble(n -> input[n]).toArray());
    }

    public double[] filter(double[] input) {
        double[] signal = input.clone();
        for (double[] c : sos) {
            double[] x = signal.clone();
            for (int n = 0; n < x.length; n++) {
                signal[n] = c[0] * x[n]
                        + (n > 0 ? c[1] * x[n - 1] - c[4] * signal[n - 1] : 0)
                        + (n > 1 ? c[2] * x[n - 2] - c[5] * signal[n - 2] : 0);
            }
        }
        return signal;
    }

    /** The largest difference, as a share of the exact output's peak. */
    public static double error(float[] actual, double[] exact) {
        double peak = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
        return IntStream.range(0, exact.length)
                        .mapToDouble(n -> Math.abs(actual[n] - exact[n]))
                        .max()
                        .orElseThrow()
                / peak;
    }

    private double delayError(Goal goal, double centre) {
        return delays(goal).map(delay -> Math.abs(delay - centre)).max().orElseThrow();
    }

    /** Even points, and points that close in on each edge. */
    private static double[] grid(Interval span) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> (double) i / POINTS)
                .flatMap(share -> DoubleStream.of(share, Math.pow(1e-6, share), 1 - Math.pow(1e-6, share)))
                .map(share -> span.from() + share * span.width())
                .toArray();
    }

    /** The largest difference. AssertJ's own comparison of long arrays takes minutes to fail. */
    public static double distance(double[] first, double[] second) {
        assertThat(first).hasSameSizeAs(second);
        return IntStream.range(0, first.length)
                .mapToDouble(n -> Math.abs(first[n] - second[n]))
                .reduce(0, Math::max);
    }

    public static double distance(float[] first, float[] second) {
        return distance(doubles(first), doubles(second));
    }

    public static double[] doubles(float[] samples) {
        return IntStream.range(0, samples.length).mapToDouble(n -> samples[n]).toArray();
    }
}
