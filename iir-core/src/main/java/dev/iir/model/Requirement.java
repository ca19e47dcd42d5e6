package dev.iir.model;

import dev.iir.math.Interval;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * All that decides the coefficients at one sample rate, in radians per sample and in samples.
 *
 * @param units how to show figures to the user; it has no say in the design
 * @param sections given coefficients, divided by a0; empty when the filter is to be designed
 */
public record Requirement(
        Units units,
        Mask mask,
        Timing delay,
        Family family,
        OptionalInt order,
        int maxOrder,
        OptionalInt denominatorOrder,
        OptionalDouble maxPoleRadius,
        Objective objective,
        Effort effort,
        List<GivenSection> sections) {

    /** Whether the coefficients come from the optimiser, and not from a formula or the spec. */
    public boolean isOptimized() {
        return family == Family.NEARLY_LINEAR_PHASE && sections.isEmpty();
    }

    /** The order if it is given, else where the search for one gives up. */
    public int highestOrder() {
        return order.orElse(maxOrder);
    }

    /** The parts of the passbands on which the delay counts. */
    public List<Interval> flatBands() {
        return mask.passbands().stream()
                .flatMap(band -> band.span().intersection(delay.span()).stream())
                .toList();
    }

    /** The same bands, asked of the optimiser at one order. */
    public Requirement at(int fixedOrder, Objective newObjective, Timing newDelay) {
        return new Requirement(
                units,
                new Mask(mask.passbands(), mask.stopbands(), mask.transitionGain(), true, OptionalDouble.empty()),
                newDelay,
                Family.NEARLY_LINEAR_PHASE,
                OptionalInt.of(fixedOrder),
                Limits.DEFAULT_MAX_ORDER,
                denominatorOrder.isPresent() && denominatorOrder.getAsInt() < fixedOrder
                        ? denominatorOrder
                        : OptionalInt.empty(),
                maxPoleRadius,
                newObjective,
                effort,
                List.of());
    }

    /** The same bands, asked of the lowest elliptic filter that meets them. */
    public Requirement asElliptic() {
        return new Requirement(
                units,
                new Mask(mask.passbands(), mask.stopbands(), Double.POSITIVE_INFINITY, false, OptionalDouble.empty()),
                new Timing(delay.span(), OptionalDouble.empty(), Optional.empty()),
                Family.ELLIPTIC,
                OptionalInt.empty(),
                Limits.ORDER,
                OptionalInt.empty(),
                OptionalDouble.empty(),
                Objective.ORDER,
                effort,
                List.of());
    }
}
