package dev.iir.design.optimize;

import java.util.Arrays;

/**
 * A filter and what a step needs to know of it. This is the paper's nonuniform variable sampling: of the dense grid,
 * only the edges, the extrema and a sparse net between them become rows of the step's program.
 */
final class Sample {
    /** Every so many points of the grid are kept, so that a peak that is about to form is already held down. */
    private static final int NET_SPACING = 4;

    final Factors factors;
    final Grid grid;
    final Points gainPoints = new Points();
    final Points delayPoints = new Points();
    final RmsNodes rmsNodes;

    /** The overall gain in nepers. It is no unknown of its own: each filter gets the one that fits its limits best. */
    double logGain;

    /** The farthest that the delay strays, in samples. */
    double delayError;

    Figures figures = new Figures(0, 0, 0, 0);
    int netSpacing = NET_SPACING;

    private final Problem problem;
    private final double[] highest;
    private final double[] lowest;

    Sample(Problem problem) {
        this.problem = problem;
        factors = new Factors(problem.order, problem.denominatorOrder);
        grid = new Grid(problem);
        rmsNodes = new RmsNodes(problem);
        highest = new double[problem.zones.size()];
        lowest = new double[problem.zones.size()];
    }

    /** Measures the present {@link #factors}. */
    void measure(int fineness) {
        netSpacing = NET_SPACING * fineness;
        grid.lay(factors, fineness);
        grid.points.respond(factors);
        gainPoints.count = 0;
        delayPoints.count = 0;
        double middleDelay = middle(grid.points.delay, true, 0, problem.zones.size());
        for (int z = 0; z < problem.zones.size(); z++) {
            Problem.Zone zone = problem.zones.get(z);
            select(
                    z,
                    grid.points.power,
                    zone.passes() ? middle(grid.points.power, false, z, z + 1) : 0,
                    zone.passes(),
                    gainPoints);
            if (zone.flat()) {
                select(z, grid.points.delay, problem.target.orElse(middleDelay), true, delayPoints);
            }
        }
        gainPoints.respond(factors);
        delayPoints.respond(factors);
        double violation = fitGain();

        double longest = Double.NEGATIVE_INFINITY;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < delayPoints.count; i++) {
            longest = Math.max(longest, delayPoints.delay[i]);
            shortest = Math.min(shortest, delayPoints.delay[i]);
        }
        double delay = problem.target.orElse((longest + shortest) / 2);
        delayError = Math.max(Math.max(longest - delay, delay - shortest), 1e-13);
        figures = new Figures(
                violation,
                delay,
                problem.relative ? delayError / delayScale(delay) : delayError,
                rmsNodes.measure(factors));
    }

    /** The delay by which the deviation is divided. A start may have one that is zero or negative. */
    double delayScale(double delay) {
        return Math.max(delay, delayError / 100);
    }

    private double middle(double[] values, boolean flatOnly, int firstZone, int endZone) {
        double max = Double.NEGATIVE_INFINITY;
        double min = Double.POSITIVE_INFINITY;
        for (int z = firstZone; z < endZone; z++) {
            if (!flatOnly || problem.zones.get(z).flat()) {
                for (int i = grid.zoneStart[z]; i < grid.zoneStart[z + 1]; i++) {
                    max = values[i] > max ? values[i] : max;
                    min = values[i] < min ? values[i] : min;
                }
            }
        }
        return (max + min) / 2;
    }

    /** Keeps a zone's edges, extrema and net in ascending order. A net point faces the limit that it is nearer to. */
    private void select(int z, double[] values, double middle, boolean twoSided, Points kept) {
        double[] position = grid.points.position;
        int first = grid.zoneStart[z];
        int last = grid.zoneStart[z + 1] - 1;
        keepEdge(position[first], z, twoSided, kept);
        for (int i = first + 1; i < last; i++) {
            double before = position[i] - position[i - 1];
            double after = position[i + 1] - position[i];
            double rise = values[i] - values[i - 1];
            double nextRise = values[i + 1] - values[i];
            boolean turns = (rise > 0) != (nextRise > 0);
            if (turns || i == first + 1 || i == last - 1) {
                // The vertex of the parabola through three points. Beside an edge, it may hide in the outer step.
                double bend = nextRise / after - rise / before;
                double vertex = position[i] - (before + rise / before * (before + after) / bend) / 2;
                boolean found = vertex > position[i - 1]
                        && vertex < position[i + 1]
                        && (turns || (vertex < position[i] ? i == first + 1 : i == last - 1));
                if (found && (twoSided || bend < 0)) {
                    kept.add(vertex, z, bend < 0 ? 1 : -1);
                    continue;
                }
            }
            if ((i - first) % netSpacing == 0) {
                kept.add(position[i], z, values[i] >= middle ? 1 : -1);
            }
        }
        keepEdge(position[last], z, twoSided, kept);
    }

    private static void keepEdge(double position, int z, boolean twoSided, Points kept) {
        kept.add(position, z, 1);
        if (twoSided) {
            kept.add(position, z, -1);
        }
    }

    /** Sets the gain that balances the worst excess over a ceiling against the worst under a floor, and returns it. */
    private double fitGain() {
        Arrays.fill(highest, 0);
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < gainPoints.count; i++) {
            int z = gainPoints.zone[i];
            highest[z] = Math.max(highest[z], gainPoints.power[i]);
            lowest[z] = Math.min(lowest[z], gainPoints.power[i]);
        }
        for (int z = 0; z < highest.length; z++) {
            highest[z] = StrictMath.log(highest[z]) / 2;
        }
        double worst = Double.NEGATIVE_INFINITY;
        for (int low = 0; low < lowest.length; low++) {
            Problem.Zone floored = problem.zones.get(low);
            if (floored.passes()) {
                double shortfall = floored.floor() - StrictMath.log(lowest[low]) / 2;
                for (int high = 0; high < highest.length; high++) {
                    Problem.Zone capped = problem.zones.get(high);
                    double violation = (highest[high] - capped.ceiling() + shortfall)
                            / (1 / capped.weight() + 1 / floored.weight());
                    if (Double.isNaN(violation)) {
                        return Double.POSITIVE_INFINITY;
                    }
                    if (violation > worst) {
                        worst = violation;
                        logGain = shortfall - violation / floored.weight();
                    }
                }
            }
        }
        return worst;
    }
}
