package dev.iir.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A filter of a classic family, which has a closed form.
 *
 * @param effort changes nothing, but lock files of format version 1 hash it
 */
public record ClassicGoal(Units units, Mask mask, Timing timing, OrderLimits orders, Family family, Effort effort)
        implements Goal {
    /** The lowest elliptic filter for another goal's bands, if they have a classic shape. */
    public static Optional<ClassicGoal> ellipticFor(Goal goal) {
        Mask mask = goal.mask();
        if (mask.transitionBands().isEmpty() || Outline.of(mask).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new ClassicGoal(
                goal.units(),
                new Mask(mask.passbands(), mask.stopbands(), Double.POSITIVE_INFINITY, false, OptionalDouble.empty()),
                Timing.over(goal.timing().span()),
                OrderLimits.upTo(Limits.ORDER),
                Family.ELLIPTIC,
                Effort.NORMAL));
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.classic(this);
    }

    @Override
    public ClassicGoal with(Mask newMask, OrderLimits newOrders) {
        return new ClassicGoal(units, newMask, timing, newOrders, family, effort);
    }

    /** The family has only orders that are multiples of this. */
    public int orderStride() {
        return family == Family.LINKWITZ_RILEY ? 2 : edges().size();
    }

    @Override
    public Optional<Family> classicFamily() {
        return Optional.of(family);
    }
}
