package dev.iir.measure;

import dev.iir.classic.ClassicFilters;
import dev.iir.classic.Cookbook;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import java.util.Optional;
import java.util.stream.IntStream;

/** The filter whose delay an allpass evens out. It has a closed form, so the judge can work it out for itself. */
final class FixedFilter implements Goal.Defaults<Optional<Cascade>> {
    private FixedFilter() {}

    /** Empty if no order of a classic family meets its goal. */
    static Optional<Cascade> of(Goal filter) {
        return filter.match(new FixedFilter());
    }

    @Override
    public Optional<Cascade> otherwise(Goal goal) {
        return Optional.empty();
    }

    @Override
    public Optional<Cascade> equalizer(EqualizerGoal goal) {
        return Optional.of(Cookbook.cascade(goal));
    }

    @Override
    public Optional<Cascade> given(GivenGoal goal) {
        return Optional.of(goal.cascade());
    }

    @Override
    public Optional<Cascade> classic(ClassicGoal goal) {
        int stride = goal.orderStride();
        return IntStream.iterate(
                        goal.orders().order().orElse(stride),
                        order -> order <= goal.orders().highest(),
                        order -> order + stride)
                .boxed()
                .flatMap(order -> ClassicFilters.candidates(goal, order).stream())
                .filter(cascade -> Judge.measure(goal, cascade).meetsGoal())
                .findFirst();
    }
}
