package dev.iir.design;

import dev.iir.classic.ClassicFilters;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Outline;
import java.util.List;
import java.util.Optional;

/** Finds the lowest order at which a classic family meets its goal. */
final class ClassicDesigner {
    private ClassicDesigner() {}

    static Design design(ClassicGoal goal) {
        int stride = Outline.of(goal.mask()).orElseThrow().shape().edges();
        int least = (Bounds.leastOrder(goal.mask()) + stride - 1) / stride * stride;
        int last = goal.orders().highest();
        if (least > last) {
            throw Refusals.orderTooLow(goal, least);
        }
        List<Design> tried = List.of();
        for (int order = goal.orders().order().orElse(least); order <= last; order += stride) {
            tried = ClassicFilters.candidates(goal, order).stream()
                    .map(cascade -> Judge.measure(goal, cascade))
                    .toList();
            Optional<Design> met = tried.stream().filter(Design::meetsGoal).findFirst();
            if (met.isPresent()) {
                return met.get();
            }
        }
        throw Refusals.classicMisses(goal, tried.get(0));
    }
}
