package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.Stages;
import dev.iir.model.Chain;
import dev.iir.model.Goal;
import java.util.List;
import java.util.Optional;

/** A class with {@code split} methods, which give each band an array of its own. */
final class SplitterApi {
    private SplitterApi() {}

    static Template of(Scaffold scaffold) {
        Chain chain = scaffold.spec().chain();
        Optional<Goal> crossover = chain.crossover().map(step -> step.goals().get(0));
        int bands = chain.outputNames().size();
        boolean isPair = crossover.filter(Goal::isComplex).isPresent();
        List<Double> centres = crossover.map(Goal::centresInHertz).orElse(List.of());
        List<String> two = crossover.isEmpty()
                ? List.of("first", "second")
                : isPair ? List.of("real", "imaginary") : List.of("low", "high");
        return OneRate.template(
                        scaffold, scaffold.emitters().map(Stages::splitter).toList(), scaffold.types())
                .using(SplitterApi.class)
                .with("bands", bands)
                .with("twoBands", bands == 2)
                .with(
                        "inOrder",
                        crossover.isEmpty()
                                ? "in the order of the spec"
                                : isPair ? "the real part first" : "lowest band first")
                .with("low", two.get(0))
                .with("high", two.get(1))
                .with("outputNoun", crossover.isEmpty() ? "output" : isPair ? "part" : "band")
                .with("isBank", !centres.isEmpty())
                .with("centres", centres.stream().mapToDouble(Double::doubleValue))
                .withRows("names", chain.outputs(), (row, output) -> row.with("NAME", output.constant()));
    }
}
