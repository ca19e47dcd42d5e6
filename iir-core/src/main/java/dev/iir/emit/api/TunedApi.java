package dev.iir.emit.api;

import dev.iir.classic.Cookbook;
import dev.iir.emit.code.Template;
import dev.iir.emit.stage.KnobsCode;
import dev.iir.model.Knob;
import dev.iir.model.TunedGoal;
import dev.iir.model.Tuning;
import dev.iir.model.Units;
import java.util.stream.Stream;

/** What a class gains from knobs, or from taking any rate. */
final class TunedApi {
    private TunedApi() {}

    /** {@code delay} is that of each design at the start. */
    static Template into(Template template, TunedGoal goal, Figure delay) {
        return template.using(TunedApi.class)
                .with("isEqualiser", goal.tuning() instanceof Tuning.Bands)
                .with("splits", goal.outputs().size() > 1)
                .with("meansDelay", KnobsCode.meansDelay(goal))
                .with("isFlat", goal.isNearlyLinearPhase())
                .with("startDelay", delay.value())
                .with("delayMeaning", delay.meaning())
                .with("startCutoff", goal.cutoff().map(Knob::start).orElse(0.0))
                .with("glide", Units.typed(1000 * goal.glide()) + " ms")
                .with("lowestRate", Units.typed(2 * highestFrequency(goal)))
                .withRows(
                        "knobs",
                        goal.tuning().knobs(),
                        (row, knob) -> row.with("Name", knob.name())
                                .with("name", knob.getter())
                                .with("range", knob.range())
                                .with("start", knob.show(knob.start()))
                                .with(
                                        "unit",
                                        switch (knob.kind()) {
                                            case GAIN -> "decibels";
                                            case FREQUENCY -> "hertz";
                                            case Q -> "q";
                                        }));
    }

    /** In Hz. */
    private static double highestFrequency(TunedGoal goal) {
        Stream<Double> frequencies = goal.tuning() instanceof Tuning.Bands tuning
                ? tuning.bands().stream()
                        .map(band ->
                                Cookbook.band(band, goal.units(), Knob::max).frequency())
                : TunedGoal.edgesOf(goal.start()).stream();
        return frequencies
                .map(goal.units()::inHertz)
                .reduce(goal.cutoff().map(Knob::max).orElse(0.0), Math::max);
    }
}
