package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import java.util.List;

/**
 * The response of a delay line. Against its own delay, a branch C whose input is d frames earlier adds
 * -C exp(j w d), which circles with a period of 2 pi / d. Near C's poles that is followed exactly. Far from them it
 * circles many times before C changes, and is taken as the whole disc of radius |C|.
 */
final class DelayLineResponse implements Response {
    /** In radians, over the distance to the nearest pole. The disc then overstates the ripple by about 0.1 %. */
    private static final double FAST_TURNING = 200;

    private static final double STEPS_PER_TURN = 12;

    /** The response against the line's delay, and its derivative by the frequency, each as a disc. */
    private record Discs(Complex value, double radius, Complex derivative, double derivativeRadius) {}

    /** {@code lead} is the d above. */
    private record Arm(int lead, Cascade cascade, List<Complex> poles) {
        boolean isFast(double frequency) {
            Complex z = Complex.polar(1, frequency);
            double nearest = 4;
            for (Complex pole : poles) {
                nearest = Math.min(nearest, z.minus(pole).norm());
            }
            return lead * Math.sqrt(nearest) > FAST_TURNING;
        }
    }

    private final DelayLine line;
    private final List<Arm> arms;
    private final Sweep sweep;

    DelayLineResponse(DelayLine line) {
        this.line = line;
        arms = line.branches().stream()
                .map(branch -> new Arm(
                        line.delay() - branch.tap(),
                        branch.cascade(),
                        branch.cascade().poles()))
                .toList();
        sweep = new Sweep(
                line.cascades(),
                frequency -> 2
                        * Math.PI
                        / STEPS_PER_TURN
                        / arms.stream()
                                .filter(arm -> !arm.isFast(frequency))
                                .mapToInt(Arm::lead)
                                .reduce(1, Math::max));
    }

    @Override
    public Sweep sweep() {
        return sweep;
    }

    @Override
    public Complex value(double frequency) {
        return discs(frequency).value.times(Complex.polar(line.gain(), -frequency * line.delay()));
    }

    @Override
    public double power(double frequency, int side) {
        Discs own = discs(frequency);
        double gain = line.gain() * Math.max(0, own.value.abs() + side * own.radius);
        return gain * gain;
    }

    /** A response U adds -Im(U' / U). Over its discs, that moves by at most (r' + r |U' / U|) / (|U| - r). */
    @Override
    public double delay(double frequency, int side) {
        Discs own = discs(frequency);
        Complex relative = own.derivative.over(own.value);
        double spread = (own.derivativeRadius + own.radius * relative.abs())
                / Math.max(Double.MIN_NORMAL, own.value.abs() - own.radius);
        return line.delay() + (side * spread - relative.im());
    }

    @Override
    public double phaseSpread(double frequency) {
        Discs own = discs(frequency);
        return own.radius < own.value.abs() ? StrictMath.asin(own.radius / own.value.abs()) : Math.PI;
    }

    private Discs discs(double frequency) {
        Complex value = Complex.ONE;
        Complex derivative = Complex.ZERO;
        double radius = 0;
        double derivativeRadius = 0;
        for (Arm arm : arms) {
            Complex own = arm.cascade.response(frequency);
            Complex ownDerivative = arm.cascade.derivative(frequency).plus(own.times(new Complex(0, arm.lead)));
            if (arm.isFast(frequency)) {
                radius += own.abs();
                derivativeRadius += ownDerivative.abs();
            } else {
                Complex turn = Complex.polar(1, frequency * arm.lead);
                value = value.minus(own.times(turn));
                derivative = derivative.minus(ownDerivative.times(turn));
            }
        }
        return new Discs(value, radius, derivative, derivativeRadius);
    }
}
