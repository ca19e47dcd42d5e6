package dev.iir.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A polynomial that is evaluated in decimals, since near its roots its terms cancel by more digits than a double has.
 *
 * @param coefficients from the highest power down
 */
public record Polynomial(List<BigDecimal> coefficients, MathContext digits) {

    /** An imaginary part under this share of a root is rounding. */
    private static final double REAL = 1e-13;

    /** With enough digits to tell a root of any multiplicity to the last bit of a double. */
    public static Polynomial exact(List<BigDecimal> coefficients) {
        return new Polynomial(coefficients, new MathContext(40 + 17 * coefficients.size()));
    }

    /** The value over the derivative. */
    public Complex newtonStep(Complex at) {
        Decimal point = new Decimal(new BigDecimal(at.re()), new BigDecimal(at.im()));
        Decimal value = new Decimal(BigDecimal.ZERO, BigDecimal.ZERO);
        Decimal derivative = value;
        for (BigDecimal coefficient : coefficients) {
            derivative = derivative.timesPlus(point, value, digits);
            value = value.timesPlus(point, new Decimal(coefficient, BigDecimal.ZERO), digits);
        }
        BigDecimal scale = derivative.re.abs().max(derivative.im.abs());
        return scale.signum() == 0 ? Complex.ZERO : value.over(scale, digits).over(derivative.over(scale, digits));
    }

    /**
     * The roots on or above the real axis, by Aberth's method. They are those of the coefficients as they stand: a
     * repeated root that rounding has split stays split, and so their product keeps the polynomial's value. Neither the
     * first nor the last coefficient may be 0.
     */
    public List<Complex> roots() {
        int degree = coefficients.size() - 1;
        // The repeated roots of most numerators lie at DC or Nyquist, where exact division is far quicker.
        for (int root : degree == 0 ? new int[0] : new int[] {1, -1}) {
            List<BigDecimal> quotient = new ArrayList<>(coefficients);
            for (int k = 1; k <= degree; k++) {
                quotient.set(k, quotient.get(k).add(quotient.get(k - 1).multiply(BigDecimal.valueOf(root))));
            }
            if (quotient.get(degree).signum() == 0) {
                return Stream.concat(
                                Stream.of(Complex.real(root)),
                                new Polynomial(quotient.subList(0, degree), digits).roots().stream())
                        .toList();
            }
        }
        double radius = StrictMath.pow(
                Math.abs(coefficients
                        .get(degree)
                        .divide(coefficients.get(0), digits)
                        .doubleValue()),
                1.0 / degree);
        return upperHalf(Aberth.find(degree, radius, this::newtonStep));
    }

    private static List<Complex> upperHalf(List<Complex> roots) {
        List<Complex> left = new ArrayList<>(roots);
        List<Complex> upper = new ArrayList<>();
        while (!left.isEmpty()) {
            Complex root = Collections.max(left, Comparator.comparingDouble(each -> Math.abs(each.im()) / each.abs()));
            left.remove(root);
            if (Math.abs(root.im()) < REAL * root.abs() || left.isEmpty()) {
                upper.add(Complex.real(root.re()));
            } else {
                Complex twin = Collections.min(
                        left,
                        Comparator.comparingDouble(
                                each -> each.minus(root.conjugate()).norm()));
                left.remove(twin);
                upper.add(new Complex((root.re() + twin.re()) / 2, Math.abs(root.im() - twin.im()) / 2));
            }
        }
        return upper;
    }

    private record Decimal(BigDecimal re, BigDecimal im) {
        Decimal timesPlus(Decimal factor, Decimal term, MathContext digits) {
            return new Decimal(
                    re.multiply(factor.re).subtract(im.multiply(factor.im)).add(term.re, digits),
                    re.multiply(factor.im).add(im.multiply(factor.re)).add(term.im, digits));
        }

        Complex over(BigDecimal scale, MathContext digits) {
            return new Complex(
                    re.divide(scale, digits).doubleValue(),
                    im.divide(scale, digits).doubleValue());
        }
    }
}
