package dev.iir.measure;

import dev.iir.classic.ClassicFilters;
import dev.iir.classic.Cookbook;
import dev.iir.model.AllpassGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.GivenGoal;
import java.util.Optional;
import java.util.stream.IntStream;

/** The filter whose delay an allpass evens out. It has a closed form, so the judge can work it out for itself. */
final class FixedFilter {
    private FixedFilter() {}

    /** Empty if no order of a classic family meets its goal. */
    static Optional<Cascade> of(AllpassGoal goal) {
        if (goal.filter() instanceof EqualizerGoal equalizer) {
            return Optional.of(Cookbook.cascade(equalizer));
        }
        if (goal.filter() instanceof GivenGoal given) {
            return Optional.of(given.cascade());
        }
        ClassicGoal classic = (ClassicGoal) goal.filter();
        int stride = classic.orderStride();
        return IntStream.iterate(
                        classic.orders().order().orElse(stride),
                        order -> order <= classic.orders().highest(),
                        order -> order + stride)
                .boxed()
                .flatMap(order -> ClassicFilters.candidates(classic, order).stream())
                .filter(cascade -> Judge.measure(classic, cascade).meetsGoal())
                .findFirst();
    }
}
