package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A cascade whose numbers its class works out as it runs.
 *
 * @param start as it was designed and judged
 * @param first the place of its first section among all that the goal's knobs move
 */
public record TunedCascade(Cascade start, TunedGoal goal, int first) implements Stage {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.tuned(this);
    }

    @Override
    public List<Cascade> cascades() {
        return List.of(start);
    }

    @Override
    public DoubleUnaryOperator newRun() {
        return start.newRun();
    }
}
