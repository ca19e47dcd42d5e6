package dev.iir.design;

import dev.iir.design.optimize.AllpassTask;
import dev.iir.design.optimize.Candidate;
import dev.iir.design.optimize.Problem;
import dev.iir.design.optimize.Series;
import dev.iir.design.start.AllpassStarts;
import dev.iir.design.start.Starter;
import dev.iir.math.Complex;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.HilbertGoal;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.Structure;
import java.util.List;
import java.util.OptionalDouble;

/** A delay line beside one allpass. The race leaves the delay free, and the polish holds it to a whole number. */
record HilbertProblem(HilbertGoal goal) implements DesignProblem {
    private static final double RIGHT_ANGLE = Math.PI / 2;

    @Override
    public Problem atOrder(int order, Objective objective) {
        return Problem.of(task(order, objective, OptionalDouble.empty()));
    }

    @Override
    public Problem polishing(int order, Candidate candidate) {
        // The whole number is the shortest delay already.
        Objective objective = polishedFor() == Objective.DELAY ? goal.flatness() : polishedFor();
        return Problem.of(task(order, objective, OptionalDouble.of(line(candidate))));
    }

    @Override
    public Starter starts(int order) {
        return new AllpassStarts(task(order, goal.objective(), OptionalDouble.empty()));
    }

    /** A longer target delays both outputs. */
    @Override
    public Design measure(Candidate candidate) {
        Cascade allpass = Cascade.allpass(candidate.roots().poles());
        int own = line(candidate);
        int whole = (int) goal.timing().target().orElse(own);
        double middle = goal.span().middle();
        boolean leads =
                allpass.response(middle).times(Complex.polar(1, middle * own)).im() > 0;
        return Judge.measure(
                goal,
                Structure.parallel(List.of(
                        Structure.of(DelayLine.plain(whole)),
                        Structure.of(whole > own ? List.of(DelayLine.plain(whole - own)) : List.of())
                                .after(List.of(leads ? allpass.times(-1) : allpass)))));
    }

    @Override
    public int firstOrder() {
        return 6;
    }

    private int line(Candidate candidate) {
        double delay = candidate.figures().delay();
        double whole = goal.objective() == Objective.DELAY ? Math.ceil(delay) : Math.rint(delay);
        return (int) Math.max(1, Math.min(whole, goal.timing().target().orElse(Limits.DELAY_LINE)));
    }

    private AllpassTask task(int order, Objective objective, OptionalDouble line) {
        return new AllpassTask(
                goal.at(order, objective, goal.timing().withTarget(line)),
                Series.ofTurn(RIGHT_ANGLE),
                List.of(goal.span()),
                order);
    }
}
