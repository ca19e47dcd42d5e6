package dev.iir.measure;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.GoldenSection;
import dev.iir.model.Trim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Follows tones through stages that change the rate. A stage that puts up - 1 zeros after each sample makes as many images
 * of each part of the signal. Frequencies are in radians for a sample of the input, and go on past its Nyquist frequency.
 *
 * @param edge all that lies from here up is unwanted
 * @param ceiling the limit on one part's power, by its frequency
 */
record Aliases(List<Step> steps, double edge, DoubleUnaryOperator ceiling) {
    /**
     * One stage.
     *
     * @param gain by the frequency at {@code up} times its input's rate
     * @param images the ones that are followed
     */
    record Step(DoubleFunction<Complex> gain, int up, int down, List<Image> images, Trim trim) {
        /** Far images are all alike, so there one stands for many. */
        static Step of(DoubleFunction<Complex> gain, int up, int down, Trim trim) {
            List<Image> images = new ArrayList<>(List.of(new Image(0, 1, Complex.ZERO)));
            Complex dcGain = gain.apply(0);
            for (int sign : new int[] {1, -1}) {
                int last = sign > 0 ? up / 2 : (up - 1) / 2;
                for (int k = 1, count; k <= last; k += count) {
                    count = Math.min(last + 1 - k, k < NEAR_IMAGES ? 1 : k / 6);
                    int index = sign * (k + count / 2);
                    images.add(new Image(
                            index,
                            count,
                            Trim.suits(dcGain.re())
                                    ? gain.apply(2 * Math.PI * index / up).over(dcGain)
                                    : Complex.ZERO));
                }
            }
            return new Step(gain, up, down, images, trim);
        }
    }

    /** {@code ofConstant} is the same image of a constant, which the trim takes out of every tone. */
    record Image(int index, int count, Complex ofConstant) {}

    private record Levels(double together, double excess) {}

    private static final int NEAR_IMAGES = 16;

    /** So many of the worst tones are moved to the peak beside them. */
    private static final int REFINED = 4;

    private static final int GOLDEN_STEPS = 12;

    /** {@code tones} ascend. */
    Aliasing measure(double[] tones) {
        List<Levels> levels = Arrays.stream(tones).mapToObj(this::levelsOf).toList();
        return new Aliasing(
                -Decibels.ofPower(worst(tones, levels, Levels::together)),
                Decibels.ofPower(worst(tones, levels, Levels::excess)));
    }

    private double worst(double[] tones, List<Levels> levels, ToDoubleFunction<Levels> figure) {
        DoubleUnaryOperator curve = tone -> figure.applyAsDouble(levelsOf(tone));
        return IntStream.range(0, tones.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -figure.applyAsDouble(levels.get(i))))
                .limit(REFINED)
                .mapToDouble(i -> GoldenSection.highestAround(curve, tones, i, GOLDEN_STEPS))
                .max()
                .orElseThrow();
    }

    private Levels levelsOf(double tone) {
        return follow(0, tone, 1, 1, 1, tone >= edge);
    }

    /** A part at the input of step {@code s}, whose rate is {@code rate} times the first input's. */
    private Levels follow(int s, double frequency, double rate, double power, int count, boolean isUnwanted) {
        if (s == steps.size()) {
            return isUnwanted || Math.abs(frequency) >= edge
                    ? new Levels(count * power, power / ceiling.applyAsDouble(Math.max(edge, Math.abs(frequency))))
                    : new Levels(0, 0);
        }
        Step step = steps.get(s);
        double own = Math.IEEEremainder(frequency / rate, 2 * Math.PI);
        Complex tracked = step.gain.apply(own / step.up).times(step.trim.tracking(own * step.down / step.up));
        double together = 0;
        double excess = 0;
        for (Image image : step.images) {
            double at = Math.IEEEremainder(own + 2 * Math.PI * image.index, 2 * Math.PI * step.up);
            Complex gain = step.gain.apply(at / step.up).minus(tracked.times(image.ofConstant));
            Levels later = follow(
                    s + 1, at * rate, rate * step.up / step.down, power * gain.norm(), count * image.count, isUnwanted);
            together += later.together;
            excess = Math.max(excess, later.excess);
        }
        return new Levels(together, excess);
    }
}
