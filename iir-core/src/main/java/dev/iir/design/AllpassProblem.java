package dev.iir.design;

import dev.iir.design.optimize.AllpassTask;
import dev.iir.design.optimize.Candidate;
import dev.iir.design.optimize.Problem;
import dev.iir.design.optimize.Series;
import dev.iir.design.start.AllpassStarts;
import dev.iir.design.start.Starter;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.Polarity;
import dev.iir.model.AllpassGoal;
import dev.iir.model.Cascade;
import dev.iir.model.FlatGoal;
import dev.iir.model.Objective;

/** An allpass in series with a fixed filter. */
record AllpassProblem(AllpassGoal goal, Cascade filter) implements DesignProblem {
    /** What the filter takes of the class's order. */
    int filterOrder() {
        return goal.alone() ? 0 : filter.order();
    }

    @Override
    public Problem atOrder(int order, Objective objective) {
        return Problem.of(task(goal.at(order, objective, goal.timing()), order));
    }

    @Override
    public Starter starts(int order) {
        return new AllpassStarts(task(goal, order));
    }

    @Override
    public Design measure(Candidate candidate) {
        Cascade allpass = Cascade.allpass(candidate.roots().poles());
        // With no limit on the phase, 0 Hz keeps the sign that the filter gives it.
        boolean inverted = (goal.followsPhase() || goal.flatBands().get(0).from() > 0)
                && Polarity.isOpposed(
                        filter.then(allpass), goal, candidate.figures().delay());
        Cascade signed = inverted ? allpass.times(-1) : allpass;
        return Judge.measure(goal, goal.alone() ? signed : filter.then(signed));
    }

    /** With no allpass at all. */
    Design plain() {
        return Judge.measure(goal, goal.alone() ? Cascade.WIRE : filter);
    }

    @Override
    public int leastOrder() {
        return filterOrder() + 1;
    }

    @Override
    public int firstOrder() {
        return filterOrder() + 4;
    }

    private AllpassTask task(FlatGoal posed, int order) {
        return new AllpassTask(posed, Series.of(filter), goal.flatBands(), order - filterOrder());
    }
}
