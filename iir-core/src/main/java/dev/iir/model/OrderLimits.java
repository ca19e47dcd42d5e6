package dev.iir.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What is asked of the number and the place of the roots.
 *
 * @param order empty if the lowest is to be found
 * @param maxOrder where that search gives up
 */
public record OrderLimits(OptionalInt order, int maxOrder, OptionalInt denominatorOrder, OptionalDouble maxPoleRadius) {
    public static OrderLimits upTo(int maxOrder) {
        return new OrderLimits(OptionalInt.empty(), maxOrder, OptionalInt.empty(), OptionalDouble.empty());
    }

    /** The order if it is given, else where the search for one gives up. */
    public int highest() {
        return order.orElse(maxOrder);
    }

    /** The key that sets {@link #highest}. */
    public Key key() {
        return order.isPresent() ? Key.ORDER : Key.MAX_ORDER;
    }

    /** The limits as the reader gives them for a spec with this {@code order}. */
    public OrderLimits fixedAt(int fixed) {
        return new OrderLimits(
                OptionalInt.of(fixed),
                Limits.DEFAULT_MAX_ORDER,
                denominatorOrder.orElse(fixed) < fixed ? denominatorOrder : OptionalInt.empty(),
                maxPoleRadius);
    }

    /** The limits with a new value for {@link #key}. */
    public OrderLimits withHighest(int highest) {
        return order.isPresent() ? fixedAt(highest) : new OrderLimits(order, highest, denominatorOrder, maxPoleRadius);
    }

    /** The limits with the order left to a search. */
    public OrderLimits searched() {
        return new OrderLimits(OptionalInt.empty(), Math.max(maxOrder, highest()), denominatorOrder, maxPoleRadius);
    }
}
