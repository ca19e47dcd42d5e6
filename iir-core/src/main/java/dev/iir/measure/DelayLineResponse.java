package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import java.util.List;

/**
 * The response of a delay-line filter. Against the stage's own delay, a branch C whose input is d frames earlier adds
 * -C exp(j w d), which circles with a period of 2 pi / d. Near C's poles that is followed exactly. Far from them it
 * circles many times before C changes, and is taken as the whole disc of radius |C|.
 */
final class DelayLineResponse implements Response {
    /** In radians, over the distance to the nearest pole. The disc then overstates the ripple by about 0.1 %. */
    private static final double FAST_TURNING = 200;

    private static final double STEPS_PER_TURN = 12;

    /** A stage's response and its derivative by the frequency, each as a disc. */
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
    private final List<List<Arm>> arms;
    private final Sweep sweep;

    DelayLineResponse(DelayLine line) {
        this.line = line;
        arms = line.stages().stream()
                .map(stage -> stage.branches().stream()
                        .map(branch -> new Arm(
                                stage.delay() - branch.tap(),
                                branch.cascade(),
                                branch.cascade().poles()))
                        .toList())
                .toList();
        sweep = new Sweep(
                line.cascades(),
                frequency -> 2
                        * Math.PI
                        / STEPS_PER_TURN
                        / arms.stream()
                                .flatMap(List::stream)
                                .filter(arm -> !arm.isFast(frequency))
                                .mapToInt(Arm::lead)
                                .reduce(1, Math::max));
    }

    @Override
    public Sweep sweep() {
        return sweep;
    }

    @Override
    public double power(double frequency, int side) {
        double gain = 1;
        for (int s = 0; s < arms.size(); s++) {
            Discs stage = discs(s, frequency);
            gain *= line.stages().get(s).gain() * Math.max(0, stage.value.abs() + side * stage.radius);
        }
        return gain
                * gain
                * line.series().map(cascade -> cascade.power(frequency)).orElse(1.0);
    }

    /** A stage U adds -Im(U' / U). Over its discs, that moves by at most (r' + r |U' / U|) / (|U| - r). */
    @Override
    public double delay(double frequency, int side) {
        double delay = line.storedFrames()
                + line.series().map(cascade -> cascade.delay(frequency)).orElse(0.0);
        for (int s = 0; s < arms.size(); s++) {
            Discs stage = discs(s, frequency);
            Complex relative = stage.derivative.over(stage.value);
            delay += side
                            * (stage.derivativeRadius + stage.radius * relative.abs())
                            / Math.max(Double.MIN_NORMAL, stage.value.abs() - stage.radius)
                    - relative.im();
        }
        return delay;
    }

    @Override
    public double phase(double frequency, double delay, int side) {
        Complex centre = line.series()
                .map(cascade -> cascade.response(frequency))
                .orElse(Complex.ONE)
                .times(Complex.polar(1, frequency * (delay - line.storedFrames())));
        double spread = 0;
        for (int s = 0; s < arms.size(); s++) {
            Discs stage = discs(s, frequency);
            centre = centre.times(stage.value).times(line.stages().get(s).gain());
            spread += stage.radius < stage.value.abs() ? StrictMath.asin(stage.radius / stage.value.abs()) : Math.PI;
        }
        return Math.max(-Math.PI, Math.min(Math.PI, centre.angle() + side * spread));
    }

    private Discs discs(int stage, double frequency) {
        Complex value = Complex.ONE;
        Complex derivative = Complex.ZERO;
        double radius = 0;
        double derivativeRadius = 0;
        for (Arm arm : arms.get(stage)) {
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
