package dev.iir.design.optimize;

import java.util.Arrays;

/** Minimise |y|^2 / 2 + cost . y, subject to {@code A y <= bounds}. A is held by column, and its arrays are reused. */
final class QuadraticProgram {
    final int unknowns;
    final double[] cost;
    final double[][] columns;
    double[] bounds = new double[0];

    /** Names each row, in ascending order, so that the next program can find the rows that are most like these. */
    double[] labels = new double[0];

    int rows;

    QuadraticProgram(int unknowns) {
        this.unknowns = unknowns;
        cost = new double[unknowns];
        columns = new double[unknowns][0];
    }

    /** Empties the program, with room for this many rows. */
    void clear(int capacity) {
        if (bounds.length < capacity) {
            bounds = new double[2 * capacity];
            labels = new double[2 * capacity];
            Arrays.setAll(columns, unused -> new double[2 * capacity]);
        }
        for (double[] column : columns) {
            Arrays.fill(column, 0, capacity, 0);
        }
        Arrays.fill(cost, 0);
        rows = 0;
    }

    /** Adds a row of zeros, and returns its index. */
    int addRow(double label, double bound) {
        labels[rows] = label;
        bounds[rows] = bound;
        return rows++;
    }

    int rowNearest(double label) {
        int found = Arrays.binarySearch(labels, 0, rows, label);
        if (found >= 0) {
            return found;
        }
        int above = -found - 1;
        return above == rows || (above > 0 && label - labels[above - 1] < labels[above] - label) ? above - 1 : above;
    }
}
