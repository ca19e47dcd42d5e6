package dev.iir.design.optimize;

import dev.iir.math.Complex;
import dev.iir.math.Quadratic;
import dev.iir.math.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The unknowns: one numerator and one denominator quadratic for each section, numerators first.
 *
 * <p>Each is held as its value at DC, its value at Nyquist and its skew (see {@link Quadratic}), at any scale. These
 * keep their digits in a narrow band, and let a zero pass through infinity, which a monic quadratic cannot.
 */
final class Factors {
    /** A zero at infinity is a plain delay. One this far out is the same to a double, and can be written down. */
    private static final double FARTHEST_ZERO = 1e12;

    final int sections;

    final Unknowns unknowns;

    final double[] atDc;
    final double[] atNyquist;
    final double[] skew;

    /** Below 2, the quadratic has roots fixed at the origin. That gives odd orders and FIR sections. */
    final int[] degree;

    Factors(Unknowns unknowns) {
        this.unknowns = unknowns;
        sections = (unknowns.order() + 1) / 2;
        atDc = new double[2 * sections];
        atNyquist = new double[2 * sections];
        skew = new double[2 * sections];
        degree = new int[2 * sections];
        for (int k = 0; k < sections; k++) {
            degree[k] = Math.max(0, Math.min(2, unknowns.zeros() - 2 * k));
            degree[sections + k] = Math.max(0, Math.min(2, unknowns.poles() - 2 * k));
        }
    }

    int count() {
        return degree.length;
    }

    boolean isNumerator(int factor) {
        return factor < sections;
    }

    /** Takes the roots, with any that are lacking at the origin, and scales each factor to 1 at a frequency. */
    void load(Roots roots, double poleRadius, double frequency) {
        double sin = StrictMath.sin(frequency / 2);
        double cos = StrictMath.cos(frequency / 2);
        List<Complex> poles = roots.poles().stream()
                .map(pole -> pole.abs() > poleRadius ? pole.times(poleRadius / pole.abs()) : pole)
                .toList();
        load(roots.zeros(), 0, sin * sin, cos * cos);
        load(poles, sections, sin * sin, cos * cos);
    }

    private void load(List<Complex> roots, int first, double sinSquared, double cosSquared) {
        List<Complex> all = new ArrayList<>(roots);
        int lacking = Arrays.stream(degree, first, first + sections).sum() - Roots.count(roots);
        all.addAll(Collections.nCopies(lacking, Complex.ZERO));
        List<Quadratic> quadratics = Roots.quadratics(all);
        for (int k = 0; k < sections; k++) {
            Quadratic quadratic = k < quadratics.size() ? quadratics.get(k) : Quadratic.ONE;
            double scale = 1 / Math.sqrt(quadratic.power(sinSquared, cosSquared));
            atDc[first + k] = scale * quadratic.atDc();
            atNyquist[first + k] = scale * quadratic.atNyquist();
            skew[first + k] = scale * quadratic.skew();
        }
    }

    Roots roots() {
        List<Complex> zeros = new ArrayList<>();
        List<Complex> poles = new ArrayList<>();
        double[] re = new double[2];
        double[] im = new double[2];
        for (int factor = 0; factor < count(); factor++) {
            int found = roots(factor, re, im, 0);
            for (int i = 0; i < found; i++) {
                (isNumerator(factor) ? zeros : poles).add(new Complex(re[i], im[i]));
            }
        }
        return new Roots(zeros, poles);
    }

    /** Writes a factor's roots on or above the real axis from index {@code at}, and returns the index after them. */
    int roots(int factor, double[] re, double[] im, int at) {
        double leading = (atDc[factor] + atNyquist[factor] + skew[factor]) / 4;
        double middle = (atDc[factor] - atNyquist[factor]) / 2;
        double trailing = (atDc[factor] + atNyquist[factor] - skew[factor]) / 4;
        double discriminant = skew[factor] * skew[factor] / 4 - atDc[factor] * atNyquist[factor];
        if (degree[factor] == 0) {
            return at;
        }
        im[at] = 0;
        if (degree[factor] == 1) {
            re[at] = bounded(-middle / leading);
            return at + 1;
        }
        if (discriminant < 0) {
            re[at] = bounded(-middle / (2 * leading));
            im[at] = bounded(Math.sqrt(-discriminant) / Math.abs(2 * leading));
            return at + 1;
        }
        double larger = -(middle + Math.copySign(Math.sqrt(discriminant), middle)) / 2;
        re[at] = bounded(larger / leading);
        re[at + 1] = larger == 0 ? 0 : bounded(trailing / larger);
        im[at + 1] = 0;
        return at + 2;
    }

    private static double bounded(double part) {
        return Math.max(-FARTHEST_ZERO, Math.min(FARTHEST_ZERO, part));
    }
}
