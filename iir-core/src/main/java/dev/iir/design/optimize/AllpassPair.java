package dev.iir.design.optimize;

import dev.iir.math.Complex;
import dev.iir.math.LinearAlgebra;
import dev.iir.math.Polynomial;
import dev.iir.math.Roots;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.HalfBand;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The two allpasses of a half-band, by their denominators in powers of 1 / z. Each starts with 1.
 *
 * <p>The difference of their lags is twice the angle of one polynomial, the even denominator times the odd one reversed. A
 * limit on it is linear in that product. So a step is taken in the product, which is then factored again: it stays long,
 * however deep the stopband.
 */
final class AllpassPair {
    private static final int NEWTON_ROUNDS = 4;
    private static final double LARGEST_RADIUS = 0.995;

    final double[] even;
    final double[] odd;

    private AllpassPair(double[] even, double[] odd) {
        this.even = even;
        this.odd = odd;
    }

    /** Fractional delays of {@code delay} and half a sample less, by least squares on the frequencies. */
    static AllpassPair delaying(int coefficients, double delay, double[] frequencies) {
        return new AllpassPair(
                fractionalDelay((coefficients + 1) / 2, delay, frequencies),
                fractionalDelay(coefficients / 2, delay - 0.5, frequencies));
    }

    int coefficients() {
        return even.length + odd.length - 2;
    }

    /** {@code step} holds the changes to the even coefficients, and then to the odd ones. */
    AllpassPair moved(double[] step) {
        double[] newEven = even.clone();
        double[] newOdd = odd.clone();
        Arrays.setAll(newEven, k -> k == 0 ? 1 : even[k] + step[k - 1]);
        Arrays.setAll(newOdd, k -> k == 0 ? 1 : odd[k] + step[even.length + k - 2]);
        double[] wanted = product(newEven, odd);
        double[] second = product(even, newOdd);
        double[] present = product(even, odd);
        Arrays.setAll(wanted, k -> wanted[k] + second[k] - present[k]);
        for (int round = 0; round < NEWTON_ROUNDS && odd.length > 1; round++) {
            double[] reached = product(newEven, newOdd);
            double[][] rows = new double[wanted.length][wanted.length];
            for (int i = 0; i < even.length; i++) {
                for (int j = 0; j < odd.length; j++) {
                    rows[i + odd.length - 1 - j][i] = newOdd[j];
                    if (j > 0) {
                        rows[i + odd.length - 1 - j][even.length + j - 1] = newEven[i];
                    }
                }
            }
            Arrays.setAll(reached, k -> wanted[k] - reached[k]);
            double[] change = LinearAlgebra.leastSquares(rows, reached);
            Arrays.setAll(newEven, k -> newEven[k] + change[k]);
            Arrays.setAll(newOdd, k -> k == 0 ? 1 : newOdd[k] + change[even.length + k - 1]);
        }
        return new AllpassPair(
                Arrays.stream(newEven)
                        .map(coefficient -> coefficient / newEven[0])
                        .toArray(),
                newOdd);
    }

    boolean isStable() {
        return isStable(even) && isStable(odd);
    }

    HalfBand toHalfBand(boolean goesUp) {
        return new HalfBand(goesUp, sections(even), sections(odd));
    }

    /** The lag n x + 2 arg D is {@code delay} x where the sum of d(k) sin(((n - delay) / 2 - k) x) is 0. */
    private static double[] fractionalDelay(int order, double delay, double[] frequencies) {
        if (order == 0) {
            return new double[] {1};
        }
        double lead = (order - delay) / 2;
        double[] tail = LinearAlgebra.leastSquares(
                Arrays.stream(frequencies)
                        .mapToObj(x -> IntStream.rangeClosed(1, order)
                                .mapToDouble(k -> StrictMath.sin((lead - k) * x))
                                .toArray())
                        .toArray(double[][]::new),
                Arrays.stream(frequencies).map(x -> -StrictMath.sin(lead * x)).toArray());
        return DoubleStream.concat(DoubleStream.of(1), Arrays.stream(tail)).toArray();
    }

    private static double[] product(double[] even, double[] odd) {
        double[] product = new double[even.length + odd.length - 1];
        for (int i = 0; i < even.length; i++) {
            for (int j = 0; j < odd.length; j++) {
                product[i + odd.length - 1 - j] += even[i] * odd[j];
            }
        }
        return product;
    }

    /** By the test of Schur and Cohn. */
    private static boolean isStable(double[] denominator) {
        double[] left = IntStream.range(0, denominator.length)
                .mapToDouble(k -> denominator[k] / StrictMath.pow(LARGEST_RADIUS, k))
                .toArray();
        for (int n = left.length - 1; n > 0; n--) {
            double reflection = left[n] / left[0];
            if (!(Math.abs(reflection) < 1)) {
                return false;
            }
            double[] before = left.clone();
            for (int k = 0; k < n; k++) {
                left[k] = before[k] - reflection * before[n - k];
            }
        }
        return true;
    }

    private static Cascade sections(double[] denominator) {
        List<Complex> poles = Polynomial.exact(
                        Arrays.stream(denominator).mapToObj(BigDecimal::new).toList())
                .roots();
        return poles.isEmpty()
                ? Cascade.WIRE
                : new Cascade(
                        Roots.quadratics(poles).stream().map(Section::allpass).toList());
    }
}
