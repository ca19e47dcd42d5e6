package dev.iir.emit.stage;

import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.form.Exponentials;
import dev.iir.math.Complex;
import dev.iir.measure.Aliasing;
import dev.iir.model.Conversion;
import dev.iir.model.Interpolator;
import dev.iir.model.Kernel;
import dev.iir.model.Ratio;
import dev.iir.model.Units;
import java.util.stream.IntStream;

/**
 * A lowpass in continuous time, as a sum of terms Re(r exp(p t)). Each term's state follows the input through the pole
 * q = exp(p T), for the input's period T. An output reads the states through the taps for its own time since the last input,
 * as in a {@link FractionsForm}, but the table is filled when the rates are known.
 */
record InterpolatorCode(Interpolator stage, Conversion rates, Kernel kernel) {
    /** Up to this many phases each have a row of their own, which halves the work for an output. */
    private static final int MOST_EXACT_ROWS = 1024;

    /** In powers of ten a frame. A faster term falls through the subnormal numbers within a few frames, so it sets no pace. */
    private static final double FASTEST_DECAY = 1.4;

    private static final String PARAMETERS = "long phase, double[] in, int from, int to, double[] out, int at";

    private static final String MEMBERS = """
            /**
             * The impulse response is the sum of Re(r exp(p t)), with t in samples of the lower rate.
             * A row holds the real and the imaginary part of p, and then of r.
             */
            ${terms}

            /** Each term has two states, WIDTH apart, and a row of the table has a tap for each state. */
            static final int WIDTH = ${width}, ROW = 2 * WIDTH;

            /** The rows for a sample of the lower rate, and the gain for a constant. */
            static final double ROWS = ${rows}, GAIN = ${gain};

            ${constants}

            ${fields}

            /** The factors that advance the states, and the table. All channels share them. */
            final double[] near, far, taps;

            /** A time in ticks, less its lowest bits, times this is a place in the table, with ${point} bits after the point. */
            final long rowsPerTick;

            final int lowBits;

            /** The ticks from one input to the next, from one output to the next, and from the next input to the next output. */
            long up, down, phase;

            $This(double[][] table, long up, long down) {
                near = table[0];
                far = table[1];
                taps = table[2];
                lowBits = $Math.max(0, 34 - $Long.numberOfLeadingZeros(up));
                rowsPerTick = (long) ((1 - 1e-15) * rows(up, down) * 0x1p${point} / up * (1L << lowBits));
                this.up = up;
                this.down = down;
            }

            /** For a sample of the input. */
            static int rows(long up, long down) {
                return (int) (${exactRows}$Math.ceil(ROWS * $Math.min(1, (double) up / down)));
            }

            static double[][] table(long up, long down) {
                int rows = rows(up, down);
                double period = $Math.min(1, (double) up / down);
                double[] near = new double[WIDTH], far = new double[WIDTH], taps = new double[(rows + 1) * ROW];
                for (int k = 0; k < TERMS.length; k++) {
                    double fade = TERMS[k][0] * period, turn = TERMS[k][1] * period, radius = $StrictMath.exp(fade);
                    double poleRe = radius * $StrictMath.cos(turn), poleIm = radius * $StrictMath.sin(turn);
                    near[k] = $flushToZero(turn == 0 ? radius : 2 * poleRe);
                    far[k] = $flushToZero(turn == 0 ? 0 : -radius * radius);
                    double stepRe = $StrictMath.exp(fade / rows) * $StrictMath.cos(turn / rows);
                    double stepIm = $StrictMath.exp(fade / rows) * $StrictMath.sin(turn / rows);
                    double re = TERMS[k][2] * period, im = TERMS[k][3] * period;
                    for (int row = 0; row < taps.length; row += ROW) {
                        taps[row + k] = re;
                        taps[row + WIDTH + k] = turn == 0 ? 0 : $flushToZero(-re * poleRe - im * poleIm);
                        double next = $flushToZero(re * stepRe - im * stepIm);
                        im = $flushToZero(re * stepIm + im * stepRe);
                        re = next;
                    }
                }
                ${trim}
                return new double[][] {near, far, taps};
            }

            int run(double[] in, int frames, double[] out, int at) {
                ${copy}
                if (phase < 0) {
                    at = advance(in, 0, 0, out, at);
                }
                ${loop}
                return at;
            }

            int advance(double[] in, int from, int to, double[] out, int at) {
                ${advance}
                int made = (int) $Math.max(0, $floorOf(to - from, up, down - 1 - phase, down));
                phase += made * down - (to - from) * up;
                return at + made;
            }

            ${loops}

            void retime(long time, long step) {
                phase = time;
                down = step;
            }

            void rewind() {
                untilFlush = FLUSH_INTERVAL;
                phase = 0;
            }

            double reset(double level) {
                $Arrays.fill(state, 0);
                for (int k = 0; k < TERMS.length; k++) {
                    state[k] = level / (1 - near[k] - far[k]);
                    state[WIDTH + k] = TERMS[k][1] == 0 ? 0 : state[k];
                }
                return level * GAIN;
            }

            ${methods}
            """;

    private static final String TRIM = """
            // Every row gets the same gain for a constant, which would else come out with tones on it.
            for (int row = 0; row < taps.length; row += ROW) {
                double gain = 0;
                for (int k = 0; k < TERMS.length; k++) {
                    gain += (taps[row + k] + taps[row + WIDTH + k]) / (1 - near[k] - far[k]);
                }
                for (int i = row; i < row + ROW; i++) {
                    taps[i] *= GAIN / gain;
                }
            }
            """;

    private static final String COPY = """
            if (up == down) {
                $System.arraycopy(in, 0, out, at, frames);
                return at + frames;
            }
            """;

    private static final String LOOP = """
            for (int i = from; ; i++) {
                for (; phase < 0; phase += down) {
                    ${row}
                    ${output}
                    at++;
                }
                if (i == to) {
                    break;
                }
                double x = in[i];
                ${input}
                phase -= up;
            }
            """;

    /** C2 keeps vectors in registers only in a plain counted loop. So outputs that need no new input take the scalar one. */
    private static final String VECTOR_LOOP = """
            for (int i = from; i < to; i++) {
                double x = in[i];
                ${input}
                for (phase -= up; phase < 0; phase += down) {
                    ${row}
                    ${output}
                    at++;
                }
            }
            """;

    private static final String BETWEEN_ROWS = """
            long place = ((phase + up) >> lowBits) * rowsPerTick;
            double share = (place & ((1L << #) - 1)) * 0x1p-#;
            int row = (int) (place >> #) * ROW;""";

    StageCode code() {
        Exponentials terms = Exponentials.through(stage.prototype());
        TermLoops loops =
                new TermLoops(terms.poles().stream().map(pole -> !pole.isReal()).toList(), kernel, false, PARAMETERS);
        State state = loops.state(Math.min(
                FASTEST_DECAY,
                terms.poles().stream()
                        .mapToDouble(pole -> -pole.re() * Interpolator.TICKS / StrictMath.log(10))
                        .max()
                        .orElseThrow()));
        boolean mayBeExact = rates.drift() == 0 && rates.ratio().map(Ratio::up).orElse(1L) <= MOST_EXACT_ROWS;
        String arguments = "(phase, in, from, to, out, at);\n";
        double gain = terms.at(0).re();
        // As many as a long has room for. Whole numbers find the row a tenth faster than doubles do.
        int point = Long.numberOfLeadingZeros(stage.rows()) - 2;
        return new StageCode(
                "A lowpass in continuous time, which is read at each output's own moment, with the state of one channel.",
                new Template()
                        .with(
                                "terms",
                                Template.table(
                                        "TERMS",
                                        IntStream.range(0, terms.poles().size()).mapToObj(k -> {
                                            Complex pole = terms.poles().get(k).times(Interpolator.TICKS);
                                            Complex residue =
                                                    terms.residues().get(k).times(Interpolator.TICKS);
                                            return new double[] {pole.re(), pole.im(), residue.re(), residue.im()};
                                        })))
                        .with("width", loops.width())
                        .with("rows", stage.rows())
                        .with("point", point)
                        .with("gain", Units.exact(gain))
                        .with("constants", loops.constants())
                        .with("fields", state.fields())
                        .with("exactRows", mayBeExact ? "up <= " + MOST_EXACT_ROWS + " ? up : " : "")
                        .with("trim", Aliasing.passesConstants(gain) ? TRIM : "")
                        .with(
                                "copy",
                                rates.drift() == 0
                                                && rates.ratio()
                                                        .filter(ratio -> ratio.up() != ratio.down())
                                                        .isEmpty()
                                        ? COPY
                                        : "")
                        .with("loop", State.loop("at = advance(in, from, to, out, at);"))
                        .with(
                                "advance",
                                mayBeExact
                                        ? "if (up <= " + MOST_EXACT_ROWS + ") {\n    onRows" + arguments
                                                + Template.block("} else", "betweenRows" + arguments)
                                        : "betweenRows" + arguments)
                        .with(
                                "loops",
                                (mayBeExact
                                                ? loops.method(
                                                        "onRows",
                                                        TermLoops.Taps.READ,
                                                        inScalars -> (inScalars ? LOOP : VECTOR_LOOP)
                                                                .replace(
                                                                        "${row}",
                                                                        "int row = (int) (phase + up) * ROW;"),
                                                        Expr.zero())
                                                : "")
                                        + loops.method(
                                                "betweenRows",
                                                TermLoops.Taps.READ_BETWEEN,
                                                inScalars -> (inScalars ? LOOP : VECTOR_LOOP)
                                                        .replace(
                                                                "${row}",
                                                                BETWEEN_ROWS.replace("#", String.valueOf(point))),
                                                Expr.zero()))
                        .with("methods", state.methods())
                        .fill(MEMBERS));
    }
}
