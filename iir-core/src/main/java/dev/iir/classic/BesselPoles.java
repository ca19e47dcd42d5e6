package dev.iir.classic;

import dev.iir.math.Complex;
import dev.iir.math.Polynomial;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** The roots of the reverse Bessel polynomial, by Aberth's method from a start that knows their arc. */
final class BesselPoles {
    private static final MathContext DIGITS = new MathContext(100);
    private static final int MOST_ROUNDS = 200;

    private BesselPoles() {}

    /** The roots on or above the real axis. */
    static List<Complex> of(int order) {
        Polynomial polynomial = new Polynomial(List.of(coefficients(order)), DIGITS);
        Complex[] roots = new Complex[(order + 1) / 2];
        // They lie near an arc of radius 0.7 x order to the left of the origin.
        Arrays.setAll(
                roots,
                k -> 2 * k + 1 == order
                        ? Complex.real(-0.7 * order - 0.3)
                        : Complex.polar(0.7 * order + 0.3, Math.PI / 2 * (1 + (2.0 * k + 1) / order)));
        double largestMove = 1;
        for (int round = 0; round < MOST_ROUNDS && largestMove > 1e-15; round++) {
            largestMove = 0;
            for (int k = 0; k < roots.length; k++) {
                Complex newton = polynomial.newtonStep(roots[k]);
                Complex move = newton.over(Complex.ONE.minus(newton.times(repulsion(roots, k))));
                Complex moved = roots[k].minus(move);
                roots[k] = new Complex(moved.re(), 2 * k + 1 == order ? 0 : Math.abs(moved.im()));
                largestMove = Math.max(largestMove, move.abs() / moved.abs());
            }
        }
        return List.of(roots);
    }

    private static Complex repulsion(Complex[] roots, int k) {
        Complex sum = Complex.ZERO;
        for (int other = 0; other < roots.length; other++) {
            if (other != k) {
                sum = sum.plus(roots[k].minus(roots[other]).inverse());
            }
            if (!roots[other].isReal()) {
                sum = sum.plus(roots[k].minus(roots[other].conjugate()).inverse());
            }
        }
        return sum;
    }

    /** From the highest power down. */
    private static BigDecimal[] coefficients(int order) {
        BigDecimal[] coefficients = new BigDecimal[order + 1];
        coefficients[0] = BigDecimal.ONE;
        for (int k = 1; k <= order; k++) {
            coefficients[k] = coefficients[k - 1]
                    .multiply(BigDecimal.valueOf((long) (order + k) * (order - k + 1)))
                    .divide(BigDecimal.valueOf(2L * k), DIGITS);
        }
        return coefficients;
    }
}
