package dev.iir.design.optimize;

import dev.iir.math.GoldenSection;
import java.util.List;

/**
 * The angle between the filter and a pure delay, where that counts. The roots leave the filter's sign open, so the angle
 * is taken modulo pi.
 *
 * <p>It comes after the {@link DelayTerm}, whose central delay it moves to the one that is best for both.
 */
record PhaseTerm(DelayTerm delayTerm, Aim aim) implements Term {
    /** They shrink the bracket on the delay two million-fold. */
    private static final int GOLDEN_STEPS = 30;

    @Override
    public void measure(Sample sample) {
        Grid grid = sample.grid;
        Points all = grid.points;
        List<Zone> zones = delayTerm.zones();
        double drop = 0;
        double width = 0;
        for (int z = 0; z < zones.size(); z++) {
            if (zones.get(z).phased()) {
                all.respondInPhase(sample.factors, grid.zoneStart[z], grid.zoneStart[z + 1]);
                drop += all.phase[grid.zoneStart[z]] - all.phase[grid.zoneStart[z + 1] - 1];
                width += zones.get(z).span().width();
            }
        }
        double delay = alignTurns(sample, delayTerm.target().orElse(drop / width));
        // The extrema move a little with the delay, so they are picked again at the better one.
        for (int round = 0; round < (delayTerm.target().isPresent() ? 1 : 2); round++) {
            select(sample, delay);
            delay = delayTerm.target().isPresent() ? delay : bestDelay(sample, delay);
        }
        delayTerm.centreOn(sample, delay);
        sample.phaseError = error(sample.phasePoints, delay);
    }

    @Override
    public double merit(Figures figures, Strictness strictness) {
        return aim.merit(figures.phaseError(), strictness);
    }

    @Override
    public boolean isEnough(Figures figures) {
        return figures.phaseError() <= aim.enough();
    }

    /**
     * With a the phase at a frequency w, D the delay and E the present worst error, a row on side s = +1 or -1 is
     *
     * <pre>s (a + da + w (D + dD)) / E  &lt;=  1 + e</pre>
     *
     * where e is the relative change of the error.
     */
    @Override
    public void linearise(Sample sample, Strictness strictness, Step step) {
        Points points = sample.phasePoints;
        double centreUnit = delayTerm.centreUnit(sample, step);
        int first = step.program.rows;
        for (int i = 0; i < points.count; i++) {
            step.scales[i] = points.side[i] / sample.phaseError;
            int row =
                    step.addRow(points, i, 1 - step.scales[i] * (points.phase[i] + points.frequency[i] * sample.delay));
            step.program.columns[step.centre][row] = step.scales[i] * points.frequency[i] * centreUnit;
            step.program.columns[step.phase][row] = -Step.LINEAR_FREEDOM;
        }
        step.fillGradient(Directions::phaseGradient, sample, points, first);
        step.lower(step.phase, sample.phaseError, aim, strictness);
    }

    /**
     * Finds the half turns of the first flat zone, and the whole turns between it and each other, that bring the phase
     * nearest to a delay. Returns the delay that then fits in least squares.
     */
    private double alignTurns(Sample sample, double roughDelay) {
        Points all = sample.grid.points;
        double first = Double.NaN;
        double product = 0;
        double square = 0;
        for (int z = 0; z < sample.turnsInZone.length; z++) {
            if (delayTerm.zones().get(z).phased()) {
                int from = sample.grid.zoneStart[z];
                int to = sample.grid.zoneStart[z + 1];
                double offset = 0;
                for (int i = from; i < to; i++) {
                    offset += (all.phase[i] + all.frequency[i] * roughDelay) / (to - from);
                }
                first = Double.isNaN(first) ? Math.PI * Math.rint(offset / Math.PI) : first;
                sample.turnsInZone[z] = first + 2 * Math.PI * Math.rint((offset - first) / (2 * Math.PI));
                for (int i = from; i < to; i++) {
                    all.phase[i] -= sample.turnsInZone[z];
                    product += all.phase[i] * all.frequency[i];
                    square += all.frequency[i] * all.frequency[i];
                }
            }
        }
        return delayTerm.target().orElse(-product / square);
    }

    private void select(Sample sample, double delay) {
        Points all = sample.grid.points;
        Points kept = sample.phasePoints;
        kept.count = 0;
        for (int z = 0; z < sample.turnsInZone.length; z++) {
            if (delayTerm.zones().get(z).phased()) {
                for (int i = sample.grid.zoneStart[z]; i < sample.grid.zoneStart[z + 1]; i++) {
                    all.scratch[i] = all.phase[i] + all.frequency[i] * delay;
                }
                sample.grid.select(z, all.scratch, 0, true, kept);
            }
        }
        kept.respondInPhase(sample.factors, 0, kept.count);
        for (int i = 0; i < kept.count; i++) {
            kept.phase[i] -= sample.turnsInZone[kept.zone[i]];
        }
    }

    private double bestDelay(Sample sample, double near) {
        Points points = sample.phasePoints;
        double reach = Math.max(sample.longestDelay - near, near - sample.shortestDelay)
                + 2 * error(points, near) / points.frequency[points.count - 1];
        return GoldenSection.peak(
                delay -> {
                    delayTerm.centreOn(sample, delay);
                    double merit = delayTerm.merit(delay, sample.deviation, sample.strictness)
                            + aim.merit(error(points, delay), sample.strictness);
                    return Double.isNaN(merit) ? Double.NEGATIVE_INFINITY : -merit;
                },
                near - reach,
                near + reach,
                GOLDEN_STEPS);
    }

    private static double error(Points points, double delay) {
        double error = 1e-13;
        for (int i = 0; i < points.count; i++) {
            error = Math.max(error, Math.abs(points.phase[i] + points.frequency[i] * delay));
        }
        return error;
    }
}
