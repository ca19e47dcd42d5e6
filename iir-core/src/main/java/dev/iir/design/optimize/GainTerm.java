package dev.iir.design.optimize;

import dev.iir.model.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The limits on the gain: the penalty times the worst weighted excess over any of them.
 *
 */
record GainTerm(List<Zone> zones, Knots knots) implements Term {
    /** A point more than 13 dB under its ceiling gives no row. In nepers. */
    private static final double FAR_BELOW = 1.5;

    @Override
    public void measure(Sample sample) {
        Points kept = sample.gainPoints;
        double[] power = sample.grid.points.power;
        divideByCurve(sample.grid.points);
        sample.knotPoints.respond(sample.factors);
        kept.count = 0;
        for (int z = 0; z < zones.size(); z++) {
            boolean passes = zones.get(z).passes();
            sample.grid.select(z, power, passes ? sample.grid.middle(power, z) : 0, passes, kept);
            knots.select(z, sample.knotPoints, kept);
        }
        kept.respond(sample.factors);
        divideByCurve(kept);
        sample.violation = fitGain(sample);
    }

    @Override
    public double merit(Figures figures, Strictness strictness) {
        return strictness.penalty() * Math.max(0, figures.violation());
    }

    @Override
    public boolean isEnough(Figures figures) {
        return figures.isWithinMask();
    }

    /** Each row holds W weight (excess + its change) under W violation + the change in that slack, for the penalty W. */
    @Override
    public void linearise(Sample sample, Strictness strictness, Step step) {
        QuadraticProgram program = step.program;
        double weight = strictness.penalty();
        double penalty = merit(sample.figures, strictness);
        double slackUnit = Step.LINEAR_FREEDOM * Math.sqrt(Math.max(1, penalty));
        Points points = sample.gainPoints;
        Points rows = step.rowPoints;
        rows.count = 0;
        int first = program.rows;
        for (int i = 0; i < points.count; i++) {
            Zone zone = zones.get(points.zone[i]);
            double level = sample.logGain + StrictMath.log(points.power[i]) / 2;
            double room = points.side[i] > 0 ? zone.ceiling() - level : level - zone.floor();
            if (zone.passes() || room < FAR_BELOW) {
                int row = step.addRow(points, i, weight * zone.weight() * room + penalty);
                step.scales[rows.count] = points.side[i] * weight * zone.weight();
                program.columns[step.gain][row] = step.scales[rows.count] * step.followerLength();
                program.columns[step.slack][row] = -slackUnit;
                rows.add(points.position[i], points.zone[i], points.side[i]);
            }
        }
        step.fillGradient(Directions::gainGradient, sample, rows, first);
        program.cost[step.slack] = slackUnit;
        program.columns[step.slack][step.addRow(penalty)] = -slackUnit;
    }

    /**
     * Sets the gain g that minimises the worst violation, and returns that violation.
     *
     * <p>A zone that is over its ceiling by a at g = 0 violates it by u (a + g), for its weight u. One that is under its
     * floor by b violates it by v (b - g). For that pair the best g makes the two equal, at (a + b) / (1/u + 1/v). One
     * side rises with g and the other falls, so the worst pair decides for all.
     */
    private double fitGain(Sample sample) {
        Points points = sample.gainPoints;
        double[] highest = sample.highestInZone;
        double[] lowest = sample.lowestInZone;
        Arrays.fill(highest, 0);
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < points.count; i++) {
            int z = points.zone[i];
            highest[z] = Math.max(highest[z], points.power[i]);
            lowest[z] = Math.min(lowest[z], points.power[i]);
        }
        for (int z = 0; z < highest.length; z++) {
            highest[z] = StrictMath.log(highest[z]) / 2;
        }
        double worst = Double.NEGATIVE_INFINITY;
        for (int low = 0; low < lowest.length; low++) {
            Zone floored = zones.get(low);
            if (floored.passes()) {
                double shortfall = floored.floor() - StrictMath.log(lowest[low]) / 2;
                for (int high = 0; high < highest.length; high++) {
                    Zone capped = zones.get(high);
                    double violation = (highest[high] - capped.ceiling() + shortfall)
                            / (1 / capped.weight() + 1 / floored.weight());
                    if (Double.isNaN(violation)) {
                        return Double.POSITIVE_INFINITY;
                    }
                    if (violation > worst) {
                        worst = violation;
                        sample.logGain = shortfall - violation / floored.weight();
                    }
                }
            }
        }
        return worst;
    }

    private void divideByCurve(Points points) {
        for (int i = 0; i < points.count; i++) {
            Optional<DoubleUnaryOperator> level = zones.get(points.zone[i]).level();
            if (level.isPresent()) {
                double frequency = Math.max(4 * StrictMath.atan(points.position[i]), Limits.NEAR_DC);
                points.power[i] *= StrictMath.exp(
                        -2 * Problem.NEPERS_PER_DECIBEL * level.get().applyAsDouble(frequency));
            }
        }
    }
}
