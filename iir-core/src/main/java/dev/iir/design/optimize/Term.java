package dev.iir.design.optimize;

/**
 * One part of what the descent lowers. A term samples a filter, gives its share of the merit, and adds that share,
 * linearised, to a step. It holds no state, so threads share it.
 */
interface Term {
    /** Picks its points from the sample's grid, and sets its figures there. */
    void measure(Sample sample);

    double merit(Figures figures, Strictness strictness);

    /** Whether this term gives no reason to search on. */
    boolean isEnough(Figures figures);

    void linearise(Sample sample, Strictness strictness, Step step);
}
