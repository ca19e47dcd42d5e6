package dev.iir.design.delayline;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.model.DeviationLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that one branch must do.
 *
 * @param transition the width of its narrowest transition, which sets its delay
 * @param deviation how far it may move the group delay on its flat spans
 */
record BranchProblem(
        List<Tolerance> tolerances, double transition, Optional<DeviationLimit> deviation, double poleRadius) {
    /** The fitted filters spend about this much order on each pi of phase that they follow. */
    private static final double ORDER_PER_HALF_TURN = 1.7;

    /** Half the length of an equiripple FIR filter, by Kaiser's formula. The best delay is within half of this. */
    static double roughDelay(double firstError, double secondError, double transition) {
        return Math.max(2, Math.max(8, -Decibels.ofPower(firstError * secondError) - 13) / (2 * 2.324 * transition));
    }

    double roughDelay() {
        double reject = tightest(Tolerance.Kind.REJECT);
        if (deviation.isPresent() && deviation.get().relative()) {
            reject = Math.min(reject, deviation.get().value());
        }
        return roughDelay(tightest(Tolerance.Kind.FOLLOW), reject, transition);
    }

    double roughOrder() {
        return ORDER_PER_HALF_TURN * roughDelay() * Interval.totalWidth(passed()) / Math.PI;
    }

    /** Where the branch passes, with a transition on each side. Its poles lie there. */
    List<Interval> passed() {
        List<Interval> spans = new ArrayList<>();
        tolerances.stream()
                .filter(each -> each.kind() == Tolerance.Kind.FOLLOW)
                .map(Tolerance::span)
                .sorted(Comparator.comparingDouble(Interval::from))
                .forEach(span -> {
                    double from = Math.max(0, span.from() - transition);
                    if (!spans.isEmpty() && from <= spans.get(spans.size() - 1).to()) {
                        from = spans.remove(spans.size() - 1).from();
                    }
                    spans.add(new Interval(from, Math.min(Math.PI, span.to() + transition)));
                });
        return spans;
    }

    double tightest(Tolerance.Kind kind) {
        return tolerances.stream()
                .filter(each -> each.kind() == kind)
                .mapToDouble(Tolerance::limit)
                .min()
                .orElseThrow();
    }

    /** The same with each limit on |L| that the stage's passbands set, times a factor. */
    BranchProblem quieter(double factor) {
        return new BranchProblem(
                tolerances.stream()
                        .map(each -> each.kind() == Tolerance.Kind.REJECT
                                ? new Tolerance(each.span(), each.kind(), factor * each.limit(), each.flat())
                                : each)
                        .toList(),
                transition,
                deviation,
                poleRadius);
    }
}
