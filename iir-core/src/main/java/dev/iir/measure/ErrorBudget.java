package dev.iir.measure;

import dev.iir.math.Decibels;
import dev.iir.model.Goal;
import java.util.List;

/**
 * How much rounding a class may add to a design.
 *
 * @param deepestLevel the gain of the deepest stopband; infinite if there is none
 * @param gains as measured, with their limits
 */
public record ErrorBudget(double deepestLevel, boolean removesAConstantExactly, List<Measurement.Gain> gains) {
    public static ErrorBudget of(Design design) {
        Goal goal = design.goal();
        return new ErrorBudget(
                goal.mask().deepestAttenuation().stream()
                        .map(decibels -> goal.reference().abs() * Decibels.toGain(-decibels))
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY),
                goal.removesAConstantExactly(),
                design.measurement().gains());
    }

    /** The error in a signal within 1 that still holds the stopbands to the tolerance. */
    public double allowedError() {
        return deepestLevel * (Decibels.toGain(Misses.GAIN_TOLERANCE) - 1);
    }
}
