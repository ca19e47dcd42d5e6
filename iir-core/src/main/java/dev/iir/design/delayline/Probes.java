package dev.iir.design.delayline;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.PartialFractions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Lays the probes for one branch at one delay: on a grid that follows its poles, and on each peak between.
 *
 * @param capScale by how much a cap is passed where its ratio is 2
 */
record Probes(BranchProblem problem, int delay, double capScale) {
    /** Of the distance to the nearest pole. */
    private static final double STEP_SHARE = 0.3;

    /** The radians by which the delay may turn from one probe to the next, where the error turns with it. */
    private static final double STEP_TURN = 0.6;

    /** The least scale of a cap, as a multiple of the branch's tightest ripple. */
    private static final double CAP_SOFTNESS = 3;

    Probes(BranchProblem problem, int delay) {
        this(problem, delay, CAP_SOFTNESS * Math.max(problem.tightest(Tolerance.Kind.REJECT), 1e-3));
    }

    Probes withSoftCaps(double leastScale) {
        return new Probes(problem, delay, Math.max(capScale, leastScale));
    }

    /** {@code fineness} makes the grid that many times denser. */
    List<Probe> grid(List<Complex> poles, int fineness) {
        List<Probe> probes = new ArrayList<>();
        for (int t = 0; t < problem.tolerances().size(); t++) {
            Tolerance tolerance = problem.tolerances().get(t);
            double[] frequencies = march(tolerance, poles, fineness);
            for (boolean onRate :
                    tolerance.flat() && problem.deviation().isPresent() ? List.of(false, true) : List.of(false)) {
                for (double frequency : frequencies) {
                    probes.add(at(t, frequency, onRate));
                }
            }
        }
        return probes;
    }

    /** The grid, and the vertex of the parabola through each of its peaks. */
    List<Probe> withPeaks(PartialFractions branch, int fineness) {
        List<Probe> grid = grid(branch.poles(), fineness);
        double[] sizes = grid.stream()
                .mapToDouble(probe -> probe.error(branch, delay).norm())
                .toArray();
        List<Probe> probes = new ArrayList<>(grid);
        for (int i = 1; i + 1 < grid.size(); i++) {
            Probe probe = grid.get(i);
            double before = probe.frequency() - grid.get(i - 1).frequency();
            double after = grid.get(i + 1).frequency() - probe.frequency();
            if (before > 0
                    && after > 0
                    && grid.get(i - 1).tolerance() == grid.get(i + 1).tolerance()) {
                double rise = (sizes[i] - sizes[i - 1]) / before;
                double bend = (sizes[i + 1] - sizes[i]) / after - rise;
                double offset = -(before + rise * (before + after) / bend) / 2;
                if (bend < 0 && offset > -0.6 * before && offset < 0.6 * after) {
                    probes.add(at(probe.tolerance(), probe.frequency() + offset, probe.onRate()));
                }
            }
        }
        return probes;
    }

    private Probe at(int index, double frequency, boolean onRate) {
        Tolerance tolerance = problem.tolerances().get(index);
        double limit = onRate ? problem.deviation().orElseThrow().samplesAround(delay) : tolerance.limit();
        double scale = tolerance.kind().isCap() ? capScale : limit;
        return new Probe(
                index,
                frequency,
                Complex.polar(1, frequency),
                Complex.polar(1, frequency * delay),
                onRate ? 0 : tolerance.kind().centre,
                onRate,
                limit,
                scale);
    }

    private double[] march(Tolerance tolerance, List<Complex> poles, int fineness) {
        Interval span = tolerance.span();
        DoubleStream.Builder frequencies = DoubleStream.builder();
        for (double frequency = span.from(); frequency < span.to(); ) {
            frequencies.add(frequency);
            Complex z = Complex.polar(1, frequency);
            double nearest = 1;
            for (Complex pole : poles) {
                nearest = Math.min(nearest, z.minus(pole).norm());
            }
            double step = Math.min(STEP_SHARE * Math.sqrt(nearest), span.width() / 4);
            if (tolerance.kind().centre != 0) {
                step = Math.min(step, STEP_TURN / delay);
            }
            if (!tolerance.kind().isCap()) {
                // The error's peaks crowd towards an edge.
                double fromEdge = Math.min(
                        span.from() == 0 ? Math.PI : frequency - span.from(),
                        span.to() == Math.PI ? Math.PI : span.to() - frequency);
                step = Math.min(step, problem.transition() / 60 + STEP_SHARE * fromEdge);
            }
            frequency += Math.max(step / fineness, 4 * Math.ulp(frequency));
        }
        return frequencies.add(span.to()).build().toArray();
    }
}
