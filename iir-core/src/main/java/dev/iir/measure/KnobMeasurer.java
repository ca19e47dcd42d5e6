package dev.iir.measure;

import dev.iir.classic.Cookbook;
import dev.iir.classic.Splitters;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Slide;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a design over all the settings of its knobs. */
public record KnobMeasurer(TunedGoal goal, Structure structure) {
    /** Each figure changes smoothly with the cutoff, and by little. */
    private static final int CUTOFF_STEPS = 16;

    Measurement measure() {
        Design start = Judge.measure(goal.start(), structure);
        List<KnobFigures.AtCutoff> cutoffs = goal.cutoff().stream()
                .flatMap(knob -> IntStream.rangeClosed(0, CUTOFF_STEPS)
                        .mapToObj(i -> knob.min() * StrictMath.pow(knob.max() / knob.min(), (double) i / CUTOFF_STEPS)))
                .map(hertz -> new KnobFigures.AtCutoff(
                        hertz, at(hertz, start.measurement().delay())))
                .toList();
        List<Structure> ends = Stream.<ToDoubleFunction<Knob>>of(Knob::min, Knob::max)
                .filter(unused -> !goal.tuning().knobs().isEmpty())
                .map(this::at)
                .toList();
        double peak = SignalPath.of(goal, structure).stream()
                .mapToDouble(path -> path.response().highestPower(Interval.ALL))
                .max()
                .orElseThrow();
        return start.measurement().with(new KnobFigures(start, cutoffs, ends, Decibels.ofPower(peak)));
    }

    private Structure at(ToDoubleFunction<Knob> setting) {
        if (goal.tuning() instanceof Tuning.Splits tuning) {
            return Splitters.linkwitzRiley(new LinkwitzRileyGoal(
                    goal.units(),
                    IntStream.range(0, tuning.splits().size())
                            .mapToObj(k -> tuning.splits()
                                    .get(k)
                                    .map(knob -> goal.units().radians(setting.applyAsDouble(knob)))
                                    .orElse(goal.edges().get(k)))
                            .toList(),
                    structure.cascades().get(0).order()));
        }
        return goal.tuning() instanceof Tuning.Bands bands
                ? Structure.of(Cookbook.cascade(bands, goal.units(), setting))
                : goal.cutoff()
                        .map(knob -> Slide.of(goal.units(), knob, setting.applyAsDouble(knob))
                                .moved(structure))
                        .orElseThrow();
    }

    /** The design after a move of its cutoff. {@code delay} is the one at the start. */
    public Design at(double hertz, double delay) {
        Slide slide = Slide.of(goal.units(), goal.cutoff().orElseThrow(), hertz);
        Design moved = Judge.measure(goal.start().movedBy(slide, delay), slide.moved(structure));
        // The target here is only the delay in proportion, of which the spec may know nothing.
        return new Design(
                moved.goal(),
                moved.structure(),
                moved.measurement(),
                moved.misses().stream()
                        .map(miss -> miss.key() == Key.TARGET
                                        && goal.timing().target().isEmpty()
                                ? new Miss(Key.CUTOFF, "the delay does not change in proportion")
                                : miss)
                        .toList());
    }
}
