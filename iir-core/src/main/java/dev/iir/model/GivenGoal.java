package dev.iir.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Coefficients from the spec, with any limits that they are to be checked against. */
public record GivenGoal(Units units, Mask mask, Timing timing, OptionalDouble maxPoleRadius, Cascade cascade)
        implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.given(this);
    }

    @Override
    public OrderLimits orders() {
        return new OrderLimits(OptionalInt.empty(), Limits.ORDER, OptionalInt.empty(), maxPoleRadius);
    }
}
