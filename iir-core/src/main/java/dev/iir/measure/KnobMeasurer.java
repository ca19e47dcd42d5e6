package dev.iir.measure;

import dev.iir.classic.Cookbook;
import dev.iir.form.Sweep;
import dev.iir.math.AnalogSection;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Knob;
import dev.iir.model.Slide;
import dev.iir.model.Structure;
import dev.iir.model.TunedBand;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a design over all the settings of its knobs. */
public record KnobMeasurer(TunedGoal goal, Structure structure) {
    /** Each figure changes smoothly with the cutoff, and by little. */
    private static final int CUTOFF_STEPS = 16;

    /** A band's gain need not be highest at an end of its knob for the gain. */
    private static final int GAIN_STEPS = 8;

    Measurement measure() {
        Design start = Judge.measure(goal.start(), structure);
        return start.measurement()
                .with(goal.tuning() instanceof Tuning.Bands bands ? of(start, bands) : ofWhole(start));
    }

    /** The design after a move of its cutoff. {@code delay} is the one at the start. */
    public Design at(double hertz, double delay) {
        Slide slide = Slide.of(goal.units(), goal.cutoff().orElseThrow(), hertz);
        return Judge.measure(slide.moved(goal.start(), delay), slide.moved(structure));
    }

    private KnobFigures ofWhole(Design start) {
        List<KnobFigures.AtCutoff> cutoffs = goal.cutoff().stream()
                .flatMap(knob -> IntStream.rangeClosed(0, CUTOFF_STEPS)
                        .mapToObj(i -> knob.min() * StrictMath.pow(knob.max() / knob.min(), (double) i / CUTOFF_STEPS)))
                .map(hertz -> new KnobFigures.AtCutoff(
                        hertz, at(hertz, start.measurement().delay())))
                .toList();
        double highest = SignalPath.of(goal, structure).stream()
                .mapToDouble(path -> path.response().highestPower(Interval.ALL))
                .max()
                .orElseThrow();
        return new KnobFigures(
                start,
                cutoffs,
                cutoffs.isEmpty()
                        ? List.of()
                        : List.of(
                                cutoffs.get(0).design().structure(),
                                cutoffs.get(CUTOFF_STEPS).design().structure()),
                Decibels.ofPower(highest));
    }

    /** The bands move apart from each other, so at any one frequency each can be at its highest. */
    private KnobFigures of(Design start, Tuning.Bands tuning) {
        List<DoubleUnaryOperator> highest =
                tuning.bands().stream().map(this::highestPower).toList();
        Sweep sweep = new Sweep(new Cascade(tuning.bands().stream()
                .flatMap(band -> Cookbook.extremes(band, goal.units()).stream())
                .map(Cookbook::section)
                .distinct()
                .toList()));
        double peak = sweep.max(Interval.ALL, frequency -> {
            double warped = StrictMath.tan(frequency / 2);
            return highest.stream()
                    .mapToDouble(band -> band.applyAsDouble(warped))
                    .reduce(1, (product, power) -> product * power);
        });
        List<Structure> ends = Stream.<ToDoubleFunction<Knob>>of(Knob::min, Knob::max)
                .filter(unused -> !tuning.knobs().isEmpty())
                .map(end -> Structure.of(Cookbook.cascade(tuning, goal.units(), end)))
                .toList();
        return new KnobFigures(
                start,
                List.of(),
                ends,
                Decibels.ofPower(peak)
                        + tuning.gain()
                        + tuning.gainKnob().map(Knob::max).orElse(0.0));
    }

    /** By tan(w / 2). Moving a band up is the same as looking at it lower down. */
    private DoubleUnaryOperator highestPower(TunedBand band) {
        List<EqualizerBand> extremes = Cookbook.extremes(band, goal.units());
        DoubleSummaryStatistics corners = extremes.stream()
                .mapToDouble(each -> StrictMath.tan(each.frequency() / 2))
                .summaryStatistics();
        Stream<EqualizerBand> between =
                band.knob(Knob.Kind.GAIN).filter(unused -> band.start().type().isShelf()).stream()
                        .flatMap(knob -> IntStream.range(1, GAIN_STEPS)
                                .mapToObj(i -> knob.min() + (knob.max() - knob.min()) * i / GAIN_STEPS))
                        .map(gain -> Cookbook.band(
                                band, goal.units(), knob -> knob.kind() == Knob.Kind.GAIN ? gain : knob.max()));
        List<AnalogSection> shapes = Stream.concat(extremes.stream(), between)
                .map(each -> new EqualizerBand(each.type(), Math.PI / 2, each.gain(), each.q(), each.firstOrder()))
                .distinct()
                .map(each -> AnalogSection.of(Cookbook.section(each)))
                .toList();
        return warped -> shapes.stream()
                .mapToDouble(shape -> shape.highestPower(warped / corners.getMax(), warped / corners.getMin()))
                .max()
                .orElseThrow();
    }
}
