package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.measure.Design;
import dev.iir.measure.SignalPath;
import dev.iir.model.Chain;
import dev.iir.model.Conversion;
import dev.iir.model.Goal;
import dev.iir.model.Interpolator;
import dev.iir.model.Outline;
import dev.iir.model.Ratio;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A resampler's rates, order and delay, with those of the steps around it: as constants where the spec fixes them. */
final class ResamplerFigures {
    private final RatePairs pairs;
    private final List<Design> designs;
    private final Wiring wiring;
    private final Chain chain;

    /** Whether the ratio is known only when an instance is made. */
    private final boolean atRunTime;

    /** Whether the delay in input samples is known only as the class runs. */
    private final boolean followsLowerRate;

    private final boolean areConstant;
    private final boolean copiesAtEqualRates;

    ResamplerFigures(RatePairs pairs) {
        this.pairs = pairs;
        Scaffold scaffold = pairs.scaffold();
        designs = scaffold.conversions();
        wiring = scaffold.wiring();
        chain = scaffold.spec().chain();
        atRunTime = scaffold.isContinuous() && !pairs.isFixed();
        followsLowerRate = atRunTime || pairs.hasSpeed();
        areConstant = pairs.isFixed() && pairs.hasConstantSides() && !pairs.hasSpeed();
        copiesAtEqualRates = scaffold.isContinuous() && !pairs.all().get(0).moves();
    }

    Template addTo(Template template) {
        Figure order = Figure.order(
                designs.stream().map(design -> design.structure().order()).toList());
        Figure delay = Figure.groupDelay(
                wiring.whole, delays(design -> design.measurement().delay()));
        Figure alignment = Figure.of("double", "lowFrequencyDelay", "", "", delays(ResamplerFigures::alignment));
        boolean alignsApart = !alignment.literals().equals(delay.literals());
        List<Figure> terms = atRunTime ? List.of() : List.of(term("up", Ratio::up), term("down", Ratio::down));
        List<Figure> tables = Stream.of(
                        terms, List.of(order, delay), alignsApart ? List.of(alignment) : List.<Figure>of())
                .flatMap(List::stream)
                .toList();
        List<Figure> accessors = List.of(
                Figure.rate("sampleRate", List.of(0.0)).returning("sampleRate"),
                Figure.rate("outputRate", List.of(0.0)).returning("outputRate"),
                order.returning(areConstant ? "ORDER" : wholeOrder(order)),
                delay.returning(areConstant ? "GROUP_DELAY" : wholeDelay(delay)));
        return template.withRows("constants", constants(), Figure::into)
                .withRows("tables", tables, Figure::into)
                .withRows("accessors", accessors, Figure::into)
                .with("atRunTime", atRunTime)
                .with("followsLowerRate", followsLowerRate)
                .with("copiesAtEqualRates", copiesAtEqualRates)
                .with("up", atRunTime ? "ratio[0]" : terms.get(0).value())
                .with("down", atRunTime ? "ratio[1]" : terms.get(1).value())
                .with("ownDelay", inInputSamples(delay))
                .with("earlyTail", wiring.longestDelay(chain.early(), wiring.input))
                .with("lateTail", wiring.longestDelay(chain.late(), wiring.output))
                .with("alignment", alignsApart ? wholeDelay(alignment) : "groupDelay()");
    }

    private List<Figure> constants() {
        List<Double> outputs = pairs.rates(Conversion::outputs);
        List<Figure> constants = new ArrayList<>();
        if (pairs.fixesBoth()) {
            constants.add(Figure.rate("sampleRate", pairs.rates(Conversion::inputs)));
        }
        if (outputs.size() == 1) {
            constants.add(Figure.rate("outputRate", outputs));
        }
        if (areConstant) {
            int order =
                    designs.get(0).structure().order() + wiring.order(chain.early(), 0) + wiring.order(chain.late(), 0);
            double delay = wiring.fixedDelay(wiring.shared(chain.early()), 0)
                    + delays(design -> design.measurement().delay()).get(0)
                    + wiring.fixedDelay(wiring.shared(chain.late()), 0)
                            / pairs.all().get(0).ratio().orElseThrow().value();
            constants.add(Figure.order(List.of(order)));
            constants.add(Figure.groupDelay(wiring.whole, List.of(delay)));
        }
        return constants;
    }

    /** The resampler's own order and that of the steps around it, as an expression. */
    private String wholeOrder(Figure own) {
        return Wiring.sum(
                copiesAtEqualRates ? wrapped("unlessItCopies", own.value()) : own.value(),
                Stream.of(wiring.order(chain.early(), wiring.input), wiring.order(chain.late(), wiring.output)));
    }

    /** The same for a delay, in input samples. */
    private String wholeDelay(Figure own) {
        String late = wiring.delay(wiring.shared(chain.late()), wiring.output);
        return Wiring.sum(
                inInputSamples(own),
                Stream.of(
                        wiring.delay(wiring.shared(chain.early()), wiring.input),
                        Wiring.isZero(late) ? late : wrapped("ofOutputSamples", late)));
    }

    private String inInputSamples(Figure delay) {
        return followsLowerRate ? wrapped("ofLowerRate", delay.value()) : delay.value();
    }

    private static String wrapped(String part, String figure) {
        return new Template().using(RatePairs.class).with("figure", figure).part(part);
    }

    private Figure term(String name, Function<Ratio, Long> term) {
        return Figure.of(
                "long",
                name,
                "",
                "",
                pairs.all().stream()
                        .flatMap(each -> each.ratio().stream())
                        .map(term)
                        .toList());
    }

    /** In input samples, or in samples of the lower rate if the ratio is not known yet. */
    private List<Double> delays(ToDoubleFunction<Design> ticks) {
        return designs.stream()
                .map(design -> followsLowerRate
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
}
