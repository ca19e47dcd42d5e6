package dev.iir.design.optimize;

import java.util.Arrays;

/**
 * The QR factorisation of the rows that a solution lies on, kept up to date as rows come and go. The rows are nearly
 * dependent, so their normal equations would not do.
 */
final class ActiveRows {
    int count;

    /** The coordinates, in the basis, of the vector last given to {@link #project}. */
    final double[] coordinates;

    private final int size;

    /** Orthonormal. The first {@link #count} vectors span the active rows. */
    private final double[][] basis;

    /** For each active row, its coordinates in the basis: the columns of R. */
    private final double[][] triangle;

    private final double[] reflector;

    ActiveRows(int size) {
        this.size = size;
        basis = new double[size][size];
        triangle = new double[size][size];
        coordinates = new double[size];
        reflector = new double[size];
    }

    void clear() {
        count = 0;
        for (int j = 0; j < size; j++) {
            Arrays.fill(basis[j], 0);
            basis[j][j] = 1;
        }
    }

    /** Four sums at a time, since the JIT may not reorder one to overlap its additions. */
    void project(double[] vector) {
        for (int j = 0; j < size; j += 4) {
            int last = size - 1;
            double[] first = basis[j];
            double[] second = basis[Math.min(j + 1, last)];
            double[] third = basis[Math.min(j + 2, last)];
            double[] fourth = basis[Math.min(j + 3, last)];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < size; i++) {
                a += first[i] * vector[i];
                b += second[i] * vector[i];
                c += third[i] * vector[i];
                d += fourth[i] * vector[i];
            }
            coordinates[j] = a;
            coordinates[Math.min(j + 1, last)] = b;
            coordinates[Math.min(j + 2, last)] = c;
            coordinates[Math.min(j + 3, last)] = d;
        }
    }

    /** The squared length of the projected vector's part outside the span of the active rows. */
    double freeNorm() {
        double norm = 0;
        for (int j = count; j < size; j++) {
            norm += coordinates[j] * coordinates[j];
        }
        return norm;
    }

    /** Writes the sum of the basis vectors from {@code first} on, each times its coordinate. */
    void combine(int first, double[] sum) {
        Arrays.fill(sum, 0);
        Vectors.addCombination(basis, coordinates, first, size, size, sum);
    }

    /** Makes the projected vector an active row, by a reflection of the free part of the basis. */
    void append() {
        double length = Math.copySign(Math.sqrt(freeNorm()), -coordinates[count]);
        System.arraycopy(coordinates, 0, triangle[count], 0, count);
        triangle[count][count] = length;
        coordinates[count] -= length;
        combine(count, reflector);
        Vectors.addOuterProduct(basis, coordinates, 1 / (length * coordinates[count]), count, size, reflector);
        count++;
    }

    /** Removes an active row by rotations, and keeps {@link #coordinates} true to the new basis. */
    void remove(int index) {
        double[] spare = triangle[index];
        count--;
        System.arraycopy(triangle, index + 1, triangle, index, count - index);
        triangle[count] = spare;
        for (int j = index; j < count; j++) {
            double length = Math.sqrt(triangle[j][j] * triangle[j][j] + triangle[j][j + 1] * triangle[j][j + 1]);
            double cos = triangle[j][j] / length;
            double sin = triangle[j][j + 1] / length;
            for (int k = j; k < count; k++) {
                rotate(triangle[k], j, cos, sin);
            }
            rotate(coordinates, j, cos, sin);
            double[] upper = basis[j];
            double[] lower = basis[j + 1];
            for (int i = 0; i < size; i++) {
                double above = upper[i];
                double below = lower[i];
                upper[i] = cos * above + sin * below;
                lower[i] = cos * below - sin * above;
            }
        }
    }

    /** Solves R x = values in place. */
    void solve(double[] values) {
        for (int j = count - 1; j >= 0; j--) {
            double[] column = triangle[j];
            double solved = values[j] / column[j];
            values[j] = solved;
            for (int i = 0; i < j; i++) {
                values[i] -= solved * column[i];
            }
        }
    }

    /** Solves R' x = values in place. */
    void solveTransposed(double[] values) {
        for (int j = 0; j < count; j++) {
            double[] column = triangle[j];
            double rest = values[j];
            for (int i = 0; i < j; i++) {
                rest -= column[i] * values[i];
            }
            values[j] = rest / column[j];
        }
    }

    private static void rotate(double[] values, int j, double cos, double sin) {
        double above = values[j];
        values[j] = cos * above + sin * values[j + 1];
        values[j + 1] = cos * values[j + 1] - sin * above;
    }
}
