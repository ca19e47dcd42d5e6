package dev.iir.design.optimize;

/**
 * How good a filter is, as the optimiser sees it.
 *
 * @param violation the worst weighted excess over any limit on the gain, in nepers; negative if there is room
 * @param delay the target, or the middle of the delay's range, in samples
 * @param deviation as a share of the delay, or in samples if the limit is
 * @param rmsDeviation as a share of the delay; 0 unless it is the objective
 * @param phaseError in radians; 0 unless the goal follows the phase
 */
public record Figures(double violation, double delay, double deviation, double rmsDeviation, double phaseError) {

    /** Whether the gain keeps its limits. Those that the optimiser sees are drawn in by a margin. */
    public boolean isWithinMask() {
        return violation <= Problem.MARGIN;
    }
}
