package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Kernel;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Bandpasses side by side, whose sections all have the numerator 1 - 1 / z^2. A bank may have hundreds, so they are rows of a
 * table, with one loop for each count of sections. With vectors, neighbours of one order share a loop, each in a lane.
 */
record BankCode(List<Cascade> bands, Kernel kernel) {
    private static final String MEMBERS = """
            // For each band its gain, and then -A1 and -A2 of each section (1 - 1 / z^2) / (1 + A1 / z + A2 / z^2).
            ${table}

            /** The state is flushed at fixed counts of frames, so the output does not depend on the size of the blocks. */
            static final int FLUSH_INTERVAL = ${interval};

            ${lanes}
            final double[][] states = new double[TABLE.length][];
            final double[] band = new double[BLOCK];
            double last, beforeLast;
            int firstFlush, untilFlush = FLUSH_INTERVAL;

            $This() {
                for (int k = 0; k < TABLE.length; k++) {
                    states[k] = new double[${stateSize}];
                }
            }

            /** Gives band k of the block. The bands must be asked for in turn. */
            double[] band(int k, double[] block, int frames) {
                if (k == 0) {
                    start(block, frames);
                }
                ${band}
                return band;
            }

            /** Applies the first numerator, which all bands share. */
            void start(double[] block, int frames) {
                double x1 = last, x2 = beforeLast;
                for (int i = 0; i < frames; i++) {
                    double x = block[i];
                    block[i] = x - x2;
                    x2 = x1;
                    x1 = x;
                }
                last = x1;
                beforeLast = x2;
                firstFlush = untilFlush;
                untilFlush = 1 + ((untilFlush - frames - 1) & (FLUSH_INTERVAL - 1));
            }

            void run(int k, double[] block, int frames) {
                for (int from = 0, next = firstFlush; from < frames; from = next, next += FLUSH_INTERVAL) {
                    int to = $Math.min(frames, next);
                    switch (TABLE[k].length / 2) {
                        ${cases}
                    }
                    if (to == next) {
                        flush(states[k]);
                    }
                }
            }

            ${loops}

            /** Zeroes each pair of states that has died away. */
            static void flush(double[] state) {
                for (int j = 0, half = state.length / 2; j < half; j++) {
                    if ($Math.abs(state[j]) + $Math.abs(state[half + j]) < 1e-30) {
                        state[j] = 0;
                        state[half + j] = 0;
                    }
                }
            }

            /** No band passes a constant. */
            void reset(double level) {
                last = level;
                beforeLast = level;
                for (double[] state : states) {
                    $Arrays.fill(state, 0);
                }
            }

            /** What spoils a section reaches the band's last one at once. */
            boolean isFinite() {
                double sum = last + beforeLast;
                for (double[] state : states) {
                    ${check}
                }
                return $finite(sum);
            }
            """;

    private static final String LOOP = """
            static void run${count}Sections(double[] c, double[] state, double[] in, double[] out, int from, int to) {
                ${loads}
                for (int i = from; i < to; i++) {
                    ${steps}
                }
                ${stores}
            }

            """;

    private static final String LANES = """
            ${species}
            /** The lane of each band, and for those in lane 0 the coefficients of all lanes. */
            static final int[] LANE = new int[TABLE.length];

            static final double[][] GROUPS = new double[TABLE.length][];

            static {
                for (int k = 0; k < TABLE.length; k++) {
                    LANE[k] = k > 0 && TABLE[k].length == TABLE[k - 1].length ? (LANE[k - 1] + 1) % LANES : 0;
                    GROUPS[k] = new double[LANE[k] == 0 ? TABLE[k].length * LANES : 0];
                    for (int j = 0; j < TABLE[k].length; j++) {
                        GROUPS[k - LANE[k]][j * LANES + LANE[k]] = TABLE[k][j];
                    }
                }
            }

            final double[] lanes = new double[BLOCK * LANES];
            """;

    private static final String BAND_FROM_LANES = """
            int lane = LANE[k];
            if (lane == 0) {
                run(k, block, frames);
            }
            for (int i = 0; i < frames; i++) {
                band[i] = lanes[i * LANES + lane];
            }
            """;

    private static final String CHECK_LANES = """
            for (int j = $Math.max(0, state.length / 2 - LANES); j < state.length / 2; j++) {
                sum += state[j];
            }
            """;

    StageCode code() {
        int[] counts = bands.stream()
                .mapToInt(band -> band.sections().size())
                .distinct()
                .sorted()
                .toArray();
        String arguments = hasLanes() ? "GROUPS[k], states[k], block, lanes" : "TABLE[k], states[k], block, band";
        return new StageCode(
                "The bands, and the state of one channel.",
                new Template()
                        .with("table", Template.table("TABLE", bands.stream().map(BankCode::row)))
                        .with(
                                "interval",
                                State.flushInterval(
                                        State.fastestDecay(Structure.of(bands).allSections())))
                        .with(
                                "lanes",
                                hasLanes()
                                        ? new Template()
                                                .with("species", TermLoops.SPECIES)
                                                .fill(LANES)
                                        : "")
                        .with(
                                "stateSize",
                                hasLanes() ? "LANE[k] == 0 ? (TABLE[k].length - 1) * LANES : 0" : "TABLE[k].length - 1")
                        .with("band", hasLanes() ? BAND_FROM_LANES : "run(k, block, frames);")
                        .with(
                                "cases",
                                Template.each(
                                        0,
                                        counts.length,
                                        i -> (i < counts.length - 1 ? "case " + counts[i] : "default") + ":\n    run"
                                                + counts[i] + "Sections(" + arguments + ", from, to);\n    break;\n"))
                        .with("loops", Template.each(0, counts.length, i -> loop(counts[i])))
                        .with("check", hasLanes() ? CHECK_LANES : "sum += state[state.length / 2 - 1];")
                        .fill(MEMBERS));
    }

    /** Section k takes x(k) to y(k), whose last two values are p(k) and q(k). */
    private String loop(int count) {
        Arithmetic arithmetic = hasLanes() ? Arithmetic.LANES : Arithmetic.ofScalars(kernel);
        List<Expr.Assignment> loads = new ArrayList<>(List.of(load("c", 0).declaring("gain")));
        List<Expr.Assignment> steps = new ArrayList<>();
        Expr input = Expr.of(hasLanes() ? "$DoubleVector.broadcast(SPECIES, in[i])" : "in[i]");
        for (int k = 1; k <= count; k++) {
            Expr y = Expr.of("y" + k);
            Expr p = Expr.of("p" + k);
            Expr q = Expr.of("q" + k);
            loads.addAll(List.of(
                    load("c", 2 * k - 1).declaring("a" + k), load("c", 2 * k).declaring("b" + k),
                    load("state", k - 1).declaring("p" + k),
                            load("state", count + k - 1).declaring("q" + k)));
            steps.add(input.declaring("x" + k));
            steps.add(Expr.of("x" + k)
                    .plus(Expr.of("b" + k).times(q))
                    .plus(Expr.of("a" + k).times(p))
                    .declaring("y" + k));
            input = y.minus(q);
        }
        for (int k = 1; k <= count; k++) {
            steps.addAll(
                    List.of(Expr.of("p" + k).into("q" + k), Expr.of("y" + k).into("p" + k)));
        }
        return new Template()
                .with("count", count)
                .with("loads", arithmetic.print(loads))
                .with(
                        "steps",
                        arithmetic.print(steps)
                                + store(arithmetic.print(Expr.of("gain").times(Expr.of("y" + count))), "out", "i"))
                .with(
                        "stores",
                        Template.each(
                                0,
                                2 * count,
                                j -> store((j < count ? "p" : "q") + (j % count + 1), "state", String.valueOf(j))))
                .fill(LOOP);
    }

    private Expr load(String array, int index) {
        return Expr.of(hasLanes() ? "load(" + array + ", " + index + " * LANES)" : array + "[" + index + "]");
    }

    private String store(String value, String array, String index) {
        return hasLanes()
                ? value + ".intoArray(" + array + ", " + index + " * LANES);\n"
                : array + "[" + index + "] = " + value + ";\n";
    }

    private boolean hasLanes() {
        return kernel == Kernel.VECTOR;
    }

    private static double[] row(Cascade band) {
        return DoubleStream.concat(
                        DoubleStream.of(band.sections().stream()
                                .mapToDouble(Section::b0)
                                .reduce(1, (a, b) -> a * b)),
                        band.sections().stream()
                                .flatMapToDouble(section -> DoubleStream.of(-section.a1(), -section.a2())))
                .toArray();
    }
}
