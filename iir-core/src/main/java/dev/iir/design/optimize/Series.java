package dev.iir.design.optimize;

import dev.iir.math.Complex;
import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Limits;
import java.util.List;
import java.util.stream.Stream;

/**
 * What stands in series with the unknown roots, and counts in the delay and the phase alone.
 *
 * @param delay a pure one, in samples
 * @param turn added to the phase at every frequency, in radians
 */
public record Series(Cascade cascade, double delay, double turn) {
    static final Series NONE = ofDelay(0);

    /** A zero this near to the unit circle lies on it, where it leaves the delay alone. */
    private static final double ON_THE_CIRCLE = 1e-6;

    public static Series ofDelay(double delay) {
        return new Series(new Cascade(List.of()), delay, 0);
    }

    public static Series of(Cascade cascade) {
        return new Series(cascade, 0, 0);
    }

    public static Series ofTurn(double turn) {
        return new Series(new Cascade(List.of()), 0, turn);
    }

    public double delayAt(double frequency) {
        return delay + cascade.delay(frequency);
    }

    /** Unwrapped, but for a jump at a zero on the unit circle. */
    public double phaseAt(double frequency) {
        double half = Math.max(frequency, Limits.NEAR_DC) / 2;
        double sin = StrictMath.sin(half);
        double cos = StrictMath.cos(half);
        double phase = turn - delay * frequency;
        for (Section section : cascade.sections()) {
            phase += angle(section.numerator(), sin, cos) - angle(section.denominator(), sin, cos);
        }
        return phase;
    }

    double delayAt(double sinSquared, double cosSquared) {
        return delay + cascade.delay(sinSquared, cosSquared);
    }

    /** The roots on or above the real axis that shape the delay. */
    List<Complex> features() {
        return Stream.concat(
                        cascade.poles().stream(),
                        cascade.zeros().stream().filter(zero -> Math.abs(zero.abs() - 1) > ON_THE_CIRCLE))
                .filter(root -> root.im() >= 0)
                .toList();
    }

    /** Turned by one sample, which keeps it on one side of the real axis. */
    private static double angle(Quadratic quadratic, double sin, double cos) {
        return StrictMath.atan2(
                quadratic.skew() * sin * cos, quadratic.atDc() * cos * cos - quadratic.atNyquist() * sin * sin);
    }
}
