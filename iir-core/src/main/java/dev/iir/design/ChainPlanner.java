package dev.iir.design;

import dev.iir.design.optimize.HalfBandDesigner;
import dev.iir.design.optimize.HalfBandProblem;
import dev.iir.design.support.DesignException;
import dev.iir.design.support.Workers;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Conversion;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Goal;
import dev.iir.model.HalfBand;
import dev.iir.model.Mask;
import dev.iir.model.Ratio;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import dev.iir.model.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses a resampler's stages: a sharp one at the lower rate, and half-bands towards the higher. It estimates the time of
 * each chain, designs the quickest, and falls back on one stage if that fails.
 *
 * <p>Going up, every stage adds its own images to a tone, so they share the depth. Going down a tone takes one way, and each
 * stage has it all. Half-bands have no ripple to speak of. They get a small share of the limits on the timing, and the sharp
 * stage what they leave.
 */
record ChainPlanner(ResamplerGoal goal, Function<Goal, Design> designer, Workers workers, Consumer<String> progress) {
    /** So many half-bands beside a sharp stage, which is one more of them or a general one. */
    private record Plan(int halfBands, boolean sharpHalfBand) {}

    // Times in ns, fitted to the benchmarks. Only their ratios count.
    private static final double PER_MULTIPLICATION = 0.18;
    private static final double PER_COEFFICIENT = 0.3;
    private static final double PER_SAMPLE = 0.3;

    /** From three coefficients up, a half-band waits this long on its own feedback. */
    private static final double FEEDBACK = 1.5;

    /** The estimates are rough, and vectors speed up one stage more than a chain, so a chain must save this share. */
    private static final double LEAST_SAVING = 0.2;

    /** A chain whose factors of two are not the ratio's own gives the sharp stage more images, so it must save more. */
    private static final double LEAST_SAVING_WITH_NEW_IMAGES = 0.25;

    /** Of chains whose times are within this share, the shortest is taken, since each stage adds delay. */
    private static final double AS_QUICK = 0.04;

    /** A flat delay takes about this many times the order of an elliptic filter, and of an elliptic half-band. */
    private static final double FLAT_ORDER = 1.75;

    private static final double FLAT_COEFFICIENTS = 1.9;

    /** Of the power of the images, and of the limits on the timing: what all outer half-bands get together. */
    private static final double OUTER_SHARE = 0.25;

    /** In dB, for what the grids miss and the other stages add. */
    private static final double DEPTH_MARGIN = 0.15;

    /** In samples. A free delay that is this little over a whole number may be brought down to it. */
    private static final double NEARLY_WHOLE = 0.25;

    private static final int MOST_MORE_SAMPLES = 4;

    Design design() {
        return goal.bands()
                .filter(unused -> goal.mayChain())
                .flatMap(lowpass -> quickest().flatMap(plan -> build(plan, lowpass)))
                .orElseGet(() -> oneStage(goal, 0));
    }

    /**
     * {@code others} is the delay of the other stages, in samples of the lower rate. A whole delay is sought from the
     * free one up.
     */
    private Design oneStage(ResamplerGoal stage, double others) {
        if (!stage.timing().isWhole()) {
            return new ResamplerDesigner(stage, designer).design();
        }
        BandsGoal lowpass = stage.bands().orElseThrow();
        double ticks = Math.max(stage.up(), stage.down());
        Function<Timing, Design> timed =
                timing -> new ResamplerDesigner(stage.withLowpass(lowpass.with(timing)), designer).design();
        // A limit on the phase would lengthen the free design's delay by more than it does an aimed one's.
        Timing free = lowpass.timing().withTarget(OptionalDouble.empty()).withPhaseLimit(OptionalDouble.empty());
        double least = Math.ceil(timed.apply(free).measurement().delay() / ticks + others - NEARLY_WHOLE);
        for (int more = 0; ; more++) {
            progress.accept("trying a delay of " + Math.round(least + more) + " samples");
            try {
                Design design =
                        timed.apply(lowpass.timing().withTarget(OptionalDouble.of((least + more - others) * ticks)));
                return others == 0 ? Judge.measure(stage, design.structure()) : design;
            } catch (DesignException none) {
                if (more == MOST_MORE_SAMPLES) {
                    throw none;
                }
            }
        }
    }

    private Optional<Plan> quickest() {
        Plan single = new Plan(0, false);
        List<Plan> plans = IntStream.range(0, goal.remainders().size())
                .boxed()
                .flatMap(count -> Stream.of(new Plan(count, false), new Plan(count, true)))
                .filter(plan -> !plan.sharpHalfBand
                        || (remainder(plan).largerTerm() == 2
                                && goal.halfBandEdge().isPresent()))
                .sorted(Comparator.comparingDouble(this::time))
                .toList();
        Plan dividing = plans.stream().filter(this::divides).findFirst().orElse(single);
        Plan shortest = plans.stream()
                .filter(plan -> time(plan) < (1 + AS_QUICK) * time(plans.get(0)))
                .min(Comparator.comparingInt(Plan::halfBands))
                .orElseThrow();
        Plan best = time(shortest) < (1 - LEAST_SAVING_WITH_NEW_IMAGES) * time(dividing) ? shortest : dividing;
        return Optional.of(best).filter(plan -> time(plan) < (1 - LEAST_SAVING) * time(single));
    }

    /** For a sample of the lower rate. */
    private double time(Plan plan) {
        Ratio left = remainder(plan);
        double time = PER_SAMPLE * rate(0);
        if (plan.sharpHalfBand) {
            time += halfBandTime(goal.halfBandEdge().orElseThrow(), FLAT_COEFFICIENTS);
        } else {
            double order = sharpOrder(plan);
            time += PER_MULTIPLICATION * ((order + 1) * rate(plan.halfBands) + order);
            time += left.up() > 1 ? PER_SAMPLE * Math.max(1, left.value()) : 0;
        }
        for (int k = 1; k <= plan.halfBands; k++) {
            time += rate(k) * halfBandTime(outerEdge(k), 1.2);
        }
        return time;
    }

    private double halfBandTime(double edge, double overElliptic) {
        double coefficients = Math.floor(overElliptic * leastCoefficients(edge, goal.attenuation()));
        return PER_SAMPLE + Math.max(coefficients > 2 ? FEEDBACK : 0, PER_COEFFICIENT * Math.max(2, coefficients));
    }

    private double sharpOrder(Plan plan) {
        return FLAT_ORDER * Bounds.leastOrder(scaled(goal.mask(), stride(plan), 0))
                + (remainder(plan).up() > 1 ? 2 : 0);
    }

    private Optional<Design> build(Plan plan, BandsGoal lowpass) {
        boolean goesUp = goal.up() > goal.down();
        double depth = goal.mask().deepestAttenuation().orElseThrow() + DEPTH_MARGIN;
        double sharpExtra = goesUp && plan.halfBands > 0 ? -Decibels.ofPower(1 - OUTER_SHARE) : 0;
        // A half-band's allpasses delay by half their order, and a cascade spends about half of its own on the
        // passband.
        double expectedDelay = plan.sharpHalfBand
                ? FLAT_COEFFICIENTS * leastCoefficients(goal.halfBandEdge().orElseThrow(), depth) / 2
                : sharpOrder(plan) * 0.9 * goal.lowerNyquist() / (goal.passEdge() + goal.stopEdge());
        List<HalfBand> outer = new ArrayList<>();
        for (int k = plan.halfBands; k >= 1; k--) {
            progress.accept("designing half-band " + k);
            double share = OUTER_SHARE / plan.halfBands;
            Timing timing = timing(rate(k), expectedDelay * rate(k)).tightened(share);
            Optional<HalfBand> stage = halfBand(
                    goesUp, outerEdge(k), depth - (goesUp ? Decibels.ofPower(share) : 0), timing, rate(k), List.of());
            if (stage.isEmpty()) {
                return Optional.empty();
            }
            outer.add(stage.get());
        }
        try {
            progress.accept("designing the sharp stage");
            Optional<? extends Stage> sharp = plan.sharpHalfBand
                    ? halfBand(
                            goesUp,
                            goal.halfBandEdge().orElseThrow(),
                            depth + sharpExtra,
                            timing(1, 0).asWhole(goal.timing().isWhole()),
                            1,
                            beside(outer, plan))
                    : Optional.of(general(
                            plan, lowpass, DEPTH_MARGIN + sharpExtra, ofOthers(beside(outer, plan), expectedDelay)));
            return sharp.map(stage -> {
                        List<Stage> stages = new ArrayList<>(outer);
                        stages.add(0, stage);
                        if (!goesUp) {
                            Collections.reverse(stages);
                        }
                        return Judge.measure(goal, Structure.of(stages));
                    })
                    .filter(Design::meetsGoal);
        } catch (DesignException noSharpStage) {
            return Optional.empty();
        }
    }

    private Optional<HalfBand> halfBand(
            boolean goesUp,
            double edge,
            double depth,
            Timing timing,
            double rate,
            List<HalfBandProblem.Neighbour> others) {
        double perSample = Math.PI / goal.lowerNyquist() / rate;
        List<Interval> flat = goal.flatBands().stream()
                .map(band -> new Interval(band.from() * perSample, band.to() * perSample))
                .toList();
        return new HalfBandDesigner(
                        new HalfBandProblem(Math.PI * edge, Decibels.toGain(-depth), flat, timing, others), workers)
                .lowest(goesUp, leastCoefficients(edge, depth), goal.orders().highest() / 2);
    }

    /** It gets what the outer stages leave of the limits on the timing, less a little for the estimate of the delay. */
    private Stage general(Plan plan, BandsGoal lowpass, double extraDepth, HalfBandProblem others) {
        double share = 1 - Math.min(2 * OUTER_SHARE, 0.02 + 1.2 * others.misfitOfOthers());
        Ratio left = remainder(plan);
        double stride = stride(plan);
        Timing timing = lowpass.timing().tightened(share);
        BandsGoal own = lowpass.with(scaled(goal.mask(), stride, extraDepth), lowpass.orders())
                .with(timing.withLimit(timing.limit()
                                .map(limit ->
                                        limit.relative() ? limit : new DeviationLimit(limit.value() / stride, false)))
                        .within(new Interval(
                                Math.min(Math.PI, timing.span().from() * stride),
                                Math.min(Math.PI, timing.span().to() * stride))));
        ResamplerGoal sharp = new ResamplerGoal(
                new Conversion(List.of(), List.of(), Optional.of(left), 0, Optional.empty()),
                ResamplerGoal.Timebase.EXACT,
                own,
                goal.aliasLimit(),
                ResamplerGoal.Staging.ONE_STAGE);
        return oneStage(sharp, others.delayOfOthers()).structure().stages().get(0);
    }

    /** The outer stages by themselves, against the limits on the timing. */
    private HalfBandProblem ofOthers(List<HalfBandProblem.Neighbour> outer, double expectedDelay) {
        double perSample = Math.PI / goal.lowerNyquist();
        List<Interval> flat = goal.flatBands().stream()
                .map(band -> new Interval(band.from() * perSample, band.to() * perSample))
                .toList();
        return new HalfBandProblem(0, 0, flat, timing(1, expectedDelay), outer);
    }

    /** The limits for a stage at a rate, in its samples. Given a delay, a share of it becomes a number of samples. */
    private Timing timing(double rate, double delay) {
        double perSample = Math.PI / goal.lowerNyquist() / rate;
        return goal.timing()
                .asWhole(false)
                .withLimit(goal.timing()
                        .limit()
                        .map(limit -> limit.relative() && delay == 0
                                ? limit
                                : new DeviationLimit(limit.samplesAround(delay * perSample) / perSample, false)));
    }

    /** The outer stages, innermost first, as the sharp stage sees them. */
    private List<HalfBandProblem.Neighbour> beside(List<HalfBand> outer, Plan plan) {
        return IntStream.range(0, outer.size())
                .mapToObj(i -> new HalfBandProblem.Neighbour(outer.get(i), rate(plan.halfBands - i)))
                .toList();
    }

    /** By Zolotarev's bound. The passband of a half-band holds all the power that its stopband does not. */
    private static int leastCoefficients(double edge, double depth) {
        double ripple = -10 * StrictMath.log1p(-Decibels.toGain(-2 * depth)) / StrictMath.log(10);
        Mask mask = new Mask(
                List.of(new Band(new Interval(0, Math.PI * edge / 2), ripple)),
                List.of(new Band(new Interval(Math.PI * (1 - edge / 2), Math.PI), depth)),
                0,
                false,
                OptionalDouble.empty());
        return Math.max(1, Bounds.leastOrder(mask) / 2);
    }

    private static Mask scaled(Mask mask, double stride, double extraDepth) {
        BiFunction<List<Band>, Double, List<Band>> scale = (bands, extra) -> bands.stream()
                .flatMap(band -> new Interval(
                                band.span().from() * stride, band.span().to() * stride)
                        .intersection(Interval.ALL).map(span -> new Band(span, band.level() + extra)).stream())
                .toList();
        return mask.with(scale.apply(mask.passbands(), 0.0), scale.apply(mask.stopbands(), extraDepth));
    }

    private boolean divides(Plan plan) {
        return stride(plan) == 1 << plan.halfBands;
    }

    /** The goal's samples in one at the sharp stage's common rate. */
    private double stride(Plan plan) {
        return (double) Math.max(goal.up(), goal.down()) / remainder(plan).largerTerm();
    }

    private Ratio remainder(Plan plan) {
        return goal.remainders().get(plan.halfBands);
    }

    /** In lower rates: what is left of the higher rate after so many half-bands. */
    private double rate(int halfBands) {
        return (double) Math.max(goal.up(), goal.down()) / Math.min(goal.up(), goal.down()) / (1 << halfBands);
    }

    /** Of the k-th half-band from the higher rate, as a share of its lower rate's Nyquist frequency. */
    private double outerEdge(int k) {
        return goal.stopEdge() / goal.lowerNyquist() / rate(k);
    }
}
