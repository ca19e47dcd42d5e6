package dev.iir.emit.stage;

import dev.iir.model.Samples;
import java.util.List;

/**
 * What a filter's engine has beside {@code run} on a block.
 *
 * @param steps {@code double step(double sample)}
 * @param sos {@code double[][] sos()}, where the class has several designs
 * @param arrays those that {@code run(samples, offset, frames)} filters where they lie, with no block between
 * @param pairs whether {@code run(right, samples, offset, frames)} does that for two channels at once
 * @param pairsBlocks whether, as a stage of a path, it runs the blocks of two channels at once
 */
public record Offers(boolean steps, boolean sos, List<Samples> arrays, boolean pairs, boolean pairsBlocks) {
    static final Offers NOTHING = new Offers(false, false, List.of(), false, false);
}
