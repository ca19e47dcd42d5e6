package dev.iir.design.delayline;

import dev.iir.design.start.Spread;
import dev.iir.math.Complex;
import dev.iir.math.LinearAlgebra;
import dev.iir.math.PartialFractions;
import dev.iir.math.Roots;
import dev.iir.math.VectorFit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Fits one branch of one order at one delay. It lowers the p-norm of the probes' ratios by Newton steps, and raises p
 * until that is their maximum.
 *
 * <p>A step makes the branch (L + dN) / (1 + dQ), with dN and dQ in L's own partial fractions, as vector fitting does.
 * The second-order error of such a step is dQ times the present error, so steps stay long however deep the stopband.
 * In the cascade's coefficients it would be dQ squared, and steps would shrink with the square root of the depth.
 */
final class BranchFit {
    /** A fitted branch. It meets its limits if {@code worst}, the largest ratio, is at most 1. */
    record Result(PartialFractions branch, int delay, double worst) {
        /** What the parabolas may miss of a peak. */
        private static final double MARGIN = 1e-3;

        boolean meetsLimits() {
            return worst <= 1 - MARGIN;
        }

        int order() {
            return Roots.count(branch.poles());
        }
    }

    private static final int RELOCATIONS = 5;
    private static final int STEPS_PER_NORM = 8;
    private static final int HIGHEST_NORM = 512;

    /** A norm is left when a step gains less than this, divided by p. */
    private static final double LEAST_GAIN = 0.03;

    /** A probe whose weight in the norm is under this gives no row. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-7;

    /** Past this norm, raising p lowers the worst ratio by no more than about this much, over p. */
    private static final double GAIN_LEFT = 6;

    /**
     * A cap that holds gives no row, so a step runs into a hard one unawares, and the descent stalls. Caps therefore
     * harden as p rises: their scale is at least this over p squared.
     */
    private static final double CAP_EASING = 4;

    private static final double FIRST_DAMPING = 0.05;

    /** By default a pole keeps this share of the transition between itself and the unit circle. */
    private static final double POLE_CLEARANCE = 0.01;

    private final BranchProblem problem;
    private final int delay;
    private final Probes probes;
    private final double poleRadius;
    private final Runnable checkpoint;
    private double damping = FIRST_DAMPING;

    BranchFit(BranchProblem problem, int delay, Runnable checkpoint) {
        this.problem = problem;
        this.delay = delay;
        this.checkpoint = checkpoint;
        probes = new Probes(problem, delay);
        poleRadius = Math.min(problem.poleRadius(), 1 - POLE_CLEARANCE * problem.transition());
    }

    /** Stops as soon as the limits are met, or are out of reach. Returns nothing if the linear algebra breaks down. */
    Optional<Result> run(int order) {
        return run(Spread.poles(problem.passed(), order, 0.7, new Random(1)), RELOCATIONS);
    }

    /** The same from the poles of a fit at a delay nearby. */
    Optional<Result> run(List<Complex> poles) {
        return run(poles, 0);
    }

    private Optional<Result> run(List<Complex> poles, int relocations) {
        try {
            PartialFractions branch = start(poles, relocations);
            double worst = Double.POSITIVE_INFINITY;
            for (int norm = 4; norm <= HIGHEST_NORM; norm *= 2) {
                branch = descend(branch, norm);
                worst = worst(branch);
                Result result = new Result(branch, delay, worst);
                if (result.meetsLimits() || (norm >= 16 && worst > 1 + GAIN_LEFT / norm)) {
                    break;
                }
            }
            return Double.isFinite(worst) ? Optional.of(new Result(branch, delay, worst)) : Optional.empty();
        } catch (LinearAlgebra.Breakdown e) {
            return Optional.empty();
        }
    }

    private double worst(PartialFractions branch) {
        return probes.withPeaks(branch, 3).stream()
                .mapToDouble(probe -> probe.ratio(probe.error(branch, delay)))
                .max()
                .orElseThrow();
    }

    /** Vector fitting: least squares on dN - wanted x dQ moves the poles, wherever they set out. */
    private PartialFractions start(List<Complex> from, int relocations) {
        return VectorFit.fit(from, relocations, poleRadius, (poles, last) -> {
            checkpoint.run();
            Rows rows = new Rows();
            for (Probe probe : probes.grid(poles, 1)) {
                Tolerance.Kind kind =
                        problem.tolerances().get(probe.tolerance()).kind();
                if (!probe.onRate()) {
                    // Without a light pull to half way, poles to spare would build a huge peak in a transition.
                    double aim = kind.isCap() ? 0.5 : probe.centre();
                    Complex wanted = probe.turn().conjugate().times(aim);
                    Complex[] row = jacobian(probe, poles, wanted, Complex.ZERO, !last);
                    rows.add(row, Complex.ONE, 1 / probe.limit(), aim);
                    rows.add(row, new Complex(0, 1), 1 / probe.limit(), 0);
                }
            }
            return rows.solve();
        });
    }

    private PartialFractions descend(PartialFractions from, int norm) {
        Probes softened = probes.withSoftCaps(CAP_EASING / (norm * norm));
        PartialFractions branch = from;
        for (int step = 0; step < STEPS_PER_NORM; step++) {
            checkpoint.run();
            List<Probe> points = softened.withPeaks(branch, 1);
            double present = norm(branch, points, norm);
            double[] direction = newtonStep(branch, points, norm);
            PartialFractions best = branch;
            double lowest = present;
            // Newton's step on a high power falls short, so longer ones are tried while they gain.
            double length = 1;
            boolean lengthens = true;
            while (length > 0.01 && length < norm) {
                PartialFractions trial = moved(branch, direction, length);
                double reached = norm(trial, points, norm);
                if (reached < lowest) {
                    best = trial;
                    lowest = reached;
                    if (!lengthens) {
                        break;
                    }
                    length *= 2;
                } else if (lowest < present) {
                    break;
                } else {
                    lengthens = false;
                    length /= 3;
                }
            }
            damping = lengthens ? Math.max(damping / 3, 1e-4) : Math.min(damping * 5, 1e3);
            branch = best;
            if (lengthens && present - lowest < LEAST_GAIN * present / norm) {
                break;
            }
        }
        return branch;
    }

    /**
     * For the sum of r^p, with r = 1 + (|e| - limit) / scale. Along the error e, the curvature is (p - 1) r^(p-2) /
     * scale^2, and across it r^(p-1) / (scale |e|). Each gives a row of a least-squares problem.
     */
    private double[] newtonStep(PartialFractions branch, List<Probe> points, int norm) {
        List<Complex> errors =
                points.stream().map(probe -> probe.error(branch, delay)).toList();
        double highest = IntStream.range(0, points.size())
                .mapToDouble(i -> points.get(i).ratio(errors.get(i)))
                .max()
                .orElseThrow();
        Rows rows = new Rows();
        double total = 0;
        for (int i = 0; i < points.size(); i++) {
            Probe probe = points.get(i);
            Complex error = errors.get(i);
            double ratio = probe.ratio(error);
            double weight = StrictMath.pow(ratio / highest, norm - 2);
            if (weight > NEGLIGIBLE_WEIGHT) {
                total += weight;
                Complex derivative = probe.onRate()
                        ? branch.combine(PartialFractions.basisDerivative(branch.poles(), probe.z()), 0)
                        : Complex.ZERO;
                Complex[] row = jacobian(probe, branch.poles(), branch.at(probe.z()), derivative, true);
                Complex along = error.times(1 / error.abs());
                rows.add(
                        row,
                        along,
                        Math.sqrt(weight * (norm - 1)) / probe.scale(),
                        -ratio * probe.scale() / (norm - 1));
                rows.add(
                        row,
                        along.times(new Complex(0, 1)),
                        Math.sqrt(weight * ratio / (probe.scale() * error.abs())),
                        0);
            }
        }
        // A residue of dQ moves its pole by its own size, which counts against the pole's distance from the circle.
        List<Complex> poles = Roots.withConjugates(branch.poles());
        for (int j = 0; j < poles.size(); j++) {
            rows.damp(
                    2 * poles.size() + 1,
                    poles.size() + 1 + j,
                    damping
                            * highest
                            * Math.sqrt(total / poles.size())
                            / (1 - poles.get(j).abs()));
        }
        return rows.solve();
    }

    /** How the probe's error changes with each residue of dN, with its constant, and with each residue of dQ. */
    private Complex[] jacobian(
            Probe probe, List<Complex> poles, Complex value, Complex derivative, boolean movesPoles) {
        Complex[] basis = PartialFractions.basis(poles, probe.z());
        Complex[] basisDerivative = probe.onRate() ? PartialFractions.basisDerivative(poles, probe.z()) : basis;
        int order = basis.length;
        Complex[] row = new Complex[movesPoles ? 2 * order + 1 : order + 1];
        for (int j = 0; j < order; j++) {
            row[j] = probe.linear(basis[j], basisDerivative[j], delay);
            if (movesPoles) {
                row[order + 1 + j] = probe.linear(
                                value.times(basis[j]),
                                derivative.times(basis[j]).plus(value.times(basisDerivative[j])),
                                delay)
                        .times(-1);
            }
        }
        row[order] = probe.linear(Complex.ONE, Complex.ZERO, delay);
        return row;
    }

    private static PartialFractions moved(PartialFractions branch, double[] direction, double length) {
        int order = branch.residues().size();
        double[] values = new double[direction.length];
        Arrays.setAll(
                values,
                j -> length * direction[j] + (j < order ? branch.residues().get(j) : 0));
        return PartialFractions.of(branch.poles(), values, 0, branch.constant() + values[order])
                .over(PartialFractions.of(branch.poles(), values, order + 1, 1));
    }

    /** Infinite for a branch with a pole out of bounds. */
    private double norm(PartialFractions branch, List<Probe> points, int norm) {
        if (!branch.poles().stream().allMatch(pole -> pole.abs() <= poleRadius)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] ratios = points.stream()
                .mapToDouble(probe -> probe.ratio(probe.error(branch, delay)))
                .toArray();
        double highest = Arrays.stream(ratios).max().orElseThrow();
        double sum = 0;
        for (double ratio : ratios) {
            double power = ratio / highest;
            for (int p = 1; p < norm && power > 0; p *= 2) {
                power = power < 1e-20 ? 0 : power * power;
            }
            sum += power;
        }
        return highest * StrictMath.pow(sum, 1.0 / norm);
    }
}
