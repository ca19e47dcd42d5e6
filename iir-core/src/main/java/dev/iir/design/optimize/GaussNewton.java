package dev.iir.design.optimize;

import java.util.Arrays;

/**
 * Adds the logarithm of the RMS deviation to a step's program, by Gauss and Newton. Its curvature is folded into a
 * change of unknowns, so that the solver still sees a unit Hessian.
 */
final class GaussNewton {
    private final Directions directions;
    private final boolean freeDelay;

    /** Upper triangular R, with R'R = I + J'J for the Jacobian J of the residuals. */
    private final double[][] triangle;

    private final double[] row;
    private double[][] derivatives = new double[0][];
    private double[] ones = new double[0];

    GaussNewton(Problem problem, Directions directions) {
        this.directions = directions;
        freeDelay = problem.target.isEmpty();
        int size = problem.rmsBands.isEmpty() ? 0 : directions.count;
        triangle = new double[size][size];
        row = new double[size];
    }

    void addTo(QuadraticProgram program, Sample sample) {
        RmsNodes nodes = sample.rmsNodes;
        int size = row.length;
        if (ones.length == 0) {
            derivatives = new double[size][nodes.points.count];
            ones = new double[nodes.points.count];
            Arrays.fill(ones, 1);
        }
        for (int j = 0; j < size; j++) {
            directions.delayGradient(sample.factors, j, nodes.points, ones, derivatives[j]);
            double meanDerivative = freeDelay ? nodes.mean(derivatives[j]) : 0;
            Vectors.addMultiple(ones, -meanDerivative, ones.length, derivatives[j]);
            program.cost[j] -= meanDerivative / nodes.centre;
            Arrays.fill(triangle[j], 0);
            triangle[j][j] = 1;
        }
        double rms = sample.figures.rmsDeviation() * nodes.centre;
        for (int i = 0; i < nodes.points.count; i++) {
            double scale = Math.sqrt(nodes.weights[i]) / rms;
            double residual = scale * (nodes.points.delay[i] - nodes.centre);
            for (int j = 0; j < size; j++) {
                row[j] = scale * derivatives[j][i];
                program.cost[j] += residual * row[j];
            }
            absorbRow();
        }
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < j; k++) {
                Vectors.addMultiple(program.columns[k], -triangle[k][j], program.rows, program.columns[j]);
                program.cost[j] -= triangle[k][j] * program.cost[k];
            }
            for (int i = 0; i < program.rows; i++) {
                program.columns[j][i] /= triangle[j][j];
            }
            program.cost[j] /= triangle[j][j];
        }
    }

    /** Turns the solver's solution back into a step along the directions. */
    void restore(double[] solution) {
        for (int j = row.length - 1; j >= 0; j--) {
            for (int k = j + 1; k < row.length; k++) {
                solution[j] -= triangle[j][k] * solution[k];
            }
            solution[j] /= triangle[j][j];
        }
    }

    private void absorbRow() {
        for (int j = 0; j < row.length; j++) {
            double[] upper = triangle[j];
            double length = Math.sqrt(upper[j] * upper[j] + row[j] * row[j]);
            double cos = upper[j] / length;
            double sin = row[j] / length;
            for (int k = j; k < row.length; k++) {
                double above = upper[k];
                upper[k] = cos * above + sin * row[k];
                row[k] = cos * row[k] - sin * above;
            }
        }
    }
}
