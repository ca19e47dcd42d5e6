package dev.iir.design.optimize;

/**
 * One convex step: the terms, linearised, plus the damping times half the squared length of the step.
 *
 * <p>The unknowns are the step along each of the {@link Directions}, then changes to the gain, to the central delay,
 * to the deviation, to the slack that serves all limits on the gain, and to any phase error.
 * Each is scaled so that its curvature is 1.
 */
final class Step {
    /** Writes the derivative of one figure along a direction at each point, times that point's scale. */
    interface Gradient {
        void write(
                Directions directions, Factors factors, int direction, Points points, double[] scales, double[] into);
    }

    /** The solver needs some curvature in the deviation and the slack, which enter linearly. This is little. */
    static final double LINEAR_FREEDOM = 3;

    /** The gain and the central delay only follow the roots, so they may move this many times more freely. */
    private static final double FOLLOWER_FREEDOM = 10;

    /** Each term's rows are labelled in a range of their own. Two labels serve each zone, and then come the other rows. */
    private static final double LABELS_PER_TERM = 1000;

    private static final double FIRST_PLAIN_LABEL = 800;

    final QuadraticProgram program;
    final Directions directions;
    final GaussNewton gaussNewton;
    final int gain;
    final int centre;
    final int deviation;
    final int slack;
    final int phase;

    /** Scratch for a term: the points that became rows, and the scale of each. */
    final Points rowPoints = new Points();

    double[] scales = new double[0];

    /** Of each direction. */
    double length;

    private final Problem problem;
    private final QpSolver solver;
    private double[] derivatives = new double[0];
    private double firstLabel;
    private int plainRows;

    Step(Problem problem) {
        this.problem = problem;
        directions = new Directions(problem);
        gain = directions.count;
        centre = gain + 1;
        deviation = gain + 2;
        slack = gain + 3;
        phase = gain + 4;
        program = new QuadraticProgram(problem.followsPhase ? phase + 1 : phase);
        solver = new QpSolver(program.unknowns);
        gaussNewton = new GaussNewton(problem, directions);
    }

    /** Sets {@code to} to the factors one step on from {@code from}. Returns false if the program has no solution. */
    boolean take(Sample from, Strictness strictness, double damping, Factors to) {
        length = 1 / Math.sqrt(damping);
        directions.choose(from, length);
        int capacity = from.pointCount() + 3 * from.factors.sections + problem.terms.size();
        program.clear(capacity);
        if (scales.length < capacity) {
            scales = new double[2 * capacity];
            derivatives = new double[2 * capacity];
        }
        for (int t = 0; t < problem.terms.size(); t++) {
            firstLabel = t * LABELS_PER_TERM;
            plainRows = 0;
            problem.terms.get(t).linearise(from, strictness, this);
        }
        if (!solver.solve(program)) {
            return false;
        }
        gaussNewton.restore(solver.solution);
        directions.move(from.factors, solver.solution, to);
        return true;
    }

    double followerLength() {
        return FOLLOWER_FREEDOM * length;
    }

    /** Adds the row for a point. The two rows of an edge share a position, so the side is part of the label. */
    int addRow(Points points, int i, double bound) {
        double label = 2 * points.zone[i] + points.position[i] * (1 - 1e-9 * points.side[i]) - 1e-13 * points.side[i];
        return program.addRow(firstLabel + label, bound);
    }

    /** Adds a row that stands for no point. A term's rows for points come before these. */
    int addRow(double bound) {
        return program.addRow(firstLabel + FIRST_PLAIN_LABEL + plainRows++, bound);
    }

    /** Fills the columns of the directions, in the rows from {@code firstRow} that stand for the points. */
    void fillGradient(Gradient gradient, Sample sample, Points points, int firstRow) {
        for (int direction = 0; direction < directions.count; direction++) {
            gradient.write(directions, sample.factors, direction, points, scales, derivatives);
            System.arraycopy(derivatives, 0, program.columns[direction], firstRow, points.count);
        }
    }

    /** Rewards a fall in the unknown that is a figure's relative change, down to the aim's floor. */
    void lower(int unknown, double figure, Aim aim, Strictness strictness) {
        program.cost[unknown] = LINEAR_FREEDOM * aim.weight(strictness);
        program.columns[unknown][addRow(1 - aim.floor() / figure)] = -LINEAR_FREEDOM;
    }
}
