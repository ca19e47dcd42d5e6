package dev.iir.design.optimize;

import java.util.List;

/** A filter and what its {@link Term}s have found out about it. It is reused from step to step. */
final class Sample {
    final Factors factors;
    final Grid grid;
    final Points knotPoints;
    final Points gainPoints = new Points();
    final Points delayPoints = new Points();
    final Points phasePoints = new Points();
    final RmsNodes rmsNodes;
    final double[] highestInZone;
    final double[] lowestInZone;

    /** The multiple of pi that is taken off the phase in each zone. */
    final double[] turnsInZone;

    /** Of the last measurement. */
    Strictness strictness = new Strictness(0, 1);

    double longestDelay;
    double shortestDelay;

    /** The overall gain in nepers. It is no unknown of its own: each filter gets the one that fits its limits best. */
    double logGain;

    /** The farthest that the delay strays, in samples. */
    double delayError;

    // The terms set these, and then they are frozen as the figures.
    double violation;
    double delay;
    double deviation;
    double rmsDeviation;
    double phaseError;
    Figures figures = new Figures(0, 0, 0, 0, 0);

    private final List<Term> terms;

    Sample(Problem problem) {
        terms = problem.terms;
        factors = new Factors(problem.unknowns);
        knotPoints = problem.knots.newPoints();
        grid = new Grid(problem);
        rmsNodes = new RmsNodes(problem.rmsBands, problem.unknowns.order(), problem.target);
        turnsInZone = new double[problem.zones.size()];
        highestInZone = new double[problem.zones.size()];
        lowestInZone = new double[problem.zones.size()];
    }

    /** Measures the present {@link #factors}. */
    void measure(Strictness asked) {
        strictness = asked;
        grid.lay(factors, strictness.fineness());
        grid.points.respond(factors);
        for (int t = 0; t < terms.size(); t++) {
            terms.get(t).measure(this);
        }
        figures = new Figures(violation, delay, deviation, rmsDeviation, phaseError);
    }

    int pointCount() {
        return gainPoints.count + delayPoints.count + phasePoints.count;
    }

    /** The delay by which the deviation is divided. A start may have one that is zero or negative. */
    double delayScale() {
        return Math.max(delay, delayError / 100);
    }
}
