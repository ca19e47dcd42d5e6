package dev.iir.emit.kernel;

import dev.iir.math.Complex;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Decides whether the vector kernel may use float lanes, by running its arithmetic beside the exact cascade. */
public final class LanePrecision {
    /** Half of the 2e-6 of peak that a kernel may be off, since other signals may do worse than these. */
    private static final double ERROR_LIMIT = 1e-6;

    /** Rounding builds up over the slowest pole's time constant, so the signals last this many of them. */
    private static final int TIME_CONSTANTS = 12;

    private static final int SHORTEST_SIGNAL = 2048;

    /** A filter that remembers longer than this sums too many roundings for floats, and would take long to show it. */
    private static final int LONGEST_SIGNAL = 32_768;

    private static final int STEP = VectorKernel.STEP;

    private final Lattice lattice;

    /** Column j holds the outputs and the next state that follow from a 1 in input j, or in state j - STEP. */
    private final float[][] columns;

    private LanePrecision(Lattice lattice) {
        this.lattice = lattice;
        int size = STEP + lattice.states();
        columns = new float[size][size];
        for (int j = 0; j < size; j++) {
            double[] state = new double[lattice.states()];
            if (j >= STEP) {
                state[j - STEP] = 1;
            }
            for (int i = 0; i < size; i++) {
                columns[j][i] = (float) (i < STEP ? lattice.step(state, i == j ? 1 : 0) : state[i - STEP]);
            }
        }
    }

    public static boolean floatIsEnough(Design design) {
        Cascade cascade = design.cascade();
        double needed = TIME_CONSTANTS / (1 - cascade.poleRadius());
        if (needed > LONGEST_SIGNAL) {
            return false;
        }
        int length = (int) Math.ceil(Math.max(SHORTEST_SIGNAL, needed) / STEP) * STEP;
        LanePrecision kernel = new LanePrecision(Lattice.of(cascade));
        Random random = new Random(1);
        double sharpest = Math.abs(cascade.poles().stream()
                .max(Comparator.comparingDouble(Complex::abs))
                .orElse(Complex.ONE)
                .angle());
        List<IntToDoubleFunction> signals =
                List.of(n -> 2 * random.nextDouble() - 1, n -> 0.7, n -> StrictMath.cos(sharpest * n));
        for (IntToDoubleFunction signal : signals) {
            double[] input = IntStream.range(0, length)
                    .mapToDouble(n -> (float) signal.applyAsDouble(n))
                    .toArray();
            double[] exact = Arrays.stream(input).map(cascade.newRun()).toArray();
            double peak = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
            // Far from unit gain, the matrix or the flush of the state would run out of a float's range.
            boolean inRange = peak > 1e-4 && peak < 1e8;
            if (!inRange
                    || !(Math.max(kernel.errorInSteps(input, exact), kernel.errorInSamples(input, exact))
                            <= ERROR_LIMIT * peak)) {
                return false;
            }
        }
        return true;
    }

    private double errorInSteps(double[] input, double[] exact) {
        double error = 0;
        float[] given = new float[columns.length];
        for (int at = 0; at < input.length; at += STEP) {
            float[] sums = new float[columns.length];
            for (int j = 0; j < columns.length; j++) {
                double factor = j < STEP ? input[at + j] : given[j];
                for (int i = 0; i < sums.length; i++) {
                    sums[i] = (float) (sums[i] + factor * columns[j][i]);
                }
            }
            for (int i = 0; i < STEP; i++) {
                error = Math.max(error, Math.abs(sums[i] - exact[at + i]));
            }
            given = sums;
        }
        return error;
    }

    /** Called a sample at a time, the kernel rounds its state after each. */
    private double errorInSamples(double[] input, double[] exact) {
        double error = 0;
        double[] state = new double[lattice.states()];
        for (int n = 0; n < input.length; n++) {
            error = Math.max(error, Math.abs((float) lattice.step(state, input[n]) - exact[n]));
            Arrays.setAll(state, i -> (float) state[i]);
        }
        return error;
    }
}
