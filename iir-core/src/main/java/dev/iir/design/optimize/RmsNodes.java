package dev.iir.design.optimize;

import dev.iir.math.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The quadrature of the delay's mean square deviation, the paper's p = 2. Its nodes do not move with the roots: a
 * moving grid's error would drown the last gains. It has no nodes unless that is the objective.
 */
final class RmsNodes {
    private static final int NODES_PER_ORDER = 6;

    final Points points = new Points();

    /** They add up to 1. */
    final double[] weights;

    /** The target, or the mean delay. */
    double centre;

    private final OptionalDouble target;

    RmsNodes(List<Interval> bands, int order, OptionalDouble target) {
        this.target = target;
        int perBand = NODES_PER_ORDER * (order + 4);
        weights = new double[perBand * bands.size()];
        for (Interval band : bands) {
            for (int i = 0; i < perBand; i++) {
                double angle = Math.PI * (i + 0.5) / perBand;
                weights[points.count] = band.width() * StrictMath.sin(angle);
                points.add(Points.positionOf(band.middle() - band.width() / 2 * StrictMath.cos(angle)), 0, 0);
            }
        }
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
    }

    /** The root mean square deviation as a share of the delay. */
    double measure(Factors factors) {

        points.respond(factors);
        centre = target.orElse(mean(points.delay));
        double meanSquare = 0;
        for (int i = 0; i < points.count; i++) {
            meanSquare += weights[i] * (points.delay[i] - centre) * (points.delay[i] - centre);
        }
        return Math.sqrt(meanSquare) / centre;
    }

    double mean(double[] values) {
        double mean = 0;
        for (int i = 0; i < points.count; i++) {
            mean += weights[i] * values[i];
        }
        return mean;
    }
}
