package dev.iir.classic;

import dev.iir.math.Aberth;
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
        return Aberth.refine(List.of(roots), polynomial::newtonStep, MOST_ROUNDS);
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
