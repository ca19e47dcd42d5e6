package dev.iir.design;

import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.model.Effort;
import dev.iir.model.Family;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Requirement;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words the reasons why a requirement cannot be met, and what to relax. */
final class Refusals {
    private static final String EASE_MASK = "widen the transition, or relax the ripple or the attenuation";

    private Refusals() {}

    static DesignException orderTooLow(Requirement requirement, int least) {
        return new DesignException(
                List.of(Key.ORDER, Key.MAX_ORDER, Key.STOPBAND),
                orderInWords(requirement) + " is too low: even an elliptic filter needs order " + least
                        + " or more for these bands",
                (least <= Limits.ORDER ? "raise " + orderKey(requirement) + ", " : "") + EASE_MASK);
    }

    static DesignException targetTooShort(Requirement requirement, double shortest) {
        return new DesignException(
                List.of(Key.TARGET),
                "no filter of any order has so short a delay: these bands force it to "
                        + requirement.units().delay(shortest) + " or more",
                "raise groupDelay.target or remove it, " + EASE_MASK);
    }

    static DesignException targetTooLong(Requirement requirement, double longest) {
        return new DesignException(
                List.of(Key.TARGET),
                orderInWords(requirement) + " cannot hold a delay of more than "
                        + requirement.units().delay(longest) + " across the passband",
                "lower groupDelay.target and add a plain delay line for the rest, or raise " + orderKey(requirement));
    }

    static DesignException cannotBeFlat(Requirement requirement, double shortest, double longest) {
        Units units = requirement.units();
        return new DesignException(
                List.of(Key.GROUP_DELAY, Key.PASSBAND),
                "the delay cannot be flat from " + flatSpan(requirement) + ": the bands force it to "
                        + units.delay(shortest) + " or more near an edge, and " + orderInWords(requirement)
                        + " can hold at most " + units.delay(longest) + " over that width",
                "keep it flat on a part of the passband with groupDelay.from and groupDelay.to, or give up on delay with family: elliptic");
    }

    /** {@code best} is the nearest that the search came. */
    static DesignException notFound(Requirement requirement, Optional<Design> best) {
        List<Design.Miss> misses = best.map(Design::misses).orElse(List.of());
        List<String> cures = new ArrayList<>();
        if (requirement.highestOrder() < Limits.ORDER) {
            cures.add("raise " + orderKey(requirement));
        }
        requirement.denominatorOrder().ifPresent(unused -> cures.add("raise denominatorOrder"));
        requirement.maxPoleRadius().ifPresent(unused -> cures.add("raise maxPoleRadius"));
        boolean delayMissed = misses.stream().anyMatch(miss -> miss.key() == Key.MAX_DEVIATION);
        if (delayMissed) {
            requirement.delay().target().ifPresent(unused -> cures.add("change groupDelay.target"));
            cures.add("raise groupDelay.maxDeviation");
            cures.add("narrow the flat band with groupDelay.from and groupDelay.to");
        }
        if (requirement.effort() != Effort.THOROUGH) {
            cures.add("try effort: thorough");
        }
        cures.add(delayMissed ? "use family: elliptic" : EASE_MASK.replace(", or", ","));
        return new DesignException(
                delayMissed
                        ? List.of(Key.GROUP_DELAY, Key.ORDER, Key.MAX_ORDER, Key.PASSBAND)
                        : List.of(Key.ORDER, Key.MAX_ORDER, Key.STOPBAND),
                "the search found no filter " + (requirement.order().isPresent() ? "of " : "up to ")
                        + orderInWords(requirement) + " that meets the spec"
                        + best.map(design -> ": in the best, " + design.describeMisses())
                                .orElse(""),
                String.join(", or ", cures));
    }

    static DesignException classicMisses(Requirement requirement, Design design) {
        boolean radiusOnly = design.misses().stream().allMatch(miss -> miss.key() == Key.MAX_POLE_RADIUS);
        return new DesignException(
                radiusOnly ? List.of(Key.MAX_POLE_RADIUS, Key.ORDER) : List.of(Key.ORDER, Key.MAX_ORDER, Key.FAMILY),
                "family: " + requirement.family().spelling() + " misses the spec at order "
                        + design.cascade().order() + ": " + design.describeMisses(),
                radiusOnly
                        ? "raise maxPoleRadius, or lower the order"
                        : (requirement.family() == Family.BESSEL
                                        ? "choose a steeper family, "
                                        : "raise " + orderKey(requirement) + ", ")
                                + EASE_MASK);
    }

    static DesignException sectionsMiss(Design design) {
        return new DesignException(
                List.of(design.misses().get(0).key(), Key.SECTIONS),
                "the given sections miss the spec: " + design.describeMisses(),
                "check the coefficients, or change the limits; a passband's gain is centred on 0 dB");
    }

    private static String flatSpan(Requirement requirement) {
        List<Interval> flat = requirement.flatBands();
        return requirement
                .units()
                .span(new Interval(flat.get(0).from(), flat.get(flat.size() - 1).to()));
    }

    private static Key orderKey(Requirement requirement) {
        return requirement.order().isPresent() ? Key.ORDER : Key.MAX_ORDER;
    }

    private static String orderInWords(Requirement requirement) {
        return "order " + requirement.highestOrder();
    }
}
