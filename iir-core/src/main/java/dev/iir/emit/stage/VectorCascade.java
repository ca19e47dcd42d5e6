package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import java.util.Arrays;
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

    static StageCode of(StepMatrix matrix, boolean steps) {
        ScalarCascade scalar = new ScalarCascade(matrix.lattice.cascade());
        // Vectors promise no exact bits, so each call takes the faster arithmetic: single samples are not fused.
        return StageCode.ofCascade(scalar.template(Arithmetic.FUSED, Arithmetic.PLAIN, steps)
                .using(VectorCascade.class)
                .with("lattice", new LatticeCode(matrix.lattice).members())
                .with("floats", matrix.floatLanes)
                .with("step", StepMatrix.STEP)
                .with("states", (matrix.lattice.states() + 3) / 4 * 4)
                .with("toSections", scaled(matrix.toSections, scalar::stateScale))
                .with("toLattice", scaled(matrix.toLattice, section -> 1 / scalar.stateScale(section)))
                .withRows("four", 0, 4, (row, k) -> row.with("times", k > 1 ? k + " * " : "")));
    }

    private static Stream<double[]> scaled(double[][] rows, IntToDoubleFunction scaleOfSection) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> Arrays.stream(rows[i])
                        .map(entry -> entry * scaleOfSection.applyAsDouble(i / 2))
                        .toArray());
    }
}
