package dev.iir.filter;

import dev.iir.math.Complex;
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
    private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

    /** They shrink a bracket 800-fold, which leaves a peak's height right to about 1e-7 dB. */
    private static final int GOLDEN_STEPS = 14;

    private final double[] angles;
    private final double[] radii;
    private final int poleCount;

    public Sweep(Cascade cascade) {
        List<Complex> roots = new ArrayList<>(upperHalf(cascade.poles()));
        poleCount = roots.size();
        roots.addAll(upperHalf(cascade.zeros()));
        angles = roots.stream().mapToDouble(root -> Math.abs(root.angle())).toArray();
        radii = roots.stream().mapToDouble(Complex::abs).toArray();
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
                    Math.sqrt(span.width() * (fromEdge + span.width() * 1e-4)) / (LEAST_STEPS / 2 + angles.length);
            double narrowest = Math.max(4 * Math.ulp(frequency), 1e-16);
            frequency +=
                    Math.max(narrowest, Math.min(Math.min(widest, edgeStep), STEP_SHARE * featureWidth(frequency)));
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

    private static double peak(double[] frequencies, DoubleUnaryOperator curve) {
        int last = frequencies.length - 1;
        double[] values = new double[last + 1];
        Arrays.setAll(values, i -> curve.applyAsDouble(frequencies[i]));
        double peak = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            peak = Math.max(peak, values[i]);
            if ((i == 0 || values[i] > values[i - 1]) && (i == last || values[i] >= values[i + 1])) {
                peak = Math.max(
                        peak,
                        goldenSection(curve, frequencies[Math.max(i - 1, 0)], frequencies[Math.min(i + 1, last)]));
            }
        }
        return peak;
    }

    private static double goldenSection(DoubleUnaryOperator curve, double from, double to) {
        double near = from;
        double far = to;
        double best = near + GOLDEN_SHARE * (far - near);
        double bestValue = curve.applyAsDouble(best);
        for (int i = 0; i < GOLDEN_STEPS; i++) {
            double probe = best + GOLDEN_SHARE * (far - best);
            double value = curve.applyAsDouble(probe);
            if (value > bestValue) {
                near = best;
                best = probe;
                bestValue = value;
            } else {
                far = near;
                near = probe;
            }
        }
        return bestValue;
    }

    private static List<Complex> upperHalf(List<Complex> roots) {
        return roots.stream().filter(root -> root.im() >= 0).toList();
    }
}
