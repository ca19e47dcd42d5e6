package dev.iir.design.delayline;

import dev.iir.design.support.DesignException;
import dev.iir.design.support.Workers;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Gap;
import dev.iir.model.Mask;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Designs a delay-line filter: estimates each {@link Plan}, and builds the cheapest.
 *
 * @param cascades designs the ordinary cascade in series, if it can
 */
public record DelayLineDesigner(
        BandsGoal goal, Workers workers, Consumer<String> progress, Function<BandsGoal, Optional<Design>> cascades) {
    /** The estimates are rough, so the runner-up is built too if it is within this factor, or if the first fails. */
    private static final double CLOSE_ESTIMATE = 1.15;

    private static final int MOST_PLANS = 2;

    public Design design() {
        List<Plan> plans = Plan.all(goal.mask()).stream()
                .sorted(Comparator.comparingDouble(this::roughOrder))
                .limit(MOST_PLANS)
                .toList();
        List<Design> built = new ArrayList<>();
        List<DesignException> refusals = new ArrayList<>();
        for (Plan plan : plans) {
            if (built.isEmpty() || roughOrder(plan) < CLOSE_ESTIMATE * roughOrder(plans.get(0))) {
                try {
                    built.add(build(plan));
                } catch (DesignException refusal) {
                    refusals.add(refusal);
                }
            }
        }
        return built.stream()
                .min(Comparator.comparingInt(
                                (Design design) -> design.structure().order())
                        .thenComparingDouble(design -> design.measurement().delay()))
                .orElseThrow(() -> refusals.get(0));
    }

    /** Whether a delay line suits the bands: it needs a passband that reaches far from its narrowest transition. */
    public static boolean suits(Mask mask) {
        List<Gap> gaps = Gap.of(mask);
        return gaps.size() > 1
                || !gaps.get(0).isOuter()
                || gaps.get(0).stopped().width()
                        < 2
                                * Interval.totalWidth(mask.passbands().stream()
                                        .map(Band::span)
                                        .toList());
    }

    private double roughOrder(Plan plan) {
        return new Shares(goal, plan).roughOrder();
    }

    private Design build(Plan plan) {
        Shares shares = new Shares(goal, plan);
        List<List<BranchProblem>> problems =
                plan.stages().stream().map(shares::branches).toList();
        Branches branches = new Branches(goal, goal.objective(), goal.effort(), workers, progress);
        Iterator<BranchFit.Result> fits = branches.fit(
                        problems, shares.roughOrder(), plan.series().isEmpty())
                .iterator();
        List<DelayLine> lines = new ArrayList<>();
        for (List<BranchProblem> stage : problems) {
            lines.add(line(stage, fits, lines.isEmpty() ? shares.gain : 1));
        }
        List<Stage> stages = new ArrayList<>(lines);
        if (!plan.series().isEmpty()) {
            stages.add(series(Structure.of(lines), shares));
        }
        stages.set(0, lines.get(0).delayedBy(padding(Structure.of(stages))));
        return branches.judged(Structure.of(stages));
    }

    private static DelayLine line(List<BranchProblem> problems, Iterator<BranchFit.Result> source, double gain) {
        List<BranchFit.Result> fits =
                problems.stream().map(unused -> source.next()).toList();
        int delay = fits.stream().mapToInt(BranchFit.Result::delay).max().orElseThrow();
        return new DelayLine(
                delay,
                IntStream.range(0, fits.size())
                        .mapToObj(i -> new DelayLine.Branch(
                                delay - fits.get(i).delay(),
                                Branches.cascade(fits.get(i), problems.get(i), i == 0 ? 1 : -1)))
                        .toList(),
                gain);
    }

    private Cascade series(Structure stages, Shares shares) {
        int left = goal.orders().highest() - stages.order();
        if (left < 1) {
            throw DelayLineFailures.noRoomForSeries(goal);
        }
        BandsGoal free = goal.with(goal.timing().withTarget(OptionalDouble.empty()));
        BandsGoal rest = shares.series(
                Judge.measure(free, stages).measurement(),
                stages.storedFrames(),
                goal.orders().withHighest(left));
        Optional<Design> design = cascades.apply(rest);
        if (goal.timing().target().isPresent()) {
            // The line makes up whole samples, and the cascade must make up the fraction.
            double fraction = goal.timing().target().getAsDouble() % 1;
            design = design.flatMap(first -> cascades.apply(rest.with(rest.timing()
                    .withTarget(OptionalDouble.of(Math.rint(first.measurement().delay() - fraction) + fraction)))));
        }
        return design.orElseThrow(() -> DelayLineFailures.noRoomForSeries(goal))
                .structure()
                .allSections();
    }

    /** The frames by which the line must grow to reach a target. */
    private int padding(Structure structure) {
        if (goal.timing().target().isEmpty()) {
            return 0;
        }
        double own = Judge.measure(goal.with(goal.timing().withTarget(OptionalDouble.empty())), structure)
                .measurement()
                .delay();
        return (int) Math.max(0, Math.rint(goal.timing().target().getAsDouble() - own));
    }
}
