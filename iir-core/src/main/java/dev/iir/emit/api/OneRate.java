package dev.iir.emit.api;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.model.Chain;
import dev.iir.model.Step;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The figures and the construction of a class whose input and output have the same rate: one rate, one from a list, or any. */
final class OneRate {
    private OneRate() {}

    static Template template(Scaffold scaffold, List<StageCode> engines, List<SampleType> types) {
        Wiring wiring = scaffold.wiring();
        Chain chain = scaffold.spec().chain();
        List<Double> rates = chain.input().rates();
        List<Step> shared = wiring.shared(chain.steps());
        List<Integer> each = IntStream.range(0, chain.input().count()).boxed().toList();
        boolean listed = scaffold.spec().listsRates();
        boolean anyRate = chain.input().isAny();
        boolean isLive = !wiring.live.isEmpty();
        List<Figure> figures = new ArrayList<>(
                rates.isEmpty()
                        ? List.of()
                        : List.of(
                                anyRate
                                        ? Figure.rate("sampleRate", rates).returning("sampleRate")
                                        : Figure.rate("sampleRate", rates)));
        figures.add(Figure.order(
                each.stream().map(k -> wiring.order(chain.allSteps(), k)).toList()));
        Figure delay = Figure.groupDelay(
                wiring.whole,
                each.stream().map(k -> wiring.fixedDelay(shared, k)).toList());
        figures.addAll(isLive ? List.of() : List.of(delay));
        List<Integer> frames = each.stream()
                .map(k -> chain.allSteps().stream()
                        .filter(step -> !step.isLive())
                        .mapToInt(step -> wiring.whole.structure(step, k).storedFrames())
                        .sum())
                .toList();
        if (Collections.max(frames) > 0) {
            figures.add(
                    Figure.of("int", "delayLine", "The length of all fixed delay lines together", "in frames", frames));
        }
        return scaffold.template(engines, types)
                .using(OneRate.class)
                .with("listed", listed)
                .with("anyRate", anyRate)
                .with("picksRate", listed || anyRate)
                .with("isLive", isLive)
                .with("isConstant", !listed && !isLive)
                .with("delayMeaning", delay.meaning())
                .with("delay", wiring.delay(shared, wiring.input))
                .with("rates", rates.stream().map(Units::typed).collect(joining(", ")))
                .with("highestRate", listed || anyRate ? Units.typed(Collections.max(rates)) : "")
                .withRows("constants", listed || anyRate ? List.of() : figures, Figure::into)
                .withRows("tables", figures, Figure::into)
                .withRows("lists", anyRate ? List.of() : List.of(Map.entry("sample", rates)), Figure::listInto)
                .withRows("accessors", figures, Figure::into);
    }
}
