package dev.iir.design.optimize;

/**
 * What is wanted of a figure that should be small.
 *
 * @param minimised whether the figure is the objective, and not a limit on it
 * @param floor the merit does not fall below this figure: the limit, or for an objective a negligible size
 * @param enough the figure at which the search may end
 */
record Aim(boolean minimised, double floor, double enough) {
    /** An infinite limit asks nothing. */
    static Aim within(double limit) {
        return new Aim(false, limit, limit);
    }

    boolean asksAnything() {
        return Double.isFinite(floor);
    }

    /** The merit that a factor of e in the figure costs. */
    double weight(Strictness strictness) {
        return minimised ? 1 : strictness.limitPenalty();
    }

    double merit(double figure, Strictness strictness) {
        return minimised
                ? StrictMath.log(Math.max(figure, floor))
                : weight(strictness) * Math.max(0, StrictMath.log(figure / floor));
    }
}
