package dev.iir.emit.api;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.Design;
import dev.iir.measure.SignalPath;
import dev.iir.model.Chain;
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
import java.util.stream.Stream;

/** The figures and the construction of a resampler, for the pairs of rates that its designs serve. */
record RatePairs(Scaffold scaffold, List<Conversion> all) {
    RatePairs(Scaffold scaffold) {
        this(
                scaffold,
                scaffold.conversions().stream()
                        .flatMap(design -> design.goal().conversion().stream())
                        .toList());
    }

    Template template() {
        List<Double> inputs = rates(Conversion::inputs);
        List<Double> outputs = rates(Conversion::outputs);
        Optional<Ratio> shared = all.get(0)
                .ratio()
                .filter(ratio -> all.stream().allMatch(each -> each.ratio().equals(Optional.of(ratio))));
        boolean listed = scaffold.spec().listsRates();
        List<Map.Entry<String, List<Double>>> lists = new ArrayList<>();
        lists.addAll(listed && !inputs.isEmpty() ? List.of(Map.entry("sample", inputs)) : List.of());
        lists.addAll(outputs.size() > 1 ? List.of(Map.entry("output", outputs)) : List.of());
        boolean needsNoRates = isFixed() && (!listed || outputs.isEmpty()) && (fixesBoth() || hasConstantSides());
        boolean pairs = scaffold.emitters().anyMatch(Stages::pairsHalfBands);
        List<StageCode> engines = scaffold.emitters().map(Stages::resampler).toList();
        return withFigures(scaffold.template(
                        engines,
                        Stream.concat(
                                        scaffold.types().stream(),
                                        Stream.of(SampleType.WHOLE_SIGNAL)
                                                .filter(unused -> hasPaths()
                                                        && scaffold.types().stream()
                                                                .anyMatch(SampleType::isArray)))
                                .toList()))
                .using(RatePairs.class)
                .with("inPairs", pairs)
                .withRows(
                        "engineTypes",
                        engines,
                        (row, engine) -> row.with("Type", scaffold.classes().nameOf(engine)))
                .with("fixesBoth", fixesBoth())
                // For a list, resample has always needed an instance.
                .with("needsNoRates", needsNoRates)
                .with("isStatic", needsNoRates && !scaffold.hasKnobs() && !hasSpeed())
                .with(
                        "anyRate",
                        inputs.isEmpty()
                                || (outputs.isEmpty() && all.get(0).ratio().isEmpty()))
                .with("lowestRate", Limits.MIN_SAMPLE_RATE)
                .with("mostRatio", all.get(0).mostRatio())
                .with(
                        "steepestFall",
                        steepestFall() < Limits.RATIO
                                ? (int) (steepestFall()
                                        / all.get(0)
                                                .speed()
                                                .map(Conversion.Speed::max)
                                                .orElse(1.0))
                                : "")
                .with("passband", passband())
                .with(
                        "covered",
                        Title.rates(scaffold.conversions().stream()
                                .map(Design::goal)
                                .toList()))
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
        Wiring wiring = scaffold.wiring();
        Chain chain = scaffold.spec().chain();
        Figure order = Figure.order(scaffold.conversions().stream()
                .map(design -> design.structure().order())
                .toList());
        Figure delay = Figure.groupDelay(
                wiring.whole, delays(design -> design.measurement().delay()));
        Figure alignment = Figure.of("double", "lowFrequencyDelay", "", "", delays(RatePairs::alignment));
        boolean alignsApart = !alignment.literals().equals(delay.literals());
        List<Figure> terms = atRunTime() ? List.of() : List.of(term("up", Ratio::up), term("down", Ratio::down));
        List<Figure> tables = Stream.of(
                        terms, List.of(order, delay), alignsApart ? List.of(alignment) : List.<Figure>of())
                .flatMap(List::stream)
                .toList();
        List<Figure> accessors = List.of(
                Figure.rate("sampleRate", List.of(0.0)).returning("sampleRate"),
                Figure.rate("outputRate", List.of(0.0)).returning("outputRate"),
                order.returning(hasConstantFigures() ? "ORDER" : wholeOrder(order)),
                delay.returning(hasConstantFigures() ? "GROUP_DELAY" : wholeDelay(delay)));
        return template.withRows("constants", constants(), Figure::into)
                .withRows("tables", tables, Figure::into)
                .withRows("accessors", accessors, Figure::into)
                .with("moves", all.get(0).moves())
                .with("drifts", all.get(0).drift() > 0)
                .with("hasSpeed", hasSpeed())
                .with("atRunTime", atRunTime())
                .with("followsLowerRate", followsLowerRate())
                .with("copiesAtEqualRates", copiesAtEqualRates())
                .with("up", atRunTime() ? "ratio[0]" : terms.get(0).value())
                .with("down", atRunTime() ? "ratio[1]" : terms.get(1).value())
                .with("ownDelay", inInputSamples(delay))
                .with("earlyTail", wiring.longestDelay(chain.early(), wiring.input))
                .with("lateTail", wiring.longestDelay(chain.late(), wiring.output))
                .with("alignment", alignsApart ? wholeDelay(alignment) : "groupDelay()");
    }

    /** All that the spec fixes. */
    private List<Figure> constants() {
        List<Double> outputs = rates(Conversion::outputs);
        List<Figure> constants = new ArrayList<>();
        constants.addAll(fixesBoth() ? List.of(Figure.rate("sampleRate", rates(Conversion::inputs))) : List.of());
        constants.addAll(outputs.size() == 1 ? List.of(Figure.rate("outputRate", outputs)) : List.of());
        if (hasConstantFigures()) {
            Wiring wiring = scaffold.wiring();
            Chain chain = scaffold.spec().chain();
            int order = scaffold.conversions().get(0).structure().order()
                    + wiring.order(chain.early(), 0)
                    + wiring.order(chain.late(), 0);
            double delay = wiring.fixedDelay(wiring.shared(chain.early()), 0)
                    + delays(design -> design.measurement().delay()).get(0)
                    + wiring.fixedDelay(wiring.shared(chain.late()), 0)
                            / all.get(0).ratio().orElseThrow().value();
            constants.add(Figure.order(List.of(order)));
            constants.add(Figure.groupDelay(wiring.whole, List.of(delay)));
        }
        return constants;
    }

    /** The resampler's own order and that of the steps around it, as an expression. */
    private String wholeOrder(Figure own) {
        Wiring wiring = scaffold.wiring();
        Chain chain = scaffold.spec().chain();
        return Wiring.sum(
                copiesAtEqualRates() ? "(up == down ? 0 : " + own.value() + ")" : own.value(),
                Stream.of(wiring.order(chain.early(), wiring.input), wiring.order(chain.late(), wiring.output)));
    }

    /** The same for a delay, in input samples. */
    private String wholeDelay(Figure own) {
        Wiring wiring = scaffold.wiring();
        Chain chain = scaffold.spec().chain();
        String late = wiring.delay(wiring.shared(chain.late()), wiring.output);
        return Wiring.sum(
                inInputSamples(own),
                Stream.of(
                        wiring.delay(wiring.shared(chain.early()), wiring.input),
                        Wiring.isZero(late) ? late : "(" + late + ") * down / up"));
    }

    private String inInputSamples(Figure delay) {
        return followsLowerRate() ? "inInputSamples(" + delay.value() + ")" : delay.value();
    }

    private boolean hasConstantFigures() {
        return isFixed() && hasConstantSides() && !hasSpeed();
    }

    private boolean copiesAtEqualRates() {
        return scaffold.isContinuous() && !all.get(0).moves();
    }

    private boolean hasPaths() {
        return !scaffold.wiring().paths.isEmpty();
    }

    /** Whether the steps on both sides are the same at every rate and at every moment. */
    private boolean hasConstantSides() {
        return scaffold.spec().chain().steps().stream()
                .allMatch(step ->
                        step.changesRate() || (!step.isLive() && step.place().count() == 1));
    }

    private int steepestFall() {
        return scaffold.conversions().stream()
                .flatMap(design -> design.structure().stagesOf(Interpolator.class).stream())
                .mapToInt(Interpolator::steepestFall)
                .reduce(Limits.RATIO, Math::min);
    }

    /** The share of half the lower rate up to which {@code resample} must be exact, in hundredths. */
    private double passband() {
        double widest = scaffold.conversions().stream()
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
        return isFixed() && all.get(0).inputs().size() == 1 && !scaffold.spec().listsRates();
    }

    private boolean hasSpeed() {
        return all.get(0).speed().isPresent();
    }

    /** Whether the delay in input samples is known only as the class runs. */
    private boolean followsLowerRate() {
        return atRunTime() || hasSpeed();
    }

    private boolean atRunTime() {
        return scaffold.isContinuous() && !isFixed();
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
        return scaffold.conversions().stream()
                .map(design -> followsLowerRate()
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
