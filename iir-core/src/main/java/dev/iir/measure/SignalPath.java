package dev.iir.measure;

import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * The way from the input to one output of a design, and what the goal asks of it. A resampler's is seen at the rate of
 * its goal, where nothing has been dropped yet.
 *
 * @param name empty if it is the only one
 * @param strides for each stage, the samples at that rate from one of its own to the next
 */
public record SignalPath(
        String name,
        List<Stage> stages,
        List<Integer> strides,
        Response response,
        Mask mask,
        List<Interval> flatBands) {

    public static List<SignalPath> of(Goal goal, Structure structure) {
        List<SignalPath> paths = new ArrayList<>();
        List<Goal.OutputLimits> outputs = goal.outputs();
        // An allpass alone is judged after the filter that it is for.
        List<Cascade> before =
                goal.filterElsewhere().flatMap(FixedFilter::of).stream().toList();
        for (List<Stage> own : structure.paths()) {
            List<Stage> stages = own.isEmpty()
                    ? List.of(Cascade.WIRE)
                    : Stream.concat(before.stream(), own.stream()).toList();
            Goal.OutputLimits limits = outputs.get(paths.size());
            List<Integer> strides = strides(stages, goal.units().upsampling());
            paths.add(new SignalPath(
                    limits.name(),
                    stages,
                    strides,
                    RelativeResponse.of(SeriesResponse.of(stages, strides, goal.conversion()), goal.reference()),
                    limits.mask(),
                    limits.flatBands()));
        }
        return paths;
    }

    /** Returns the filter at rest, which takes one sample at a time. For analysis; it is not tuned for speed. */
    public DoubleUnaryOperator newRun() {
        DoubleUnaryOperator whole = DoubleUnaryOperator.identity();
        for (int i = 0; i < stages.size(); i++) {
            // A filter with its taps spread out is so many copies of itself, which take turns.
            List<DoubleUnaryOperator> copies =
                    Stream.generate(stages.get(i)::newRun).limit(strides.get(i)).toList();
            int[] turn = {0};
            whole = whole.andThen(
                    sample -> copies.get(turn[0]++ % copies.size()).applyAsDouble(sample));
        }
        return whole;
    }

    private static List<Integer> strides(List<Stage> stages, double upsampling) {
        List<Integer> strides = new ArrayList<>();
        double stride = upsampling;
        for (Stage stage : stages) {
            stride /= stage.up();
            strides.add(stages.size() == 1 ? 1 : (int) Math.round(stride));
            stride *= stage.down();
        }
        return strides;
    }
}
