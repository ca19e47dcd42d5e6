package dev.iir.design.optimize;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The group delay on the flat zones: how far it strays from a central delay, and that delay itself.
 *
 * @param relative whether the deviation is a share of the delay, and not a number of samples
 * @param shortens whether the logarithm of the delay is the objective
 */
record DelayTerm(List<Zone> zones, OptionalDouble target, boolean relative, Aim deviation, boolean shortens)
        implements Term {
    @Override
    public void measure(Sample sample) {
        Points kept = sample.delayPoints;
        double[] delays = sample.grid.points.delay;
        double middle = target.orElse(sample.grid.middleOfFlat(delays));
        kept.count = 0;
        for (int z = 0; z < zones.size(); z++) {
            if (zones.get(z).flat()) {
                sample.grid.select(z, delays, middle, true, kept);
            }
        }
        kept.respond(sample.factors);
        double longest = Double.NEGATIVE_INFINITY;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < kept.count; i++) {
            longest = Math.max(longest, kept.delay[i]);
            shortest = Math.min(shortest, kept.delay[i]);
        }
        sample.longestDelay = longest;
        sample.shortestDelay = shortest;
        centreOn(sample, target.orElse((longest + shortest) / 2));
    }

    void centreOn(Sample sample, double delay) {
        sample.delay = delay;
        sample.delayError = Math.max(Math.max(sample.longestDelay - delay, delay - sample.shortestDelay), 1e-13);
        sample.deviation = relative ? sample.delayError / sample.delayScale() : sample.delayError;
    }

    /** The samples by which a unit of the step's unknown moves the central delay. */
    double centreUnit(Sample sample, Step step) {
        return target.isPresent() ? 0 : step.followerLength() * sample.delayScale();
    }

    @Override
    public double merit(Figures figures, Strictness strictness) {
        return merit(figures.delay(), figures.deviation(), strictness);
    }

    double merit(double delay, double reached, Strictness strictness) {
        return (shortens ? StrictMath.log(delay) : 0) + deviation.merit(reached, strictness);
    }

    @Override
    public boolean isEnough(Figures figures) {
        return !shortens && figures.deviation() <= deviation.enough();
    }

    /**
     * With t the group delay at a point, D the central delay and E the present worst error, a row on side s = +1 or -1
     * is
     *
     * <pre>s (t + dt - D - dD) / E  &lt;=  1 + e + dD / D</pre>
     *
     * where e is the relative change of the deviation, and so the change of its logarithm. The last term lets the error
     * grow with the delay, and is there only for a deviation that is a share of it.
     */
    @Override
    public void linearise(Sample sample, Strictness strictness, Step step) {
        QuadraticProgram program = step.program;
        if (shortens) {
            program.cost[step.centre] = step.followerLength();
        }
        if (!deviation.asksAnything()) {
            return;
        }
        Points points = sample.delayPoints;
        double delayScale = sample.delayScale();
        double centreUnit = centreUnit(sample, step);
        double widening = relative && sample.delay == delayScale ? centreUnit / delayScale : 0;
        int first = program.rows;
        for (int i = 0; i < points.count; i++) {
            step.scales[i] = points.side[i] / sample.delayError;
            int row = step.addRow(points, i, 1 - step.scales[i] * (points.delay[i] - sample.delay));
            program.columns[step.centre][row] = -step.scales[i] * centreUnit - widening;
            program.columns[step.deviation][row] = -Step.LINEAR_FREEDOM;
        }
        step.fillGradient(Directions::delayGradient, sample, points, first);
        step.lower(step.deviation, sample.deviation, deviation, strictness);
    }
}
