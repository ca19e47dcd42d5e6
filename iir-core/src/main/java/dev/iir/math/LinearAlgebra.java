package dev.iir.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/**
 * The decompositions that the designers take from ojAlgo. Only its "raw" implementations are used: they add in a fixed
 * order, whatever the hardware and the thread count, and so give the same bits everywhere.
 */
public final class LinearAlgebra {
    /** A decomposition that cannot be made. A search goes on with another start. */
    public static final class Breakdown extends RuntimeException {
        Breakdown(String cause) {
            super(cause, null, false, false);
        }
    }

    /** The factory gives the raw QR only to a caller who announces a matrix at least this large. */
    private static final int RAW_QR_SIZE = 65;

    /** Keeps a fit with more freedom than it can use at full rank. Columns are scaled to length 1. */
    private static final double RIDGE = 1e-11;

    private LinearAlgebra() {}

    public static List<Complex> eigenvalues(double[][] matrix) {
        int size = matrix.length;
        if (size == 0) {
            return List.of();
        }
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(size, false);
        decomposition.computeValuesOnly(finite(matrix));
        double[] re = new double[size];
        double[] im = new double[size];
        decomposition.getEigenvalues(re, Optional.of(im));
        return IntStream.range(0, size).mapToObj(i -> new Complex(re[i], im[i])).toList();
    }

    /** The eigenvectors of a symmetric matrix that belong to its {@code count} eigenvalues of largest size. */
    public static double[][] dominantEigenvectors(double[][] matrix, int count) {
        int size = matrix.length;
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(size, true);
        decomposition.decompose(finite(matrix));
        double[] values = new double[size];
        decomposition.getEigenvalues(values, Optional.empty());
        MatrixStore<Double> vectors = decomposition.getV();
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(values[j])))
                .limit(count)
                .map(j -> IntStream.range(0, size)
                        .mapToDouble(i -> vectors.doubleValue(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The x that minimises |rows x - values|. */
    public static double[] leastSquares(double[][] rows, double[] values) {
        int unknowns = rows[0].length;
        double[] scales = new double[unknowns];
        for (double[] row : rows) {
            for (int j = 0; j < unknowns; j++) {
                scales[j] += row[j] * row[j];
            }
        }
        Arrays.setAll(scales, j -> 1 / Math.sqrt(scales[j] + Double.MIN_NORMAL));
        double[][] scaled = new double[rows.length + unknowns][unknowns];
        for (int j = 0; j < unknowns; j++) {
            for (int i = 0; i < rows.length; i++) {
                scaled[i][j] = rows[i][j] * scales[j];
            }
            scaled[rows.length + j][j] = RIDGE;
        }
        QR<Double> decomposition = QR.R064.make(RAW_QR_SIZE, RAW_QR_SIZE);
        if (!decomposition.compute(finite(scaled))) {
            throw new Breakdown("the fit has no single solution");
        }
        MatrixStore<Double> solution = decomposition.getSolution(R064Store.wrap(Arrays.copyOf(values, scaled.length)));
        return IntStream.range(0, unknowns)
                .mapToDouble(j -> solution.doubleValue(j, 0) * scales[j])
                .toArray();
    }

    /** The zeros of the system (A, B, C, D): the eigenvalues of A - BC/D. */
    public static List<Complex> zeros(double[][] transition, double[] input, double[] output, double direct) {
        double[][] inverse = new double[input.length][input.length];
        for (int i = 0; i < input.length; i++) {
            for (int j = 0; j < input.length; j++) {
                inverse[i][j] = transition[i][j] - input[i] * output[j] / direct;
            }
        }
        return eigenvalues(inverse);
    }

    /** The eigenvalue iteration would never end on a NaN, or on numbers whose squares overflow. */
    private static RawStore finite(double[][] matrix) {
        for (double[] row : matrix) {
            for (double entry : row) {
                if (!(Math.abs(entry) < 1e50)) {
                    throw new Breakdown("the matrix is not finite");
                }
            }
        }
        return RawStore.wrap(matrix);
    }
}
