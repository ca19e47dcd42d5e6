package dev.iir.design;

import dev.iir.model.Effort;
import java.util.List;

/**
 * A counted amount of search at one order.
 *
 * @param starts how many filters set out
 * @param rounds the steps of each round. After the first, each keeps the better half of the field.
 * @param finalists how many are polished and measured at most
 */
record Budget(int starts, List<Integer> rounds, int finalists) {
    /** A step's cost grows about as the square of the order, so above this order there are fewer starts. */
    private static final double FULL_FIELD_ORDER = 24;

    private static final int FEWEST_STARTS = 4;

    /** For the best filter of a given order. */
    static Budget best(Effort effort, int order) {
        return switch (effort) {
            case QUICK -> new Budget(scaled(8, order), List.of(80, 160, 400), 2);
            case NORMAL -> new Budget(scaled(128, order), List.of(100, 120, 200, 400, 800, 1600), 4);
            case THOROUGH -> new Budget(scaled(768, order), List.of(160, 200, 300, 500, 1000, 2000, 4000), 8);
        };
    }

    /** For a first idea of what an order can do. */
    static Budget quickSearch() {
        return new Budget(FEWEST_STARTS, List.of(60, 120), 1);
    }

    /** For ruling an order out, before the one above it is taken. */
    static Budget confirm(DesignProblem designProblem, Effort effort, int order) {
        return switch (effort) {
            case QUICK -> new Budget(FEWEST_STARTS, List.of(80, 160), 1);
            case NORMAL -> new Budget(scaled(32 * designProblem.optima(), order), List.of(60, 80, 120, 400), 2);
            case THOROUGH -> best(Effort.NORMAL, order);
        };
    }

    private static int scaled(int starts, int order) {
        double share = Math.min(1, FULL_FIELD_ORDER / order);
        return Math.max(FEWEST_STARTS, (int) (starts * share * share));
    }
}
