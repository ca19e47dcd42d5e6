package dev.iir.math;

/** A complex number. Its functions use StrictMath, so that they give the same bits on every machine. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex real(double value) {
        return new Complex(value, 0);
    }

    public static Complex polar(double radius, double angle) {
        return new Complex(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex plus(double value) {
        return new Complex(re + value, im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex over(Complex other) {
        return times(other.inverse());
    }

    public Complex inverse() {
        double norm = norm();
        return new Complex(re / norm, -im / norm);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** The square of the modulus. */
    public double norm() {
        return re * re + im * im;
    }

    public double abs() {
        return Math.sqrt(norm());
    }

    public double angle() {
        return StrictMath.atan2(im, re);
    }

    public Complex sqrt() {
        double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
        if (larger == 0) {
            return ZERO;
        }
        double smaller = Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    public boolean isReal() {
        return im == 0;
    }
}
