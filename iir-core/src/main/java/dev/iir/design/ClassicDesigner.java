package dev.iir.design;

import dev.iir.classic.ClassicFilters;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the lowest order at which a classic family meets its goal. */
final class ClassicDesigner {
    private ClassicDesigner() {}

    static Design design(ClassicGoal goal) {
        int stride = goal.orderStride();
        int least = (Bounds.leastOrder(goal.mask()) + stride - 1) / stride * stride;
        int first = goal.orders().order().orElse(least);
        int last = goal.orders().highest() / stride * stride;
        for (int order = first; order <= last && order >= least; order += stride) {
            Design design = bestAt(goal, order);
            if (design.meetsGoal()) {
                return design;
            }
        }
        // The refusal names the nearest order that works, on whichever side it lies.
        Optional<Integer> working = IntStream.iterate(least, order -> order <= Limits.ORDER, order -> order + stride)
                .filter(order -> order < first || order > last)
                .boxed()
                .sorted(Comparator.comparingInt(order -> Math.abs(order - last)))
                .filter(order -> bestAt(goal.with(goal.mask(), goal.orders().withHighest(order)), order)
                        .meetsGoal())
                .findFirst();
        throw least > last
                ? Failures.orderTooLow(goal, least, working)
                : Failures.classicMisses(goal, bestAt(goal, last), working);
    }

    /** The first candidate that meets the goal, or else the usual one. */
    private static Design bestAt(ClassicGoal goal, int order) {
        List<Design> tried = ClassicFilters.candidates(goal, order).stream()
                .map(cascade -> Judge.measure(goal, cascade))
                .toList();
        return tried.stream().filter(Design::meetsGoal).findFirst().orElse(tried.get(0));
    }
}
