package dev.iir.emit.kernel;

import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.form.Lattice;
import dev.iir.model.Units;
import java.util.StringJoiner;

/**
 * The {@code vector} kernel. Over a step of 32 frames, the outputs and the next state are one matrix times the inputs
 * and the state. Only the part from state to state has to wait for the step before, so the rest runs for four steps at
 * once, and each vector loaded from the matrix serves all four. Loads are the bottleneck: Java cannot align an array.
 *
 * <p>Short blocks, the frames after the last whole step, and input that is not finite go to the {@code fma} kernel. The
 * state moves between the two forms only when the other one is needed.
 */
final class VectorKernel implements CascadeKernel {
    static final int STEP = 32;

    private static final String MEMBERS = """
            ${lattice}

            /** Frames in a step. A job is one step of one channel. */
            static final int STEP = ${step};

            /** Four jobs run together: this many channels abreast, for as many steps as that leaves. */
            static final int ABREAST = ${abreast};

            /** The samples that four jobs span, and where the second, third and fourth start among them. */
            static final int BATCH = 4 / ABREAST * STEP * CHANNELS;
            static final int START_1 = ${start1}, START_2 = ${start2}, START_3 = ${start3};

            static final VectorSpecies<${Lane}> SPECIES =
                    ${Vector}.SPECIES_PREFERRED.length() <= STEP / 2 ? ${Vector}.SPECIES_PREFERRED : ${Vector}.SPECIES_512;
            static final int LANES = SPECIES.length();

            /** The number of states, padded for a loop that takes four at a time. */
            static final int STATES = ${states};

            /** A job's result is its outputs and then its next state, padded to whole vectors. */
            static final int RESULT = STEP + (STATES + LANES - 1) / LANES * LANES;

            /** A state this small is zeroed, well before it could turn subnormal. */
            static final ${lane} FLOOR = ${floor};

            /** Column j is the result that follows from a 1 in input j, or in state j - STEP. */
            static final ${lane}[] MATRIX = matrix();

            /** Row i gives the sections' state i from the lattice's states. */
            static final double[][] TO_SECTIONS = {
                ${toSections}
            };

            /** Row i moves the lattice's states so that the sections' state i grows by 1, and those before it stay. */
            static final double[][] TO_LATTICE = toLattice();

            /** The time of a frame in the scalar loop, of a batch, and of moving the state to and fro, in like units. */
            static final int FRAME_COST = Math.max(9, STATES) * ABREAST;
            static final int BATCH_COST = 13 * (STEP * (RESULT - STEP + STEP / 2 + STATES) + STATES * STATES / 2) / (4 * LANES)
                    + 13 * (STEP + STATES) / 4;
            static final int MOVE_COST = (2 * STATES * STATES + 100) * ABREAST;

            final ${lane}[][] lattices = new ${lane}[CHANNELS][RESULT - STEP];
            final ${lane}[] oldStates = new ${lane}[4 * RESULT];
            final ${lane}[] results = new ${lane}[4 * RESULT];
            final ${lane}[] shortBatch = new ${lane}[BATCH];
            final double[] exactState = new double[STATES];

            /** Whether the state is in the lattices now, and not in the sections. */
            boolean inLattice;

            ${override}
            void run(double[] samples, int offset, int frames) {
                ${runDoubles}
            }

            /** Filters as many whole steps as pay, and returns their frames. The scalar loop is left the rest. */
            ${overrideSteps}
            int runSteps(${lane}[] samples, int offset, int frames) {
                int end = offset + frames / STEP * STEP * CHANNELS;
                if (frames < STEP || !pays(frames) || !isTame(samples, offset, end)) {
                    return 0;
                }
                if (!inLattice) {
                    enterLattice();
                }
                int at = offset;
                for (; end - at >= BATCH; at += BATCH) {
                    runBatch(samples, at, 4);
                }
                if (at < end) {
                    System.arraycopy(samples, at, shortBatch, 0, end - at);
                    java.util.Arrays.fill(shortBatch, end - at, BATCH, 0);
                    runBatch(shortBatch, 0, 4 * (end - at) / BATCH);
                    System.arraycopy(shortBatch, 0, samples, at, end - at);
                }
                return frames / STEP * STEP;
            }

            /** Two lanes never pay, and the JIT cannot keep them in registers. */
            static boolean pays(int frames) {
                long steps = frames / STEP;
                long cost = (steps * ABREAST + 3) / 4 * BATCH_COST + (frames % STEP == 0 ? 0 : MOVE_COST);
                return LANES > 2 && cost < steps * STEP * FRAME_COST;
            }

            /** In a product of matrices a NaN or an overflow would reach the outputs before it. */
            static boolean isTame(${lane}[] samples, int from, int to) {
                ${Vector} sum0 = ${Vector}.zero(SPECIES), sum1 = sum0;
                for (int i = from; i < to; i += 2 * LANES) {
                    sum0 = sum0.add(${Vector}.fromArray(SPECIES, samples, i).abs());
                    sum1 = sum1.add(${Vector}.fromArray(SPECIES, samples, i + LANES).abs());
                }
                return sum0.add(sum1).lt(${largest}).allTrue();
            }

            /** Computes four jobs at a time, and keeps the first {@code jobs} of them. */
            void runBatch(${lane}[] samples, int at, int jobs) {
                for (int channel = 0; channel < CHANNELS; channel += ABREAST) {
                    inputsToStates(samples, at + channel);
                    for (int k = 0; k < jobs; k++) {
                        advance(lattices[channel + k % ABREAST], k * RESULT);
                    }
                    outputs(samples, at + channel);
                    ${scatter}
                }
            }

            /** Sets the next states of four jobs to what their inputs contribute. */
            void inputsToStates(${lane}[] samples, int at) {
                for (int row = STEP; row < RESULT; row += LANES) {
                    ${Vector} sum0 = ${Vector}.zero(SPECIES), sum1 = sum0, sum2 = sum0, sum3 = sum0;
                    for (int j = 0; j < STEP; j++) {
                        ${Vector} column = ${Vector}.fromArray(SPECIES, MATRIX, j * RESULT + row);
                        ${addInputs}
                    }
                    ${storeStates}
                }
            }

            /** Steps one state. Each state depends only on those before it, so going backward works in place. */
            void advance(${lane}[] state, int result) {
                for (int row = (STATES - 1) / LANES * LANES; row >= 0; row -= LANES) {
                    ${Vector}.fromArray(SPECIES, state, row).intoArray(oldStates, result + row);
                    ${Vector} sum0 = ${Vector}.fromArray(SPECIES, results, result + STEP + row);
                    ${Vector} sum1 = ${Vector}.zero(SPECIES), sum2 = sum1, sum3 = sum1;
                    for (int j = 0; j < Math.min(STATES, row + LANES); j += 4) {
                        int column = (STEP + j) * RESULT + STEP + row;
                        ${advance}
                    }
                    ${Vector} next = sum0.add(sum1).add(sum2.add(sum3));
                    next.blend(0, next.abs().lt(FLOOR)).intoArray(state, row);
                }
            }

            /** Computes the outputs of four jobs from their inputs so far and their old states, two vectors at a time. */
            void outputs(${lane}[] samples, int at) {
                for (int row = 0; row < STEP; row += 2 * LANES) {
                    ${Vector} low0 = ${Vector}.zero(SPECIES), low1 = low0, low2 = low0, low3 = low0;
                    ${Vector} high0 = low0, high1 = low0, high2 = low0, high3 = low0;
                    for (int j = 0; j < row + 2 * LANES; j++) {
                        ${Vector} low = ${Vector}.fromArray(SPECIES, MATRIX, j * RESULT + row);
                        ${Vector} high = ${Vector}.fromArray(SPECIES, MATRIX, j * RESULT + row + LANES);
                        ${inputsToOutputs}
                    }
                    for (int j = 0; j < STATES; j++) {
                        ${Vector} low = ${Vector}.fromArray(SPECIES, MATRIX, (STEP + j) * RESULT + row);
                        ${Vector} high = ${Vector}.fromArray(SPECIES, MATRIX, (STEP + j) * RESULT + row + LANES);
                        ${statesToOutputs}
                    }
                    ${storeOutputs}
                }
            }

            void enterLattice() {
                inLattice = true;
                for (int channel = 0; channel < CHANNELS; channel++) {
                    java.util.Arrays.fill(exactState, 0);
                    for (int i = 0; i < TO_SECTIONS.length; i++) {
                        addMultiple(TO_LATTICE[i], states[channel][i] - dot(TO_SECTIONS[i], exactState), exactState);
                    }
                    for (int i = 0; i < STATES; i++) {
                        lattices[channel][i] = flushed(exactState[i], FLOOR);
                    }
                }
            }

            void leaveLattice() {
                inLattice = false;
                for (int channel = 0; channel < CHANNELS; channel++) {
                    for (int i = 0; i < STATES; i++) {
                        exactState[i] = lattices[channel][i];
                    }
                    for (int i = 0; i < TO_SECTIONS.length; i++) {
                        states[channel][i] = dot(TO_SECTIONS[i], exactState);
                    }
                }
            }

            /** By Gram and Schmidt, twice over. A state that those before it decide gets a row of zeros. */
            static double[][] toLattice() {
                double[][] rows = new double[TO_SECTIONS.length][];
                for (int i = 0; i < rows.length; i++) {
                    double[] row = TO_SECTIONS[i].clone();
                    for (int k = 0; k < 2 * i; k++) {
                        double norm = dot(rows[k % i], rows[k % i]);
                        addMultiple(rows[k % i], norm == 0 ? 0 : -dot(rows[k % i], row) / norm, row);
                    }
                    double norm = dot(row, row);
                    rows[i] = new double[row.length];
                    addMultiple(row, norm > ${dependent} * dot(TO_SECTIONS[i], TO_SECTIONS[i]) ? 1 / norm : 0, rows[i]);
                }
                return rows;
            }

            static double dot(double[] row, double[] values) {
                double even = 0, odd = 0;
                for (int j = 0; j < row.length; j += 2) {
                    even += row[j] * values[j];
                    odd += row[j + 1] * values[j + 1];
                }
                return even + odd;
            }

            static void addMultiple(double[] row, double factor, double[] values) {
                for (int j = 0; j < row.length; j++) {
                    values[j] += factor * row[j];
                }
            }

            ${stepLattice}

            static ${lane}[] matrix() {
                ${lane}[] matrix = new ${lane}[(STEP + STATES) * RESULT];
                for (int j = 0; j < STEP + 2 * LATTICE.length; j++) {
                    double[] state = new double[STATES];
                    if (j >= STEP) {
                        state[j - STEP] = 1;
                    }
                    for (int i = 0; i < STEP + STATES; i++) {
                        double entry = i < STEP ? stepLattice(state, i == j ? 1 : 0) : state[i - STEP];
                        matrix[j * RESULT + i] = flushed(entry, ${smallestEntry});
                    }
                }
                return matrix;
            }

            static ${lane} flushed(double value, double floor) {
                return Math.abs(value) < floor ? 0 : ${toLane}value;
            }

            ${step1}
            ${override}
            double reset(int channel, double level) {
                if (inLattice) {
                    leaveLattice();
                }
                return resetScalar(channel, level);
            }

            ${override}
            boolean isSpoilt(int channel) {
                if (!inLattice) {
                    return isSpoiltScalar(channel);
                }
                ${lane} sum = 0;
                for (int i = 0; i < STATES; i += 2) {
                    sum += lattices[channel][i] + lattices[channel][i + 1];
                }
                return !Double.isFinite(sum);
            }
            """;

    private static final String RUN_WITH_DOUBLE_LANES = """
            int done = runSteps(samples, offset, frames);
            if (done < frames) {
                if (inLattice) {
                    leaveLattice();
                }
                runScalar(samples, offset + done * CHANNELS, frames - done);
            }
            """;

    private static final String RUN_WITH_FLOAT_LANES = """
            // Float lanes would lose the digits that doubles are chosen for.
            if (inLattice) {
                leaveLattice();
            }
            runScalar(samples, offset, frames);
            """;

    private static final String ONE_SAMPLE = """
            ${override}
            double step(double sample) {
                if (inLattice) {
                    leaveLattice();
                }
                return stepScalar(sample);
            }

            """;

    private static final String SCATTER = "samples[at + channel + ${start}i * CHANNELS] = results[${slot}i];";
    private static final String COPY =
            "${Vector}.fromArray(SPECIES, results, ${slot}i).intoArray(samples, at + ${start}i);";
    private static final String INPUT = "samples[at + ${start}j * CHANNELS]";

    private static final String ADVANCE = """
            sum${k} = ${Vector}.fromArray(SPECIES, MATRIX, ${slot}column)
                    .fma(${Vector}.broadcast(SPECIES, state[j${plus}]), sum${k});
            """;

    private static final String STORE_OUTPUTS = """
            low${k}.intoArray(results, ${slot}row);
            high${k}.intoArray(results, ${slot}row + LANES);
            """;

    private final Lattice lattice;
    private final boolean floatLanes;

    VectorKernel(Lattice lattice, boolean floatLanes) {
        this.lattice = lattice;
        this.floatLanes = floatLanes;
    }

    @Override
    public String members(EngineOptions options) {
        ScalarKernel scalar = ScalarKernel.besideVectors(lattice.cascade());
        return scalar.members(options, "Scalar") + "\n" + vectorMembers(options, scalar);
    }

    private String vectorMembers(EngineOptions options, ScalarKernel scalar) {
        int channels = options.channels();
        Template template = new Template()
                .with("override", options.override())
                .with("overrideSteps", floatLanes ? options.override() : "")
                .with("runDoubles", floatLanes ? RUN_WITH_FLOAT_LANES : RUN_WITH_DOUBLE_LANES)
                .with("toSections", toSections(scalar))
                .with("dependent", Units.exact(Lattice.DEPENDENT))
                .with("largest", floatLanes ? "1e28f" : "1e200")
                .with("lattice", LatticeCode.table(lattice))
                .with("stepLattice", LatticeCode.STEP)
                .with("step", STEP)
                .with("states", (lattice.states() + 3) / 4 * 4)
                .with("lane", floatLanes ? "float" : "double")
                .with("Lane", floatLanes ? "Float" : "Double")
                .with("Vector", floatLanes ? "FloatVector" : "DoubleVector")
                .with("toLane", floatLanes ? "(float) " : "")
                // The product of these two is still a normal number.
                .with("floor", floatLanes ? "1e-24f" : "SILENCE")
                .with("smallestEntry", floatLanes ? "1e-13" : "1e-200");
        // Offsets that are constants let the JIT address all four jobs from one register, with one range check.
        int abreast = channels % 4 == 0 ? 4 : channels % 2 == 0 ? 2 : 1;
        for (int k = 1; k < 4; k++) {
            template.with("start" + k, k / abreast * STEP * channels + k % abreast);
        }
        return template.with("abreast", abreast)
                .with("step1", options.takesSingleSamples() ? template.fill(ONE_SAMPLE) : "")
                .with(
                        "scatter",
                        channels == 1
                                ? loop("LANES", fourTimes(template, COPY))
                                : loop("1", fourTimes(template, SCATTER)))
                .with(
                        "addInputs",
                        fourTimes(
                                template,
                                "sum${k} = column.fma(${Vector}.broadcast(SPECIES, " + INPUT + "), sum${k});"))
                .with("storeStates", fourTimes(template, "sum${k}.intoArray(results, ${slot}row);"))
                .with("advance", fourTimes(template, ADVANCE))
                .with("inputsToOutputs", fourTimes(template, intoLowAndHigh(INPUT)))
                .with("statesToOutputs", fourTimes(template, intoLowAndHigh("oldStates[${slot}j]")))
                .with("storeOutputs", fourTimes(template, STORE_OUTPUTS))
                .fill(MEMBERS);
    }

    private String toSections(ScalarKernel scalar) {
        StringJoiner rows = new StringJoiner("\n");
        for (int i = 0; i < lattice.states(); i++) {
            double scale = scalar.stateScale(i / 2);
            rows.add(Template.wrap(
                    "{",
                    lattice.toSections().get(i).stream()
                            .map(entry -> Units.exact(scale * entry))
                            .toList(),
                    ", ",
                    "},"));
        }
        return rows.toString();
    }

    private static String loop(String stride, String body) {
        return "for (int i = 0; i < STEP; " + (stride.equals("1") ? "i++" : "i += " + stride) + ") {\n" + body.indent(4)
                + "}";
    }

    private static String intoLowAndHigh(String factor) {
        return "${Vector} x${k} = ${Vector}.broadcast(SPECIES, " + factor + ");\n"
                + "low${k} = low.fma(x${k}, low${k});\nhigh${k} = high.fma(x${k}, high${k});";
    }

    /** Vectors stay in registers only if each has a local of its own, so loops over the four are written out. */
    private static String fourTimes(Template template, String text) {
        StringBuilder lines = new StringBuilder();
        for (int k = 0; k < 4; k++) {
            lines.append(template.with("k", k)
                    .with("slot", k == 0 ? "" : k == 1 ? "RESULT + " : k + " * RESULT + ")
                    .with("start", k == 0 ? "" : "START_" + k + " + ")
                    .with("plus", k == 0 ? "" : " + " + k)
                    .fill(text));
        }
        return lines.toString();
    }
}
