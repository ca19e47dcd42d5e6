package dev.iir.emit.stage;

import dev.iir.form.Lattice;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A lattice over a step of many frames: the outputs and the next state are one matrix times the inputs and the state.
 * The vector kernel prints its tables, and {@link LanePrecision} runs it.
 */
final class StepMatrix {
    static final int STEP = 32;

    /** A row whose part outside the rows before it has under this share of its squared length depends on them. */
    private static final double DEPENDENT = 1e-26;

    final Lattice lattice;
    final boolean floatLanes;

    /** Row i gives the sections' state i from the lattice's states. */
    final double[][] toSections;

    /** Row i moves the lattice's states so that the sections' state i grows by 1, and those before it stay. */
    final double[][] toLattice;

    /** Column j holds the outputs and the next state that follow from a 1 in input j, or in state j - STEP. */
    private final double[][] columns;

    StepMatrix(Lattice lattice, boolean floatLanes) {
        this.lattice = lattice;
        this.floatLanes = floatLanes;
        int states = lattice.states();
        LatticeCode code = new LatticeCode(lattice);
        columns = new double[STEP + states][STEP + states];
        for (int j = 0; j < columns.length; j++) {
            double[] state = new double[states];
            if (j >= STEP) {
                state[j - STEP] = 1;
            }
            for (int i = 0; i < columns.length; i++) {
                columns[j][i] = rounded(i < STEP ? code.step(state, i == j ? 1 : 0) : state[i - STEP]);
            }
        }
        toSections = lattice.toSections().stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        // By Gram and Schmidt, twice over. A state that those before it decide gets a row of zeros.
        toLattice = new double[states][];
        for (int i = 0; i < states; i++) {
            double[] row = toSections[i].clone();
            for (int k = 0; k < 2 * i; k++) {
                double[] earlier = toLattice[k % i];
                double norm = dot(earlier, earlier);
                addMultiple(earlier, norm == 0 ? 0 : -dot(earlier, row) / norm, row);
            }
            double norm = dot(row, row);
            toLattice[i] = new double[row.length];
            addMultiple(row, norm > DEPENDENT * dot(toSections[i], toSections[i]) ? 1 / norm : 0, toLattice[i]);
        }
    }

    /** Filters the input in calls of so many frames. What does not fill a step goes through the sections. */
    double[] run(double[] input, int framesPerCall) {
        double[] output = new double[input.length];
        double[] state = new double[lattice.states()];
        for (int at = 0; at < input.length; ) {
            int end = Math.min(input.length, at + framesPerCall);
            for (; at + STEP <= end; at += STEP) {
                step(state, input, output, at);
            }
            if (at < end) {
                double[] inSections = Stream.of(toSections)
                        .mapToDouble(row -> dot(row, state))
                        .toArray();
                for (; at < end; at++) {
                    output[at] = lattice.cascade().step(inSections, input[at]);
                }
                Arrays.fill(state, 0);
                for (int i = 0; i < state.length; i++) {
                    addMultiple(toLattice[i], inSections[i] - dot(toSections[i], state), state);
                }
                Arrays.setAll(state, i -> rounded(state[i]));
            }
        }
        return output;
    }

    private void step(double[] state, double[] input, double[] output, int at) {
        double[] sums = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            double factor = j < STEP ? input[at + j] : state[j - STEP];
            for (int i = 0; i < sums.length; i++) {
                sums[i] = rounded(sums[i] + factor * columns[j][i]);
            }
        }
        System.arraycopy(sums, 0, output, at, STEP);
        System.arraycopy(sums, STEP, state, 0, state.length);
    }

    private double rounded(double value) {
        return floatLanes ? (float) value : value;
    }

    private static double dot(double[] row, double[] values) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * values[j];
        }
        return sum;
    }

    private static void addMultiple(double[] row, double factor, double[] values) {
        for (int j = 0; j < row.length; j++) {
            values[j] += factor * row[j];
        }
    }
}
