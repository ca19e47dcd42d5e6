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
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Timing;
import dev.iir.model.Units;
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

    /** {@link FlatGoal#asking}, with the goal's own type. */
    private interface Asking<G> {
        G of(Timing timing, OrderLimits orders, Objective objective);
    }

    Design delay(DelayGoal goal) {
        Design whole = Judge.measure(goal, DelayLine.plain((int) Math.max(1, Math.rint(goal.delay()))));
        if (goal.delay() == Math.rint(goal.delay())) {
            return whole;
        }
        if (Interval.around(goal.flatBands()).to() == Math.PI && whole.misses(Key.PHASE)) {
            throw PhaseFailures.fractionAtNyquist(goal);
        }
        DelayProblem designProblem = new DelayProblem(goal);
        Optional<Design> best = designProblem.search(1, workers, progress);
        return best.filter(Design::meetsGoal)
                .orElseThrow(() -> shortestTarget(goal)
                        .map(target -> PhaseFailures.delayTooShort(goal, best, target))
                        .orElseGet(() -> PhaseFailures.notFound(goal, best, Optional.empty())));
    }

    Design allpass(AllpassGoal goal, Cascade filter) {
        AllpassProblem designProblem = new AllpassProblem(goal, filter);
        int own = designProblem.filterOrder();
        if (goal.orders().order().orElse(own) == own) {
            Design plain = designProblem.plain();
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
                narrower -> new AllpassProblem(narrower, filter),
                goal::asking);
    }

    Design curve(FlatCurveGoal goal) {
        CurveGoal gain = goal.fit()
                .with(Timing.NONE)
                .with(goal.fit().tolerance(), goal.orders().searched());
        Cascade minimumPhase =
                new CurveDesigner(gain, workers, progress).design().structure().allSections();
        goal.timing().limit().ifPresent(unused -> refuseShortTarget(goal, LagBounds.shortestDelay(goal, 0)));
        return within(goal, 0, LagBounds::ofCurve, narrower -> new CurveProblem(narrower, minimumPhase), goal::asking);
    }

    Design hilbert(HilbertGoal goal) {
        if (goal.hasFlatDelay()) {
            return within(goal, 0, narrower -> 0, HilbertProblem::new, goal::asking);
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
    private <G extends FlatGoal> Design within(
            G goal, int taken, ToDoubleFunction<G> bound, Function<G, DesignProblem> designProblem, Asking<G> asking) {
        ToIntFunction<G> least = asked -> Math.max(
                designProblem.apply(asked).leastOrder(),
                taken + (int) Math.min(1e6, Math.ceil(BOUND_SHARE * bound.applyAsDouble(asked))));
        int needed = least.applyAsInt(goal);
        Optional<Design> best = needed > goal.orders().highest()
                ? Optional.empty()
                : designProblem.apply(goal).search(needed, workers, progress);
        if (best.filter(Design::meetsGoal).isPresent()) {
            return best.get();
        }
        // A band that works only at the very top of the orders would make the refusal slow.
        int room = goal.orders().highest() - taken;
        Optional<Interval> working = narrowings(goal, asking, narrower -> bound.applyAsDouble(narrower) < room / 3.0)
                .filter(narrower -> new OrderSearch(designProblem.apply(narrower), workers, progress)
                        .climb(least.applyAsInt(narrower), taken + (2 * room + 2) / 3)
                        .isPresent())
                .map(narrower -> narrower.timing().span())
                .findFirst();
        throw needed > goal.orders().highest()
                ? PhaseFailures.tooMuchLag(goal, needed, working)
                : PhaseFailures.notFound(goal, best, working);
    }

    /** The goal on ever narrower flat bands, in octaves, whose edges are round numbers. */
    private static <G extends FlatGoal> Stream<G> narrowings(G goal, Asking<G> asking, Predicate<G> isAllowed) {
        if (goal.orders().order().isPresent() || goal.timing().target().isPresent()) {
            return Stream.empty();
        }
        Interval flat = Interval.around(goal.flatBands());
        List<Double> edges = PhaseFailures.roundEdges(goal.units(), flat);
        double lowest = Math.max(flat.from(), flat.to() / 1000);

        List<G> widestFirst = edges.stream()
                .flatMap(edge -> Stream.of(new Interval(edge, flat.to()), new Interval(flat.from(), edge)))
                .sorted(Comparator.comparingDouble(span -> Math.max(span.from(), lowest) / span.to()))
                .map(span -> asking.of(goal.timing().within(span), goal.orders(), goal.objective()))
                .filter(narrower -> !narrower.flatBands().isEmpty() && isAllowed.test(narrower))
                .toList();
        return NARROWINGS.stream().filter(place -> place < widestFirst.size()).map(widestFirst::get);
    }

    /** With the same fraction of a sample, since only the delay line can then change. */
    private Optional<Double> shortestTarget(DelayGoal goal) {
        IntPredicate works = samples -> works(goal, goal.delay() + samples);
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

    /** A target, as a spec writes it, that all these rates can meet. It grows by a sample of the lowest at a time. */
    Optional<String> commonTarget(List<DelayGoal> goals) {
        DelayGoal lowest = goals.get(0);
        boolean inSamples = goals.stream().allMatch(goal -> goal.delay() == lowest.delay());
        ToDoubleFunction<DelayGoal> perUnit =
                goal -> inSamples ? 1 : goal.units().sampleRate().orElseThrow() / 1000;
        return IntStream.rangeClosed(1, lowest.orders().highest())
                .mapToDouble(more -> Double.parseDouble(
                        Units.number((lowest.delay() + more) / perUnit.applyAsDouble(lowest), inSamples ? 10 : 4)))
                .filter(target -> goals.stream().allMatch(goal -> works(goal, target * perUnit.applyAsDouble(goal))))
                .mapToObj(target -> Units.typed(target) + (inSamples ? " samples" : " ms"))
                .findFirst();
    }

    private boolean works(DelayGoal goal, double target) {
        DelayGoal later =
                goal.asking(goal.timing().withTarget(OptionalDouble.of(target)), goal.orders(), goal.objective());
        return new DelayProblem(later)
                .search(1, workers, progress)
                .filter(Design::meetsGoal)
                .isPresent();
    }

    private static void refuseShortTarget(FlatGoal goal, double peak) {
        goal.timing().target().ifPresent(target -> {
            if (target + goal.timing().limit().orElseThrow().samplesAround(target) < BOUND_SHARE * peak) {
                throw PhaseFailures.targetTooShort(goal, peak);
            }
        });
    }
}
