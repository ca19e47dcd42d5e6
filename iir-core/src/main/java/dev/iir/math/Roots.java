package dev.iir.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The zeros and poles of a real filter, with no gain. A conjugate pair is listed once, by the root above the real
 * axis.
 */
public record Roots(List<Complex> zeros, List<Complex> poles) {
    /** Takes lists that hold both roots of each pair. */
    public static Roots ofAll(List<Complex> zeros, List<Complex> poles) {
        return new Roots(
                zeros.stream().filter(root -> root.im() >= 0).toList(),
                poles.stream().filter(root -> root.im() >= 0).toList());
    }

    /** Lists both roots of each pair. */
    public static List<Complex> withConjugates(List<Complex> roots) {
        return roots.stream()
                .flatMap(root -> root.isReal() ? Stream.of(root) : Stream.of(root, root.conjugate()))
                .toList();
    }

    /** How many roots a list stands for. */
    public static int count(List<Complex> roots) {
        return roots.stream().mapToInt(root -> root.isReal() ? 1 : 2).sum();
    }

    /**
     * Groups roots into monic quadratics. Real roots are paired with their nearest neighbours, since only roots of
     * one quadratic can meet and turn complex. If one is left over, it makes the last quadratic, of first order.
     */
    public static List<Quadratic> quadratics(List<Complex> roots) {
        List<Quadratic> quadratics = new ArrayList<>();
        List<Double> reals = new ArrayList<>();
        for (Complex root : roots) {
            if (root.isReal()) {
                reals.add(root.re());
            } else {
                quadratics.add(Quadratic.ofPair(root));
            }
        }
        Collections.sort(reals);
        while (reals.size() > 1) {
            int closest = IntStream.range(1, reals.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> separation(reals.get(i - 1), reals.get(i))))
                    .orElseThrow();
            quadratics.add(Quadratic.ofReals(reals.remove(closest), reals.remove(closest - 1)));
        }
        reals.forEach(root -> quadratics.add(Quadratic.ofReals(root, 0)));
        return quadratics;
    }

    /** The hyperbolic distance, which a change of the band's width leaves alone. */
    private static double separation(double first, double second) {
        return Math.abs(first - second) / (Math.abs(1 - first * second) + Double.MIN_NORMAL);
    }

    public Roots and(Roots other) {
        return new Roots(
                Stream.concat(zeros.stream(), other.zeros.stream()).toList(),
                Stream.concat(poles.stream(), other.poles.stream()).toList());
    }

    /** Applies a map that keeps the real axis, and each side of it. */
    public Roots map(UnaryOperator<Complex> map) {
        return new Roots(
                zeros.stream().map(map).toList(), poles.stream().map(map).toList());
    }
}
