package dev.iir.design.delayline;

import dev.iir.design.support.Workers;
import dev.iir.model.Effort;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Searches orders and delays for one branch. Each batch is fixed before it runs, so threads change no result. */
final class BranchSearch {
    /** Shares of the rough delay at which an order is first tried. */
    private static final List<Double> FIRST_DELAYS = List.of(0.55, 0.7, 0.9, 1.15);

    /** The first step, as a factor, of the search around the best delay so far. It halves as that search closes in. */
    private static final double FIRST_SPREAD = 1.13;

    private static final int MOST_ROUNDS = 10;

    /** A miss by more than this factor is not made up by a finer choice of delay. */
    private static final double NEAR_MISS = 1.6;

    private static final int BISECTIONS = 7;

    private final BranchProblem problem;
    private final int longestDelay;
    private final Effort effort;
    private final Workers workers;
    private final Consumer<String> progress;
    private final NavigableMap<Integer, BranchFit.Result> results = new TreeMap<>();

    /** For each order, the fit of least delay that has met the limits. */
    private final Map<Integer, BranchFit.Result> shortest = new TreeMap<>();

    BranchSearch(BranchProblem problem, int longestDelay, Effort effort, Workers workers, Consumer<String> progress) {
        this.problem = problem;
        this.longestDelay = longestDelay;
        this.effort = effort;
        this.workers = workers;
        this.progress = progress;
    }

    /** The fit of lowest order that meets the limits, or else the nearest miss. */
    Optional<BranchFit.Result> lowest(int most) {
        // A band away from DC and Nyquist has no use for a real pole.
        int stride =
                problem.passed().stream().allMatch(span -> span.from() > 0 && span.to() < Math.PI) && most > 1 ? 2 : 1;
        int failed = 0;
        int met = most / stride * stride + stride;
        int order = stride * (int) Math.round(problem.roughOrder() / stride);
        double fallPerOrder = StrictMath.log(1
                        / Math.sqrt(problem.tightest(Tolerance.Kind.FOLLOW) * problem.tightest(Tolerance.Kind.REJECT)))
                / problem.roughOrder();
        while (met - failed > stride) {
            order = Math.max(failed + stride, Math.min(met - stride, order));
            Optional<BranchFit.Result> result = at(order);
            if (result.filter(BranchFit.Result::meetsLimits).isPresent()) {
                // The orders that failed on the way up may have tried only the wrong delays.
                failed = met > most ? 0 : failed;
                met = order;
                order -= stride * Math.max(1, order / 12 / stride);
            } else {
                failed = order;
                double needed = result.map(miss -> StrictMath.log(miss.worst()) / fallPerOrder)
                        .orElse(1.0);
                order += stride * (int) Math.ceil(Math.min(needed, order) / stride);
            }
        }
        return Optional.ofNullable(results.get(met))
                .or(() -> results.values().stream().min(Comparator.comparingDouble(BranchFit.Result::worst)));
    }

    /** The best fit at one order, or the first that meets the limits. */
    Optional<BranchFit.Result> at(int order) {
        progress.accept("trying a delay line of order " + order);
        Optional<BranchFit.Result> neighbour = results.values().stream()
                .min(Comparator.comparing((BranchFit.Result known) -> !known.meetsLimits())
                        .thenComparingInt(known -> Math.abs(known.order() - order)));
        Map<Integer, Optional<BranchFit.Result>> tried = new TreeMap<>();
        Optional<BranchFit.Result> best = tryDelays(
                order,
                tried,
                neighbour
                        .map(known -> Stream.of(0.94, 1.06)
                                .map(share -> share * known.delay() * Math.sqrt((double) order / known.order())))
                        .orElseGet(() -> FIRST_DELAYS.stream().map(share -> share * problem.roughDelay())));
        double spread = FIRST_SPREAD;
        double finest = switch (effort) {
            case QUICK -> 1.05;
            case NORMAL -> 1.025;
            case THOROUGH -> 1.005;
        };
        for (int round = 0;
                round < MOST_ROUNDS
                        && spread > finest
                        && best.isPresent()
                        && !best.get().meetsLimits();
                round++) {
            int centre = best.get().delay();
            best = tryDelays(
                    order,
                    tried,
                    Stream.of(Math.min(centre - 1, centre / spread), Math.max(centre + 1, centre * spread)));
            if (best.orElseThrow().delay() == centre) {
                spread = best.orElseThrow().worst() > NEAR_MISS && spread < FIRST_SPREAD ? 1 : Math.sqrt(spread);
            }
        }
        best.ifPresent(found -> results.put(order, found));
        return best;
    }

    /** Spends what a fit has to spare on a shorter delay. */
    BranchFit.Result shortened(BranchFit.Result from) {
        BranchFit.Result best = shortest.getOrDefault(from.order(), from);
        int tooShort = (int) (0.4 * Math.min(best.delay(), problem.roughDelay()));
        for (int round = 0; round < BISECTIONS && best.delay() - tooShort > 1; round++) {
            int middle = (tooShort + best.delay()) / 2;
            Optional<BranchFit.Result> shorter = refit(best, middle);
            best = shorter.orElse(best);
            tooShort = shorter.isPresent() ? tooShort : middle;
        }
        return best;
    }

    /** Tries a fresh start and the known poles side by side, since either misses now and then where the other does not. */
    private Optional<BranchFit.Result> refit(BranchFit.Result known, int delay) {
        List<Supplier<Optional<BranchFit.Result>>> starts = List.of(
                () -> fitAt(delay).run(known.order()),
                () -> fitAt(delay).run(known.branch().poles()));
        return workers.map(starts, Supplier::get).stream()
                .flatMap(Optional::stream)
                .filter(BranchFit.Result::meetsLimits)
                .findFirst();
    }

    /** Spends what it has to spare on less ripple, phase error and deviation. */
    BranchFit.Result quietened(BranchFit.Result from) {
        BranchFit.Result best = from;
        double reached = 1;
        double tooQuiet = 1e-4;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = Math.sqrt(reached * tooQuiet);
            Optional<BranchFit.Result> quieter = new BranchSearch(
                            problem.quieter(middle), longestDelay, Effort.QUICK, workers, progress)
                    .at(from.order())
                    .filter(BranchFit.Result::meetsLimits);
            best = quieter.orElse(best);
            reached = quieter.isPresent() ? middle : reached;
            tooQuiet = quieter.isPresent() ? tooQuiet : middle;
        }
        return best;
    }

    private Optional<BranchFit.Result> tryDelays(
            int order, Map<Integer, Optional<BranchFit.Result>> tried, Stream<Double> delays) {
        List<Integer> fresh = delays.map(delay -> (int) Math.max(1, Math.min(longestDelay, Math.round(delay))))
                .distinct()
                .filter(delay -> !tried.containsKey(delay))
                .toList();
        List<Optional<BranchFit.Result>> fits =
                workers.map(fresh, delay -> fitAt(delay).run(order));
        for (int i = 0; i < fresh.size(); i++) {
            tried.put(fresh.get(i), fits.get(i));
            fits.get(i)
                    .filter(BranchFit.Result::meetsLimits)
                    .ifPresent(fit -> shortest.merge(
                            order, fit, BinaryOperator.minBy(Comparator.comparingInt(BranchFit.Result::delay))));
        }
        return tried.values().stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(BranchFit.Result::worst));
    }

    private BranchFit fitAt(int delay) {
        return new BranchFit(problem, delay, workers::stopIfClosed);
    }
}
