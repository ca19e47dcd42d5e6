package dev.iir.design;

import dev.iir.design.support.Workers;
import dev.iir.math.Roots;
import dev.iir.measure.Design;
import dev.iir.model.Effort;
import dev.iir.model.FlatGoal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The paper's outer loop: finds the lowest order that meets the limits on deviation and phase. It searches orders quickly, in
 * jumps until one does, closes in from above, and searches in earnest only where a failure decides the result.
 */
final class OrderSearch {

    /** The logarithm of the deviation falls by about this much as the order grows by a factor of e. */
    private static final double FALL_PER_LOG_ORDER = 14;

    /** A miss by less than this, in the logarithm of the deviation, earns the order a second field of starts. */
    private static final double NEAR_MISS = 0.7;

    private final DesignProblem designProblem;
    private final FlatGoal goal;
    private final Workers workers;
    private final Consumer<String> progress;
    private final NavigableMap<Integer, Race> races = new TreeMap<>();
    private final NavigableMap<Integer, Race.Result> results = new TreeMap<>();

    OrderSearch(DesignProblem designProblem, Workers workers, Consumer<String> progress) {
        this.designProblem = designProblem;
        goal = designProblem.goal();
        this.workers = workers;
        this.progress = progress;
    }

    /** Returns the design of lowest order, or else the best miss at the highest. No order below {@code least} can do. */
    Optional<Design> lowest(int least) {
        int most = designProblem.mostOrder();
        Optional<Integer> reached = climb(least, most);
        if (reached.isEmpty() && designProblem.isHopeless(gap(most))) {
            return Optional.ofNullable(results.get(most)).map(result -> designProblem.measure(result.candidate()));
        }
        if (reached.isEmpty() && efforts().stream().noneMatch(effort -> meetsInEarnest(most, effort))) {
            return Optional.ofNullable(results.get(most)).map(race(most)::nearest);
        }
        int order = reached.orElse(most);
        int failed = Objects.requireNonNullElse(races.lowerKey(order), least - 1);
        while (order - failed > 1) {
            int middle = (order + failed) / 2;
            if (meets(middle, Budget.quickSearch())) {
                order = middle;
            } else {
                failed = middle;
            }
        }
        for (Effort effort : efforts()) {
            order = stepDown(order, least, effort);
        }
        return Objects.requireNonNull(results.get(order)).design();
    }

    /** The first order on the way up at which a quick search meets the goal. */
    Optional<Integer> climb(int least, int most) {
        int failed = least - 1;
        int order = Math.min(most, Math.max(least, designProblem.firstOrder()));
        while (!meets(order, Budget.quickSearch())) {
            if (order == most) {
                return Optional.empty();
            }
            int jump = jump(failed, order);
            failed = order;
            order = Math.min(most, order + jump);
        }
        return Optional.of(order);
    }

    /** A thorough search goes on from where a normal one ends, so that bad luck cannot make it the worse one. */
    private List<Effort> efforts() {
        return goal.effort() == Effort.THOROUGH ? List.of(Effort.NORMAL, Effort.THOROUGH) : List.of(goal.effort());
    }

    /** Quick searches may have missed by far where there are several bands, so the steps down grow, and then halve. */
    private int stepDown(int from, int least, Effort effort) {
        int order = from;
        int failed = least - 1;
        for (int successes = 0; order - failed > 1; ) {
            int next = Math.max((order + failed) / 2, order - (1 << Math.max(0, successes - 1)));
            if (meetsInEarnest(next, effort)) {
                order = next;
                successes++;
            } else {
                failed = next;
            }
        }
        return order;
    }

    /** Extrapolates to the limit, at the usual rate or at the one seen since the last order if that is slower. */
    private int jump(int lastOrder, int order) {
        double fall = FALL_PER_LOG_ORDER / order;
        if (results.containsKey(lastOrder)) {
            fall = Math.min(fall, Math.max(0, (gap(lastOrder) - gap(order)) / (order - lastOrder)));
        }
        double needed = Math.ceil(gap(order) / fall);
        return needed < order / 2.0 ? (int) Math.max(1, needed) : Math.max(1, order / 2);
    }

    /** By how much the best at this order misses the limit, in the logarithm of the phase error or the deviation. */
    private double gap(int order) {
        Race.Result result = results.get(order);
        return result == null
                ? Double.POSITIVE_INFINITY
                : result.merit()
                        - StrictMath.log(goal.timing()
                                .phaseLimit()
                                .orElseGet(() ->
                                        goal.timing().limit().orElseThrow().value()));
    }

    private boolean meetsInEarnest(int order, Effort effort) {
        Budget budget = Budget.confirm(designProblem, effort, order);
        return meets(order, budget) || (gap(order) < NEAR_MISS && meets(order, budget));
    }

    private boolean meets(int order, Budget budget) {
        Optional<Roots> lower = races.containsKey(order)
                ? Optional.empty()
                : Optional.ofNullable(results.lowerEntry(order))
                        .map(entry -> entry.getValue().candidate().roots());
        progress.accept("trying order " + order);
        Optional<Race.Result> result = race(order).run(budget, lower);
        result.ifPresent(found -> results.put(order, found));
        return result.flatMap(Race.Result::design).isPresent();
    }

    private Race race(int order) {
        return races.computeIfAbsent(order, unused -> new Race(designProblem, order, workers));
    }
}
