package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.model.Kernel;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The loops of a filter in partial fractions, unrolled over a few terms at a time. Term k has two states, WIDTH apart, which
 * advance by the factors {@code a1} and {@code a2}, and a tap for each in a row of {@code taps}. Each pass has a loop of its
 * own: one loop with the first term as a parameter runs out of registers, and takes up to 1.7 times as long.
 *
 * <p>In vectors each term has a lane. The lanes are doubles, since the terms are up to a hundred times their sum. The code
 * is written out for four lanes, and the JIT drops the vectors that eight leave empty.
 *
 * @param isPair for each term, whether it has a second state
 * @param mayInterpolate whether an output may read two rows
 */
record TermLoops(List<Boolean> isPair, boolean mayInterpolate, Kernel kernel) {
    /** With more terms than this in one loop, the JIT spills from the sixteen registers of AVX2. */
    private static final int TERMS_PER_PASS = 4;

    /** More than this in one method outgrow what the JIT will inline, and the vectors are then allocated. */
    private static final int VECTORS_PER_PASS = 4;

    /** The same where each output may read two rows. */
    private static final int VECTORS_BETWEEN_ROWS = 3;

    private static final int MOST_LANES = 8;
    private static final int FEWEST_LANES = 4;

    /** A range of terms, or of vectors of them. */
    private record Pass(boolean inLanes, int from, int to) {}

    int width() {
        return hasLanes() ? (isPair.size() + MOST_LANES - 1) / MOST_LANES * MOST_LANES : isPair.size();
    }

    /** {@code state} has a pair for each of {@link #width} terms. */
    Template template(State state) {
        int terms = isPair.size();
        int passes = (terms + TERMS_PER_PASS - 1) / TERMS_PER_PASS;
        List<Pass> scalars = IntStream.range(0, passes)
                .mapToObj(k -> new Pass(false, k * terms / passes, (k + 1) * terms / passes))
                .toList();
        // The first passes are full, so that wider vectors need fewer.
        int most = hasLanes() ? (terms + FEWEST_LANES - 1) / FEWEST_LANES : 0;
        int step = mayInterpolate ? VECTORS_BETWEEN_ROWS : VECTORS_PER_PASS;
        List<Pass> vectors = IntStream.iterate(0, from -> from < most, from -> from + step)
                .mapToObj(from -> new Pass(true, from, Math.min(most, from + step)))
                .toList();
        return state.template(true)
                .using(TermLoops.class)
                .with("lanes", hasLanes())
                .with("width", width())
                .with("count", isPair.size())
                .withRows("scalars", scalars, this::into)
                .withRows("vectors", vectors, this::into);
    }

    private void into(Template row, Pass pass) {
        row.with("inLanes", pass.inLanes)
                .with("from", pass.from)
                .with("first", pass.from + 1)
                .with("last", pass.to)
                .with("adds", pass.from > 0)
                .with("arithmetic", pass.inLanes ? Arithmetic.LANES : Arithmetic.ofScalars(kernel))
                .withRows("terms", pass.from, pass.to, (term, k) -> {
                    String at = pass.inLanes ? Indices.timesLanes(k) : String.valueOf(k);
                    term.with("at", at)
                            .with("plusAt", k == 0 ? "" : " + " + at)
                            .with("isPair", pass.inLanes || isPair.get(k));
                });
    }

    private boolean hasLanes() {
        return kernel == Kernel.VECTOR && !isPair.isEmpty();
    }
}
