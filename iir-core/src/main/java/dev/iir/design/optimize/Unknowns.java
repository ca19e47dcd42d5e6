package dev.iir.design.optimize;

/**
 * The roots that the optimiser moves, and what stands beside them.
 *
 * @param order of the filter that they make
 * @param zeros those that move freely
 * @param zerosAtDc these are held where they are. They count here in the gain alone, and their delay in the series.
 * @param mirrored whether each pole has a zero at its mirror image, which makes an allpass
 */
record Unknowns(int order, int zeros, int poles, int zerosAtDc, boolean mirrored, Series series) {
    static Unknowns free(int order, int poles) {
        return new Unknowns(order, order, poles, 0, false, Series.NONE);
    }

    /** The 90 degrees of each zero at 0 Hz are wanted, so they are left out. */
    static Unknowns ofCurve(int order, int zerosAtDc) {
        return new Unknowns(order, order - zerosAtDc, order, zerosAtDc, false, Series.ofDelay(zerosAtDc / 2.0));
    }

    static Unknowns ofAllpass(int poles, Series series) {
        return new Unknowns(poles, 0, poles, 0, true, series);
    }

    /** How many times over a factor counts in the delay and the phase. */
    int weight() {
        return mirrored ? 2 : 1;
    }

    /** The delay that the mirrored zeros add, beyond as much again as their poles. */
    int mirrorDelay() {
        return mirrored ? poles : 0;
    }

    /** Whether the delay and the phase are those of the factors as they are. */
    boolean standAlone() {
        return !mirrored && series.equals(Series.NONE);
    }
}
