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

/** The figures of a tuned filter: those of its start, and the worst at any setting. */
record KnobSummary(TunedGoal goal, KnobFigures figures) {
    KindSummary.Own own() {
        KindSummary.Own start = goal.start().match(new KindSummary(figures.start()));
        List<Knob> knobs = goal.tuning().knobs();
        String highest = Units.decibels(figures.highestGain());
        List<Summary.Row> rows = new ArrayList<>(start.rows());
        knobs.forEach(knob -> rows.add(
                new Summary.Row("Knob " + knob.getter(), "", knob.range() + ", from " + knob.show(knob.start()), "")));
        rows.add(new Summary.Row(knobs.isEmpty() ? "Peak gain" : "Highest gain at any setting", "", highest, ""));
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
        return new KindSummary.Own(
                start.opening(),
                List.of(
                        knobs.isEmpty()
                                ? "peak gain " + highest
                                : knobs.size() + (knobs.size() == 1 ? " knob" : " knobs")
                                        + ", highest gain at any setting " + highest),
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
