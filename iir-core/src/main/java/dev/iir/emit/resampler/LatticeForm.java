package dev.iir.emit.resampler;

import dev.iir.emit.kernel.LatticeCode;
import dev.iir.emit.text.Template;
import dev.iir.form.Lattice;
import dev.iir.model.Resampler;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A resampler whose poles are too crowded for partial fractions. Its state is that of the {@link Lattice}, which bears
 * any poles, with the last input as one more entry. One matrix advances it by many ticks at once, and a row of taps reads
 * it at each phase. Going down, both are transposed.
 */
record LatticeForm(Resampler resampler, Lattice lattice) implements ResamplerEngine.Form {
    /** 2^60 inputs outlast any pole that the judge lets through. */
    private static final int DOUBLINGS = 60;

    private static final String MEMBERS = """
            ${lattice}

            /** The lattice's states, and the input. */
            static final int ROW = 2 * LATTICE.length + 1;

            /** Row j of JUMP is what becomes of a 1 in entry j after ${phases} ticks, and column j of TAPS its outputs. */
            static final double[][] JUMP = new double[ROW][ROW];
            static final double[] TAPS = new double[${phases} * ROW];

            static {
                for (int j = 0; j < ROW; j++) {
                    JUMP[j][j] = j < ROW - 1 ? 1 : 0;
                    for (int tick = 0; tick < ${phases}; tick++) {
                        TAPS[tick * ROW + j] = audible(UP * stepLattice(JUMP[j], j == ROW - 1 && tick == 0 ? 1 : 0));
                    }
                    for (int i = 0; i < ROW; i++) {
                        JUMP[j][i] = audible(JUMP[j][i]);
                    }
                }
            }

            ${stepLattice}

            final double[] next = new double[ROW];

            static void flush(double[] state) {
                for (int i = 0; i < ROW; i++) {
                    state[i] = audible(state[i]);
                }
            }

            ${loop}
            """;

    private static final String UP_INPUT = """
            java.util.Arrays.fill(next, 0);
            for (int j = 0; j < ROW; j++) {
                for (int k = j < ROW - 1 ? j & ~1 : 0; k < ROW; k++) {
                    next[k] += JUMP[j][k] * state[j];
                }
            }
            next[ROW - 1] = x;
            System.arraycopy(next, 0, state, 0, ROW);
            """;

    private static final String UP_OUTPUT = """
            double sum = 0;
            for (int j = 0; j < ROW; j++) {
                sum += TAPS[row + j] * state[j];
            }
            out[at] = sum;
            """;

    private static final String DOWN_INPUT = """
            for (int j = 0; j < ROW; j++) {
                state[j] += TAPS[row + j] * x;
            }
            """;

    private static final String DOWN_OUTPUT = """
            out[at] = state[ROW - 1];
            for (int j = 0; j < ROW; j++) {
                double sum = 0;
                for (int k = j < ROW - 1 ? j & ~1 : 0; k < ROW - 1; k++) {
                    sum += JUMP[j][k] * state[k];
                }
                next[j] = sum;
            }
            System.arraycopy(next, 0, state, 0, ROW);
            """;

    @Override
    public String members() {
        boolean goesUp = resampler.up() > resampler.down();
        Template parts = new Template()
                .with("load", "")
                .with("store", "")
                .with("input", goesUp ? UP_INPUT : DOWN_INPUT)
                .with("output", goesUp ? UP_OUTPUT : DOWN_OUTPUT);
        return new Template()
                .with("lattice", LatticeCode.table(lattice))
                .with("stepLattice", LatticeCode.STEP)
                .with("phases", goesUp ? "UP" : "DOWN")
                .with("loop", Loop.of("advance", goesUp, parts))
                .fill(MEMBERS);
    }

    /** With J the jump from one input to the next, the inputs so far sum to I + J + J^2 + ..., which doubling finds. */
    @Override
    public double[] restingState() {
        int size = lattice.states() + 1;
        double[][] power = new double[size][size];
        double[] firstTaps = new double[size];
        for (int j = 0; j < size; j++) {
            power[j][j] = j < size - 1 ? 1 : 0;
            firstTaps[j] = resampler.up() * lattice.step(power[j], j == size - 1 ? 1 : 0);
            for (int tick = 1; tick < resampler.up(); tick++) {
                lattice.step(power[j], 0);
            }
        }
        boolean goesUp = resampler.up() > resampler.down();
        double[] sum = goesUp
                ? IntStream.range(0, size)
                        .mapToDouble(j -> j == size - 1 ? 1 : 0)
                        .toArray()
                : timesColumn(power, firstTaps);
        for (int doubling = 0; doubling < DOUBLINGS; doubling++) {
            double[][] jump = power;
            double[] later = goesUp ? rowTimes(sum, jump) : timesColumn(jump, sum);
            Arrays.setAll(sum, j -> sum[j] + later[j]);
            power = Stream.of(jump).map(row -> rowTimes(row, jump)).toArray(double[][]::new);
        }
        return sum;
    }

    @Override
    public double fastestDecay() {
        // The entries of the matrix are at least 1e-30, which bounds what one jump can do.
        double radius = lattice.cascade().sections().stream()
                .mapToDouble(section -> section.denominator().radius())
                .min()
                .orElseThrow();
        return Math.min(30.0 * resampler.up() / resampler.phases(), -resampler.up() * StrictMath.log10(radius));
    }

    private static double[] rowTimes(double[] row, double[][] matrix) {
        double[] product = new double[row.length];
        for (int j = 0; j < row.length; j++) {
            for (int k = 0; k < row.length; k++) {
                product[k] += Math.abs(row[j]) < 1e-100 ? 0 : row[j] * matrix[j][k];
            }
        }
        return product;
    }

    private static double[] timesColumn(double[][] matrix, double[] column) {
        return Stream.of(matrix)
                .mapToDouble(row -> IntStream.range(0, column.length)
                        .mapToDouble(k -> row[k] * column[k])
                        .sum())
                .toArray();
    }
}
