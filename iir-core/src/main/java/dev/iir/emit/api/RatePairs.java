package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.Design;
import dev.iir.model.Conversion;
import dev.iir.model.Interpolator;
import dev.iir.model.Limits;
import dev.iir.model.Quality;
import dev.iir.model.Ratio;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import dev.iir.wording.Title;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The construction of a resampler, for the pairs of rates that its designs serve. */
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
        return new ResamplerFigures(this)
                .addTo(scaffold.template(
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
                .with("hasOneOutput", outputs.size() == 1)
                .with("knowsOutput", outputs.size() == 1 || shared.isPresent())
                .with("sharedUp", shared.map(Ratio::up).orElse(1L))
                .with("sharedDown", shared.map(Ratio::down).orElse(1L))
                .with("moves", all.get(0).moves())
                .with("drifts", all.get(0).drift() > 0)
                .with("hasSpeed", hasSpeed())
                .withRows("pairs", all, RatePairs::into)
                .withRows("lists", lists, Figure::listInto);
    }

    private boolean hasPaths() {
        return !scaffold.wiring().paths.isEmpty();
    }

    /** Whether the steps on both sides are the same at every rate and at every moment. */
    boolean hasConstantSides() {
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
    boolean isFixed() {
        return all.size() == 1 && all.get(0).ratio().isPresent();
    }

    boolean fixesBoth() {
        return isFixed() && all.get(0).inputs().size() == 1 && !scaffold.spec().listsRates();
    }

    boolean hasSpeed() {
        return all.get(0).speed().isPresent();
    }

    List<Double> rates(Function<Conversion, List<Double>> side) {
        return all.stream().map(side).flatMap(List::stream).distinct().sorted().toList();
    }

    /** What the rates must be for a design. With no list of outputs, a ratio decides. */
    private static void into(Template row, Conversion rates) {
        row.with("inputs", oneOf("sampleRate", rates.inputs()))
                .with("outputs", oneOf("outputRate", rates.outputs()))
                .with("ratio", rates.ratio().<Object>map(Ratio::value).orElse(""));
    }

    private static String oneOf(String variable, List<Double> rates) {
        String tests = rates.stream()
                .map(rate -> variable + " == " + Units.exact(rate))
                .collect(Collectors.joining(" || "));
        return rates.size() > 1 ? "(" + tests + ")" : tests;
    }
}
