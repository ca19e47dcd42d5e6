package dev.iir.design;

import dev.iir.classic.Splitters;
import dev.iir.design.support.Workers;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.AllpassGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.FlatGoal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.Key;
import dev.iir.model.Timing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Designs the goals whose point is their phase: refuses what a bound rules out, and searches for the rest. */
record PhaseDesigner(Workers workers, Consumer<String> progress) {
    /** The quadratures of the bounds may overstate them a little. */
    private static final double BOUND_SHARE = 0.95;

    /** Of the narrower flat bands that a bound allows, widest first, these are tried. */
    private static final List<Integer> NARROWINGS = List.of(0, 2, 4, 7, 11, 16);

    Design delay(DelayGoal goal) {
        Design whole = Judge.measure(goal, DelayLine.plain((int) Math.max(1, Math.rint(goal.delay()))));
        if (goal.delay() == Math.rint(goal.delay())) {
            return whole;
        }
        if (Interval.around(goal.flatBands()).to() == Math.PI && whole.misses(Key.PHASE)) {
            throw PhaseFailures.fractionAtNyquist(goal);
        }
        DelayProblem course = new DelayProblem(goal);
        Optional<Design> best = course.search(1, workers, progress);
        return best.filter(Design::meetsGoal)
                .orElseThrow(() -> shortestTarget(goal)
                        .map(target -> PhaseFailures.delayTooShort(goal, best, target))
                        .orElseGet(() -> PhaseFailures.notFound(goal, best, Optional.empty())));
    }

    Design allpass(AllpassGoal goal, Cascade filter) {
        AllpassProblem course = new AllpassProblem(goal, filter);
        int own = course.filterOrder();
        if (goal.orders().order().orElse(own) == own) {
            Design plain = course.plain();
            if (plain.meetsGoal()) {
                return plain;
            }
        }
        if (goal.orders().highest() <= own) {
            throw PhaseFailures.noRoomForAllpass(goal, own);
        }
        if (goal.timing().limit().isPresent()) {
            refuseShortTarget(goal, LagBounds.shortestDelay(goal, filter));
        }
        return within(
                goal,
                own,
                narrower -> LagBounds.ofAllpass(narrower, filter),
                narrower -> new AllpassProblem((AllpassGoal) narrower, filter));
    }

    Design curve(FlatCurveGoal goal) {
        CurveGoal gain = goal.fit()
                .with(Timing.NONE)
                .with(goal.fit().tolerance(), goal.orders().searched());
        Cascade minimumPhase =
                new CurveDesigner(gain, workers, progress).design().structure().allSections();
        goal.timing().limit().ifPresent(unused -> refuseShortTarget(goal, LagBounds.shortestDelay(goal, 0)));
        return within(
                goal,
                0,
                narrower -> LagBounds.ofCurve((FlatCurveGoal) narrower),
                narrower -> new CurveProblem((FlatCurveGoal) narrower, minimumPhase));
    }

    Design hilbert(HilbertGoal goal) {
        if (goal.hasFlatDelay()) {
            return within(goal, 0, narrower -> 0, narrower -> new HilbertProblem((HilbertGoal) narrower));
        }
        IntFunction<Design> at = order -> Judge.measure(goal, Splitters.hilbert(goal.span(), order));
        return IntStream.rangeClosed(
                        goal.orders().order().orElse(1), goal.orders().highest())
                .mapToObj(at)
                .filter(Design::meetsGoal)
                .findFirst()
                .orElseThrow(() -> PhaseFailures.notFound(
                        goal, Optional.of(at.apply(goal.orders().highest())), Optional.empty()));
    }

    /**
     * @param taken what is spoken for of the order
     * @param bound on the rest of it
     */
    private Design within(
            FlatGoal goal, int taken, ToDoubleFunction<FlatGoal> bound, Function<FlatGoal, DesignProblem> course) {
        ToIntFunction<FlatGoal> least = asked -> Math.max(
                course.apply(asked).leastOrder(),
                taken + (int) Math.min(1e6, Math.ceil(BOUND_SHARE * bound.applyAsDouble(asked))));
        int needed = least.applyAsInt(goal);
        Optional<Design> best = needed > goal.orders().highest()
                ? Optional.empty()
                : course.apply(goal).search(needed, workers, progress);
        if (best.filter(Design::meetsGoal).isPresent()) {
            return best.get();
        }
        // A band that works only at the very top of the orders would make the refusal slow.
        int room = goal.orders().highest() - taken;
        Optional<Interval> working = narrowings(goal, narrower -> bound.applyAsDouble(narrower) < room / 3.0)
                .filter(narrower -> new OrderSearch(course.apply(narrower), workers, progress)
                        .climb(least.applyAsInt(narrower), taken + (2 * room + 2) / 3)
                        .isPresent())
                .map(narrower -> narrower.timing().span())
                .findFirst();
        throw needed > goal.orders().highest()
                ? PhaseFailures.tooMuchLag(goal, needed, working)
                : PhaseFailures.notFound(goal, best, working);
    }

    /** The goal on ever narrower flat bands, in octaves, whose edges are round numbers. */
    private static Stream<FlatGoal> narrowings(FlatGoal goal, Predicate<FlatGoal> isAllowed) {
        if (goal.orders().order().isPresent() || goal.timing().target().isPresent()) {
            return Stream.empty();
        }
        Interval flat = Interval.around(goal.flatBands());
        List<Double> edges = PhaseFailures.roundEdges(goal.units(), flat);
        double lowest = Math.max(flat.from(), flat.to() / 1000);

        List<FlatGoal> widestFirst = edges.stream()
                .flatMap(edge -> Stream.of(new Interval(edge, flat.to()), new Interval(flat.from(), edge)))
                .sorted(Comparator.comparingDouble(span -> Math.max(span.from(), lowest) / span.to()))
                .map(span -> goal.asking(goal.timing().within(span), goal.orders(), goal.objective()))
                .filter(narrower -> !narrower.flatBands().isEmpty() && isAllowed.test(narrower))
                .toList();
        return NARROWINGS.stream().filter(place -> place < widestFirst.size()).map(widestFirst::get);
    }

    /** With the same fraction of a sample, since only the delay line can then change. */
    private Optional<Double> shortestTarget(DelayGoal goal) {
        IntFunction<DelayGoal> later = samples -> goal.asking(
                goal.timing().withTarget(OptionalDouble.of(goal.delay() + samples)), goal.orders(), goal.objective());
        IntPredicate works = samples -> new DelayProblem(later.apply(samples))
                .search(1, workers, progress)
                .filter(Design::meetsGoal)
                .isPresent();
        int failed = 0;
        int worked = goal.orders().highest() - (int) Math.min(goal.orders().highest(), goal.delay());
        if (worked == 0 || !works.test(worked)) {
            return Optional.empty();
        }
        while (worked - failed > 1) {
            int middle = (failed + worked) / 2;
            if (works.test(middle)) {
                worked = middle;
            } else {
                failed = middle;
            }
        }
        return Optional.of(goal.delay() + worked);
    }

    private static void refuseShortTarget(FlatGoal goal, double peak) {
        goal.timing().target().ifPresent(target -> {
            if (target + goal.timing().limit().orElseThrow().samplesAround(target) < BOUND_SHARE * peak) {
                throw PhaseFailures.targetTooShort(goal, peak);
            }
        });
    }
}
