package dev.iir.model;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Two outputs that sum to the delayed input.
 *
 * @param span the high output is {@code attenuation} dB down below it, and the low output above it
 * @param maxGain the ceiling on each output, in dB
 */
public record CrossoverGoal(
        Units units,
        Interval span,
        double attenuation,
        double maxGain,
        Timing timing,
        OrderLimits orders,
        Objective objective,
        Effort effort)
        implements Goal {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.crossover(this);
    }

    /** That of the low output. */
    @Override
    public Mask mask() {
        return stopping(flatBands().get(1));
    }

    @Override
    public List<OutputLimits> outputs() {
        return List.of(
                new OutputLimits("low", mask(), flatBands().subList(0, 1)),
                new OutputLimits("high", highMask(), flatBands().subList(1, 2)));
    }

    @Override
    public boolean isNearlyLinearPhase() {
        return true;
    }

    public Mask highMask() {
        return stopping(flatBands().get(0));
    }

    /** The low output's, and then the high output's. */
    @Override
    public List<Interval> flatBands() {
        return List.of(new Interval(0, span.from()), new Interval(span.to(), Math.PI));
    }

    /** The mask of a lowpass that could be the low output. */
    public Mask asLowpass() {
        double leak = Decibels.toGain(-attenuation);
        return new Mask(
                List.of(new Band(flatBands().get(0), Decibels.ofGain((1 + leak) / (1 - leak)))),
                mask().stopbands(),
                maxGain,
                true,
                OptionalDouble.empty());
    }

    /** The same at one order. */
    public CrossoverGoal at(int order, Objective newObjective) {
        return new CrossoverGoal(
                units,
                span,
                attenuation,
                maxGain,
                timing.withTarget(OptionalDouble.empty()),
                orders.fixedAt(order),
                newObjective,
                effort);
    }

    public CrossoverGoal lowest() {
        return new CrossoverGoal(units, span, attenuation, maxGain, timing, orders.searched(), Objective.ORDER, effort);
    }

    private Mask stopping(Interval band) {
        return new Mask(List.of(), List.of(new Band(band, attenuation)), maxGain, true, OptionalDouble.empty());
    }
}
