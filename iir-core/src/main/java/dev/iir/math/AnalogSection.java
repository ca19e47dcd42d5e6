package dev.iir.math;

/**
 * A section before the bilinear transform: (n2 s^2 + n1 s + n0) / (d2 s^2 + d1 s + 1), where s is j tan(w / 2) / corner.
 * Scaling the corner moves the response along the frequencies, and keeps its every level.
 *
 * @param d2 1 in a section of second order, and else 0
 */
public record AnalogSection(double corner, double d2, double d1, double n2, double n1, double n0) {
    public static AnalogSection of(Section section) {
        Quadratic zeros = section.numerator();
        double atDc = section.denominator().atDc();
        double atNyquist = section.denominator().atNyquist();
        if (section.b2() == 0 && section.a2() == 0) {
            return new AnalogSection(atDc / atNyquist, 0, 1, 0, zeros.atNyquist() / atNyquist, zeros.atDc() / atDc);
        }
        double corner = Math.sqrt(atDc / atNyquist);
        return new AnalogSection(
                corner,
                1,
                section.denominator().skew() * corner / atDc,
                zeros.atNyquist() / atNyquist,
                zeros.skew() * corner / atDc,
                zeros.atDc() / atDc);
    }

    public AnalogSection movedBy(double factor) {
        return new AnalogSection(corner * factor, d2, d1, n2, n1, n0);
    }

    public Section digital() {
        return d2 == 0
                ? Section.of(Quadratic.bilinear(n1, n0, corner), Quadratic.bilinear(d1, 1, corner))
                : Section.of(Quadratic.bilinear(n2, n1, n0, corner), Quadratic.bilinear(d2, d1, 1, corner));
    }

    public double[] row() {
        return new double[] {corner, d2, d1, n2, n1, n0};
    }
}
