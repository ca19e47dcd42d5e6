package dev.iir.design.optimize;

import dev.iir.model.Objective;

/**
 * One convex step: the merit, linearised, plus the damping times half the squared length of the step.
 *
 * <p>The unknowns are the step along each of the {@link Directions}, then changes to the gain, to the central delay,
 * to the deviation and to the slack that serves all limits on the gain. Each is scaled so that its curvature is 1.
 */
final class Step {
    /** A point more than 13 dB under its ceiling gives no row. In nepers. */
    private static final double FAR_BELOW = 1.5;

    /** The gain and the central delay only follow the roots, so they may move this many times more freely. */
    private static final double FOLLOWER_FREEDOM = 10;

    /** The solver needs some curvature in the deviation and the slack, which enter linearly. This is little. */
    private static final double LINEAR_FREEDOM = 3;

    /** Puts the pole rows in units where the solver's tolerance is negligible. */
    private static final double POLE_ROW_SCALE = 1e4;

    private static final double DELAY_LABELS = 1000;
    private static final double OTHER_LABELS = 2000;

    final QuadraticProgram program;

    private final Problem problem;
    private final Directions directions;
    private final QpSolver solver;
    private final LeastSquaresTerm leastSquares;
    private final Points gainRows = new Points();
    private final int gain;
    private final int centre;
    private final int deviation;
    private final int slack;
    private double[] scales = new double[0];
    private double[] derivatives = new double[0];

    Step(Problem problem) {
        this.problem = problem;
        directions = new Directions(problem);
        gain = directions.count;
        centre = gain + 1;
        deviation = gain + 2;
        slack = gain + 3;
        program = new QuadraticProgram(slack + 1);
        solver = new QpSolver(slack + 1);
        leastSquares = new LeastSquaresTerm(problem, directions);
    }

    /** Sets {@code to} to the factors one step on from {@code from}. Returns false if the program has no solution. */
    boolean take(Sample from, Strictness strictness, double damping, Factors to) {
        linearise(from, strictness, damping);
        if (!solver.solve(program)) {
            return false;
        }
        if (problem.objective == Objective.RMS_DEVIATION) {
            leastSquares.restore(solver.solution);
        }
        directions.move(from.factors, solver.solution, to);
        return true;
    }

    private void linearise(Sample sample, Strictness strictness, double damping) {
        double length = 1 / Math.sqrt(damping);
        directions.choose(sample, length);
        int capacity = sample.gainPoints.count + sample.delayPoints.count + 3 * sample.factors.sections + 2;
        program.clear(capacity);
        if (scales.length < capacity) {
            scales = new double[2 * capacity];
            derivatives = new double[2 * capacity];
        }
        double penalty = strictness.penalty() * Math.max(0, sample.figures.violation());
        double slackUnit = LINEAR_FREEDOM * Math.sqrt(Math.max(1, penalty));
        addGainRows(sample, strictness.penalty(), penalty, slackUnit, FOLLOWER_FREEDOM * length);
        if (problem.objective != Objective.RMS_DEVIATION || Double.isFinite(problem.deviationLimit)) {
            addDelayRows(sample, strictness, FOLLOWER_FREEDOM * length);
        }
        program.cost[slack] = slackUnit;
        program.columns[slack][program.addRow(OTHER_LABELS + 1, penalty)] = -slackUnit;
        addPoleRows(sample.factors, length);
        if (problem.objective == Objective.RMS_DEVIATION) {
            leastSquares.addTo(program, sample);
        }
    }

    private void addGainRows(Sample sample, double weight, double penalty, double slackUnit, double gainUnit) {
        Points points = sample.gainPoints;
        gainRows.count = 0;
        for (int i = 0; i < points.count; i++) {
            Problem.Zone zone = problem.zones.get(points.zone[i]);
            double level = sample.logGain + StrictMath.log(points.power[i]) / 2;
            double room = points.side[i] > 0 ? zone.ceiling() - level : level - zone.floor();
            if (zone.passes() || room < FAR_BELOW) {
                int row = program.addRow(label(points, i), weight * zone.weight() * room + penalty);
                scales[row] = points.side[i] * weight * zone.weight();
                program.columns[gain][row] = scales[row] * gainUnit;
                program.columns[slack][row] = -slackUnit;
                gainRows.add(points.position[i], points.zone[i], points.side[i]);
            }
        }
        for (int direction = 0; direction < directions.count; direction++) {
            directions.gainGradient(sample.factors, direction, gainRows, scales, program.columns[direction]);
        }
    }

    /** Each row says that the delay stays within the deviation of the centre, in shares of the present deviation. */
    private void addDelayRows(Sample sample, Strictness strictness, double freedom) {
        Points points = sample.delayPoints;
        Figures figures = sample.figures;
        double delayScale = sample.delayScale(figures.delay());
        double centreUnit = problem.target.isPresent() ? 0 : freedom * delayScale;
        double widening = problem.relative && figures.delay() == delayScale ? centreUnit / delayScale : 0;
        int first = program.rows;
        for (int i = 0; i < points.count; i++) {
            scales[i] = points.side[i] / sample.delayError;
            int row = program.addRow(
                    DELAY_LABELS + label(points, i), 1 - scales[i] * (points.delay[i] - figures.delay()));
            program.columns[centre][row] = -scales[i] * centreUnit - widening;
            program.columns[deviation][row] = -LINEAR_FREEDOM;
        }
        for (int direction = 0; direction < directions.count; direction++) {
            directions.delayGradient(sample.factors, direction, points, scales, derivatives);
            System.arraycopy(derivatives, 0, program.columns[direction], first, points.count);
        }
        boolean isGoal = problem.objective == Objective.DEVIATION || problem.objective == Objective.ORDER;
        double enough = isGoal ? problem.negligible : problem.deviationLimit;
        program.cost[deviation] = LINEAR_FREEDOM * (isGoal ? 1 : strictness.deviationPenalty());
        program.columns[deviation][program.addRow(OTHER_LABELS, 1 - enough / figures.deviation())] = -LINEAR_FREEDOM;
        if (problem.objective == Objective.DELAY) {
            program.cost[centre] = freedom;
        }
    }

    /** The exact triangle of radius r: P(r) >= 0, P(-r) >= 0, and a product of the roots of at most r^2. */
    private void addPoleRows(Factors factors, double length) {
        double radius = problem.poleRadius;
        double outer = (1 + radius) * (1 + radius);
        double inner = (1 - radius) * (1 - radius);
        double across = (1 - radius) * (1 + radius);
        for (int direction = problem.order; direction < directions.count; direction += 2) {
            addPoleRow(factors, direction, outer, inner, -across, length);
            addPoleRow(factors, direction, inner, outer, -across, length);
            addPoleRow(factors, direction, -across, -across, 1 + radius * radius, length);
        }
    }

    /** Adds the row that keeps a linear form in the denominator's three numbers from turning negative. */
    private void addPoleRow(
            Factors factors, int direction, double perDc, double perNyquist, double perSkew, double length) {
        int f = directions.factorOf(direction);
        double first = directions.derivative(direction, perDc, perNyquist, perSkew);
        double second = factors.degree[f] == 2 ? directions.derivative(direction + 1, perDc, perNyquist, perSkew) : 0;
        double room = perDc * factors.atDc[f] + perNyquist * factors.atNyquist[f] + perSkew * factors.skew[f];
        double scale = POLE_ROW_SCALE / (Math.abs(room) + (Math.abs(first) + Math.abs(second)) / length);
        int row = program.addRow(Math.max(OTHER_LABELS, program.labels[program.rows - 1]) + 1, scale * room);
        program.columns[direction][row] = -scale * first;
        program.columns[direction + 1][row] = -scale * second;
    }

    /** The two rows of an edge share a position, so the side is part of the label. */
    private static double label(Points points, int i) {
        return 2 * points.zone[i] + points.position[i] * (1 - 1e-9 * points.side[i]) - 1e-13 * points.side[i];
    }
}
