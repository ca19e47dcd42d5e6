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
import dev.iir.model.Cascade;
import dev.iir.model.DelayGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.FlatGoal;
import dev.iir.model.Objective;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.List;

/**
 * A delay line, and an allpass for the rest. An allpass follows a delay best where that is less than a sample under its
 * order.
 */
record DelayProblem(DelayGoal goal) implements DesignProblem {

    /** Beyond the delay itself, so many more poles can still help in a narrow band. */
    private static final int SPARE_POLES = 2;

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
        int line = line(allpass.order());
        boolean inverted = Polarity.isOpposed(allpass, goal, goal.delay() - line);
        Cascade signed = inverted ? allpass.times(-1) : allpass;
        return Judge.measure(
                goal, Structure.of(line == 0 ? List.of(signed) : List.<Stage>of(DelayLine.plain(line), signed)));
    }

    @Override
    public int firstOrder() {
        return 2;
    }

    @Override
    public int mostOrder() {
        return (int) Math.min(goal.orders().highest(), Math.ceil(goal.delay()) + SPARE_POLES);
    }

    private AllpassTask task(FlatGoal posed, int order) {
        return new AllpassTask(posed, Series.ofDelay(line(order)), goal.flatBands(), order);
    }

    private int line(int order) {
        return (int) Math.max(0, Math.ceil(goal.delay()) - order);
    }
}
