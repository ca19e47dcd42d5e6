package dev.iir.design.optimize;

import dev.iir.math.Roots;

/**
 * Lowers one filter's merit by damped steps, after Nongpiur, Shpak and Antoniou, "Improved Design Method for Nearly
 * Linear-Phase IIR Filters Using Constrained Optimization", which other comments call the paper. An instance holds
 * scratch arrays, and serves one thread.
 */
public final class Descent {
    /** Gives first steps of a few per cent against the usual penalty. */
    public static final double FIRST_DAMPING = 1000;

    /**
     * The way down is a narrow, curved valley. A long step leaves it, and short ones from there lead back into it,
     * further on. Without these correctors the descent takes about ten times as many steps.
     */
    private static final int CORRECTORS = 3;

    private static final double CORRECTOR_DAMPING = 100;

    /** A success within this many tries eases the damping, and a failure stiffens it. */
    private static final int EASY_TRIES = 2;

    private static final double EASING = 2;
    private static final double STIFFENING = 4;
    private static final double LEAST_DAMPING = 1e-3;
    private static final double MOST_DAMPING = 1e13;

    /** The paper's stopping rule: the descent outlasts a stall of this many steps. */
    private static final int PATIENCE = 40;

    private static final double LEAST_GAIN = 1e-3;

    private final Problem problem;
    private final Step step;
    private final double gainFrequency;
    private Sample best;
    private Sample trial;
    private Sample spare;

    public Descent(Problem problem) {
        this.problem = problem;
        step = new Step(problem);
        gainFrequency = problem.gainFrequency;
        best = new Sample(problem);
        trial = new Sample(problem);
        spare = new Sample(problem);
    }

    /** Takes up to about {@code steps} steps. {@code checkpoint} runs before each, and may throw to cancel. */
    public Candidate run(Roots start, double firstDamping, Strictness strictness, int steps, Runnable checkpoint) {
        double damping = firstDamping;
        double merit = load(start, strictness);
        double meritAtCheck = merit;
        int nextCheck = PATIENCE;
        int taken = 0;
        boolean settled = !Double.isFinite(merit);
        while (taken < steps && !settled && !problem.isEnough(best.figures)) {
            checkpoint.run();
            int tries = 0;
            double reached = Double.POSITIVE_INFINITY;
            boolean solved = true;
            while (solved && tries <= CORRECTORS && !(reached < merit)) {
                solved = tries == 0
                        ? step.take(best, strictness, damping, spare.factors)
                        : step.take(trial, strictness, damping * CORRECTOR_DAMPING, spare.factors);
                tries++;
                if (solved) {
                    reached = measureSpareAsTrial(strictness);
                    solved = Double.isFinite(reached);
                }
            }
            taken += tries;
            if (reached < merit) {
                Sample previous = best;
                best = trial;
                trial = previous;
                merit = reached;
                damping = Math.max(LEAST_DAMPING, tries <= EASY_TRIES ? damping / EASING : damping);
            } else {
                damping *= STIFFENING;
            }
            if (taken >= nextCheck) {
                settled = meritAtCheck - merit < LEAST_GAIN;
                // Loading pairs the real roots afresh.
                merit = load(best.factors.roots(), strictness);
                meritAtCheck = merit;
                nextCheck = taken + PATIENCE;
            }
            settled |= damping > MOST_DAMPING || !Double.isFinite(merit);
        }
        load(best.factors.roots(), strictness);
        return new Candidate(
                best.factors.roots(), gainFrequency, StrictMath.exp(best.logGain), best.figures, damping, settled);
    }

    private double load(Roots roots, Strictness strictness) {
        best.factors.load(roots, problem.poleRadius, gainFrequency);
        best.measure(strictness);
        return problem.merit(best.figures, strictness);
    }

    private double measureSpareAsTrial(Strictness strictness) {
        Sample measured = spare;
        spare = trial;
        trial = measured;
        trial.measure(strictness);
        return problem.merit(trial.figures, strictness);
    }
}
