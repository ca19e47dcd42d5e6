package dev.iir.design;

import dev.iir.design.optimize.Candidate;
import dev.iir.design.optimize.Descent;
import dev.iir.design.optimize.Problem;
import dev.iir.design.optimize.Strictness;
import dev.iir.design.start.CurveStarts;
import dev.iir.design.support.Workers;
import dev.iir.form.SectionLayout;
import dev.iir.math.Complex;
import dev.iir.math.Roots;
import dev.iir.math.Section;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a curve at rising orders, each grown from the best below it and from fresh starts, until one is near enough. */
final class CurveDesigner {
    /** A fitted filter, and its distance from the curve in nepers. */
    private record Fit(Candidate candidate, Design design) {
        double error() {
            return candidate.figures().violation();
        }
    }

    /** Up to here every order is tried. Above, the steps grow, and a success is followed back down. */
    private static final int EVERY_ORDER = 10;

    /** The steps of each round. After the first, each keeps the better third of the field. */
    private static final List<Integer> ROUNDS = List.of(40, 80, 160);

    /** The penalty is this over the present error, which makes the merit about this times the error's logarithm. */
    private static final double PENALTY = 3;

    /** An order that is this many times off its tolerance after a round is only a start for the next, and gets no more. */
    private static final double FAR_MISS = 9;

    /** In nepers: what to expect of the first order. */
    private static final double FIRST_ERROR = 0.1;

    private final CurveGoal goal;
    private final Workers workers;
    private final Consumer<String> progress;
    private final NavigableMap<Integer, Fit> fits = new TreeMap<>();

    CurveDesigner(CurveGoal goal, Workers workers, Consumer<String> progress) {
        this.goal = goal;
        this.workers = workers;
        this.progress = progress;
    }

    Design design() {
        int most = goal.orders().highest();
        boolean searches = goal.orders().order().isEmpty();
        double least = Bounds.leastCurveError(goal, most);
        int first = Math.max(1, goal.zerosAtDc());
        if (goal.tolerance().orElse(least) < least) {
            throw Failures.tooJagged(goal, least, quickFit(first, Math.min(most, EVERY_ORDER), searches));
        }
        int failed = first - 1;
        for (int order = first;
                failed < most;
                order = Math.min(most, order + (order < EVERY_ORDER ? 1 : order / 8 * 2))) {
            if (meets(order) && (searches || order == most)) {
                int met = order;
                while (searches && met - failed > 1) {
                    int middle = (met + failed) / 2;
                    if (meets(middle)) {
                        met = middle;
                    } else {
                        failed = middle;
                    }
                }
                return Objects.requireNonNull(fits.get(met)).design;
            }
            failed = order;
        }
        throw Failures.curveMissed(
                goal,
                fits.values().stream()
                        .filter(fit -> searches || fit.design.structure().order() == most)
                        .min(Comparator.comparingDouble(Fit::error))
                        .map(Fit::design));
    }

    /** The best of the low orders, to name a tolerance that can be met. */
    private Optional<Design> quickFit(int first, int last, boolean searches) {
        CurveDesigner free =
                new CurveDesigner(goal.at(searches ? last : goal.orders().highest()), workers, progress);
        for (int order = first; order <= last; order++) {
            free.meets(order);
        }
        return free.fits.values().stream()
                .min(Comparator.comparingDouble(Fit::error))
                .map(Fit::design);
    }

    private boolean meets(int order) {
        progress.accept("fitting order " + order);
        Problem problem = Problem.of(goal, order);
        double errorSoFar = fits.values().stream().mapToDouble(Fit::error).min().orElse(FIRST_ERROR);
        List<Candidate> field =
                workers.map(starts(order), start -> descend(problem, start, errorSoFar, ROUNDS.get(0), 1));
        for (int steps : ROUNDS.subList(1, ROUNDS.size())) {
            List<Candidate> leaders =
                    ranked(field).limit(Math.max(2, field.size() / 3)).toList();
            field = missesByFar(leaders, order)
                    ? leaders
                    : workers.map(
                            leaders,
                            candidate -> descend(
                                    problem,
                                    candidate.roots(),
                                    candidate.figures().violation(),
                                    steps,
                                    1));
        }
        Optional<Fit> fit = ranked(field)
                .findFirst()
                .map(best -> descend(problem, best.roots(), best.figures().violation(), ROUNDS.get(0), 3))
                .map(best -> new Fit(best, measure(best)));
        fit.ifPresent(found -> fits.put(order, found));
        return fit.filter(found -> found.design.meetsGoal()).isPresent();
    }

    private boolean missesByFar(List<Candidate> leaders, int order) {
        return order < goal.orders().highest()
                && goal.orders().order().isEmpty()
                && leaders.stream()
                        .allMatch(leader -> leader.figures().violation()
                                > FAR_MISS * goal.tolerance().orElseThrow() * Problem.NEPERS_PER_DECIBEL);
    }

    private List<Roots> starts(int order) {
        int count = switch (goal.effort()) {
            case QUICK -> 2;
            case NORMAL -> order <= EVERY_ORDER ? 4 : 2;
            case THOROUGH -> 24;
        };
        CurveStarts starts = new CurveStarts(goal, order);
        List<Roots> roots = new ArrayList<>(IntStream.range(0, order <= EVERY_ORDER ? 2 * count : count)
                .mapToObj(starts::fresh)
                .toList());
        for (Fit lower : fits.headMap(order, false).descendingMap().values().stream()
                .limit(order <= EVERY_ORDER ? 2 : 1)
                .toList()) {
            double worst = worstFrequency(lower.design.structure().allSections());
            IntStream.range(0, count)
                    .forEach(index -> roots.add(starts.grownFrom(lower.candidate.roots(), worst, index)));
        }
        return roots;
    }

    private double worstFrequency(Cascade cascade) {
        return Stream.concat(
                        goal.pieces().stream().flatMap(piece -> Stream.of(piece.from(), piece.middle(), piece.to())),
                        Arrays.stream(goal.knots()).boxed())
                .max(Comparator.comparingDouble(frequency ->
                        Math.abs(cascade.decibels(frequency) - goal.curve().decibels(frequency))))
                .orElseThrow();
    }

    private Candidate descend(Problem problem, Roots from, double error, int steps, int fineness) {
        return new Descent(problem)
                .run(
                        from,
                        Descent.FIRST_DAMPING,
                        new Strictness(PENALTY / Math.max(error, 1e-6), fineness),
                        steps,
                        workers::stopIfClosed);
    }

    private static Stream<Candidate> ranked(List<Candidate> field) {
        return field.stream()
                .filter(candidate -> Double.isFinite(candidate.figures().violation()))
                .sorted(Comparator.comparingDouble(
                        candidate -> candidate.figures().violation()));
    }

    /** A zero and its mirror image in the unit circle shape the gain alike, and the inner one delays less. */
    private Design measure(Candidate candidate) {
        Roots roots = new Roots(
                candidate.roots().zeros().stream()
                        .map(zero -> zero.abs() > 1 ? zero.times(1 / zero.norm()) : zero)
                        .toList(),
                candidate.roots().poles());
        return Judge.measure(goal, layOut(goal, roots, candidate));
    }

    /** The roots with the zeros that were held at 0 Hz, at the candidate's gain. */
    static Cascade layOut(CurveGoal goal, Roots roots, Candidate candidate) {
        if (goal.removesAConstantExactly()) {
            // Only a plain difference, before anything is rounded, leaves nothing at all of a constant.
            return new Cascade(Collections.nCopies(goal.zerosAtDc(), new Section(1, -1, 0, 0, 0)))
                    .then(SectionLayout.arrange(roots, candidate.gainFrequency(), candidate.gain()));
        }
        Roots held = new Roots(Collections.nCopies(goal.zerosAtDc(), Complex.ONE), List.of());
        double heldGain = StrictMath.pow(2 * StrictMath.sin(candidate.gainFrequency() / 2), goal.zerosAtDc());
        return SectionLayout.arrange(roots.and(held), candidate.gainFrequency(), candidate.gain() * heldGain);
    }
}
