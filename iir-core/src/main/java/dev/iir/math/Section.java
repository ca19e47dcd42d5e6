package dev.iir.math;

/** The second-order section (b0 + b1/z + b2/z^2) / (1 + a1/z + a2/z^2). */
public record Section(double b0, double b1, double b2, double a1, double a2) {
    /** Turns -0.0 into 0.0, which text could not tell apart. */
    public Section {
        b0 += 0.0;
        b1 += 0.0;
        b2 += 0.0;
        a1 += 0.0;
        a2 += 0.0;
    }

    public static Section of(Quadratic numerator, Quadratic denominator) {
        double a0 = denominator.c0();
        return new Section(
                numerator.c0() / a0,
                numerator.c1() / a0,
                numerator.c2() / a0,
                denominator.c1() / a0,
                denominator.c2() / a0);
    }

    public Section times(double gain) {
        return of(numerator().times(gain), denominator());
    }

    public Quadratic numerator() {
        return new Quadratic(b0, b1, b2);
    }

    public Quadratic denominator() {
        return new Quadratic(1, a1, a2);
    }

    public boolean isStable() {
        return a2 < 1 && Math.abs(a1) < 1 + a2;
    }

    /** Nearer to the unit circle than 1e-14, a pole's peak falls between two frequencies that a double can hold. */
    public boolean isClearlyStable() {
        return isStable() && denominator().radius() < 1 - 1e-14;
    }

    /** The row [b0, b1, b2, 1, a1, a2], as SciPy has it. */
    public double[] row() {
        return new double[] {b0, b1, b2, 1, a1, a2};
    }

    /** The allpass with these poles, which passes 0 Hz as it is. */
    public static Section allpass(Quadratic poles) {
        return allpass(poles, poles.degree());
    }

    /** The same of a given order, where a pole at the origin is a delay of one sample. */
    public static Section allpass(Quadratic poles, int order) {
        double a1 = poles.c1() / poles.c0();
        double a2 = poles.c2() / poles.c0();
        return order == 2
                ? new Section(a2, a1, 1, a1, a2)
                : order == 1 ? new Section(a1, 1, 0, a1, 0) : new Section(1, 0, 0, 0, 0);
    }
}
