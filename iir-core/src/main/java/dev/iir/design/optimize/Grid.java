package dev.iir.design.optimize;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import java.util.List;

/**
 * The paper's dense set of virtual frequencies, made free of scale: it marches through each zone in steps that are a
 * share of the distance to the nearest root, so a narrow filter gets as many points as a wide one.
 * Only the edges, the extrema and a sparse net between them become rows: the paper's nonuniform variable sampling.
 */
final class Grid {
    private static final double STEP_SHARE = 0.15;

    /** Zeros that coincide have no peak between them, and must not stall the march. A share of the pole distance. */
    private static final double CLOSEST_ZEROS = 0.02;

    private static final int LEAST_STEPS = 6;

    /** Bounds the march whatever the roots, so that a wild trial step cannot run away with time or memory. */
    private static final double FINEST_SHARE_OF_ZONE = 1e-11;

    /** Every so many points are kept as a net, so that a peak that is about to form is already held down. */
    private static final int NET_SPACING = 4;

    final Points points = new Points();
    int netSpacing = NET_SPACING;

    /** Zone z has the points from {@code zoneStart[z]} up to {@code zoneStart[z + 1]}. */
    final int[] zoneStart;

    private final Problem problem;
    private final double[] edges;
    private final double[] crowding;
    private final List<Complex> fixedRoots;
    private final double[] re;
    private final double[] im;
    private int zeroCount;
    private int rootCount;

    Grid(Problem problem) {
        this.problem = problem;
        int zones = problem.zones.size();
        zoneStart = new int[zones + 1];
        edges = new double[zones + 1];
        crowding = new double[zones];
        for (int z = 0; z < zones; z++) {
            Interval span = problem.zones.get(z).span();
            edges[z + 1] = Points.positionOf(span.to());
            // A passband at DC or Nyquist is half of a band that is mirrored there.
            boolean mirrored = span.from() == 0 || span.to() == Math.PI;
            crowding[z] = (mirrored ? 4.0 : 8.0) / (problem.unknowns.order() + 4);
        }
        fixedRoots = problem.unknowns.series().features();
        re = new double[2 * problem.unknowns.order() + fixedRoots.size()];
        im = new double[re.length];
    }

    void lay(Factors factors, int fineness) {
        netSpacing = NET_SPACING * fineness;
        rootCount = 0;
        for (int factor = 0; factor < factors.count(); factor++) {
            if (factor == factors.sections) {
                zeroCount = rootCount;
            }
            rootCount = factors.roots(factor, re, im, rootCount);
        }
        for (Complex root : fixedRoots) {
            re[rootCount] = root.re();
            im[rootCount++] = root.im();
        }
        points.count = 0;
        for (int z = 0; z < crowding.length; z++) {
            march(z, STEP_SHARE / fineness);
            zoneStart[z + 1] = points.count;
        }
    }

    /** Halfway between the extremes of the values in one zone. */
    double middle(double[] values, int z) {
        return middle(values, false, z, z + 1);
    }

    /** The same over all flat zones. */
    double middleOfFlat(double[] values) {
        return middle(values, true, 0, problem.zones.size());
    }

    /** Keeps a zone's edges, extrema and net in ascending order. A net point faces the limit that it is nearer to. */
    void select(int z, double[] values, double middle, boolean twoSided, Points kept) {
        double[] position = points.position;
        int first = zoneStart[z];
        int last = zoneStart[z + 1] - 1;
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

    private double middle(double[] values, boolean flatOnly, int firstZone, int endZone) {
        double max = Double.NEGATIVE_INFINITY;
        double min = Double.POSITIVE_INFINITY;
        for (int z = firstZone; z < endZone; z++) {
            if (!flatOnly || problem.zones.get(z).flat()) {
                for (int i = zoneStart[z]; i < zoneStart[z + 1]; i++) {
                    max = values[i] > max ? values[i] : max;
                    min = values[i] < min ? values[i] : min;
                }
            }
        }
        return (max + min) / 2;
    }

    private void march(int z, double share) {
        double from = edges[z];
        double to = edges[z + 1];
        boolean passes = problem.zones.get(z).passes();
        double width = to - from;
        double mirroredFrom = from == 0 ? -to : from;
        double mirroredTo = to == 1 ? 2 - from : to;
        double at = from;
        while (true) {
            points.add(at, z, 0);
            double step = share * featureWidth(at, passes) * (1 + at * at) / 4;
            if (passes) {
                // An equiripple curve crowds its peaks towards the edges, as a Chebyshev polynomial does.
                double scale = share * crowding[z];
                step = Math.min(
                        step,
                        scale
                                * (Math.sqrt((at - mirroredFrom) * (mirroredTo - at))
                                        + scale * Math.min(width, step / share) / 4));
            }
            step = Math.min(step, width * share / (STEP_SHARE * LEAST_STEPS));
            if (!(step > width * FINEST_SHARE_OF_ZONE)) {
                step = Double.isNaN(step) ? width / LEAST_STEPS : Math.max(width * FINEST_SHARE_OF_ZONE, Math.ulp(to));
            }
            // In a zone only a few ulps wide, a shorter step would go nowhere.
            step = Math.max(step, Math.ulp(to));
            if (at + step >= to) {
                break;
            }
            // Two even steps at the end, in place of a long one and a sliver.
            at += Math.min(step, Math.max((to - at) / 2, Math.ulp(to)));
        }
        points.add(to, z, 0);
    }

    /** The distance to the nearest root. Outside the passbands one zero makes only a dip, so the second counts. */
    private double featureWidth(double position, boolean passes) {
        int last = points.count - 1;
        double x = points.cosSquared[last] - points.sinSquared[last];
        double inverse = 1 / (1 + position * position);
        double y = 4 * position * (1 - position * position) * inverse * inverse;
        double pole = 4;
        for (int i = zeroCount; i < rootCount; i++) {
            double squared = (re[i] - x) * (re[i] - x) + (im[i] - y) * (im[i] - y);
            if (squared < pole) {
                pole = squared;
            }
        }
        double zero = pole;
        double secondZero = pole;
        for (int i = 0; i < zeroCount; i++) {
            double squared = (re[i] - x) * (re[i] - x) + (im[i] - y) * (im[i] - y);
            if (squared < zero) {
                secondZero = zero;
                zero = squared;
            } else if (squared < secondZero) {
                secondZero = squared;
            }
        }
        return Math.sqrt(Math.max(passes ? zero : secondZero, pole * CLOSEST_ZEROS * CLOSEST_ZEROS));
    }
}
