package dev.iir.design.delayline;

import dev.iir.design.support.DesignException;
import dev.iir.design.support.FailedSearch;
import dev.iir.measure.Design;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;

/** Words the reasons why no delay line was found, and what to relax. */
final class DelayLineFailures {
    private static final List<Key> BANDS = List.of(Key.ORDER, Key.MAX_ORDER, Key.STOPBAND, Key.CROSSOVER);

    private DelayLineFailures() {}

    static DesignException tooLong(Goal goal, double frames) {
        boolean hasTarget = goal.timing().target().isPresent();
        return new DesignException(
                List.of(Key.TARGET, Key.STOPBAND, Key.CROSSOVER),
                "the delay line would hold about " + Units.number(frames, 3) + " frames, which is over the limit of "
                        + Limits.DELAY_LINE,
                hasTarget && frames == goal.timing().target().getAsDouble()
                        ? "lower groupDelay.target"
                        : "widen the narrowest transition "
                                + Units.number(Math.ceil(11 * frames / Limits.DELAY_LINE) / 10, 3)
                                + " times or more, or filter at a lower sample rate");
    }

    static DesignException orderFarTooLow(Goal goal, double roughOrder) {
        return cured(new FailedSearch(goal), goal, roughOrder <= Limits.ORDER)
                .refusal(
                        BANDS,
                        "a " + noun(goal) + " would need an order of about " + Math.round(roughOrder) + ", far over "
                                + goal.orders().highest());
    }

    /** {@code worst} is the factor by which the best fit is over its limits. */
    static DesignException notFound(Goal goal, Optional<Double> worst, boolean targetIsShort) {
        return cured(new FailedSearch(goal).cureIf(targetIsShort, "raise or remove groupDelay.target"), goal, true)
                .refusal(
                        targetIsShort ? List.of(Key.TARGET) : BANDS,
                        opening(goal)
                                + worst.map(ratio -> ": the error of the best is "
                                                + Units.number(Math.max(1.01, ratio), 3) + " times its limit")
                                        .orElse(""));
    }

    static DesignException noRoomForSeries(Goal goal) {
        return cured(new FailedSearch(goal), goal, true)
                .refusal(BANDS, opening(goal) + ": too little of that order is left for the cascade in series");
    }

    static DesignException misses(Design design) {
        Goal goal = design.goal();
        FailedSearch search = new FailedSearch(goal);
        String problem = opening(goal) + FailedSearch.inTheBest(Optional.of(design));
        // The fits met their limits, so digits were lost on the way to sections, as happens with many poles to spare.
        return goal.timing().target().isPresent()
                ? search.cure("make groupDelay.target a whole number of samples, raise it, or remove it")
                        .refusal(List.of(Key.TARGET), problem)
                : cured(search.cureIf(goal.orders().order().isPresent(), "lower the order"), goal, false)
                        .refusal(BANDS, problem);
    }

    private static String opening(Goal goal) {
        return new FailedSearch(goal).found("no " + noun(goal)) + " that meets the spec";
    }

    private static String noun(Goal goal) {
        return goal instanceof CrossoverGoal crossover
                ? "crossover"
                        + (crossover.splits().size() == 1
                                ? " from "
                                        + goal.units()
                                                .span(crossover.splits().get(0).span())
                                : "")
                : "delay-line filter";
    }

    private static FailedSearch cured(FailedSearch search, Goal goal, boolean orderMayHelp) {
        return search.raiseOrderTo(orderMayHelp ? Limits.ORDER : 0)
                .raiseRadius()
                .cure(
                        goal.outputs().size() > 1
                                ? "move from and to apart, or lower the attenuation"
                                : "widen the transition, or relax the attenuation, the ripple or phase.maxError");
    }
}
