package dev.iir.wording;

import dev.iir.measure.KnobFigures;
import dev.iir.measure.Measurement;
import dev.iir.model.Knob;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures of a tuned filter: those of its start, and the worst at any setting. */
record KnobSummary(TunedGoal goal, KnobFigures figures) {
    Description after(Description start) {
        List<Knob> knobs = goal.tuning().knobs();
        String peak = Units.decibels(figures.peakGain());
        List<Summary.Row> rows = new ArrayList<>(start.rows());
        knobs.forEach(knob -> rows.add(
                new Summary.Row("Knob " + knob.getter(), "", knob.range() + ", from " + knob.show(knob.start()), "")));
        rows.add(new Summary.Row(
                "Peak gain",
                "",
                peak
                        + (knobs.isEmpty()
                                ? ""
                                : " at the start; for any other setting, peakGain() gives the headroom to leave"),
                ""));
        worst(rows, "Largest ripple", Measurement::ripple, 1, Units::decibels);
        worst(rows, "Least attenuation", Measurement::attenuation, -1, Units::decibels);
        worst(
                rows,
                "Largest delay deviation",
                measured -> measured.flatDelays().stream()
                        .mapToDouble(unused -> measured.deviation())
                        .findFirst(),
                1,
                Units::percent);
        worst(rows, "Largest phase error", Measurement::phaseError, 1, Units::degrees);
        return start.as(
                        start.title(),
                        start.purpose()
                                + goal.cutoff()
                                        .map(knob -> ". Its cutoff moves from " + knob.range())
                                        .orElse(knobs.isEmpty() ? "" : ", with " + Title.count(knobs.size(), "knob")))
                .with(
                        Stream.concat(
                                        start.opening().stream(),
                                        Stream.of("measured" + Title.rates(List.of(goal)))
                                                .filter(unused -> goal.anyRate()))
                                .toList(),
                        List.of(
                                knobs.isEmpty()
                                        ? "peak gain " + peak
                                        : Title.count(knobs.size(), "knob") + ", peak gain " + peak + " at the start"),
                        rows);
    }

    private void worst(
            List<Summary.Row> rows,
            String subject,
            Function<Measurement, OptionalDouble> figure,
            int sign,
            DoubleFunction<String> text) {
        figures.cutoffs().stream()
                .flatMapToDouble(at -> figure.apply(at.design().measurement()).stream())
                .map(value -> sign * value)
                .max()
                .ifPresent(value ->
                        rows.add(new Summary.Row(subject + " at any cutoff", "", text.apply(sign * value), "")));
    }
}
