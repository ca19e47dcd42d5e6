package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A cascade in the {@code vector} kernel, as a {@link StepMatrix}. Only the part from state to state has to wait for the step
 * before, so the rest runs for four steps at once, and each vector loaded from the matrix serves all four. Loads are the
 * bottleneck: Java cannot align an array.
 *
 * <p>Short blocks, the frames after the last whole step, and input that is not finite go to scalar code. The state moves
 * between the two forms only when the other one is needed.
 */
record VectorCascade(StepMatrix matrix) {
    private static final String MEMBERS = """
            ${constants}

            ${lattice}

            /** The frames in a step, and in a batch of steps that run together. */
            static final int STEP = ${step}, BATCH = 4 * STEP;

            static final $VectorSpecies<${Lane}> SPECIES = ${Vector}.SPECIES_PREFERRED.length() <= STEP / 2 ? ${Vector}.SPECIES_PREFERRED : ${Vector}.SPECIES_512;
            static final int LANES = SPECIES.length();

            /** The number of states, padded for a loop that takes four at a time. */
            static final int STATES = ${states};

            /** A step's result is its outputs and then its next state, padded to whole vectors. */
            static final int RESULT = STEP + (STATES + LANES - 1) / LANES * LANES;

            /** A state this small is zeroed, well before it could turn subnormal. */
            static final ${lane} FLOOR = ${floor};

            /** Column j is the result that follows from a 1 in input j, or in state j - STEP. */
            static final ${lane}[] MATRIX = new ${lane}[(STEP + STATES) * RESULT];

            static {
                for (int j = 0; j < STEP + 2 * LATTICE.length; j++) {
                    double[] state = new double[STATES];
                    if (j >= STEP) {
                        state[j - STEP] = 1;
                    }
                    for (int i = 0; i < STEP + STATES; i++) {
                        double entry = i < STEP ? stepLattice(state, i == j ? 1 : 0) : state[i - STEP];
                        MATRIX[j * RESULT + i] = $Math.abs(entry) < ${smallestEntry} ? 0 : ${toLane}entry;
                    }
                }
            }

            /** Row i gives the sections' state i from the lattice's states. */
            ${toSections}

            /** Row i moves the lattice's states so that the sections' state i grows by 1, and those before it stay. */
            ${toLattice}

            /** The time of a frame in the scalar loop, of a batch, and of moving the state to and fro, in like units. */
            static final int FRAME_COST = $Math.max(9, STATES), MOVE_COST = 2 * STATES * STATES + 100;

            static final int BATCH_COST = 13 * (STEP * (RESULT - STEP / 2 + STATES) + STATES * STATES / 2) / (4 * LANES) + 13 * (STEP + STATES) / 4;

            final $Sections sections = new $Sections();
            final ${lane}[] lattice = new ${lane}[RESULT - STEP];
            final ${lane}[] oldStates = new ${lane}[4 * RESULT], results = new ${lane}[4 * RESULT];
            final ${lane}[] shortBatch = new ${lane}[BATCH];
            final double[] exact = new double[${exact}];

            /** Not a constant: with one as a loop's bound, JDK 17's JIT gives up at 20 states, and the vectors are allocated. */
            int columns = STATES;

            /** Whether the state is in the lattice now, and not in the sections. */
            boolean inLattice;

            ${run}

            /** Filters as many whole steps as are worth it, and returns their frames. */
            int runSteps(${lane}[] samples, int offset, int frames) {
                int end = offset + frames / STEP * STEP;
                if (frames < STEP || !beatsScalars(frames) || !isBounded(samples, offset, end)) {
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
                    $System.arraycopy(samples, at, shortBatch, 0, end - at);
                    $Arrays.fill(shortBatch, end - at, BATCH, 0);
                    runBatch(shortBatch, 0, (end - at) / STEP);
                    $System.arraycopy(shortBatch, 0, samples, at, end - at);
                }
                return end - offset;
            }

            /** Two lanes never do, and the JIT cannot keep them in registers. */
            static boolean beatsScalars(int frames) {
                long steps = frames / STEP;
                return LANES > 2 && (steps + 3) / 4 * BATCH_COST + (frames % STEP == 0 ? 0 : MOVE_COST) < steps * STEP * FRAME_COST;
            }

            /** In a product of matrices a NaN or an overflow would reach the outputs before it. */
            static boolean isBounded(${lane}[] samples, int from, int to) {
                ${Vector} sum0 = ${Vector}.zero(SPECIES), sum1 = sum0;
                for (int i = from; i < to; i += 2 * LANES) {
                    sum0 = sum0.add(${Vector}.fromArray(SPECIES, samples, i).abs());
                    sum1 = sum1.add(${Vector}.fromArray(SPECIES, samples, i + LANES).abs());
                }
                return sum0.add(sum1).lt(${largest}).allTrue();
            }

            /** Computes four steps, and keeps the state after the first {@code steps} of them. */
            void runBatch(${lane}[] samples, int at, int steps) {
                inputsToStates(samples, at);
                for (int k = 0; k < steps; k++) {
                    advance(k * RESULT);
                }
                outputs(samples, at);
                for (int i = 0; i < STEP; i += LANES) {
                    ${copyOutputs}
                }
            }

            /**
             * Sets the next states of four steps to what their inputs contribute. Two columns at a time make it too long to
             * inline: beside {@code advance} in one method, JDK 17's JIT gives up on some sizes, and the vectors are allocated.
             */
            void inputsToStates(${lane}[] samples, int at) {
                for (int row = STEP; row < RESULT; row += LANES) {
                    ${Vector} sum0 = ${Vector}.zero(SPECIES), sum1 = sum0, sum2 = sum0, sum3 = sum0;
                    for (int j = 0; j < STEP; j += 2) {
                        ${Vector} even = ${Vector}.fromArray(SPECIES, MATRIX, j * RESULT + row);
                        ${Vector} odd = ${Vector}.fromArray(SPECIES, MATRIX, j * RESULT + RESULT + row);
                        ${addInputs}
                    }
                    ${storeStates}
                }
            }

            /** Steps the state. Each entry depends only on those before it, so going backward works in place. */
            void advance(int result) {
                ${lane}[] state = lattice;
                for (int row = (STATES - 1) / LANES * LANES; row >= 0; row -= LANES) {
                    ${Vector}.fromArray(SPECIES, state, row).intoArray(oldStates, result + row);
                    ${Vector} sum0 = ${Vector}.fromArray(SPECIES, results, result + STEP + row);
                    ${Vector} sum1 = ${Vector}.zero(SPECIES), sum2 = sum1, sum3 = sum1;
                    for (int j = 0; j < $Math.min(columns, row + LANES); j += 4) {
                        int column = (STEP + j) * RESULT + STEP + row;
                        ${advance}
                    }
                    ${Vector} next = sum0.add(sum1).add(sum2.add(sum3));
                    next.blend(0, next.abs().lt(FLOOR)).intoArray(state, row);
                }
            }

            /** Computes the outputs of four steps from their inputs so far and their old states, two vectors at a time. */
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
                $Arrays.fill(exact, 0, STATES, 0);
                for (int i = 0; i < TO_LATTICE.length; i++) {
                    double lacking = sections.state[i] - dot(TO_SECTIONS[i], exact);
                    for (int j = 0; j < TO_LATTICE[i].length; j++) {
                        exact[j] += lacking * TO_LATTICE[i][j];
                    }
                }
                for (int i = 0; i < STATES; i++) {
                    lattice[i] = $Math.abs(exact[i]) < FLOOR ? 0 : ${toLane}exact[i];
                }
            }

            /** The scalar code, with the state moved there. */
            $Sections sections() {
                if (inLattice) {
                    leaveLattice();
                }
                return sections;
            }

            void leaveLattice() {
                inLattice = false;
                for (int i = 0; i < STATES; i++) {
                    exact[i] = lattice[i];
                }
                for (int i = 0; i < TO_SECTIONS.length; i++) {
                    sections.state[i] = dot(TO_SECTIONS[i], exact);
                }
            }

            static double dot(double[] row, double[] values) {
                double even = 0, odd = 0;
                for (int j = 0; j < row.length; j += 2) {
                    even += row[j] * values[j];
                    odd += row[j + 1] * values[j + 1];
                }
                return even + odd;
            }

            ${oneSample}

            double reset(double level) {
                inLattice = false;
                return sections.reset(level);
            }

            boolean isFinite() {
                if (!inLattice) {
                    return sections.isFinite();
                }
                ${lane} sum = 0;
                for (int i = 0; i < STATES; i += 2) {
                    sum += lattice[i] + lattice[i + 1];
                }
                return $finite(sum);
            }

            ${scalar}
            """;

    private static final String RUN_WITH_DOUBLE_LANES = """
            void run(double[] samples, int frames) {
                int done = runSteps(samples, 0, frames);
                if (done == 0) {
                    sections().run(samples, frames);
                } else if (done < frames) {
                    $Sections scalar = sections();
                    $System.arraycopy(samples, done, shortBatch, 0, frames - done);
                    scalar.run(shortBatch, frames - done);
                    $System.arraycopy(shortBatch, 0, samples, done, frames - done);
                }
            }
            """;

    private static final String RUN_WITH_FLOAT_LANES = """
            /** Float lanes would lose the digits that doubles are chosen for. */
            void run(double[] samples, int frames) {
                sections().run(samples, frames);
            }

            void run(float[] samples, int offset, int frames) {
                for (int at = offset + runSteps(samples, offset, frames), count; at < offset + frames; at += count) {
                    $Sections scalar = sections();
                    count = $Math.min(exact.length, offset + frames - at);
                    for (int i = 0; i < count; i++) {
                        exact[i] = samples[at + i];
                    }
                    scalar.run(exact, count);
                    for (int i = 0; i < count; i++) {
                        samples[at + i] = (float) exact[i];
                    }
                }
            }
            """;

    StageCode code(boolean steps) {
        boolean floats = matrix.floatLanes;
        ScalarCascade scalar = ScalarCascade.besideVectors(matrix.lattice.cascade());
        String vector = floats ? "$FloatVector" : "$DoubleVector";
        String input = "samples[at + ${start}j]";
        return new StageCode(
                "The sections in steps of " + StepMatrix.STEP + " frames, and the state of one channel.",
                new Template()
                        .with("constants", scalar.constants())
                        .with("lattice", new LatticeCode(matrix.lattice).members())
                        .with("step", StepMatrix.STEP)
                        .with("states", (matrix.lattice.states() + 3) / 4 * 4)
                        .with("exact", floats ? "2 * BATCH" : "STATES")
                        .with("lane", floats ? "float" : "double")
                        .with("Lane", floats ? "$Float" : "$Double")
                        .with("Vector", vector)
                        .with("toLane", floats ? "(float) " : "")
                        .with("largest", floats ? "1e28f" : "1e200")
                        // The product of these two is still a normal number.
                        .with("floor", floats ? "1e-24f" : "$SILENCE")
                        .with("smallestEntry", floats ? "1e-13" : "1e-200")
                        .with("toSections", scaled("TO_SECTIONS", matrix.toSections, scalar::stateScale))
                        .with(
                                "toLattice",
                                scaled("TO_LATTICE", matrix.toLattice, section -> 1 / scalar.stateScale(section)))
                        .with("run", floats ? RUN_WITH_FLOAT_LANES : RUN_WITH_DOUBLE_LANES)
                        .with(
                                "copyOutputs",
                                fourTimes(
                                        vector,
                                        "${Vector}.fromArray(SPECIES, results, ${slot}i).intoArray(samples, at + ${start}i);"))
                        .with(
                                "addInputs",
                                fourTimes(vector, add("sum${k}", "even", broadcast(input)))
                                        + fourTimes(
                                                vector,
                                                add("sum${k}", "odd", broadcast("samples[at + ${start}j + 1]"))))
                        .with("storeStates", fourTimes(vector, "sum${k}.intoArray(results, ${slot}row);"))
                        .with(
                                "advance",
                                fourTimes(
                                        vector,
                                        add(
                                                "sum${k}",
                                                "${Vector}.fromArray(SPECIES, MATRIX, ${slot}column)",
                                                broadcast("state[j${plus}]"))))
                        .with("inputsToOutputs", fourTimes(vector, intoLowAndHigh(input)))
                        .with("statesToOutputs", fourTimes(vector, intoLowAndHigh("oldStates[${slot}j]")))
                        .with(
                                "storeOutputs",
                                fourTimes(
                                        vector,
                                        "low${k}.intoArray(results, ${slot}row);\nhigh${k}.intoArray(results, ${slot}row + LANES);"))
                        .with(
                                "oneSample",
                                steps
                                        ? Template.block(
                                                "double step(double sample)", "return sections().step(sample);")
                                        : "")
                        .with(
                                "scalar",
                                new StageCode("The same filter in scalar code.", scalar.members(steps))
                                        .declaration("static final class $Sections"))
                        .fill(MEMBERS));
    }

    private static String scaled(String name, double[][] rows, IntToDoubleFunction scaleOfSection) {
        return Template.table(
                name,
                IntStream.range(0, rows.length)
                        .mapToObj(i -> Arrays.stream(rows[i])
                                .map(entry -> entry * scaleOfSection.applyAsDouble(i / 2))
                                .toArray()));
    }

    private static String broadcast(String scalar) {
        return "${Vector}.broadcast(SPECIES, " + scalar + ")";
    }

    private static String add(String sum, String column, String factor) {
        return Arithmetic.LANES.print(List.of(
                Expr.of(sum).plus(Expr.of(column).times(Expr.of(factor))).into(sum)));
    }

    private static String intoLowAndHigh(String factor) {
        return "${Vector} x${k} = " + broadcast(factor) + ";\n" + add("low${k}", "low", "x${k}")
                + add("high${k}", "high", "x${k}");
    }

    /** Vectors stay in registers only if each has a local of its own, so loops over the four are written out. */
    private static String fourTimes(String vector, String text) {
        return Template.each(
                0,
                4,
                k -> new Template()
                        .with("Vector", vector)
                        .with("k", k)
                        .with("slot", k == 0 ? "" : k == 1 ? "RESULT + " : k + " * RESULT + ")
                        .with("start", k == 0 ? "" : k == 1 ? "STEP + " : k + " * STEP + ")
                        .with("plus", k == 0 ? "" : " + " + k)
                        .fill(text));
    }
}
