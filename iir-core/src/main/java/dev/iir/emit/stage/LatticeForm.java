package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.form.Lattice;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A resampler whose poles are too crowded for partial fractions. Its state is that of the {@link Lattice}, which bears
 * any poles, with the last input as one more entry. One matrix advances it by many ticks at once, and a row of taps reads
 * it at each phase. Going down, both are transposed.
 */
record LatticeForm(Resampler resampler, Lattice lattice) {
    /** 2^60 inputs outlast any pole that the judge lets through. */
    private static final int DOUBLINGS = 60;

    /** {@code clocks} adds the resampler's own state. */
    Template template(Kernel kernel, UnaryOperator<State> clocks) {
        // The entries of the matrix are at least 1e-30, which bounds what one jump can do.
        double decay = resampler.up() * Math.min(30.0 / resampler.phases(), State.fastestDecay(lattice.cascade()));
        return clocks.apply(State.ofPairs(lattice.stages().size() + 1, decay))
                .template(true)
                .using(LatticeForm.class)
                .with("arithmetic", Arithmetic.ofScalars(kernel))
                .with("lattice", new LatticeCode(lattice).members())
                .with("resting", Arrays.stream(Arrays.copyOf(restingState(), lattice.states() + 2)));
    }

    /** With J the jump from one input to the next, the inputs so far sum to I + J + J^2 + ..., which doubling finds. */
    private double[] restingState() {
        int up = resampler.up();
        boolean goesUp = up > resampler.down();
        int size = lattice.states() + 1;
        double[][] tick = new double[size][size];
        double[][] sum = new double[1][size];
        for (int j = 0; j < size; j++) {
            boolean isInput = j == size - 1;
            double[] after = new double[size];
            after[j] = isInput ? 0 : 1;
            double tap = up * new LatticeCode(lattice).step(after, isInput ? 1 : 0);
            sum[0][j] = !goesUp ? tap : isInput ? 1 : 0;
            for (int i = 0; i < size; i++) {
                tick[goesUp ? j : i][goesUp ? i : j] = after[i];
            }
        }
        double[][] power = tick;
        for (int bit = Integer.highestOneBit(up) / 2; bit > 0; bit /= 2) {
            power = (up & bit) == 0 ? times(power, power) : times(times(power, power), tick);
        }
        double[] state = goesUp ? sum[0] : times(sum, power)[0];
        for (int doubling = 0; doubling < DOUBLINGS; doubling++) {
            double[] later = times(new double[][] {state}, power)[0];
            Arrays.setAll(state, j -> state[j] + later[j]);
            power = times(power, power);
        }
        return state;
    }

    private static double[][] times(double[][] rows, double[][] matrix) {
        double[][] product = new double[rows.length][matrix.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                for (int k = 0; k < matrix.length; k++) {
                    product[i][k] += Math.abs(rows[i][j]) < 1e-100 ? 0 : rows[i][j] * matrix[j][k];
                }
            }
        }
        return product;
    }
}
