package dev.iir.design.optimize;

/**
 * How strictly a stretch of the descent holds the limits, and how finely it looks.
 *
 * @param penalty the paper's W: the merit that a violation of one neper costs
 * @param fineness how many times denser than usual the frequencies lie
 */
public record Strictness(double penalty, int fineness) {
    /** What exceeding a limit on the deviation or the phase by a factor of e costs. */
    double limitPenalty() {
        return Math.max(1, penalty / 500);
    }
}
