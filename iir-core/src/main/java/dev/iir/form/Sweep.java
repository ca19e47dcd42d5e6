package dev.iir.form;

import dev.iir.math.Complex;
import dev.iir.math.GoldenSection;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.Cascade;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Finds the extremes of a filter's response. A response can change only over the distance to the nearest root, so
 * steps that are a share of that distance see every peak, however narrow the filter.
 *
 * <p>It shares no code with the optimiser's sampling, whose results it checks.
 */
public final class Sweep {

    private static final double STEP_SHARE = 0.125;
    private static final int LEAST_STEPS = 32;

    /** They shrink a bracket 800-fold, which leaves a peak's height right to about 1e-7 dB. */
    private static final int GOLDEN_STEPS = 14;

    private final double[] angles;
    private final double[] radii;
    private final int poleCount;

    private final int rootCount;
    private final DoubleUnaryOperator longestStep;

    public Sweep(Cascade cascade) {
        this(List.of(cascade), frequency -> Math.PI);
    }

    /** For a response whose steps follow from those of its parts. */
    public Sweep(int order, DoubleUnaryOperator longestStep) {
        this(List.of(), order, longestStep);
    }

    /** For a response made of several cascades, which may have features that their roots do not show. */
    public Sweep(List<Cascade> cascades, DoubleUnaryOperator longestStep) {
        this(cascades, 0, longestStep);
    }

    private Sweep(List<Cascade> cascades, int otherRoots, DoubleUnaryOperator longestStep) {
        this.longestStep = longestStep;
        List<Complex> roots = new ArrayList<>();
        cascades.forEach(cascade -> roots.addAll(upperHalf(cascade.poles())));
        poleCount = roots.size();
        cascades.forEach(cascade -> roots.addAll(upperHalf(cascade.zeros())));
        angles = roots.stream().mapToDouble(root -> Math.abs(root.angle())).toArray();
        radii = roots.stream().mapToDouble(Complex::abs).toArray();
        rootCount = angles.length + otherRoots;
    }

    /** The longest step from a frequency that passes no peak. */
    public double step(double frequency) {
        return Math.min(STEP_SHARE * featureWidth(frequency), longestStep.applyAsDouble(frequency));
    }

    /** Ascending frequencies from one end of the span to the other. */
    public double[] frequencies(Interval span) {
        DoubleStream.Builder frequencies = DoubleStream.builder();
        double widest = span.width() / LEAST_STEPS;

        for (double frequency = span.from(); frequency < span.to(); ) {
            frequencies.add(frequency);
            // An equiripple curve crowds its peaks towards the edges.
            double fromEdge = Math.min(frequency - span.from(), span.to() - frequency);
            double edgeStep =
                    Math.sqrt(span.width() * (fromEdge + span.width() * 1e-4)) / (LEAST_STEPS / 2 + rootCount);
            double narrowest = Math.max(4 * Math.ulp(frequency), 1e-16);
            frequency += Math.max(narrowest, Math.min(Math.min(widest, edgeStep), step(frequency)));
        }
        return frequencies.add(span.to()).build().toArray();
    }

    public Range range(Interval span, DoubleUnaryOperator curve) {
        double[] frequencies = frequencies(span);
        return new Range(-peak(frequencies, frequency -> -curve.applyAsDouble(frequency)), peak(frequencies, curve));
    }

    public double max(Interval span, DoubleUnaryOperator curve) {
        return peak(frequencies(span), curve);
    }

    /** For a curve that also has kinks at these frequencies. */
    public double max(Interval span, double[] kinks, DoubleUnaryOperator curve) {
        return peak(
                DoubleStream.concat(
                                Arrays.stream(frequencies(span)),
                                Arrays.stream(kinks).filter(span::contains))
                        .sorted()
                        .toArray(),
                curve);
    }

    /** The frequencies of a curve's local peaks. */
    public double[] peaks(Interval span, DoubleUnaryOperator curve) {
        return peaks(frequencies(span), curve);
    }

    /** The distance to the nearest pole or the second nearest zero. One zero alone makes a dip, and no peak. */
    private double featureWidth(double frequency) {
        double pole = Double.POSITIVE_INFINITY;
        double zero = Double.POSITIVE_INFINITY;
        double secondZero = Double.POSITIVE_INFINITY;
        for (int i = 0; i < angles.length; i++) {
            double along = frequency - angles[i];
            double squared = (1 - radii[i]) * (1 - radii[i]) + radii[i] * along * along;
            if (i < poleCount) {
                pole = Math.min(pole, squared);
            } else {
                secondZero = Math.min(secondZero, Math.max(zero, squared));
                zero = Math.min(zero, squared);
            }
        }
        // Zeros that coincide, as in a Butterworth filter, would stall the sweep, and have no peak between them.
        return Math.sqrt(Math.min(pole, Math.max(secondZero, Math.min(pole, 1) * 1e-4)));
    }

    /** A NaN anywhere on the curve comes back as the peak. */
    private static double peak(double[] frequencies, DoubleUnaryOperator curve) {
        return Arrays.stream(peaks(frequencies, curve)).map(curve).max().orElseThrow();
    }

    private static double[] peaks(double[] frequencies, DoubleUnaryOperator curve) {
        int last = frequencies.length - 1;
        double[] values = new double[last + 1];
        Arrays.setAll(values, i -> curve.applyAsDouble(frequencies[i]));
        DoubleStream.Builder peaks = DoubleStream.builder();
        for (int i = 0; i <= last; i++) {
            if (Double.isNaN(values[i])) {
                peaks.add(frequencies[i]);
            } else if ((i == 0 || values[i] > values[i - 1]) && (i == last || values[i] >= values[i + 1])) {
                peaks.add(frequencies[i]);
                peaks.add(GoldenSection.peak(
                        curve, frequencies[Math.max(i - 1, 0)], frequencies[Math.min(i + 1, last)], GOLDEN_STEPS));
            }
        }
        return peaks.build().toArray();
    }

    private static List<Complex> upperHalf(List<Complex> roots) {
        return roots.stream().filter(root -> root.im() >= 0).toList();
    }
}
