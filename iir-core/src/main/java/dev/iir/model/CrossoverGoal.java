package dev.iir.model;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Outputs that sum to the delayed input.
 *
 * @param splits lowest first, and apart
 * @param maxGain the ceiling on each output, in dB
 * @param orders of each split
 */
public record CrossoverGoal(
        Units units,
        List<Split> splits,
        double maxGain,
        Timing timing,
        OrderLimits orders,
        Objective objective,
        Effort effort)
        implements Goal {
    /** The band above is {@code attenuation} dB down below the span, and the band below is as far down above it. */
    public record Split(Interval span, double attenuation) {}

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.crossover(this);
    }

    /** That of the lowest output. */
    @Override
    public Mask mask() {
        return outputs().get(0).mask();
    }

    @Override
    public List<OutputLimits> outputs() {
        List<OutputLimits> outputs = new ArrayList<>();
        for (int k = 0; k <= splits.size(); k++) {
            List<Band> stopbands = new ArrayList<>();
            double from = 0;
            double to = Math.PI;
            if (k > 0) {
                Split below = splits.get(k - 1);
                stopbands.add(new Band(new Interval(0, below.span.from()), below.attenuation));
                from = below.span.to();
            }
            if (k < splits.size()) {
                Split above = splits.get(k);
                stopbands.add(new Band(new Interval(above.span.to(), Math.PI), above.attenuation));
                to = above.span.from();
            }
            outputs.add(new OutputLimits(
                    OutputLimits.name(k, splits.size() + 1),
                    new Mask(List.of(), stopbands, maxGain, true, OptionalDouble.empty()),
                    from < to ? List.of(new Interval(from, to)) : List.of()));
        }
        return outputs;
    }

    @Override
    public boolean isNearlyLinearPhase() {
        return true;
    }

    /** Those of all outputs, lowest first. */
    @Override
    public List<Interval> flatBands() {
        return outputs().stream().flatMap(output -> output.flatBands().stream()).toList();
    }

    /** The mask of a lowpass that could be the lowest output. */
    public Mask asLowpass() {
        double leak = Decibels.toGain(-splits.get(0).attenuation);
        return new Mask(
                List.of(new Band(flatBands().get(0), Decibels.ofGain((1 + leak) / (1 - leak)))),
                mask().stopbands(),
                maxGain,
                true,
                OptionalDouble.empty());
    }

    /**
     * One split as a goal of its own. A band passes several, so each has a share of the limits, and room for the
     * others' gain.
     */
    public CrossoverGoal alone(int k, OptionalDouble target) {
        Split split = splits.get(k);
        double share = 1.0 / splits.size();
        double others = Double.isFinite(maxGain) ? maxGain * (1 - share) : 3 * (splits.size() - 1);
        return new CrossoverGoal(
                units,
                List.of(new Split(split.span, split.attenuation + others)),
                share * maxGain,
                timing.tightened(share).withTarget(target),
                orders,
                objective,
                effort);
    }

    /** The same at one order. */
    public CrossoverGoal at(int order, Objective newObjective) {
        return new CrossoverGoal(
                units,
                splits,
                maxGain,
                timing.withTarget(OptionalDouble.empty()),
                orders.fixedAt(order),
                newObjective,
                effort);
    }

    public CrossoverGoal lowest() {
        return new CrossoverGoal(units, splits, maxGain, timing, orders.searched(), Objective.ORDER, effort);
    }
}
