package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.model.Kernel;

/**
 * The loops of an {@link InterpolatorCode} whose speed of play changes. Its poles may then change at any input, so a
 * stretch of input is run first, with a history of the states for the outputs to read.
 */
final class SpeedCode {
    /** The history of so many frames stays in the first-level cache. */
    private static final int RECORDED_FRAMES = 64;

    private SpeedCode() {}

    static Template over(TermLoops vectors, State state, Kernel kernel) {
        state.flushedWithin(RECORDED_FRAMES);
        state.kept(
                "double",
                "period",
                "",
                "The time from the last input to the next, in samples of the lower rate as played.");
        return vectors.template(state)
                .using(InterpolatorCode.class)
                .using(SpeedCode.class)
                .withRows(
                        "readers",
                        0,
                        kernel == Kernel.VECTOR ? 1 : 0,
                        (row, k) -> row.with("arithmetic", Arithmetic.LANES));
    }
}
