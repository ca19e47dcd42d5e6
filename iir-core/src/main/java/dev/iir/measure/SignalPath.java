package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.DelayLine;
import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.Resampler;
import dev.iir.model.Split;
import dev.iir.model.Structure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * One output of a design, and what its goal asks of it.
 *
 * @param name "low" or "high" for a crossover, and else empty
 * @param runs gives a filter at rest that takes one sample at a time
 */
public record SignalPath(
        String name, Response response, Mask mask, List<Interval> flatBands, Supplier<DoubleUnaryOperator> runs) {
    public static List<SignalPath> of(Goal goal, Structure structure) {
        return structure.match(new Structure.Cases<>() {
            @Override
            public List<SignalPath> cascade(Cascade cascade) {
                return List.of(
                        new SignalPath("", Response.of(cascade), goal.mask(), goal.flatBands(), cascade::newRun));
            }

            @Override
            public List<SignalPath> delayLine(DelayLine line) {
                return List.of(
                        new SignalPath("", new DelayLineResponse(line), goal.mask(), goal.flatBands(), line::newRun));
            }

            /** The lowpass, at the common rate. */
            @Override
            public List<SignalPath> resampler(Resampler resampler) {
                return cascade(resampler.lowpass());
            }

            @Override
            public List<SignalPath> split(Split split) {
                CrossoverGoal crossover = (CrossoverGoal) goal;
                Cascade low = split.low().cascade();
                return List.of(
                        new SignalPath(
                                "low",
                                new CascadeResponse(low, split.low().tap(), new Sweep(low)),
                                crossover.mask(),
                                goal.flatBands().subList(0, 1),
                                split.low()::newRun),
                        new SignalPath(
                                "high",
                                new DelayLineResponse(split.high()),
                                crossover.highMask(),
                                goal.flatBands().subList(1, 2),
                                split.high()::newRun));
            }
        });
    }
}
