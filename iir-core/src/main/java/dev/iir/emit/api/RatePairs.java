package dev.iir.emit.api;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.Design;
import dev.iir.measure.SignalPath;
import dev.iir.model.Conversion;
import dev.iir.model.Goal;
import dev.iir.model.Interpolator;
import dev.iir.model.Limits;
import dev.iir.model.Outline;
import dev.iir.model.Quality;
import dev.iir.model.Ratio;
import dev.iir.model.Region;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import dev.iir.wording.Title;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The figures and the construction of a resampler, for the pairs of rates that its designs serve. */
record RatePairs(Scaffold frame, List<Conversion> all) {
    RatePairs(Scaffold frame) {
        this(
                frame,
                frame.designs().stream()
                        .flatMap(design -> design.goal().conversion().stream())
                        .toList());
    }

    Template template() {
        List<Double> inputs = rates(Conversion::inputs);
        List<Double> outputs = rates(Conversion::outputs);
        Optional<Ratio> shared = all.get(0)
                .ratio()
                .filter(ratio -> all.stream().allMatch(each -> each.ratio().equals(Optional.of(ratio))));
        boolean listed = frame.spec().listsRates();
        List<Map.Entry<String, List<Double>>> lists = new ArrayList<>();
        lists.addAll(listed && !inputs.isEmpty() ? List.of(Map.entry("sample", inputs)) : List.of());
        lists.addAll(outputs.size() > 1 ? List.of(Map.entry("output", outputs)) : List.of());
        boolean pairs = Stages.pairsHalfBands(frame.spec(), frame.designs());
        List<StageCode> engines =
                frame.emitters().map(emitters -> emitters.resampler(pairs)).toList();
        return withFigures(frame.template(engines, frame.types()))
                .using(RatePairs.class)
                .with("inPairs", pairs)
                .withRows(
                        "engineTypes",
                        engines,
                        (row, engine) -> row.with("Type", frame.classes().nameOf(engine)))
                .with("fixesBoth", fixesBoth())
                // For a list, resample has always needed an instance.
                .with("needsNoRates", isFixed() && (!listed || outputs.isEmpty()))
                .with(
                        "anyRate",
                        inputs.isEmpty()
                                || (outputs.isEmpty() && all.get(0).ratio().isEmpty()))
                .with("lowestRate", Limits.MIN_SAMPLE_RATE)
                .with("mostRatio", Limits.RATIO)
                .with("steepestFall", steepestFall() < Limits.RATIO ? steepestFall() : "")
                .with("passband", passband())
                .with(
                        "covered",
                        Title.rates(frame.designs().stream().map(Design::goal).toList()))
                .with(
                        "outputRate",
                        outputs.size() == 1
                                ? "OUTPUT_RATE"
                                : shared.map(ratio -> "sampleRate * " + ratio.up() + "L / " + ratio.down() + "L")
                                        .orElse(""))
                .withRows("pairs", all, (row, rates) -> row.with("test", test(rates)))
                .withRows("lists", lists, Figure::listInto);
    }

    private Template withFigures(Template template) {
        List<Design> designs = frame.designs();
        boolean drifts = all.get(0).drift() > 0;
        Figure order = Figure.order(designs);
        Figure delay =
                Figure.groupDelay(designs, delays(design -> design.measurement().delay()));
        Figure alignment = Figure.of("double", "lowFrequencyDelay", "", "", delays(RatePairs::alignment));
        boolean alignsApart = !alignment.literals().equals(delay.literals());
        List<Figure> terms = atRunTime() ? List.of() : List.of(term("up", Ratio::up), term("down", Ratio::down));
        List<Figure> tables = Stream.of(
                        terms, List.of(order, delay), alignsApart ? List.of(alignment) : List.<Figure>of())
                .flatMap(List::stream)
                .toList();
        String unlessCopy = frame.isContinuous() && !drifts ? "up == down ? 0 : " : "";
        UnaryOperator<String> inInput = value -> atRunTime() ? "inInputSamples(" + value + ")" : value;
        List<Double> outputs = rates(Conversion::outputs);
        List<Figure> constants = new ArrayList<>();
        constants.addAll(fixesBoth() ? List.of(Figure.rate("sampleRate", rates(Conversion::inputs))) : List.of());
        constants.addAll(outputs.size() == 1 ? List.of(Figure.rate("outputRate", outputs)) : List.of());
        constants.addAll(isFixed() ? List.of(order, delay) : List.of());
        List<Figure> accessors = List.of(
                Figure.rate("sampleRate", List.of(0.0)).returning("sampleRate"),
                Figure.rate("outputRate", List.of(0.0)).returning("outputRate"),
                order.returning(isFixed() ? "ORDER" : unlessCopy + order.value()),
                delay.returning(isFixed() ? "GROUP_DELAY" : inInput.apply(delay.value())));
        return template.withRows("constants", constants, Figure::into)
                .withRows("tables", tables, Figure::into)
                .withRows("accessors", accessors, Figure::into)
                .with("drifts", drifts)
                .with("atRunTime", atRunTime())
                .with("unlessCopy", unlessCopy)
                .with("up", atRunTime() ? "ratio[0]" : terms.get(0).value())
                .with("down", atRunTime() ? "ratio[1]" : terms.get(1).value())
                .with("alignment", alignsApart ? inInput.apply(alignment.value()) : "groupDelay()");
    }

    private int steepestFall() {
        return frame.designs().stream()
                .flatMap(design -> design.structure().stagesOf(Interpolator.class).stream())
                .mapToInt(Interpolator::steepestFall)
                .reduce(Limits.RATIO, Math::min);
    }

    /** The share of half the lower rate up to which {@code resample} must be exact, in hundredths. */
    private double passband() {
        double widest = frame.designs().stream()
                .map(design -> (ResamplerGoal) design.goal())
                .mapToDouble(goal -> goal.passEdge() / goal.lowerNyquist())
                .reduce(Quality.NORMAL.passbandEnd().doubleValue(), Math::max);
        return Math.min(99, Math.ceil(100 * widest - 1e-6)) / 100;
    }

    /** Whether one design has one ratio, so that its figures are constants. */
    private boolean isFixed() {
        return all.size() == 1 && all.get(0).ratio().isPresent();
    }

    private boolean fixesBoth() {
        return isFixed() && all.get(0).inputs().size() == 1 && !frame.spec().listsRates();
    }

    private boolean atRunTime() {
        return frame.isContinuous() && !isFixed();
    }

    private List<Double> rates(Function<Conversion, List<Double>> side) {
        return all.stream().map(side).flatMap(List::stream).distinct().sorted().toList();
    }

    private Figure term(String name, Function<Ratio, Long> term) {
        return Figure.of(
                "long",
                name,
                "",
                "",
                all.stream().flatMap(each -> each.ratio().stream()).map(term).toList());
    }

    /** In input samples, or in samples of the lower rate if the ratio is not known yet. */
    private List<Double> delays(ToDoubleFunction<Design> ticks) {
        return frame.designs().stream()
                .map(design -> atRunTime()
                        ? ticks.applyAsDouble(design) / Interpolator.TICKS
                        : design.goal().units().inInputSamples(ticks.applyAsDouble(design)))
                .toList();
    }

    /** What {@code resample} takes out. A classic lowpass's mean delay is drawn up by its edge, where little of a signal lies. */
    private static double alignment(Design design) {
        Goal goal = design.goal();
        boolean atDc = !goal.isNearlyLinearPhase()
                && goal.mask().regions().stream().limit(1).anyMatch(lowest -> lowest.kind() != Region.Kind.STOPBAND)
                && Outline.of(goal.mask())
                        .filter(outline -> outline.shape() == Outline.Shape.LOWPASS)
                        .isPresent();
        return atDc
                ? SignalPath.of(goal, design.structure()).get(0).response().delay(0, 1)
                : design.measurement().delay();
    }

    /** What the rates must be for a design, if they may not be any. */
    private static String test(Conversion rates) {
        return Stream.of(
                        oneOf("sampleRate", rates.inputs()),
                        oneOf("outputRate", rates.outputs())
                                .or(() -> rates.ratio()
                                        .map(ratio -> "$Math.abs(outputRate / sampleRate / "
                                                + Units.exact(ratio.value()) + " - 1) < 1e-12")))
                .flatMap(Optional::stream)
                .collect(joining(" && "));
    }

    private static Optional<String> oneOf(String variable, List<Double> rates) {
        return rates.stream()
                .map(rate -> variable + " == " + Units.exact(rate))
                .reduce((first, second) -> first + " || " + second)
                .map(tests -> rates.size() > 1 ? "(" + tests + ")" : tests);
    }
}
