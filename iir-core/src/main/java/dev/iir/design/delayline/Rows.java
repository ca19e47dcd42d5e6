package dev.iir.design.delayline;

import dev.iir.math.Complex;
import dev.iir.math.LinearAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A least-squares problem in real unknowns, built from complex rows. */
final class Rows {
    private final List<double[]> rows = new ArrayList<>();
    private final DoubleStream.Builder values = DoubleStream.builder();

    /** Asks that the part of row . x along a unit direction be {@code value}. */
    void add(Complex[] row, Complex direction, double weight, double value) {
        double[] real = new double[row.length];
        for (int j = 0; j < real.length; j++) {
            real[j] = weight * (direction.re() * row[j].re() + direction.im() * row[j].im());
        }
        rows.add(real);
        values.add(weight * value);
    }

    /** Asks that one unknown be 0. */
    void damp(int unknowns, int unknown, double weight) {
        double[] row = new double[unknowns];
        row[unknown] = weight;
        rows.add(row);
        values.add(0);
    }

    double[] solve() {
        return LinearAlgebra.leastSquares(
                rows.toArray(double[][]::new), values.build().toArray());
    }
}
