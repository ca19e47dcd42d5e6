package dev.iir.design;

import dev.iir.design.optimize.Candidate;
import dev.iir.design.optimize.Descent;
import dev.iir.design.optimize.Problem;
import dev.iir.design.optimize.Strictness;
import dev.iir.design.start.Starter;
import dev.iir.design.support.Workers;
import dev.iir.math.Roots;
import dev.iir.measure.Design;
import dev.iir.model.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Races many starts at one order, since each descent finds only a local optimum. Every decision is taken between
 * batches, on results in a fixed order, so the winner does not depend on the threads.
 */
final class Race {
    /** The winner, or the best of a field in which none met the goal. */
    record Result(Candidate candidate, double merit, Optional<Design> design) {}

    /** A mild penalty lets a filter cut corners on its way down. */
    private static final Strictness RACING = new Strictness(200, 1);

    /** Stricter and finer by stages. The last runs only for a filter that still misses. */
    private static final List<Strictness> POLISHING =
            List.of(new Strictness(2_000, 2), new Strictness(20_000, 6), new Strictness(1_000_000, 16));

    private static final int POLISHING_STEPS = 160;

    /** The first round runs in batches, so that it can end as soon as one filter is good enough. */
    private static final int BATCH = 4;

    /** Two filters this close in merit, and in the logarithm of the delay, are on their way to one optimum. */
    private static final double SAME_OPTIMUM = 2e-3;

    /** A settled descent has a huge damping. It sets out again with no more than this. */
    private static final double RESUMED_DAMPING = 1e5;

    private final DesignProblem designProblem;
    private final int order;
    private final Problem problem;
    private final Starter starts;
    private final Workers workers;
    private final List<Candidate> polished = new ArrayList<>();
    private int nextStart;
    private List<Candidate> field = List.of();

    Race(DesignProblem designProblem, int order, Workers workers) {
        this.designProblem = designProblem;
        this.order = order;
        this.workers = workers;
        problem = designProblem.atOrder(order, designProblem.goal().objective());
        starts = designProblem.starts(order);
    }

    /** Runs the race. Run again, it takes new starts, and its former leaders stay in. */
    Optional<Result> run(Budget budget, Optional<Roots> lowerOrder) {
        int firstSteps = budget.rounds().get(0);
        enter(lowerOrder.map(starts::grownFrom).orElse(List.of()), Optional::of, firstSteps);
        for (int end = nextStart + budget.starts(); nextStart < end; ) {
            List<Integer> batch = IntStream.range(nextStart, Math.min(end, nextStart + Math.max(BATCH, nextStart)))
                    .boxed()
                    .toList();
            nextStart += batch.size();
            enter(batch, starts::fresh, firstSteps);
            Optional<Result> early = earlyWinner();
            if (early.isPresent()) {
                return early;
            }
        }
        int places = budget.starts();
        for (int steps : budget.rounds().subList(1, budget.rounds().size())) {
            places = Math.max(budget.finalists(), places / 2);
            field = ranked(workers.map(
                    leaders(places),
                    candidate -> candidate.settled() ? candidate : descend(problem, candidate, RACING, steps)));
            Optional<Result> early = earlyWinner();
            if (early.isPresent()) {
                return early;
            }
        }
        return finals(budget.finalists());
    }

    private <S> void enter(List<S> entrants, Function<S, Optional<Roots>> start, int steps) {
        List<Optional<Candidate>> entered = workers.map(
                entrants,
                entrant -> start.apply(entrant)
                        .map(roots -> descend(problem, roots, Descent.FIRST_DAMPING, RACING, steps)));
        field = ranked(Stream.concat(field.stream(), entered.stream().flatMap(Optional::stream))
                .toList());
    }

    private Optional<Result> earlyWinner() {
        Optional<Candidate> ready = field.stream()
                .filter(candidate -> problem.isEnough(candidate.figures()) && !polished.contains(candidate))
                .findFirst();
        ready.ifPresent(polished::add);
        return ready.map(this::polish).filter(result -> result.design().isPresent());
    }

    private Optional<Result> finals(int finalists) {
        if (field.isEmpty()) {
            return Optional.empty();
        }
        Candidate leader = field.get(0);
        // Polishing tightens the limits, so it cannot bring a deviation or a phase error back under its own.
        if (designProblem.goal().objective() == Objective.ORDER && !problem.isNearTimingLimits(leader.figures())) {
            return Optional.of(new Result(leader, merit(leader), Optional.empty()));
        }
        return workers.map(leaders(finalists), this::polish).stream()
                .min(Comparator.comparing((Result result) -> result.design().isEmpty())
                        .thenComparingDouble(Result::merit));
    }

    private Result polish(Candidate start) {
        Problem posed = designProblem.polishing(order, start);
        Candidate candidate = start;
        for (Strictness strictness : POLISHING) {
            candidate = descend(posed, candidate, strictness, POLISHING_STEPS);
            if (!strictness.equals(POLISHING.get(0)) && candidate.figures().isWithinMask()) {
                Design design = designProblem.measure(candidate);
                if (design.meetsGoal()) {
                    return new Result(candidate, merit(candidate), Optional.of(design));
                }
            }
        }
        return new Result(candidate, merit(candidate), Optional.empty());
    }

    /** The result's design, or else how near it comes once it keeps the mask as well as it can. */
    Design nearest(Result result) {
        return result.design()
                .orElseGet(
                        () -> designProblem.measure(polish(result.candidate()).candidate()));
    }

    private Candidate descend(Problem posed, Candidate from, Strictness strictness, int steps) {
        double damping = from.settled() ? Math.min(from.damping(), RESUMED_DAMPING) : from.damping();
        return descend(posed, from.roots(), damping, strictness, steps);
    }

    private Candidate descend(Problem posed, Roots from, double damping, Strictness strictness, int steps) {
        return new Descent(posed).run(from, damping, strictness, steps, workers::stopIfClosed);
    }

    private List<Candidate> leaders(int places) {
        return field.subList(0, Math.min(places, field.size()));
    }

    /** Best first, with one candidate for each optimum. */
    private List<Candidate> ranked(List<Candidate> candidates) {
        List<Candidate> ranked = new ArrayList<>();
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.comparingDouble(this::merit))
                .toList()) {
            if (Double.isFinite(merit(candidate))
                    && (ranked.isEmpty() || !isSameOptimum(ranked.get(ranked.size() - 1), candidate))) {
                ranked.add(candidate);
            }
        }
        return ranked;
    }

    private boolean isSameOptimum(Candidate better, Candidate worse) {
        return merit(worse) - merit(better) < SAME_OPTIMUM
                && Math.abs(worse.figures().delay() / better.figures().delay() - 1) < SAME_OPTIMUM;
    }

    private double merit(Candidate candidate) {
        return problem.merit(candidate.figures(), RACING);
    }
}
