package dev.iir.design;

import dev.iir.design.optimize.Candidate;
import dev.iir.design.optimize.Problem;
import dev.iir.design.start.FlatCurveStarts;
import dev.iir.design.start.Starter;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.Polarity;
import dev.iir.model.Cascade;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Objective;
import java.util.List;

/**
 * A cascade for a curve with a flat delay.
 *
 * @param minimumPhase a fit to the gain alone
 */
record CurveProblem(FlatCurveGoal goal, Cascade minimumPhase) implements DesignProblem {
    @Override
    public Problem atOrder(int order, Objective objective) {
        return Problem.of(goal.asking(goal.timing(), goal.orders(), objective), order);
    }

    @Override
    public Starter starts(int order) {
        return new FlatCurveStarts(goal, order, minimumPhase);
    }

    @Override
    public Design measure(Candidate candidate) {
        Cascade cascade = CurveDesigner.layOut(goal.fit(), candidate.roots(), candidate);
        // The sign goes into the last section, since the first may be an exact difference.
        int last = cascade.sections().size() - 1;
        Cascade inverted = new Cascade(cascade.sections().subList(0, last))
                .then(new Cascade(List.of(cascade.sections().get(last).times(-1))));
        return Judge.measure(
                goal, Polarity.isOpposed(cascade, goal, candidate.figures().delay()) ? inverted : cascade);
    }

    @Override
    public int leastOrder() {
        return Math.max(1, goal.fit().zerosAtDc());
    }

    @Override
    public int firstOrder() {
        return minimumPhase.order() + 2 + 2 * goal.stopbands().size();
    }

    @Override
    public int optima() {
        return Math.min(4, Math.max(1, goal.stopbands().size()));
    }
}
