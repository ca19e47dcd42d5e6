package dev.iir.model;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A curve with a flat delay.
 *
 * @param fit what is asked of the gain, with the limits on the delay and the order
 * @param stopbands their attenuation counts from the curve's highest level
 */
public record FlatCurveGoal(CurveGoal fit, List<Band> stopbands, Objective objective) implements FlatGoal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.flatCurve(this);
    }

    @Override
    public Units units() {
        return fit.units();
    }

    @Override
    public Mask mask() {
        return new Mask(List.of(), stopbands, Double.POSITIVE_INFINITY, true, OptionalDouble.empty());
    }

    @Override
    public Timing timing() {
        return fit.timing();
    }

    @Override
    public OrderLimits orders() {
        return fit.orders();
    }

    @Override
    public Effort effort() {
        return fit.effort();
    }

    /** In dB. */
    public double tolerance() {
        return fit.tolerance().orElseThrow();
    }

    @Override
    public List<Interval> flatBands() {
        return fit.span().intersection(timing().span()).stream().toList();
    }

    /** The curve's highest level, turned a quarter for each zero at 0 Hz. */
    @Override
    public Complex reference() {
        return Complex.polar(Decibels.toGain(fit.highest()), fit.zerosAtDc() * Math.PI / 2);
    }

    @Override
    public boolean removesAConstantExactly() {
        return fit.removesAConstantExactly();
    }

    @Override
    public FlatCurveGoal asking(Timing timing, OrderLimits orders, Objective newObjective) {
        return new FlatCurveGoal(fit.with(timing).with(fit.tolerance(), orders), stopbands, newObjective);
    }
}
