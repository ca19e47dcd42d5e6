package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.math.AnalogSection;
import dev.iir.model.Action;
import dev.iir.model.Cascade;
import dev.iir.model.Chain;
import dev.iir.model.DelayLine;
import dev.iir.model.Series;
import dev.iir.model.Stage;
import dev.iir.model.Step;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code gainAt} and {@code peakGain}, for a class that can move or whose paths differ. */
record GainApi(Wiring wiring) {
    /** {@code arguments} are those of a {@code Response.Factor} after its target. */
    private record Factor(String condition, String target, String arguments) {}

    /** Adds the parts {@code gainMethods} and {@code responseCode}, which may be empty. */
    Template into(Template template) {
        Chain chain = wiring.whole.chain();
        boolean answers = !chain.input().rates().isEmpty()
                && !chain.hasBank()
                && (!wiring.live.isEmpty()
                        || chain.treatsChannelsApart()
                        || !chain.outputs().isEmpty());
        return template.using(GainApi.class)
                .with("answers", answers)
                .with("splits", chain.outputNames().size() > 1)
                .with("hasPreset", chain.presets().isPresent())
                .with("leavesHeadroom", chain.leavesHeadroom())
                .with("differs", chain.treatsChannelsApart())
                .with(
                        "hasMidOrSide",
                        chain.allSteps().stream()
                                .anyMatch(step -> step.channels().mixes()))
                .with(
                        "hasLines",
                        chain.allSteps().stream()
                                .filter(step -> !step.changesRate())
                                .anyMatch(step -> step.action() instanceof Action.Delay
                                        || IntStream.range(0, step.place().count())
                                                .anyMatch(k -> wiring.whole
                                                                .structure(step, k)
                                                                .storedFrames()
                                                        > 0)))
                .with("resamples", chain.resampler().isPresent())
                .with(
                        "lowerRate",
                        chain.resampler().isPresent() ? "$Math.min(sampleRate, outputRate)" : wiring.input.rate())
                // A band named "peak" has had this name for its getter since before there was such a method.
                .with(
                        "peakGain",
                        chain.allSteps().stream()
                                        .anyMatch(
                                                step -> step.action().setters().contains("PeakGain"))
                                ? "peakGainOfAll"
                                : "peakGain")
                .withRows(
                        "factors",
                        answers ? factors(chain) : List.of(),
                        (row, factor) -> row.with("condition", factor.condition)
                                .with("target", factor.target)
                                .with("forEachChannel", factor.target.equals("channel"))
                                .with("arguments", factor.arguments));
    }

    private List<Factor> factors(Chain chain) {
        List<Factor> factors = new ArrayList<>();
        chain.early().forEach(step -> addFactors(factors, step, 0, ""));
        chain.late().forEach(step -> addFactors(factors, step, 0, ""));
        for (int k = 0; k < chain.outputNames().size(); k++) {
            for (Step step : Stream.concat(chain.crossover().stream(), chain.stepsOfOutput(k).stream())
                    .toList()) {
                addFactors(factors, step, step.splits() ? k : 0, "band == " + k);
            }
        }
        return factors;
    }

    private void addFactors(List<Factor> factors, Step step, int output, String condition) {
        Side side = wiring.sideOf(step);
        Optional<LiveStep> live = wiring.liveOf(step);
        int rates = live.isPresent() ? 1 : side.place().count();
        for (int k = 0; k < rates; k++) {
            String both = Stream.of(condition, rates == 1 ? "" : side.index() + " == " + k)
                    .filter(test -> !test.isEmpty())
                    .collect(Collectors.joining(" && "));
            List<String> own = live.isPresent()
                    ? live.get().factors().apply(output)
                    : Series.merged(wiring.whole.structure(step, k).paths().get(output)).stream()
                            .map(stage -> arguments(stage, side.rate()))
                            .toList();
            for (String target : step.action() instanceof Action.Presets
                    ? List.of("channel")
                    : step.channels().isAll() ? List.of("$Response.ALL") : PathsCode.targets(step.channels())) {
                own.forEach(arguments -> factors.add(new Factor(both, target, side.rate() + ", " + arguments)));
            }
        }
    }

    private static String arguments(Stage stage, String rate) {
        return stage instanceof DelayLine line
                ? shapes(Cascade.WIRE.times(line.gain())) + ", " + line.delay()
                        + line.branches().stream()
                                .map(branch -> ", new $Factor(0, " + rate + ", " + shapes(branch.cascade()) + ", "
                                        + branch.tap() + ")")
                                .collect(Collectors.joining())
                : shapes(stage.cascades().get(0)) + ", 0";
    }

    private static String shapes(Cascade cascade) {
        return cascade.sections().stream()
                .map(section -> Arrays.stream(AnalogSection.of(section).row())
                        .mapToObj(value -> Units.exact(value + 0.0))
                        .collect(Collectors.joining(", ", "{", "},\n")))
                .collect(Collectors.joining("", "new double[][] {\n", "}"));
    }
}
