package dev.iir.design;

import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Effort;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words the reasons why a goal cannot be met, and what to relax. */
final class Refusals {
    private static final String EASE_MASK = "widen the transition, or relax the ripple or the attenuation";

    private Refusals() {}

    static DesignException orderTooLow(Goal goal, int least) {
        return new DesignException(
                List.of(Key.ORDER, Key.MAX_ORDER, Key.STOPBAND),
                orderInWords(goal) + " is too low: even an elliptic filter needs order " + least
                        + " or more for these bands",
                (least <= Limits.ORDER ? "raise " + goal.orders().key() + ", " : "") + EASE_MASK);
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
                "lower groupDelay.target and add a plain delay line for the rest, or raise "
                        + goal.orders().key());
    }

    static DesignException cannotBeFlat(Goal goal, double shortest, double longest) {
        Units units = goal.units();
        return new DesignException(
                List.of(Key.GROUP_DELAY, Key.PASSBAND),
                "the delay cannot be flat from " + flatSpan(goal) + ": the bands force it to "
                        + units.delay(shortest) + " or more near an edge, and " + orderInWords(goal)
                        + " can hold at most " + units.delay(longest) + " over that width",
                "keep it flat on a part of the passband with groupDelay.from and groupDelay.to, or give up on delay with family: elliptic");
    }

    /** {@code best} is the nearest that the search came. */
    static DesignException notFound(BandsGoal goal, Optional<Design> best) {

        List<String> cures = new ArrayList<>();
        if (goal.orders().highest() < Limits.ORDER) {
            cures.add("raise " + goal.orders().key());
        }
        goal.orders().denominatorOrder().ifPresent(unused -> cures.add("raise denominatorOrder"));
        goal.orders().maxPoleRadius().ifPresent(unused -> cures.add("raise maxPoleRadius"));
        boolean delayMissed =
                best.filter(design -> design.misses(Key.MAX_DEVIATION)).isPresent();
        if (delayMissed) {
            goal.timing().target().ifPresent(unused -> cures.add("change groupDelay.target"));
            cures.add("raise groupDelay.maxDeviation");
            cures.add("narrow the flat band with groupDelay.from and groupDelay.to");
        }
        if (goal.effort() != Effort.THOROUGH) {
            cures.add("try effort: thorough");
        }
        cures.add(delayMissed ? "use family: elliptic" : EASE_MASK.replace(", or", ","));
        return new DesignException(
                delayMissed
                        ? List.of(Key.GROUP_DELAY, Key.ORDER, Key.MAX_ORDER, Key.PASSBAND)
                        : List.of(Key.ORDER, Key.MAX_ORDER, Key.STOPBAND),
                "the search found no filter " + (goal.orders().order().isPresent() ? "of " : "up to ")
                        + orderInWords(goal) + " that meets the spec"
                        + best.map(design -> ": in the best, " + design.describeMisses())
                                .orElse(""),
                String.join(", or ", cures));
    }

    static DesignException classicMisses(ClassicGoal goal, Design design) {
        boolean radiusOnly = design.misses().stream().allMatch(miss -> miss.key() == Key.MAX_POLE_RADIUS);
        return new DesignException(
                radiusOnly ? List.of(Key.MAX_POLE_RADIUS, Key.ORDER) : List.of(Key.ORDER, Key.MAX_ORDER, Key.FAMILY),
                "family: " + goal.family().spelling() + " misses the spec at order "
                        + design.cascade().order() + ": " + design.describeMisses(),
                radiusOnly
                        ? "raise maxPoleRadius, or lower the order"
                        : (goal.family() == Family.BESSEL
                                        ? "choose a steeper family, "
                                        : "raise " + goal.orders().key() + ", ")
                                + EASE_MASK);
    }

    static DesignException sectionsMiss(Design design) {
        return new DesignException(
                List.of(design.misses().get(0).key(), Key.SECTIONS),
                "the given sections miss the spec: " + design.describeMisses(),
                "check the coefficients, or change the limits; a passband's gain is centred on 0 dB");
    }

    private static String flatSpan(Goal goal) {
        List<Interval> flat = goal.flatBands();
        return goal.units()
                .span(new Interval(flat.get(0).from(), flat.get(flat.size() - 1).to()));
    }

    private static String orderInWords(Goal goal) {
        return "order " + goal.orders().highest();
    }
}
