package dev.iir.design;

import dev.iir.design.support.DesignException;
import dev.iir.design.support.FailedSearch;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.Effort;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Outline;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words the reasons why a goal cannot be met, and what to relax. A line in quotes works when it is pasted in. */
final class Failures {
    private static final String EASE_MASK = "widen the transition, or relax the ripple or the attenuation";

    private Failures() {}

    /** {@code working} is an order that is known to meet the goal. */
    static DesignException orderTooLow(Goal goal, int least, Optional<Integer> working) {
        String raise = working.map(order -> "set " + orderLine(goal, order) + ", or ")
                .orElse(
                        least <= Limits.ORDER && goal.isNearlyLinearPhase()
                                ? "raise " + goal.orders().key() + ", "
                                : "");
        return new DesignException(
                List.of(Key.ORDER, Key.ORDER_PER_EDGE, Key.MAX_ORDER, Key.STOPBAND),
                orderInWords(goal) + " is too low: even an elliptic filter needs order " + least
                        + " or more for these bands",
                raise + EASE_MASK);
    }

    static DesignException targetTooShort(Goal goal, double shortest) {
        return new DesignException(
                List.of(Key.TARGET),
                "no filter of any order has so short a delay: these bands force it to "
                        + goal.units().delay(shortest) + " or more",
                "raise groupDelay.target or remove it, " + EASE_MASK);
    }

    static DesignException targetTooLong(Goal goal, double longest) {
        return new DesignException(
                List.of(Key.TARGET),
                orderInWords(goal) + " cannot hold a delay of more than "
                        + goal.units().delay(longest) + " across the passband",
                "lower groupDelay.target and add a plain delay line for the rest"
                        + (canRaiseOrder(goal) ? ", or raise " + goal.orders().key() : ""));
    }

    static DesignException cannotBeFlat(BandsGoal goal, double shortest, double longest) {
        Units units = goal.units();
        return new DesignException(
                List.of(Key.GROUP_DELAY, Key.PASSBAND),
                "the delay cannot be flat from " + flatSpan(goal) + ": the bands force it to "
                        + units.delay(shortest) + " or more near an edge, and " + orderInWords(goal)
                        + " can hold at most " + units.delay(longest) + " over that width",
                "keep it flat on a part of the passband with groupDelay.from and groupDelay.to"
                        + givingUpOnDelay(goal).map(cure -> ", or " + cure).orElse(""));
    }

    /** {@code best} is the nearest that the search came. */
    static DesignException notFound(BandsGoal goal, Optional<Design> best) {
        boolean targetMissed = best.filter(design -> design.misses(Key.TARGET)).isPresent();
        boolean deviationMissed =
                best.filter(design -> design.misses(Key.MAX_DEVIATION)).isPresent();
        boolean phaseMissed = best.filter(design -> design.misses(Key.PHASE)).isPresent();
        boolean delayMissed = deviationMissed || phaseMissed;
        return new FailedSearch(goal)
                .cureIf(
                        targetMissed || (delayMissed && goal.timing().target().isPresent()),
                        "change or remove groupDelay.target")
                .raiseOrderTo(Limits.ORDER)
                .cureIf(goal.orders().denominatorOrder().isPresent(), "raise denominatorOrder")
                .raiseRadius()
                .cureIf(
                        delayMissed && !targetMissed,
                        "raise " + (deviationMissed ? Key.MAX_DEVIATION : Key.MAX_ERROR).path())
                .cureIf(delayMissed && !targetMissed, "narrow the flat band with groupDelay.from and groupDelay.to")
                .cureIf(goal.effort() != Effort.THOROUGH && !targetMissed, "try effort: thorough")
                .cure(givingUpOnDelay(goal).filter(unused -> delayMissed).orElse(EASE_MASK.replace(", or", ",")))
                .noFilter(
                        targetMissed
                                ? List.of(Key.TARGET)
                                : delayMissed
                                        ? List.of(
                                                phaseMissed ? Key.PHASE : Key.GROUP_DELAY,
                                                Key.ORDER,
                                                Key.MAX_ORDER,
                                                Key.PASSBAND)
                                        : List.of(Key.ORDER, Key.ORDER_PER_EDGE, Key.MAX_ORDER, Key.STOPBAND),
                        best);
    }

    /** {@code working} is the nearest order at which the family meets the goal. */
    static DesignException classicMisses(ClassicGoal goal, Design design, Optional<Integer> working) {
        boolean radiusMissed = goal.orders().maxPoleRadius().isPresent() && design.misses(Key.MAX_POLE_RADIUS);
        List<String> cures = new ArrayList<>();
        working.ifPresent(order -> cures.add(
                (order < goal.orders().highest() ? "lower" : "raise") + " the order, as in " + orderLine(goal, order)));
        if (radiusMissed) {
            cures.add("raise maxPoleRadius");
        }
        if (working.isEmpty() && !radiusMissed && goal.family() != Family.ELLIPTIC) {
            cures.add("choose a steeper family");
        }
        if (!goal.mask().transitionBands().isEmpty() || cures.isEmpty()) {
            cures.add(EASE_MASK);
        }
        return new DesignException(
                radiusMissed
                        ? List.of(Key.MAX_POLE_RADIUS)
                        : List.of(Key.ORDER, Key.ORDER_PER_EDGE, Key.MAX_ORDER, Key.FAMILY),
                "family: " + goal.family().spelling() + " misses the spec at order "
                        + design.structure().order() + ": " + design.describeMisses(),
                String.join(", or ", cures));
    }

    static DesignException sectionsMiss(Design design) {
        return new DesignException(
                List.of(design.misses().get(0).key(), Key.SECTIONS, Key.B, Key.EQUALIZER),
                "the given sections miss the spec: " + design.describeMisses(),
                "check the coefficients, or change the limits"
                        + (design.misses(Key.PASSBAND)
                                ? "; a passband's gain must be centred on 0 dB or peak there, which gain or scale can put right"
                                : ""));
    }

    /** {@code best} is the nearest that the search came. */
    static DesignException curveMissed(CurveGoal goal, Optional<Design> best) {
        FailedSearch search = new FailedSearch(goal);
        best.filter(design -> !design.misses(Key.CURVE))
                .map(Failures::allowingItsError)
                .ifPresent(search::cure);
        return search.raiseOrderTo(Limits.ORDER)
                .cure("narrow the range with curve.from and curve.to")
                .refusal(
                        List.of(Key.TOLERANCE, Key.CURVE),
                        search.found("no filter") + " that follows the curve"
                                + best.map(design -> ": in the best, of order "
                                                + design.structure().order() + ", " + design.describeMisses())
                                        .orElse(""));
    }

    /** {@code least} is a bound on the error, and {@code fit} one that was reached. */
    static DesignException tooJagged(CurveGoal goal, double least, Optional<Design> fit) {
        return new DesignException(
                List.of(Key.TOLERANCE, Key.CURVE),
                "the points are too jagged for a tolerance of "
                        + Units.typed(goal.tolerance().orElseThrow())
                        + " dB: no filter up to " + orderInWords(goal) + " comes within " + Units.number(least, 2)
                        + " dB of them all",
                fit.map(design -> allowingItsError(design) + ", or ").orElse("") + "smooth the measurement");
    }

    private static String allowingItsError(Design fit) {
        return "allow what order " + fit.structure().order() + " reached, with 'tolerance: "
                + new BigDecimal(Math.max(
                                Limits.MIN_RIPPLE,
                                1.02 * fit.measurement().curveError().orElseThrow()))
                        .round(new MathContext(2, RoundingMode.UP))
                        .toPlainString()
                + " dB' inside curve";
    }

    static DesignException cannotRun(ResamplerGoal goal, Design design) {
        return new DesignException(
                List.of(Key.STOPBAND, Key.OUTPUT_RATE),
                "the resampler cannot be run within its spec: " + design.describeMisses(),
                goal.continuous()
                        ? "name one pair of rates whose ratio has terms up to " + Limits.RATIO + ", with no drift, or "
                                + (goal.isNearlyLinearPhase() ? EASE_MASK : "remove family")
                        : "lower the attenuation, or choose rates whose ratio has smaller terms");
    }

    /** Only bands of a classic shape have an elliptic filter. */
    private static Optional<String> givingUpOnDelay(BandsGoal goal) {
        return Outline.of(goal.mask())
                .map(unused -> "give up on delay with 'family: elliptic' and no key but the rates and the bands");
    }

    private static String flatSpan(Goal goal) {
        return goal.units().span(Interval.around(goal.flatBands()));
    }

    private static boolean canRaiseOrder(Goal goal) {
        return goal.orders().highest() < Limits.ORDER;
    }

    private static String orderLine(Goal goal, int order) {
        return "'" + goal.orders().key() + ": " + order + "'";
    }

    private static String orderInWords(Goal goal) {
        return "order " + goal.orders().highest();
    }
}
