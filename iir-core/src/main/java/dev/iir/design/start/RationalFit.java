package dev.iir.design.start;

import dev.iir.math.Complex;
import dev.iir.math.LinearAlgebra;
import dev.iir.math.PartialFractions;
import dev.iir.math.Quadratic;
import dev.iir.math.Roots;
import dev.iir.math.VectorFit;
import java.util.Arrays;
import java.util.List;

/**
 * Fits a filter to an {@link Ideal} by {@link VectorFit}. It needs no impulse response, so the narrowest band costs no
 * more than a wide one.
 */
final class RationalFit {
    private static final int ROUNDS = 4;

    private RationalFit() {}

    static Roots fit(Ideal ideal, List<Complex> firstPoles) {
        List<Ideal.Point> points = ideal.points();
        int order = Roots.count(firstPoles);
        Complex[] wanted = points.stream().map(Ideal.Point::value).toArray(Complex[]::new);
        PartialFractions fit = VectorFit.fit(firstPoles, ROUNDS, Double.POSITIVE_INFINITY, (poles, last) -> {
            double[][] rows = new double[2 * points.size()][last ? order + 1 : 2 * order + 1];
            double[] values = new double[rows.length];
            Complex[][] fractions = new Complex[points.size()][];
            for (int i = 0; i < points.size(); i++) {
                double weight = points.get(i).weight();
                fractions[i] = PartialFractions.basis(
                        poles, Complex.polar(1, points.get(i).frequency()));
                for (int j = 0; j < order; j++) {
                    put(rows, i, j, fractions[i][j].times(weight));
                    if (!last) {
                        put(
                                rows,
                                i,
                                order + 1 + j,
                                fractions[i][j].times(wanted[i]).times(-weight));
                    }
                }
                rows[2 * i][order] = weight;
                values[2 * i] = weight * wanted[i].re();
                values[2 * i + 1] = weight * wanted[i].im();
            }
            double[] solution = LinearAlgebra.leastSquares(rows, values);
            PartialFractions numerator = PartialFractions.of(poles, solution, 0, solution[order]);
            if (last) {
                return solution;
            }
            PartialFractions divisor = PartialFractions.of(poles, solution, order + 1, 1);
            for (int i = 0; i < points.size(); i++) {
                if (points.get(i).freeLevel() > 0) {
                    Complex reached =
                            numerator.combine(fractions[i], solution[order]).over(divisor.combine(fractions[i], 1));
                    wanted[i] = reached.times(points.get(i).freeLevel() / reached.abs());
                }
            }
            return solution;
        });
        return new Roots(fit.zeros(), fit.poles());
    }

    /** With the poles fixed, fits a numerator of any higher order. */
    static Roots fitNumerator(Ideal ideal, List<Complex> poles, int order) {
        double[] taps = taps(ideal, poles, order);
        double[][] shift = new double[order][order];
        for (int j = 1; j < order; j++) {
            shift[j][j - 1] = 1;
        }
        double[] input = new double[order];
        input[0] = 1;
        return Roots.ofAll(LinearAlgebra.zeros(shift, input, Arrays.copyOfRange(taps, 1, order + 1), taps[0]), poles);
    }

    /** The coefficients of the numerator that fits best over the given poles. With none, an FIR filter. */
    static double[] taps(Ideal ideal, List<Complex> poles, int order) {
        List<Ideal.Point> points = ideal.points();
        List<Quadratic> denominators = Roots.quadratics(poles);
        double[][] rows = new double[2 * points.size()][order + 1];
        double[] values = new double[rows.length];
        for (int i = 0; i < points.size(); i++) {
            Ideal.Point point = points.get(i);
            Complex term = Complex.real(point.weight());
            for (Quadratic denominator : denominators) {
                term = term.over(denominator.at(point.frequency()));
            }
            Complex unitDelay = Complex.polar(1, -point.frequency());
            for (int j = 0; j <= order; j++) {
                put(rows, i, j, term);
                term = term.times(unitDelay);
            }
            values[2 * i] = point.weight() * point.value().re();
            values[2 * i + 1] = point.weight() * point.value().im();
        }
        return LinearAlgebra.leastSquares(rows, values);
    }

    private static void put(double[][] rows, int point, int column, Complex value) {
        rows[2 * point][column] = value.re();
        rows[2 * point + 1][column] = value.im();
    }
}
