package dev.iir.design;

import dev.iir.design.optimize.Problem;
import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.FlatGoal;
import dev.iir.model.Limits;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The least order that can hold the lag which a flat delay needs, where an order buys at most pi. */
final class LagBounds {
    /** Of the quadratures, and of the flat band where the phase counts. */
    private static final int POINTS = 64;

    /** From one semicircle's centre to the next. */
    private static final double CENTRE_STEP = 1.1;

    private LagBounds() {}

    /** An allpass only adds delay, so it must fill the filter's delay up to its peak, or to the target. */
    static double ofAllpass(FlatGoal goal, Cascade filter) {
        Sweep sweep = new Sweep(filter);
        double phaseError = goal.timing().phaseLimit().orElse(Double.POSITIVE_INFINITY);
        double least = lowest(goal, shortestDelay(goal, filter));
        double lag = 0;
        for (Interval band : goal.flatBands()) {
            double[] frequencies = sweep.frequencies(band);
            double[] delays = IntStream.range(1, frequencies.length)
                    .mapToDouble(i -> filter.delay((frequencies[i - 1] + frequencies[i]) / 2))
                    .toArray();
            double byDeviation = 0;
            double byPhase = -2 * phaseError;
            double followed = goal.timing().target().orElseGet(() -> steepestMean(frequencies, delays, phaseError));
            for (int i = 0; i < delays.length; i++) {
                byDeviation += Math.max(0, least - delays[i]) * (frequencies[i + 1] - frequencies[i]);
                byPhase += (followed - delays[i]) * (frequencies[i + 1] - frequencies[i]);
            }
            lag += Math.max(byDeviation, byPhase);
        }
        return lag / Math.PI;
    }

    /** The filter's own peak on the flat bands. */
    static double shortestDelay(FlatGoal goal, Cascade filter) {
        return goal.flatBands().stream()
                .mapToDouble(band -> new Sweep(filter).max(band, filter::delay))
                .max()
                .orElseThrow();
    }

    static double ofCurve(FlatCurveGoal goal) {
        double width = Interval.totalWidth(goal.flatBands());
        double byPhase = goal.timing().phaseLimit().stream()
                .map(error -> goal.timing().target().orElseGet(() -> shortestDelay(goal, error)) * width - 2 * error)
                .sum();
        double byDeviation = goal.timing().limit().isPresent() ? lowest(goal, shortestDelay(goal, 0)) * width : 0;
        return Math.max(byPhase, byDeviation) / Math.PI;
    }

    /** The bound of {@link Bounds#shortestDelay}, by quadrature, with the curve and its tolerance as the mask. */
    static double shortestDelay(FlatCurveGoal goal, double phaseError) {
        Interval flat = goal.flatBands().get(0);
        DoubleUnaryOperator ceiling = ceiling(goal);
        double shortest = 0;
        for (double centre = Math.max(flat.from(), goal.fit().lowestFeature()) * CENTRE_STEP;
                centre < flat.to();
                centre *= CENTRE_STEP) {
            double widest = Math.min(centre - flat.from(), flat.to() - centre);
            for (double radius = widest; radius > widest / 20; radius /= 2) {
                double pull = 0;
                for (int i = 0; i < POINTS; i++) {
                    double share = (i + 0.5) / POINTS;
                    // In these variables the kernel is 1.
                    for (int side = -1; side <= 1; side += 2) {
                        double outside = centre + side * radius * (share + 1 / share) / 2;
                        pull += goal.fit().curve().decibels(centre + side * radius * share)
                                - goal.tolerance()
                                - ceiling.applyAsDouble(
                                        Math.max(Limits.NEAR_DC, Math.abs(Math.IEEEremainder(outside, 2 * Math.PI))));
                    }
                }
                shortest = Math.max(
                        shortest,
                        (pull / POINTS * Problem.NEPERS_PER_DECIBEL - 2 * phaseError) * 2 / (Math.PI * radius));
            }
        }
        return shortest;
    }

    private static DoubleUnaryOperator ceiling(FlatCurveGoal goal) {
        CurveGoal fit = goal.fit();
        DoubleUnaryOperator outside = fit.ceilingOutside();
        double highest = fit.highest();
        return frequency -> fit.span().contains(frequency)
                ? fit.curve().decibels(frequency) + goal.tolerance()
                : goal.stopbands().stream()
                        .filter(band -> band.span().contains(frequency))
                        .mapToDouble(band -> highest - band.level())
                        .reduce(outside.applyAsDouble(frequency), Math::min);
    }

    /** The least that the delay may be, if it reaches this peak somewhere. */
    private static double lowest(FlatGoal goal, double peak) {
        return goal.timing()
                .limit()
                .map(limit -> {
                    double centre = goal.timing().target().orElse(limit.leastCentreFor(peak));
                    return centre - limit.samplesAround(centre);
                })
                .orElse(0.0);
    }

    /** No pure delay that the phase follows is shorter than the mean over any stretch, less what the error allows. */
    private static double steepestMean(double[] frequencies, double[] delays, double phaseError) {
        double steepest = 0;
        for (int from = 0; from < delays.length; from += 1 + delays.length / POINTS) {
            double lag = -2 * phaseError;
            for (int i = from; i < delays.length; i++) {
                lag += delays[i] * (frequencies[i + 1] - frequencies[i]);
                steepest = Math.max(steepest, lag / (frequencies[i + 1] - frequencies[from]));
            }
        }
        return steepest;
    }
}
