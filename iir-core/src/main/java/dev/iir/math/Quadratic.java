package dev.iir.math;

import java.util.List;

/**
 * The polynomial c0 + c1/z + c2/z^2.
 *
 * <p>On the unit circle it is evaluated from its values at DC and Nyquist and the squared sine and cosine of half the
 * frequency. The usual form in cos(w) loses all its digits in a band close to DC.
 */
public record Quadratic(double c0, double c1, double c2) {
    public static final Quadratic ONE = new Quadratic(1, 0, 0);

    /** The monic quadratic with this root and its conjugate. */
    public static Quadratic ofPair(Complex root) {
        return new Quadratic(1, -2 * root.re(), root.norm());
    }

    /** The monic quadratic with two real roots. A root at 0 makes it first order. */
    public static Quadratic ofReals(double first, double second) {
        return new Quadratic(1, -(first + second), first * second);
    }

    /** The polynomial high s + low, at s = (z - 1) / (warp (z + 1)). */
    public static Quadratic bilinear(double high, double low, double warp) {
        return new Quadratic(low * warp + high, low * warp - high, 0);
    }

    /** The polynomial high s^2 + middle s + low, at s = (z - 1) / (warp (z + 1)). */
    public static Quadratic bilinear(double high, double middle, double low, double warp) {
        double even = high + low * warp * warp;
        return new Quadratic(even + middle * warp, 2 * (low * warp * warp - high), even - middle * warp);
    }

    public int degree() {
        return c2 != 0 ? 2 : c1 != 0 ? 1 : 0;
    }

    public Quadratic times(double factor) {
        return new Quadratic(c0 * factor, c1 * factor, c2 * factor);
    }

    public double atDc() {
        return c0 + c1 + c2;
    }

    public double atNyquist() {
        return c0 - c1 + c2;
    }

    /** Twice the difference of the outer coefficients: 0 when the roots mirror each other in the unit circle. */
    public double skew() {
        return 2 * (c0 - c2);
    }

    /** The squared modulus at a frequency, given by the squared sine and cosine of half of it. */
    public double power(double sinSquared, double cosSquared) {
        double real = atDc() * cosSquared - atNyquist() * sinSquared;
        return real * real + skew() * skew() * sinSquared * cosSquared;
    }

    /** The group delay in samples, at a frequency given as for {@link #power}. */
    public double delay(double sinSquared, double cosSquared) {
        double power = power(sinSquared, cosSquared);
        double turning = skew() * (atDc() * cosSquared + atNyquist() * sinSquared);
        // On a root the quotient is 0/0. Its limit is 0 for a pair, and 1/2 for a single root at DC or Nyquist.
        return 1 - (power > 0 ? turning / (2 * power) : skew() / (2 * (atDc() + atNyquist()) + Double.MIN_NORMAL));
    }

    public Complex at(double frequency) {
        return atTwice(Complex.polar(1, frequency / 2));
    }

    /** The value at twice the angle of a point on the unit circle, which many quadratics can share. */
    public Complex atTwice(Complex half) {
        double sin = half.im();
        double cos = half.re();
        return new Complex(atDc() * cos * cos - atNyquist() * sin * sin, skew() * sin * cos)
                .times(new Complex(cos * cos - sin * sin, -2 * sin * cos));
    }

    /** The value of c0 z^2 + c1 z + c2, in powers of z - 1 so that it keeps its digits near DC. */
    public Complex inZ(Complex z) {
        Complex offset = z.plus(-1);
        return offset.times(c0).plus(2 * c0 + c1).times(offset).plus(atDc());
    }

    /** The derivative of {@link #at} by the frequency. */
    public Complex derivativeAt(double frequency) {
        Complex unitDelay = Complex.polar(1, -frequency);
        return unitDelay.times(2 * c2).plus(c1).times(unitDelay).times(new Complex(0, -1));
    }

    /** The finite roots in z, without those that a degree under 2 leaves at the origin. */
    public List<Complex> roots() {
        if (c0 == 0) {
            return c1 == 0 || c2 == 0 ? List.of() : List.of(Complex.real(-c2 / c1));
        }
        if (c2 == 0) {
            return c1 == 0 ? List.of() : List.of(Complex.real(-c1 / c0));
        }
        // Equal to c1^2 - 4 c0 c2, but with no cancellation when the roots are near 1 or -1.
        double discriminant = skew() * skew() / 4 - atDc() * atNyquist();
        if (Math.abs(c2) < Math.abs(c0) / 4 || Math.abs(c0) < Math.abs(c2) / 4) {
            discriminant = c1 * c1 - 4 * c0 * c2;
        }
        if (discriminant < 0) {
            Complex root = new Complex(-c1 / (2 * c0), Math.sqrt(-discriminant) / Math.abs(2 * c0));
            return List.of(root, root.conjugate());
        }
        double larger = -(c1 + Math.copySign(Math.sqrt(discriminant), c1)) / 2;
        return List.of(Complex.real(larger / c0), Complex.real(c2 / larger));
    }

    /** The largest modulus of any root. */
    public double radius() {
        return roots().stream().mapToDouble(Complex::abs).max().orElse(0);
    }
}
