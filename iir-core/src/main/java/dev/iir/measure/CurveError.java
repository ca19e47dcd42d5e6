package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import dev.iir.model.Limits;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** How far a cascade's gain strays from a curve, in dB. */
record CurveError(CurveGoal goal, Cascade cascade) {
    double inSpan() {
        return over(goal.pieces(), goal.isMeasurement() ? goal.knots() : new double[0]);
    }

    /** It is 0 for a goal that has no subsonic range. */
    double subsonic() {
        return over(goal.subsonic().stream().toList(), new double[0]);
    }

    /** The most by which the gain passes its limit outside the span; negative if it does not. */
    double outside() {
        Sweep sweep = new Sweep(cascade);
        DoubleUnaryOperator ceiling = goal.ceilingOutside();
        double[] kinks = goal.curve().shape().knots().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        return Interval.ALL.without(List.of(goal.span())).stream()
                .mapToDouble(part -> sweep.max(
                        part, kinks, frequency -> cascade.decibels(frequency) - ceiling.applyAsDouble(frequency)))
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    private double over(List<Interval> pieces, double[] kinks) {
        Sweep sweep = new Sweep(cascade);
        return pieces.stream()
                .mapToDouble(piece ->
                        sweep.max(piece, kinks, frequency -> Math.abs(at(Math.max(frequency, Limits.NEAR_DC)))))
                .max()
                .orElse(0);
    }

    private double at(double frequency) {
        return cascade.decibels(frequency) - goal.curve().decibels(frequency);
    }
}
