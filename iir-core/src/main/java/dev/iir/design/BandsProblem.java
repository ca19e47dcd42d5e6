package dev.iir.design;

import dev.iir.design.optimize.Candidate;
import dev.iir.design.optimize.Problem;
import dev.iir.design.start.Starter;
import dev.iir.design.start.Starts;
import dev.iir.form.SectionLayout;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.Polarity;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Objective;

/** A cascade for passbands and stopbands. */
record BandsProblem(BandsGoal goal) implements DesignProblem {
    /** A delay flat to 1 % tends to cost a little under twice the elliptic order. It is cheaper to set out below. */
    private static final double FIRST_GUESS = 1.6;

    @Override
    public Problem atOrder(int order, Objective objective) {
        return Problem.of(goal.at(order, objective, goal.timing()), order);
    }

    @Override
    public Starter starts(int order) {
        return new Starts(goal, order, Bounds.leastOrder(goal.mask()));
    }

    @Override
    public Design measure(Candidate candidate) {
        Cascade cascade = SectionLayout.arrange(candidate.roots(), candidate.gainFrequency(), candidate.gain());
        return Judge.measure(
                goal, Polarity.isInverted(cascade, goal, candidate.figures().delay()) ? cascade.times(-1) : cascade);
    }

    @Override
    public int firstOrder() {
        return (int) Math.round(FIRST_GUESS * Bounds.leastOrder(goal.mask()));
    }

    /** Each transition band multiplies the ways to share out the roots. */
    @Override
    public int optima() {
        return Math.min(4, goal.mask().transitionBands().size());
    }

    /** With several bands, a quick search can miss by any amount. */
    @Override
    public boolean isHopeless(double gap) {
        return false;
    }
}
