package dev.iir.emit.api;

import dev.iir.emit.stage.NestedClasses;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.ChainDesign;
import dev.iir.measure.Design;
import dev.iir.measure.ErrorBudget;
import dev.iir.model.Action;
import dev.iir.model.Cascade;
import dev.iir.model.Chain;
import dev.iir.model.DelayLine;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;
import dev.iir.model.Series;
import dev.iir.model.Stage;
import dev.iir.model.Step;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shares a chain out between engines and paths. An engine serves one channel: it changes the rate, or splits, or is the
 * whole of a chain that is fixed and alike for all channels. A path runs all other steps, on a block of each channel.
 */
final class Wiring {
    /** Two lanes are no faster than scalars. */
    private static final int FEWEST_LANES = 4;

    final ChainDesign whole;
    final Side input;
    final Side output;
    final List<LiveStep> live;

    /** One for each design of the engine; none if a path does all the work. */
    final List<Stages> engines;

    /** The steps before the engine, and then those after each of its outputs. Empty if there are none at all. */
    final List<List<Step>> paths;

    private final Chain chain;
    private final FilterSpec spec;
    private final NestedClasses classes;

    Wiring(FilterSpec spec, ChainDesign whole, NestedClasses classes) {
        this.spec = spec;
        this.whole = whole;
        this.classes = classes;
        chain = spec.chain();

        boolean resamples = chain.resampler().isPresent();
        input = resamples ? Side.ofResampler(chain.input(), "sampleRate") : Side.ofClass(chain.input());
        output = resamples ? Side.ofResampler(chain.output(), "outputRate") : input;
        LiveSteps maker = new LiveSteps(spec, whole, classes);
        live = chain.allSteps().stream()
                .filter(Step::isLive)
                .map(step -> maker.of(step, sideOf(step)))
                .toList();
        List<List<Step>> rest = new ArrayList<>(List.of(chain.early()));
        if (chain.isPlain() || resamples) {
            engines = enginesOf(chain.resampler().orElse(chain.steps().get(0)));
            rest.add(chain.late());
        } else if (chain.outputNames().size() > 1) {
            engines = splitters(rest);
        } else {
            engines = chain.steps().stream().allMatch(Wiring::isUniform)
                    ? atEachRate(k -> fixed(whole.merged(chain.steps(), k), whole.budget(chain.steps(), k), input))
                    : List.of();
        }
        boolean isAllEngine =
                chain.isPlain() || rest.stream().allMatch(List::isEmpty) || (rest.size() == 1 && !engines.isEmpty());
        paths = isAllEngine && !engines.isEmpty() ? List.of() : rest;
    }

    /**
     * Whether the class may have a vector of channels, which all pass the same sections and nothing else. A bank has
     * its bands in the lanes.
     */
    static boolean suitsLanes(FilterSpec spec, ChainDesign whole) {
        Chain chain = spec.chain();
        return spec.kernel() == Kernel.VECTOR
                && spec.format().channels().orElse(FEWEST_LANES) >= FEWEST_LANES
                && chain.resampler().isEmpty()
                && chain.allSteps().stream()
                        .allMatch(step -> step.channels().isAll()
                                && !(step.action() instanceof Action.Delay)
                                && (chain.outputNames().size() == 1 || step.splits() || !step.isLive())
                                && whole.of(step).stream()
                                        .map(Design::structure)
                                        .noneMatch(structure -> structure.isBank()
                                                || !structure
                                                        .stagesOf(DelayLine.class)
                                                        .isEmpty()));
    }

    Side sideOf(Step step) {
        return chain.late().contains(step) ? output : input;
    }

    Optional<LiveStep> liveOf(Step step) {
        return live.stream().filter(each -> each.step().equals(step)).findFirst();
    }

    boolean hasKnobs() {
        return live.stream().anyMatch(LiveStep::moves);
    }

    /** The emitters of stages that never move. With none it is a wire. */
    Stages fixed(List<Stage> stages, ErrorBudget budget, Side side) {
        return new Stages(
                Structure.of(stages.isEmpty() ? List.of(Cascade.WIRE) : stages),
                budget,
                side.place().count() > 1,
                Optional.empty(),
                Optional.empty(),
                spec,
                classes);
    }

    /** The steps that every channel and output passes. */
    List<Step> shared(List<Step> steps) {
        return steps.stream().filter(step -> step.channels().isAll()).toList();
    }

    /** The sum of the steps' orders, as an expression. */
    String order(List<Step> steps, Side side) {
        return side.pick(k -> String.valueOf(order(steps, k)));
    }

    /** The sum of the steps' delays, as an expression in their own samples. */
    String delay(List<Step> steps, Side side) {
        return sum(
                side.pick(k -> Units.exact(fixedDelay(steps, k))),
                steps.stream()
                        .flatMap(step -> liveOf(step).stream())
                        .map(each -> each.parts().part("delay")));
    }

    /** A bound on the delay of any way through them, wherever the knobs of the delay and the cutoff stand. */
    String longestDelay(List<Step> steps, Side side) {
        return sum(
                side.pick(k -> Units.exact(steps.stream()
                        .mapToDouble(step -> Math.max(0, fixedDelay(List.of(step), k)))
                        .sum())),
                steps.stream()
                        .flatMap(step -> liveOf(step).stream())
                        .map(each -> each.parts().part("longestDelay")));
    }

    double fixedDelay(List<Step> steps, int k) {
        return steps.stream()
                .filter(step -> !step.isLive())
                .mapToDouble(step -> whole.delay(step, k))
                .sum();
    }

    int order(List<Step> steps, int k) {
        return steps.stream().mapToInt(step -> whole.structure(step, k).order()).sum();
    }

    /** Of Java expressions, without those that are zero. */
    static String sum(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others)
                .filter(term -> !isZero(term))
                .reduce((sum, term) -> sum + " + " + term)
                .orElse(first);
    }

    static boolean isZero(String expression) {
        return expression.equals("0") || expression.equals("0.0");
    }

    private static boolean isUniform(Step step) {
        return !step.isLive() && step.channels().isAll();
    }

    private List<Stages> enginesOf(Step step) {
        List<Design> designs = whole.of(step);
        return designs.stream()
                .map(design -> new Stages(
                        design.goal().asItRuns(design.structure()),
                        ErrorBudget.of(design),
                        designs.size() > 1,
                        design.goal().conversion(),
                        liveOf(step).map(LiveStep::control),
                        spec,
                        classes))
                .toList();
    }

    /** The uniform steps next to the split join it, so that cascades meet. What is left is put in {@code rest}. */
    private List<Stages> splitters(List<List<Step>> rest) {
        Optional<List<Stages>> own = chain.crossover().map(this::enginesOf);
        // A bank has loops of its own, which take no other stage.
        Predicate<Step> joins = step -> isUniform(step) && !chain.hasBank();
        List<Step> early = rest.remove(0);
        int first = early.size();
        while (first > 0 && joins.test(early.get(first - 1))) {
            first--;
        }
        rest.add(early.subList(0, first));
        List<Step> before = early.subList(first, early.size());
        List<List<Step>> after = new ArrayList<>();
        for (int k = 0; k < chain.outputNames().size(); k++) {
            after.add(chain.stepsOfOutput(k).stream().takeWhile(joins).toList());
            rest.add(chain.stepsOfOutput(k).stream().dropWhile(joins).toList());
        }
        return atEachRate(k -> {
            Iterator<List<Step>> leaves = after.iterator();
            Structure tree = own.map(all -> all.get(k).structure())
                    .orElseGet(() -> Structure.parallel(Collections.nCopies(after.size(), Structure.of(List.of()))))
                    .withLeaves(leaf -> joined(leaf, leaves.next(), k))
                    .after(whole.merged(before, k));
            return new Stages(
                    tree,
                    whole.budget(chain.allSteps(), k),
                    input.place().count() > 1,
                    Optional.empty(),
                    own.flatMap(all -> all.get(k).knobs()),
                    spec,
                    classes);
        });
    }

    private List<Stage> joined(List<Stage> leaf, List<Step> steps, int k) {
        return steps.isEmpty()
                ? leaf
                : Series.merged(Stream.concat(leaf.stream(), whole.merged(steps, k).stream())
                        .toList());
    }

    private List<Stages> atEachRate(IntFunction<Stages> engine) {
        return IntStream.range(0, chain.input().count()).mapToObj(engine).toList();
    }
}
