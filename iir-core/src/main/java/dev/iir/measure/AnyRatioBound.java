package dev.iir.measure;

import dev.iir.form.Exponentials;
import dev.iir.math.Decibels;
import dev.iir.math.Range;
import dev.iir.model.Interpolator;
import dev.iir.model.Ratio;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Trim;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Bounds an interpolator's aliases and images at every ratio that its goal allows. Frequencies are in lower rates.
 *
 * <p>A tone f at the input rate R has its parts at f + k R, of which the j-th lies at j R / 2 or above. With E the falling
 * envelope of the stopband, each is at most E(j R / 2), plus the image of a constant that the trim mixes in. Their powers
 * add, except that parts a common rate apart land on one frequency, and add as amplitudes. For small terms that counts, so
 * those ratios are measured one by one. For all others a bound on the sum of the far parts is added to each near one.
 */
final class AnyRatioBound {
    /** The envelope is sampled up to here. Beyond, the response falls as one over the frequency. */
    private static final int FARTHEST = 512;

    private final AliasMeasurer measurer;
    private final ResamplerGoal goal;
    private final Interpolator stage;
    private final Exponentials response;
    private final double[] peaks;
    private final NavigableMap<Double, Double> envelope = new TreeMap<>();

    AnyRatioBound(AliasMeasurer measurer, Interpolator stage, double[] peaks) {
        this.measurer = measurer;
        this.stage = stage;
        this.peaks = peaks;
        goal = measurer.goal();
        response = Exponentials.through(stage.prototype());
        DoubleStream.concat(
                        Arrays.stream(peaks).map(peak -> peak / perTick(1)),
                        DoubleStream.iterate(
                                edge(), frequency -> frequency < 2 * FARTHEST, frequency -> frequency * 1.02))
                .forEach(frequency -> envelope.put(frequency, gain(frequency)));
        double highest = 0;
        for (Map.Entry<Double, Double> point : envelope.descendingMap().entrySet()) {
            highest = Math.max(highest, point.getValue());
            point.setValue(highest);
        }
    }

    Aliasing measure() {
        if (envelope.isEmpty()) {
            return new Aliasing(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        }
        List<Aliasing> small = smallRatios().map(this::measure).toList();
        double own = small.stream()
                .mapToDouble(ratio -> Decibels.toGain(-2 * ratio.together()))
                .max()
                .orElse(0);
        double amplitude = Math.sqrt(Math.max(own, boundOnPower()) + interpolationPower()) + rounding(goal.stopEdge());
        double loudest = Math.min(amplitude, at(edge()) + at(1) + farParts() + rounding(goal.stopEdge()));
        return new Aliasing(-Decibels.ofGain(amplitude), Decibels.ofGain(loudest) + goal.attenuation());
    }

    /** Going up, only the larger term counts. */
    private Stream<Ratio> smallRatios() {
        Range allowed = goal.rates().ratios();
        return LongStream.rangeClosed(2, InterpolatorResponse.SMALL_TERM)
                .boxed()
                .flatMap(larger -> LongStream.range(1, larger)
                        .filter(smaller -> BigInteger.valueOf(larger)
                                        .gcd(BigInteger.valueOf(smaller))
                                        .intValue()
                                == 1)
                        .boxed()
                        .flatMap(smaller -> Stream.of(new Ratio(smaller, larger), new Ratio(larger, smaller))))
                .filter(ratio -> ratio.value() >= allowed.min() && ratio.value() <= allowed.max())
                .map(ratio -> ratio.up() > ratio.down() ? new Ratio(ratio.up(), 1) : ratio)
                .distinct();
    }

    private Aliasing measure(Ratio ratio) {
        double ticks = (double) Interpolator.TICKS / ratio.largerTerm();
        Exponentials sampled = response.sampledEvery(ticks);
        Aliases.Step step = Aliases.Step.of(
                frequency -> sampled.at(frequency / ticks),
                (int) ratio.up(),
                (int) ratio.down(),
                goal.rates().speed().isPresent() ? Trim.NONE : Trim.EACH_OUTPUT);
        return measurer.measure(List.of(step), ticks * ratio.up(), peaks);
    }

    /** A tone in the stopband counts itself, and any other one is mixed with the images of a constant. */
    private double boundOnPower() {
        double inputRate = Math.max(1, 1 / goal.rates().ratios().max());
        double peakGain = Decibels.toGain(goal.mask().tightestRipple().orElse(0)
                + Math.max(0, Math.min(6, goal.mask().transitionGain())));
        double far = farParts();
        double stopped = square(at(edge()) + far);
        double passed = 0;
        for (int j = 1; j * inputRate / 2 < FARTHEST; j++) {
            double landing = j <= InterpolatorResponse.SMALL_TERM ? far : 0;
            double part = at(j * inputRate / 2) + landing;
            double ofConstant = at(Math.ceil(j / 2.0) * inputRate) + landing;
            stopped += square(part + at(edge()) * ofConstant);
            passed += square(part + peakGain * ofConstant);
        }
        return Math.max(stopped, passed) + 8 * FARTHEST * square(at(FARTHEST));
    }

    /** All that can land on one part, at the lowest common rate that is not measured. Past the envelope, pairs cancel. */
    private double farParts() {
        double common = Math.max(
                InterpolatorResponse.SMALL_TERM + 1,
                goal.rates().designedRatio().map(Ratio::largerTerm).orElse(0L));
        double sum = Math.abs(response.jump()) * Interpolator.TICKS / common;
        for (double frequency = common / 2; frequency < FARTHEST; frequency += common / 2) {
            sum += at(frequency);
        }
        return sum;
    }

    /** Straight lines between the rows give a tone f images of (f / (k rows))^2, for every k but 0. */
    private double interpolationPower() {
        return StrictMath.pow(Math.PI, 4) / 45 * StrictMath.pow(edge() / stage.rows(), 4);
    }

    /** The lowest ratio is the worst, since the poles crowd towards 1 at the input's rate. */
    private double rounding(double perTick) {
        return response.roundingError(perTick, stage.finestStep(goal.rates()));
    }

    private double at(double frequency) {
        return Objects.requireNonNullElse(envelope.floorEntry(frequency), envelope.firstEntry())
                .getValue();
    }

    private double gain(double frequency) {
        return response.at(perTick(frequency)).abs();
    }

    private double edge() {
        return goal.stopEdge() / perTick(1);
    }

    private static double perTick(double frequency) {
        return 2 * Math.PI * frequency / Interpolator.TICKS;
    }

    private static double square(double value) {
        return value * value;
    }
}
