package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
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
record LatticeForm(ResamplerCode outer, Lattice lattice) {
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
                        TAPS[tick * ROW + j] = $flushToZero(UP * stepLattice(JUMP[j], j == ROW - 1 && tick == 0 ? 1 : 0));
                    }
                    for (int i = 0; i < ROW; i++) {
                        JUMP[j][i] = $flushToZero(JUMP[j][i]);
                    }
                }
            }

            final double[] next = new double[ROW];

            void advance(${parameters}) {
                ${loop}
            }
            """;

    private static final String UP_INPUT = """
            $Arrays.fill(next, 0);
            for (int j = 0; j < ROW; j++) {
                for (int k = j < ROW - 1 ? j & ~1 : 0; k < ROW; k++) {
                    next[k] = ${jumpUp};
                }
            }
            next[ROW - 1] = x;
            $System.arraycopy(next, 0, state, 0, ROW);
            """;

    private static final String UP_OUTPUT = """
            double sum = 0;
            for (int j = 0; j < ROW; j++) {
                sum = ${read};
            }
            out[at] = sum;
            """;

    private static final String DOWN_INPUT = """
            for (int j = 0; j < ROW; j++) {
                state[j] = ${write};
            }
            """;

    private static final String DOWN_OUTPUT = """
            out[at] = state[ROW - 1];
            for (int j = 0; j < ROW; j++) {
                double sum = 0;
                for (int k = j < ROW - 1 ? j & ~1 : 0; k < ROW - 1; k++) {
                    sum = ${jumpDown};
                }
                next[j] = sum;
            }
            $System.arraycopy(next, 0, state, 0, ROW);
            """;

    ResamplerCode.Form form() {
        Resampler resampler = outer.resampler();
        Template template = new Template()
                .with("jumpUp", sum("next[k]", "JUMP[j][k]", "state[j]"))
                .with("read", sum("sum", "TAPS[row + j]", "state[j]"))
                .with("write", sum("state[j]", "TAPS[row + j]", "x"))
                .with("jumpDown", sum("sum", "JUMP[j][k]", "state[k]"));
        template.with("input", template.fill(outer.goesUp() ? UP_INPUT : DOWN_INPUT))
                .with("output", template.fill(outer.goesUp() ? UP_OUTPUT : DOWN_OUTPUT));
        String members = template.with("loop", template.fill(outer.loop(false)))
                .with("lattice", new LatticeCode(lattice).members())
                .with("phases", outer.phases())
                .with("parameters", ResamplerCode.PARAMETERS)
                .fill(MEMBERS);
        // The entries of the matrix are at least 1e-30, which bounds what one jump can do.
        double decay = resampler.up() * Math.min(30.0 / resampler.phases(), State.fastestDecay(lattice.cascade()));
        return new ResamplerCode.Form(
                members,
                State.of(lattice.stages().size() + 1, "$SILENCE", decay),
                Arrays.copyOf(restingState(), lattice.states() + 2));
    }

    private String sum(String sum, String factor, String other) {
        return Arithmetic.ofScalars(outer.kernel())
                .print(Expr.of(sum).plus(Expr.of(factor).times(Expr.of(other))));
    }

    /** With J the jump from one input to the next, the inputs so far sum to I + J + J^2 + ..., which doubling finds. */
    private double[] restingState() {
        int up = outer.resampler().up();
        int size = lattice.states() + 1;
        double[][] tick = new double[size][size];
        double[] firstTaps = new double[size];
        for (int j = 0; j < size; j++) {
            tick[j][j] = j < size - 1 ? 1 : 0;
            firstTaps[j] = up * new LatticeCode(lattice).step(tick[j], j == size - 1 ? 1 : 0);
        }
        double[][] power = tick;
        for (int bit = Integer.highestOneBit(up) / 2; bit > 0; bit /= 2) {
            power = (up & bit) == 0 ? times(power, power) : times(times(power, power), tick);
        }
        double[] sum = outer.goesUp()
                ? IntStream.range(0, size)
                        .mapToDouble(j -> j == size - 1 ? 1 : 0)
                        .toArray()
                : timesColumn(power, firstTaps);
        for (int doubling = 0; doubling < DOUBLINGS; doubling++) {
            double[] later = outer.goesUp() ? times(new double[][] {sum}, power)[0] : timesColumn(power, sum);
            Arrays.setAll(sum, j -> sum[j] + later[j]);
            power = times(power, power);
        }
        return sum;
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

    private static double[] timesColumn(double[][] matrix, double[] column) {
        return Stream.of(matrix)
                .mapToDouble(row -> IntStream.range(0, column.length)
                        .mapToDouble(k -> row[k] * column[k])
                        .sum())
                .toArray();
    }
}
