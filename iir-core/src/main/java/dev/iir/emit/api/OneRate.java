package dev.iir.emit.api;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.KnobsCode;
import dev.iir.emit.stage.StageCode;
import dev.iir.measure.Design;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The figures and the construction of a class whose input and output have the same rate: one rate, one from a list, or any. */
final class OneRate {
    private OneRate() {}

    static Template template(Scaffold frame, boolean hasDelayLines, List<StageCode> engines, List<SampleType> types) {
        List<Design> designs = frame.designs();
        List<Double> rates = designs.stream()
                .flatMap(design -> design.goal().units().sampleRate().stream().boxed())
                .toList();
        List<Figure> figures = new ArrayList<>(rates.isEmpty() ? List.of() : List.of(Figure.rate("sampleRate", rates)));
        figures.add(Figure.order(designs));
        Figure delay = Figure.groupDelay(
                designs,
                designs.stream().map(design -> design.measurement().delay()).toList());
        Optional<TunedGoal> tuned = frame.spec().tuned();
        if (tuned.isEmpty()) {
            figures.add(delay);
        }
        if (hasDelayLines) {
            List<Integer> frames = designs.stream()
                    .map(design -> design.structure().storedFrames())
                    .toList();
            figures.add(Figure.of("int", "delayLine", "The length of all delay lines together", "in frames", frames));
        }
        boolean listed = frame.spec().listsRates();
        boolean anyRate = tuned.filter(TunedGoal::anyRate).isPresent();
        tuned.ifPresent(goal -> frame.classes().addKnobs(KnobsCode.of(goal, designs)));
        if (anyRate) {
            figures.set(0, figures.get(0).returning("knobs.sampleRate"));
        }
        boolean tablesDelay = tuned.filter(goal -> !KnobsCode.meansDelay(goal)).isPresent();
        Template template = frame.template(engines, types)
                .using(OneRate.class)
                .with("listed", listed)
                .with("anyRate", anyRate)
                .with("picksRate", listed || anyRate)
                .with("tuned", tuned.isPresent())
                .with("hasKnobs", frame.hasKnobs())
                .with("isConstant", !listed && tuned.isEmpty())
                .with("rates", rates.stream().map(Units::typed).collect(joining(", ")))
                .with("highestRate", listed || anyRate ? Units.typed(Collections.max(rates)) : "")
                .withRows("constants", listed || anyRate ? List.of() : figures, Figure::into)
                .withRows(
                        "tables",
                        Stream.concat(figures.stream(), Stream.of(delay).filter(unused -> tablesDelay))
                                .toList(),
                        Figure::into)
                .withRows("lists", anyRate ? List.of() : List.of(Map.entry("sample", rates)), Figure::listInto)
                .withRows("accessors", figures, Figure::into);
        return tuned.map(goal -> TunedApi.into(template, goal, delay)).orElse(template);
    }
}
