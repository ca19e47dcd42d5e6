package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.Control;
import dev.iir.emit.stage.StageCode;
import dev.iir.model.Step;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A step whose numbers the class works out as it runs: one with knobs, or for any rate.
 *
 * @param moves whether anything can be set on it
 * @param stage its code for one channel, unless it is the class's engine
 * @param parts {@code arguments} for its control, its public {@code constants} and {@code methods}, and the expressions {@code delay} and {@code longestDelay} in its own samples
 * @param factors for an output, the arguments of the factors of its response that follow their target and rate. They may name the channel.
 */
record LiveStep(
        Step step,
        Control control,
        boolean moves,
        Supplier<StageCode> stage,
        Template parts,
        IntFunction<List<String>> factors) {
    void into(Template row) {
        row.with("Type", control.type())
                .with("field", control.field())
                .with("moves", moves)
                .with("arguments", parts.part("arguments"))
                .with("ownConstants", parts.part("constants"))
                .with("ownMethods", parts.part("methods"));
    }
}
