package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cascade in the {@code vector} kernel, as a {@link StepMatrix}. Only the part from state to state has to wait for the step
 * before, so the rest runs for four steps at once, and each vector loaded from the matrix serves all four. Loads are the
 * bottleneck: Java cannot align an array.
 *
 * <p>Short blocks, the frames after the last whole step, and input that is not finite go to scalar code. The state moves
 * between the two forms only when the other one is needed.
 */
final class VectorCascade {
    private VectorCascade() {}

    static StageCode of(Stages emitters, StepMatrix matrix, Offers offers) {
        ScalarCascade scalar = new ScalarCascade(matrix.lattice.cascade());
        // Vectors promise no exact bits, so each call takes the faster arithmetic: single samples are not fused.
        Template sections =
                scalar.template(emitters.classes(), Arithmetic.FUSED, Arithmetic.PLAIN, offers, false, true);
        int states = (matrix.lattice.states() + 3) / 4 * 4;
        // Padded for the widest vectors, so that a saved state is the same at any width.
        int padded = (states + StepMatrix.STEP / 2 - 1) / (StepMatrix.STEP / 2) * (StepMatrix.STEP / 2);
        Template template = new State()
                .stage("sections", "$Scalars", "")
                .signals(
                        matrix.floatLanes ? "float" : "double",
                        "lattice[i]",
                        List.of("int i = 0; i < STATES; i++"),
                        "final $[] lattice = new $[".replace("$", matrix.floatLanes ? "float" : "double") + padded
                                + "];")
                .kept("boolean", "inLattice", "", "Whether the state is in the lattice now, and not in the sections.")
                .template(emitters.classes())
                .using(VectorCascade.class)
                .with("scalarCode", sections.part("members").replace("$This", "$Scalars"))
                .with("steps", offers.steps())
                .with("givesSos", offers.sos() && emitters.isOneOfSeveral())
                .with("lattice", new LatticeCode(matrix.lattice).members())
                .with("floats", matrix.floatLanes)
                .with("step", StepMatrix.STEP)
                .with("states", states)
                .with("toSections", scaled(matrix.toSections, scalar::stateScale))
                .with("toLattice", scaled(matrix.toLattice, section -> 1 / scalar.stateScale(section)))
                .withRows("four", 0, 4, (row, k) -> row.with("times", k > 1 ? k + " * " : ""));
        return StageCode.of("Steps", template).withConstants(sections.part("coefficients"));
    }

    private static Stream<double[]> scaled(double[][] rows, IntToDoubleFunction scaleOfSection) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> Arrays.stream(rows[i])
                        .map(entry -> entry * scaleOfSection.applyAsDouble(i / 2))
                        .toArray());
    }
}
