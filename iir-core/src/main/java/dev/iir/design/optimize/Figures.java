package dev.iir.design.optimize;

/**
 * How good a filter is, as the optimiser sees it.
 *
 * @param violation the worst weighted excess over any limit on the gain, in nepers; negative if there is room
 * @param delay the target, or the middle of the delay's range, in samples
 * @param deviation as a share of the delay, or in samples if the limit is
 * @param rmsDeviation as a share of the delay; 0 unless it is the objective
 */
public record Figures(double violation, double delay, double deviation, double rmsDeviation) {
    /** What the descent lowers. It is infinite for a filter whose response overflows. */
    public double merit(Problem problem, Strictness strictness) {
        double excess = strictness.deviationPenalty() * Math.max(0, StrictMath.log(deviation / problem.deviationLimit));
        double merit = strictness.penalty() * Math.max(0, violation)
                + switch (problem.objective) {
                    case ORDER, DEVIATION -> StrictMath.log(Math.max(deviation, problem.negligible));
                    case RMS_DEVIATION -> StrictMath.log(Math.max(rmsDeviation, problem.negligible)) + excess;
                    case DELAY -> StrictMath.log(delay) + excess;
                };
        return Double.isFinite(merit) ? merit : Double.POSITIVE_INFINITY;
    }

    /** Whether the gain keeps its limits. Those that the optimiser sees are drawn in by a margin. */
    public boolean isWithinMask() {
        return violation <= Problem.MARGIN;
    }

    /** Whether the deviation is within its limit, or so near that a finer grid might find it within. */
    public boolean isNearDeviationLimit(Problem problem) {
        return deviation <= 1.05 * problem.deviationLimit;
    }

    /** Whether no more search is worth while: the order is found, or the deviation is negligible. */
    public boolean isEnough(Problem problem) {
        return isWithinMask()
                && switch (problem.objective) {
                    case ORDER -> deviation <= problem.deviationLimit;
                    case DEVIATION -> deviation <= 1.02 * problem.negligible;
                    case RMS_DEVIATION -> rmsDeviation <= problem.negligible && deviation <= problem.deviationLimit;
                    case DELAY -> false;
                };
    }
}
