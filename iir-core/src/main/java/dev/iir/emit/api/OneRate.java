package dev.iir.emit.api;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.measure.Design;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The figures and the construction of a class whose input and output have the same rate: one rate, or one from a list. */
final class OneRate {
    private OneRate() {}

    static Template template(Frame frame, boolean hasDelayLines, List<StageCode> engines, List<SampleType> types) {
        List<Design> designs = frame.designs();
        List<Double> rates = designs.stream()
                .flatMap(design -> design.goal().units().sampleRate().stream().boxed())
                .toList();
        List<Figure> figures = new ArrayList<>(rates.isEmpty() ? List.of() : List.of(Figure.rate("sampleRate", rates)));
        figures.add(Figure.order(designs));
        figures.add(Figure.groupDelay(
                designs,
                designs.stream().map(design -> design.measurement().delay()).toList()));
        if (hasDelayLines) {
            List<Integer> frames = designs.stream()
                    .map(design -> design.structure().storedFrames())
                    .toList();
            figures.add(Figure.of("int", "delayLine", "The length of all delay lines together", "in frames", frames));
        }
        boolean listed = frame.spec().listsRates();
        return frame.template(engines, types)
                .using(OneRate.class)
                .with("listed", listed)
                .with("rates", rates.stream().map(Units::typed).collect(joining(", ")))
                .with("highestRate", listed ? Units.typed(Collections.max(rates)) : "")
                .withRows("constants", listed ? List.of() : figures, Figure::into)
                .withRows("tables", figures, Figure::into)
                .withRows("lists", List.of(Map.entry("sample", rates)), Figure::listInto)
                .withRows("accessors", figures, Figure::into);
    }
}
