package dev.iir.math;

import java.util.function.DoubleUnaryOperator;

/** Finds the peak of a curve that has only one in a bracket. */
public final class GoldenSection {
    private static final double SHARE = (3 - Math.sqrt(5)) / 2;

    private GoldenSection() {}

    /** Where the peak lies. Each step shrinks the bracket by about 0.62. */
    public static double peak(DoubleUnaryOperator curve, double from, double to, int steps) {
        double near = from;
        double far = to;
        double best = near + SHARE * (far - near);
        double bestValue = curve.applyAsDouble(best);
        for (int i = 0; i < steps; i++) {
            double probe = best + SHARE * (far - best);
            double value = curve.applyAsDouble(probe);
            if (value > bestValue) {
                near = best;
                best = probe;
                bestValue = value;
            } else {
                far = near;
                near = probe;
            }
        }
        return best;
    }

    /** The highest value at or beside a point of an ascending grid. */
    public static double highestAround(DoubleUnaryOperator curve, double[] grid, int at, int steps) {
        double peak = peak(curve, grid[Math.max(0, at - 1)], grid[Math.min(grid.length - 1, at + 1)], steps);
        return Math.max(curve.applyAsDouble(grid[at]), curve.applyAsDouble(peak));
    }
}
