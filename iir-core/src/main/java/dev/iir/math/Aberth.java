package dev.iir.math;

import java.util.List;
import java.util.function.UnaryOperator;

/** Aberth's method for a real polynomial: Newton's, with each root repelled by the others. */
public final class Aberth {
    private static final double SETTLED = 1e-15;

    private Aberth() {}

    /**
     * Refines estimates of all the roots on or above the real axis. A real one stays real.
     *
     * @param newtonStep the polynomial's value over its derivative
     */
    public static List<Complex> refine(List<Complex> estimates, UnaryOperator<Complex> newtonStep, int mostRounds) {
        Complex[] roots = estimates.toArray(Complex[]::new);
        double largestMove = 1;
        for (int round = 0; round < mostRounds && largestMove > SETTLED; round++) {
            largestMove = 0;
            for (int k = 0; k < roots.length; k++) {
                Complex newton = newtonStep.apply(roots[k]);
                Complex move = newton.over(Complex.ONE.minus(newton.times(repulsion(roots, k))));
                if (Double.isFinite(move.norm())) {
                    Complex moved = roots[k].minus(move);
                    roots[k] = new Complex(moved.re(), roots[k].isReal() ? 0 : Math.abs(moved.im()));
                    largestMove = Math.max(largestMove, move.abs() / moved.abs());
                }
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
}
