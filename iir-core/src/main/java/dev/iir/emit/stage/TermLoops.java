package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.model.Kernel;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The loops of a filter in partial fractions. Term k has two states, WIDTH apart, which advance by the factors in the arrays
 * {@code near} and {@code far}, and a tap for each in a row of {@code taps}. One loop takes a few terms at a time through the
 * block, and adds them to the output. Terms of zeros fill the last pass.
 *
 * <p>In vectors each term has a lane. The lanes are doubles, since the terms are up to a hundred times their sum. The code
 * is written out for four lanes, and the JIT drops the vectors that eight leave empty.
 */
record TermLoops(int terms, Kernel kernel) {
    /** The terms of a scalar pass, the best first. With more the JIT spills registers, and fewer wait on their feedback. */
    private static final List<Integer> SCALAR_PASSES = List.of(4, 5, 3);

    /** More terms than this in one method of vectors outgrow what the JIT will inline. */
    private static final int LONGEST_VECTOR_PASS = 20;

    private static final int MOST_LANES = 8;
    private static final int FEWEST_LANES = 4;

    int width() {
        int scalars = roundUp(Math.max(1, terms), inScalars());
        return kernel == Kernel.VECTOR ? roundUp(Math.max(scalars, roundUp(terms, inVectors())), MOST_LANES) : scalars;
    }

    Template template(double fastestDecay) {
        List<Boolean> passes = kernel == Kernel.VECTOR ? List.of(true, false) : List.of(false);
        return State.template(width(), fastestDecay)
                .using(TermLoops.class)
                .with("lanes", kernel == Kernel.VECTOR)
                .with("width", width())
                .with("inScalars", inScalars())
                .with("inVectors", inVectors())
                .withRows(
                        "passes",
                        passes,
                        (pass, inLanes) -> pass.with("inLanes", inLanes)
                                .with("arithmetic", inLanes ? Arithmetic.LANES : Arithmetic.ofScalars(kernel))
                                .withRows(
                                        "terms",
                                        inLanes ? (inVectors() + FEWEST_LANES - 1) / FEWEST_LANES : inScalars()));
    }

    private int inScalars() {
        return terms < 3
                ? Math.max(1, terms)
                : Collections.min(SCALAR_PASSES, Comparator.comparing(pass -> roundUp(terms, pass)));
    }

    private int inVectors() {
        return terms <= LONGEST_VECTOR_PASS ? Math.max(1, terms) : 2 * MOST_LANES;
    }

    private static int roundUp(int count, int step) {
        return (count + step - 1) / step * step;
    }
}
