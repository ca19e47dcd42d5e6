package dev.iir.design.optimize;

import java.util.Arrays;

/**
 * The dual active-set method for a {@link QuadraticProgram}, from Goldfarb and Idnani, "A numerically stable dual
 * method for solving strictly convex quadratic programs". It sets out from the rows most like those that the last
 * solution lay on, since one step's program differs little from the next one's.
 */
final class QpSolver {
    /** A row may be exceeded by this much. Rows are in units of merit, in which this is nothing. */
    private static final double TOLERANCE = 1e-6;

    /** A row whose part outside the active rows is under this share of its length depends on them. */
    private static final double DEPENDENCE = 1e-13;

    /** For a row taken on trust from the last solution, the share must be larger. */
    private static final double WARM_DEPENDENCE = 1e-11;

    /** Guards against cycling. A cold start needs about three changes of the active set for each unknown. */
    private static final int CHANGES_PER_UNKNOWN = 20;

    final double[] solution;

    private final int size;
    private final ActiveRows active;
    private final int[] activeRow;
    private final double[] multipliers;
    private final double[] lastLabels;
    private final double[] row;
    private final double[] scratch;
    private int lastCount;
    private double[] excess = new double[0];
    private double[] rowNorms = new double[0];

    QpSolver(int size) {
        this.size = size;
        active = new ActiveRows(size);
        solution = new double[size];
        activeRow = new int[size];
        multipliers = new double[size];
        lastLabels = new double[size];
        row = new double[size];
        scratch = new double[size];
    }

    /** Returns whether {@link #solution} is the optimum. */
    boolean solve(QuadraticProgram program) {
        measureRows(program);
        warmStart(program);
        lastCount = 0;
        for (int change = 0; change < CHANGES_PER_UNKNOWN * size; change++) {
            int violated = mostViolated(program);
            if (violated < 0) {
                for (lastCount = 0; lastCount < active.count; lastCount++) {
                    lastLabels[lastCount] = program.labels[activeRow[lastCount]];
                }
                return Double.isFinite(solution[0]);
            }
            if (!enforce(program, violated)) {
                return false;
            }
        }
        return false;
    }

    private void measureRows(QuadraticProgram program) {
        if (excess.length < program.rows) {
            excess = new double[program.bounds.length];
            rowNorms = new double[program.bounds.length];
        }
        double[] norms = rowNorms;
        Arrays.fill(norms, 0, program.rows, 0);
        for (double[] column : program.columns) {
            for (int i = 0, n = program.rows; i < n; i++) {
                norms[i] += column[i] * column[i];
            }
        }
    }

    /** Solves with the remembered rows as equalities, less those that would have to pull and not push. */
    private void warmStart(QuadraticProgram program) {
        active.clear();
        for (int k = 0; k < lastCount; k++) {
            int index = program.rowNearest(lastLabels[k]);
            project(program, index);
            if (active.freeNorm() > WARM_DEPENDENCE * WARM_DEPENDENCE * rowNorms[index]) {
                activeRow[active.count] = index;
                active.append();
            }
        }
        active.project(program.cost);
        while (true) {
            for (int k = 0; k < active.count; k++) {
                scratch[k] = program.bounds[activeRow[k]];
            }
            active.solveTransposed(scratch);
            for (int k = 0; k < active.count; k++) {
                multipliers[k] = -active.coordinates[k] - scratch[k];
            }
            active.solve(multipliers);
            int worst = -1;
            double worstPull = 0;
            for (int k = 0; k < active.count; k++) {
                double pull = -multipliers[k] * Math.abs(multipliers[k]) * rowNorms[activeRow[k]];
                if (pull > worstPull) {
                    worstPull = pull;
                    worst = k;
                }
            }
            if (worst < 0) {
                break;
            }
            release(worst);
        }
        for (int j = 0; j < size; j++) {
            active.coordinates[j] = j < active.count ? scratch[j] : -active.coordinates[j];
        }
        active.combine(0, solution);
    }

    /** The row whose boundary is farthest from the solution, among those that it violates, or -1. */
    private int mostViolated(QuadraticProgram program) {
        for (int i = 0; i < program.rows; i++) {
            excess[i] = -program.bounds[i];
        }
        Vectors.addCombination(program.columns, solution, 0, size, program.rows, excess);
        for (int k = 0; k < active.count; k++) {
            excess[activeRow[k]] = 0;
        }
        int worst = -1;
        double farthest = 0;
        for (int i = 0; i < program.rows; i++) {
            if (excess[i] > TOLERANCE && excess[i] * excess[i] > farthest * rowNorms[i]) {
                farthest = excess[i] * excess[i] / rowNorms[i];
                worst = i;
            }
        }
        return worst;
    }

    /** Moves until a violated row holds, releasing active rows whose multipliers reach zero on the way. */
    private boolean enforce(QuadraticProgram program, int index) {
        project(program, index);
        double remaining = excess[index];
        double multiplier = 0;
        while (true) {
            System.arraycopy(active.coordinates, 0, scratch, 0, active.count);
            active.solve(scratch);
            double freeNorm = active.freeNorm();
            boolean independent = freeNorm > DEPENDENCE * DEPENDENCE * rowNorms[index];
            double step = independent ? remaining / freeNorm : Double.POSITIVE_INFINITY;
            int blocking = -1;
            for (int k = 0; k < active.count; k++) {
                if (scratch[k] > 0 && multipliers[k] < step * scratch[k]) {
                    step = multipliers[k] / scratch[k];
                    blocking = k;
                }
            }
            if (!Double.isFinite(step)) {
                return false;
            }
            Vectors.addMultiple(scratch, -step, active.count, multipliers);
            multiplier += step;
            if (independent) {
                active.combine(active.count, row);
                Vectors.addMultiple(row, -step, size, solution);
                remaining -= step * freeNorm;
            }
            if (blocking < 0) {
                activeRow[active.count] = index;
                multipliers[active.count] = multiplier;
                active.append();
                return true;
            }
            release(blocking);
        }
    }

    private void project(QuadraticProgram program, int index) {
        for (int j = 0; j < size; j++) {
            row[j] = program.columns[j][index];
        }
        active.project(row);
    }

    private void release(int k) {
        System.arraycopy(activeRow, k + 1, activeRow, k, active.count - k - 1);
        System.arraycopy(multipliers, k + 1, multipliers, k, active.count - k - 1);
        active.remove(k);
    }
}
