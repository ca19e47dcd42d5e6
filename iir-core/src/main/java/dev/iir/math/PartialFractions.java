package dev.iir.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The real function constant + sum of r / (z - p) over its poles.
 *
 * @param poles a conjugate pair is listed once
 * @param residues one for a real pole, and for a pair the real and the imaginary part of the upper pole's
 */
public record PartialFractions(List<Complex> poles, List<Double> residues, double constant) {
    private static final int REFINING_ROUNDS = 8;

    public static PartialFractions of(List<Complex> poles, double[] values, int first, double constant) {
        return new PartialFractions(
                poles,
                Arrays.stream(values, first, first + Roots.count(poles)).boxed().toList(),
                constant);
    }

    /** The functions that the residues multiply, at z. */
    public static Complex[] basis(List<Complex> poles, Complex z) {
        return basis(poles, pole -> z.minus(pole).inverse());
    }

    /** Their derivatives along the unit circle. */
    public static Complex[] basisDerivative(List<Complex> poles, Complex z) {
        Complex turning = z.times(new Complex(0, -1));
        return basis(poles, pole -> turning.over(z.minus(pole).times(z.minus(pole))));
    }

    private static Complex[] basis(List<Complex> poles, UnaryOperator<Complex> fraction) {
        Complex[] basis = new Complex[Roots.count(poles)];
        int j = 0;
        for (Complex pole : poles) {
            Complex upper = fraction.apply(pole);
            if (pole.isReal()) {
                basis[j++] = upper;
            } else {
                Complex lower = fraction.apply(pole.conjugate());
                basis[j++] = upper.plus(lower);
                basis[j++] = upper.minus(lower).times(new Complex(0, 1));
            }
        }
        return basis;
    }

    public Complex at(Complex z) {
        return combine(basis(poles, z), constant);
    }

    /** The residues times a basis, plus {@code offset}. */
    public Complex combine(Complex[] basis, double offset) {
        double re = offset;
        double im = 0;
        for (int j = 0; j < basis.length; j++) {
            re += basis[j].re() * residues.get(j);
            im += basis[j].im() * residues.get(j);
        }
        return new Complex(re, im);
    }

    /** Those on or above the real axis. */
    public List<Complex> zeros() {
        int size = residues.size();
        double[][] transition = new double[size][size];
        double[] input = new double[size];
        int j = 0;
        for (Complex pole : poles) {
            transition[j][j] = pole.re();
            input[j] = pole.isReal() ? 1 : 2;
            if (!pole.isReal()) {
                transition[j][j + 1] = pole.im();
                transition[j + 1][j] = -pole.im();
                transition[j + 1][j + 1] = pole.re();
            }
            j += pole.isReal() ? 1 : 2;
        }
        return LinearAlgebra.zeros(
                        transition,
                        input,
                        residues.stream().mapToDouble(Double::doubleValue).toArray(),
                        constant)
                .stream()
                .filter(zero -> zero.im() >= 0)
                .toList();
    }

    /** The same to more digits. {@link #zeros} divides by the constant, so it loses as many as that is small by. */
    public List<Complex> refinedZeros() {
        return Aberth.refine(zeros(), this::newtonStep, REFINING_ROUNDS);
    }

    /** N / N' for the numerator N = this x prod(z - p), which is this / (this' + this x sum of 1 / (z - p)). */
    private Complex newtonStep(Complex z) {
        Complex value = at(z);
        Complex slope =
                combine(basis(poles, pole -> z.minus(pole).times(pole.minus(z)).inverse()), 0);
        for (Complex pole : Roots.withConjugates(poles)) {
            slope = slope.plus(value.over(z.minus(pole)));
        }
        return value.over(slope);
    }

    /**
     * This function over another with the same poles, whose zeros become the poles. The residue at such a zero q is
     * this(q) prod(q - p) / prod(q - the other zeros), over the divisor's constant.
     */
    public PartialFractions over(PartialFractions divisor) {
        List<Complex> moved = divisor.zeros();
        List<Complex> allOld = Roots.withConjugates(poles);
        List<Complex> allNew = Roots.withConjugates(moved);
        List<Double> quotient = new ArrayList<>();
        for (Complex pole : moved) {
            // A pole that has not moved at all would give 0 times infinity.
            Complex at = allOld.contains(pole) ? new Complex(Math.nextUp(pole.re()), pole.im()) : pole;
            Complex residue = at(at).times(1 / divisor.constant);
            int own = allNew.indexOf(pole);
            for (int k = 0; k < allOld.size(); k++) {
                residue = residue.times(at.minus(allOld.get(k)));
                residue = k == own ? residue : residue.over(pole.minus(allNew.get(k)));
            }
            quotient.add(residue.re());
            if (!pole.isReal()) {
                quotient.add(residue.im());
            }
        }
        return new PartialFractions(moved, quotient, constant / divisor.constant);
    }
}
