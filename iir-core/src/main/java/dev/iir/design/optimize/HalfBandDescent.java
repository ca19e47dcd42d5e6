package dev.iir.design.optimize;

import dev.iir.math.Complex;
import dev.iir.math.LinearAlgebra;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lowers the misfit of a half-band's timing under the limit on its images, by damped convex steps. The merit is the logarithm
 * of the misfit, plus a penalty times that of any excess of the images.
 */
final class HalfBandDescent {
    /** {@code excess} is the images' level over their limit, and at least 1. */
    record Result(AllpassPair pair, double excess, HalfBandProblem.Fit fit) {
        double merit() {
            return PENALTY * StrictMath.log(excess) + StrictMath.log(fit.misfit());
        }

        boolean meetsLimits() {
            return excess <= 1 + MARGIN / 2 && fit.misfit() <= 1 - MARGIN;
        }
    }

    /** Of each limit: what the grid may miss of a peak. */
    private static final double MARGIN = 0.012;

    private static final int POINTS_PER_COEFFICIENT = 14;

    /** Besides the peaks, every so many points give a row. */
    private static final int NET_SPACING = 3;

    private static final double PENALTY = 8;
    private static final int MOST_STEPS = 120;

    /** The descent ends when so many steps gain less than this. */
    private static final int PATIENCE = 12;

    private static final double LEAST_GAIN = 0.01;

    /** A misfit this far inside the limit is not worth more steps. */
    private static final double ENOUGH = 0.5;

    private final HalfBandProblem problem;
    private final int size;
    private final double[] inBand;
    private final double[] flat;
    private final double[] otherDelays;
    private final double[] otherLags;
    private final QuadraticProgram program;
    private final QpSolver solver;

    HalfBandDescent(HalfBandProblem problem, int coefficients) {
        this.problem = problem;
        size = coefficients;
        inBand = HalfBandProblem.grid(problem.edge(), POINTS_PER_COEFFICIENT * (size + 1));
        flat = problem.flatGrid(POINTS_PER_COEFFICIENT * (size + 1));
        otherDelays = Arrays.stream(flat).map(problem::otherDelay).toArray();
        otherLags = Arrays.stream(flat).map(problem::otherLag).toArray();
        program = new QuadraticProgram(size + 3);
        solver = new QpSolver(size + 3);
    }

    /** Sets out from fractional delays. Returns nothing if those are unstable. */
    Optional<Result> run(double firstDelay, Runnable checkpoint) {
        AllpassPair start = AllpassPair.delaying(size, firstDelay, inBand);
        if (!start.isStable()) {
            return Optional.empty();
        }
        Result best = measure(start);
        double length = 0.01;
        double meritAtCheck = best.merit();
        for (int step = 1; step <= MOST_STEPS && !(best.meetsLimits() && best.fit.misfit() < ENOUGH); step++) {
            checkpoint.run();
            double present = best.merit();
            Optional<Result> next = step(best, length).filter(trial -> trial.merit() < present);
            best = next.orElse(best);
            length = next.isPresent() ? Math.min(1, 1.6 * length) : length / 3;
            if (step % PATIENCE == 0) {
                if (meritAtCheck - best.merit() < LEAST_GAIN) {
                    break;
                }
                meritAtCheck = best.merit();
            }
        }
        return Optional.of(best);
    }

    private Result measure(AllpassPair pair) {
        double worst = Arrays.stream(inBand)
                .map(x -> Math.abs(new Lags(pair, x).mismatch))
                .max()
                .orElseThrow();
        List<Lags> points = Arrays.stream(flat).mapToObj(x -> new Lags(pair, x)).toList();
        return new Result(
                pair,
                Math.max(1, worst / allowedMismatch()),
                problem.fit(
                        flat,
                        IntStream.range(0, flat.length)
                                .mapToDouble(i -> points.get(i).delay + otherDelays[i])
                                .toArray(),
                        IntStream.range(0, flat.length)
                                .mapToDouble(i -> points.get(i).lag + otherLags[i])
                                .toArray()));
    }

    /** The unknowns are the coefficients, the central delay, and the relative changes of the excess and of the misfit. */
    private Optional<Result> step(Result from, double length) {
        program.clear(inBand.length + 2 * flat.length + 2);
        double delay = from.fit.delay();
        double scale = from.excess * allowedMismatch();
        List<Lags> points =
                Arrays.stream(inBand).mapToObj(x -> new Lags(from.pair, x)).toList();
        addRows(
                0,
                points,
                size + 1,
                length,
                i -> points.get(i).mismatch / scale,
                i -> 0,
                (point, k) -> point.mismatchGradient[k] / scale);
        List<Lags> flats =
                Arrays.stream(flat).mapToObj(x -> new Lags(from.pair, x)).toList();
        double deviation = from.fit.misfit() * problem.allowedDeviation(delay);
        double phase = from.fit.misfit() * problem.allowedPhase();
        if (Double.isFinite(deviation)) {
            addRows(
                    1,
                    flats,
                    size + 2,
                    length,
                    i -> (flats.get(i).delay + otherDelays[i] - delay) / deviation,
                    i -> -1 / deviation,
                    (point, k) -> point.delayGradient[k] / deviation);
        }
        if (Double.isFinite(phase)) {
            addRows(
                    2,
                    flats,
                    size + 2,
                    length,
                    i -> (flats.get(i).lag + otherLags[i] - delay * flat[i]) / phase,
                    i -> -flat[i] / phase,
                    (point, k) -> point.lagGradient[k] / phase);
        }
        program.cost[size + 1] = Step.LINEAR_FREEDOM * PENALTY;
        program.cost[size + 2] = Step.LINEAR_FREEDOM;
        program.columns[size + 1][program.addRow(3, 1 - 1 / from.excess)] = -Step.LINEAR_FREEDOM;
        if (!solver.solve(program)) {
            return Optional.empty();
        }
        try {
            return Optional.of(from.pair.moved(Arrays.stream(solver.solution, 0, size)
                            .map(change -> change * length)
                            .toArray()))
                    .filter(AllpassPair::isStable)
                    .map(this::measure);
        } catch (LinearAlgebra.Breakdown e) {
            return Optional.empty();
        }
    }

    /** Holds an error, which is now at most 1 in size, within 1 plus the unknown {@code bound}. */
    private void addRows(
            int group,
            List<Lags> points,
            int bound,
            double length,
            IntToDoubleFunction error,
            IntToDoubleFunction perDelay,
            Gradient gradient) {
        for (int i = 0; i < points.size(); i++) {
            double value = error.applyAsDouble(i);
            boolean isPeak = i == 0
                    || i == points.size() - 1
                    || (value - error.applyAsDouble(i - 1)) * (value - error.applyAsDouble(i + 1)) >= 0;
            if (isPeak || i % NET_SPACING == 0 || Math.abs(value) > 0.95) {
                double side = value < 0 ? -1 : 1;
                int row = program.addRow(group + (double) i / points.size(), 1 - side * value);
                for (int k = 0; k < size; k++) {
                    program.columns[k][row] = side * length * gradient.of(points.get(i), k);
                }
                program.columns[size][row] =
                        problem.timing().isWhole() ? 0 : side * 10 * length * perDelay.applyAsDouble(i);
                program.columns[bound][row] = -Step.LINEAR_FREEDOM;
            }
        }
    }

    private double allowedMismatch() {
        return 2 * StrictMath.asin(problem.level()) * (1 - MARGIN);
    }

    private interface Gradient {
        double of(Lags point, int coefficient);
    }

    /** A pair at one frequency, with the derivatives by its coefficients. */
    static final class Lags {
        double mismatch;
        double lag;
        double delay = 0.25;
        final double[] mismatchGradient;
        final double[] lagGradient;
        final double[] delayGradient;

        Lags(AllpassPair pair, double frequency) {
            mismatch = -frequency / 2;
            lag = frequency / 4;
            mismatchGradient = new double[pair.coefficients()];
            lagGradient = new double[pair.coefficients()];
            delayGradient = new double[pair.coefficients()];
            Complex unitDelay = Complex.polar(1, -frequency);
            add(pair.even, 0, 1, frequency, unitDelay);
            add(pair.odd, pair.even.length - 1, -1, frequency, unitDelay);
        }

        /** An allpass of order n with the denominator D lags by n x + 2 arg D, and delays by n - 2 Re(sum of k d(k) z^-k / D). */
        private void add(double[] denominator, int first, int sign, double frequency, Complex unitDelay) {
            int order = denominator.length - 1;
            Complex value = Complex.ZERO;
            Complex ramped = Complex.ZERO;
            for (int k = order; k >= 0; k--) {
                value = value.times(unitDelay).plus(denominator[k]);
                ramped = ramped.times(unitDelay).plus(k * denominator[k]);
            }
            Complex relative = ramped.over(value);
            double own = order * frequency + 2 * value.angle();
            mismatch += sign * own;
            lag += own / 2;
            delay += order / 2.0 - relative.re();
            Complex share = value.inverse();
            for (int k = 1; k <= order; k++) {
                share = share.times(unitDelay);
                mismatchGradient[first + k - 1] = sign * 2 * share.im();
                lagGradient[first + k - 1] = share.im();
                delayGradient[first + k - 1] = share.times(relative.plus(-k)).re();
            }
        }
    }
}
