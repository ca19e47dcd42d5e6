package dev.iir.model;

import java.util.List;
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

    /** Coefficients may come from a tool that centres the passband on 0 dB, or from one that makes it peak there. */
    @Override
    public List<Goal> readings() {
        return mask.passbands().isEmpty() ? List.of(this) : List.of(this, peakingAtUnity());
    }

    private GivenGoal peakingAtUnity() {
        return new GivenGoal(
                units,
                new Mask(mask.passbands(), mask.stopbands(), mask.transitionGain(), false, OptionalDouble.empty()),
                timing,
                maxPoleRadius,
                cascade);
    }
}
