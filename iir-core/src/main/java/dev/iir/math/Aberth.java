package dev.iir.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Aberth's method for a real polynomial: Newton's, with each root repelled by the others. */
public final class Aberth {
    private static final double SETTLED = 1e-15;

    /** A root of multiplicity m takes about 20 m rounds. */
    private static final int ROUNDS_PER_ROOT = 40;

    /** From no estimate, each root is followed until rounding alone moves it. */
    private static final double ROUNDING = 4e-16;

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
                Complex move = move(roots[k], withConjugates(roots), newtonStep.apply(roots[k]));
                if (Double.isFinite(move.norm())) {
                    Complex moved = roots[k].minus(move);
                    roots[k] = new Complex(moved.re(), roots[k].isReal() ? 0 : Math.abs(moved.im()));
                    largestMove = Math.max(largestMove, move.abs() / moved.abs());
                }
            }
        }
        return List.of(roots);
    }

    /** All the roots, with no estimates but their mean size. Conjugates come out only nearly so. */
    static List<Complex> find(int degree, double radius, UnaryOperator<Complex> newtonStep) {
        Complex[] roots = new Complex[degree];
        // The start has no symmetry, or two conjugates could never become two real roots.
        Arrays.setAll(roots, k -> Complex.polar(radius * (1 + 0.1 * k / degree), 0.4 + 2 * Math.PI * k / degree));
        boolean[] settled = new boolean[degree];
        for (int round = 0; round < ROUNDS_PER_ROOT * (degree + 2); round++) {
            for (int k = 0; k < degree; k++) {
                if (!settled[k]) {
                    Complex newton = newtonStep.apply(roots[k]);
                    Complex move = move(roots[k], Stream.of(roots), newton);
                    settled[k] = !(newton.abs() > ROUNDING * roots[k].abs() && Double.isFinite(move.norm()));
                    roots[k] = Double.isFinite(move.norm()) ? roots[k].minus(move) : roots[k];
                }
            }
        }
        return List.of(roots);
    }

    private static Complex move(Complex root, Stream<Complex> all, Complex newton) {
        Complex repulsion = all.filter(other -> !other.equals(root))
                .map(other -> root.minus(other).inverse())
                .reduce(Complex.ZERO, Complex::plus);
        return newton.over(Complex.ONE.minus(newton.times(repulsion)));
    }

    private static Stream<Complex> withConjugates(Complex[] roots) {
        return Stream.of(roots).flatMap(root -> root.isReal() ? Stream.of(root) : Stream.of(root, root.conjugate()));
    }
}
