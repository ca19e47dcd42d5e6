package dev.iir.design.delayline;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.measure.Measurement;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Gap;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Region;
import dev.iir.model.StructureChoice;
import dev.iir.model.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Shares a goal's limits among the parts of a plan, so that the whole meets them if each part meets its own.
 *
 * <p>A stage is 1 + e in the passbands, against its delay, with |e| within a ripple. Where anything else ripples beside
 * a transition, the stage may rise by that ripple there too, and the whole is turned down to make room.
 */
final class Shares {
    /** Beside a cascade in series, the stages get these shares of the ripple, the phase error and the deviation. */
    private static final double RIPPLE_SHARE = 0.4;

    private static final double PHASE_SHARE = 0.6;
    private static final double DEVIATION_SHARE = 0.85;

    /** Within this many of its narrowest transitions a branch can keep the gain under 1. Beyond, it ripples about 1. */
    private static final double SHORT_TRANSITION = 2.5;

    /** Farther than this many transitions from a stopband, a branch is simply kept quiet. */
    private static final double LONGEST_TRANSITION = 12;

    /** The order of a nearly linear-phase cascade for each pi of phase, for the estimate. */
    private static final double SERIES_ORDER_PER_HALF_TURN = 1.3;

    private final BandsGoal goal;
    private final Plan plan;
    private final double phaseLimit;

    /** Of all stages together. */
    private final double ripple;

    /** The most that any region of the mask may rise to. */
    private final double highest;

    /** Whether one branch makes the whole filter, so that it can use each limit in full. */
    private final boolean alone;

    final double gain;

    Shares(BandsGoal goal, Plan plan) {
        this.goal = goal;
        this.plan = plan;
        phaseLimit = goal.timing().phaseLimit().orElse(Limits.DELAY_LINE_PHASE);
        double floor = passbands()
                .mapToDouble(band -> Decibels.toGain(band.floor()))
                .max()
                .orElseThrow();
        double top = Math.min(Decibels.toGain(goal.mask().transitionGain()), 2 - floor);
        highest = passbands()
                .mapToDouble(band -> Decibels.toGain(band.ceiling()))
                .max()
                .orElseThrow();
        Plan.Part first = plan.stages().get(0);
        alone = plan.stages().size() == 1
                && !first.twoBranches()
                && plan.series().isEmpty()
                && top >= 1
                && goal.mask().regions().stream()
                        .filter(region -> region.kind() == Region.Kind.TRANSITION)
                        .allMatch(region -> quietParts(region.span(), first.gaps(), SHORT_TRANSITION)
                                .isEmpty());
        if (plan.series().isEmpty()) {
            ripple = Math.min(StrictMath.sin(phaseLimit), (top - floor) / (top + floor));
            gain = alone ? 1 : Math.min(1, top / (1 + ripple));
        } else {
            ripple = Math.min(StrictMath.sin(PHASE_SHARE * phaseLimit), RIPPLE_SHARE * (Math.min(1, top) - floor));
            gain = 1;
        }
    }

    /** The problems of one stage's branches. With two, the second is the lowpass, which is added and not subtracted. */
    List<BranchProblem> branches(Plan.Part part) {
        int stages = plan.stages().size();
        double own = stages == 1 ? ripple : ripple / stages * (1 - ripple);
        // Whatever else lies in series may raise a stopband by this much.
        double others = alone ? 1 : gain * (1 + ripple) * (plan.series().isEmpty() ? 1 : highest);
        return part.twoBranches()
                ? twoBranches(part.gaps().get(0), own / 2, 2 * others)
                : List.of(oneBranch(part.gaps(), own, others));
    }

    double roughOrder() {
        double order = plan.stages().stream()
                .flatMap(part -> branches(part).stream())
                .mapToDouble(BranchProblem::roughOrder)
                .sum();
        double width = Math.PI
                - plan.series().stream()
                        .mapToDouble(gap -> gap.span().width() - gap.narrowestTransition())
                        .sum();
        return order
                + plan.series().stream()
                        .mapToDouble(gap -> SERIES_ORDER_PER_HALF_TURN
                                * BranchProblem.roughDelay(gap.deepestLevel(), 2 * ripple, gap.narrowestTransition())
                                * width
                                / Math.PI)
                        .max()
                        .orElse(0);
    }

    /** What is left for the cascade in series, once the stages were measured against the whole goal. */
    BandsGoal series(Measurement stages, int delay, OrderLimits orders) {
        double used = stages.gains().stream()
                .filter(each -> each.region().kind() == Region.Kind.PASSBAND)
                .mapToDouble(each -> Math.max(Decibels.toGain(each.max()) - 1, 1 - Decibels.toGain(each.min())))
                .max()
                .orElseThrow();
        double rise = Decibels.ofGain(1 + ripple);
        List<Band> passbands = passbands()
                .map(band -> {
                    double left = (1 - Decibels.toGain(band.floor()) - used) / (1 + used);
                    return new Band(band.span(), Decibels.ofGain((1 + left) / (1 - left)));
                })
                .toList();
        List<Band> stopbands = plan.series().stream()
                .flatMap(gap -> gap.stopbands().stream())
                .map(band -> new Band(band.span(), rise - band.ceiling()))
                .toList();
        Mask mask = new Mask(
                passbands,
                stopbands,
                Math.min(goal.mask().transitionGain(), Decibels.ofGain(highest)) - rise,
                true,
                OptionalDouble.empty());
        Timing timing = new Timing(
                true,
                goal.timing().span(),
                OptionalDouble.empty(),
                goal.timing()
                        .limit()
                        .map(limit -> new DeviationLimit(limit.samplesAround(delay) - stages.delayError(), false)),
                OptionalDouble.of(phaseLimit - stages.phaseError().orElseThrow()),
                false);
        Objective objective = orders.order().isEmpty()
                ? Objective.ORDER
                : goal.objective() == Objective.DELAY ? Objective.DELAY : Objective.PHASE;
        return new BandsGoal(goal.units(), mask, timing, orders, objective, goal.effort(), StructureChoice.CASCADE);
    }

    private BranchProblem oneBranch(List<Gap> gaps, double own, double others) {
        List<Tolerance> tolerances = new ArrayList<>();
        for (Region region : goal.mask().regions()) {
            if (region.kind() == Region.Kind.PASSBAND) {
                double allowed = alone ? 1 - Decibels.toGain(region.floor()) : own;
                addPassband(
                        tolerances,
                        region.span(),
                        Tolerance.Kind.REJECT,
                        allowed,
                        alone ? Math.min(allowed, StrictMath.sin(phaseLimit)) : own);
            } else if (gaps.stream().anyMatch(gap -> gap.stopbands().contains(region))) {
                tolerances.add(new Tolerance(
                        region.span(), Tolerance.Kind.FOLLOW, Decibels.toGain(region.ceiling()) / others, false));
            } else {
                List<Interval> quiet = quietParts(region.span(), gaps, LONGEST_TRANSITION);
                quiet.forEach(span -> tolerances.add(new Tolerance(span, Tolerance.Kind.REJECT, own, false)));
                double cap = alone ? Decibels.toGain(goal.mask().transitionGain()) : 1 + own;
                if (Double.isFinite(cap)) {
                    region.span()
                            .without(quiet)
                            .forEach(span ->
                                    tolerances.add(new Tolerance(span, Tolerance.Kind.CAP_DIFFERENCE, cap, false)));
                }
            }
        }
        return problem(tolerances, narrowest(gaps), 1);
    }

    /** A highpass for the upper edge, which is a delay less its branch, and a lowpass for the lower edge. */
    private List<BranchProblem> twoBranches(Gap gap, double own, double others) {
        List<Tolerance> upper = new ArrayList<>();
        List<Tolerance> lower = new ArrayList<>();
        Interval below = new Interval(0, gap.span().from());
        Interval above = new Interval(gap.span().to(), Math.PI);
        Interval falling = new Interval(gap.span().from(), gap.stopped().from());
        Interval rising = new Interval(gap.stopped().to(), gap.span().to());
        double depth = gap.deepestLevel() / others;
        addPassband(upper, below, Tolerance.Kind.FOLLOW, own, own);
        addPassband(lower, below, Tolerance.Kind.FOLLOW, own, own);
        upper.add(new Tolerance(falling, Tolerance.Kind.FOLLOW, own, false));
        lower.add(new Tolerance(falling, Tolerance.Kind.CAP_BRANCH, 1 + own, false));
        upper.add(new Tolerance(gap.stopped(), Tolerance.Kind.FOLLOW, depth, false));
        lower.add(new Tolerance(gap.stopped(), Tolerance.Kind.REJECT, depth, false));
        upper.add(new Tolerance(rising, Tolerance.Kind.CAP_DIFFERENCE, 1 + own, false));
        lower.add(new Tolerance(rising, Tolerance.Kind.REJECT, own, false));
        addPassband(upper, above, Tolerance.Kind.REJECT, own, own);
        addPassband(lower, above, Tolerance.Kind.REJECT, own, own);
        return List.of(
                problem(upper, Math.min(rising.width(), gap.stopped().to()), 2),
                problem(lower, Math.min(falling.width(), 2 * below.width()), 2));
    }

    private void addPassband(
            List<Tolerance> tolerances, Interval span, Tolerance.Kind kind, double limit, double flatLimit) {
        List<Interval> flat = span.intersection(goal.timing().span()).stream().toList();
        flat.forEach(part -> tolerances.add(new Tolerance(part, kind, flatLimit, true)));
        span.without(flat).forEach(part -> tolerances.add(new Tolerance(part, kind, limit, false)));
    }

    /** The delays of stages add up, so a share of each one's own delay adds up to that share of the whole. */
    private BranchProblem problem(List<Tolerance> tolerances, double transition, int branches) {
        // The group delay moves by at most the rate of change over 1 - |e|.
        double largest = tolerances.stream()
                .filter(Tolerance::flat)
                .mapToDouble(Tolerance::limit)
                .max()
                .orElse(0);
        double kept = (1 - branches * largest) / branches * (plan.series().isEmpty() ? 1 : DEVIATION_SHARE);
        return new BranchProblem(
                tolerances,
                transition,
                goal.timing()
                        .limit()
                        .map(limit -> new DeviationLimit(
                                kept
                                        * limit.value()
                                        / (limit.relative() ? 1 : plan.stages().size()),
                                limit.relative())),
                goal.orders().maxPoleRadius().orElse(1));
    }

    /** The parts of a span that are not within so many transitions of these gaps' stopbands. */
    private static List<Interval> quietParts(Interval span, List<Gap> gaps, double transitions) {
        double reach = transitions * narrowest(gaps);
        return span.without(gaps.stream()
                .flatMap(gap -> gap.stopbands().stream()
                        .flatMap(band -> new Interval(
                                        band.span().from() - reach, band.span().to() + reach)
                                .intersection(gap.span()).stream()))
                .toList());
    }

    private static double narrowest(List<Gap> gaps) {
        return gaps.stream().mapToDouble(Gap::narrowestTransition).min().orElseThrow();
    }

    private Stream<Region> passbands() {
        return goal.mask().bands().stream().filter(band -> band.kind() == Region.Kind.PASSBAND);
    }
}
