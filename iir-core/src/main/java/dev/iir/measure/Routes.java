package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.model.Chain;
import dev.iir.model.Channels;
import dev.iir.model.Conversion;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.Ratio;
import dev.iir.model.Step;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways through a chain at one pair of rates.
 *
 * @param in the rate's place among those of the input, and {@code out} among those of the output
 */
public record Routes(ChainDesign whole, OptionalInt channels, int in, int out) {
    /** One for each pair of rates that the class takes. */
    public static List<Routes> of(ChainDesign whole, OptionalInt channels) {
        Chain chain = whole.chain();
        return IntStream.range(0, chain.input().count())
                .boxed()
                .flatMap(in -> IntStream.range(0, chain.output().count())
                        .mapToObj(out -> new Routes(whole, channels, in, out)))
                .filter(routes -> chain.resampler()
                        .map(step -> routes.designOf(step).isPresent())
                        .orElse(routes.in == routes.out))
                .toList();
    }

    public double inputRate() {
        return whole.chain().input().rate(in);
    }

    /** A spec with no rate has only a factor. */
    public double outputRate() {
        Chain chain = whole.chain();
        return chain.output().rates().isEmpty()
                ? inputRate()
                        * chain.resampler()
                                .flatMap(step -> step.goals().get(0).conversion())
                                .flatMap(Conversion::ratio)
                                .map(Ratio::value)
                                .orElse(1.0)
                : chain.output().rate(out);
    }

    /** Those of each output in turn. */
    public List<Route> all() {
        return IntStream.range(0, whole.chain().outputNames().size())
                .boxed()
                .flatMap(output -> to(output).stream())
                .toList();
    }

    /** One for each channel that a step names, one for the others, and one for the side if a step has the mid or the side. */
    public List<Route> to(int output) {
        Chain chain = whole.chain();
        List<Step> steps = Stream.concat(chain.steps().stream(), chain.stepsOfOutput(output).stream())
                .toList();
        List<Route.Leg> legs = steps.stream().map(step -> leg(step, output)).toList();
        String name = chain.outputNames().get(output);
        boolean mixes = steps.stream().anyMatch(step -> step.channels().mixes());
        Map<String, Integer> named = new LinkedHashMap<>();
        steps.stream()
                .flatMap(step -> step.channels().listed().stream())
                .sorted()
                .forEach(channel -> named.put(Channels.of(List.of(channel)).inWords(), channel));
        List<Integer> others = IntStream.range(0, channels.orElse(Limits.CHANNELS))
                .filter(channel -> !named.containsValue(channel))
                .boxed()
                .toList();
        others.stream()
                .findFirst()
                .ifPresent(channel -> named.put(
                        named.isEmpty()
                                ? (mixes ? "the mid" : "")
                                : others.size() == 1 ? Channels.of(others).inWords() : "the other channels",
                        channel));
        BiFunction<String, Integer, Route> route = (words, channel) -> new Route(
                Stream.of(name.isEmpty() ? "" : "the " + name + " output", words)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")),
                channel,
                words.equals(Channels.SIDE.inWords()),
                legs,
                chain.input().units(in),
                Math.min(inputRate(), outputRate()));
        return Stream.concat(
                        named.entrySet().stream()
                                .sorted(Map.Entry.comparingByValue())
                                .map(entry -> route.apply(entry.getKey(), entry.getValue())),
                        Stream.of(route.apply(Channels.SIDE.inWords(), 0)).filter(unused -> mixes))
                .toList();
    }

    private Route.Leg leg(Step step, int output) {
        if (step.changesRate()) {
            return conversion(designOf(step).orElseThrow());
        }
        boolean isLate = whole.chain().late().contains(step);
        int k = isLate ? out : in;
        double rate = isLate ? outputRate() : inputRate();
        Structure path = Structure.of(whole.structure(step, k).paths().get(step.splits() ? output : 0));
        // The delay of a crossover is that of its sum. Unless it is flat, each band has another.
        double delay = step.splits()
                        && whole.of(step).get(k).measurement().flatDelays().isEmpty()
                ? Measurer.centreOfEnergy(path.allSections())
                : whole.delay(step, k);
        return new Route.Leg(
                step.channels(),
                hertz -> path.stages().stream()
                        .map(stage -> BandSum.gain(stage, 2 * Math.PI * hertz / rate))
                        .reduce(Complex.ONE, Complex::times),
                delay * inputRate() / rate,
                path.order(),
                path.cascades().stream()
                        .flatMapToDouble(cascade -> Arrays.stream(new Sweep(cascade).frequencies(Interval.ALL)))
                        .mapToObj(frequency -> frequency / (2 * Math.PI) * rate)
                        .toList());
    }

    private Route.Leg conversion(Design design) {
        Goal goal = design.goal();
        Conversion rates = goal.conversion().orElseThrow();
        double lower = Math.min(inputRate(), outputRate());
        if (inputRate() == outputRate() && !rates.moves()) {
            return new Route.Leg(Channels.ALL, hertz -> Complex.ONE, 0, 0, List.of());
        }
        Response response = SignalPath.of(goal, design.structure()).get(0).response();
        Units units = goal.units();
        return new Route.Leg(
                Channels.ALL,
                hertz -> response.value(
                        units.lowerNyquist() > 0 ? units.lowerNyquist() * 2 * hertz / lower : units.radians(hertz)),
                units.inInputSamples(design.measurement().delay())
                        * (rates.designedRatio().isEmpty()
                                ? Math.max(
                                        1,
                                        inputRate()
                                                / outputRate()
                                                * rates.speed()
                                                        .map(Conversion.Speed::start)
                                                        .orElse(1.0))
                                : 1),
                design.structure().order(),
                List.of());
    }

    private Optional<Design> designOf(Step resampler) {
        return whole.of(resampler).stream()
                .filter(design -> design.goal().conversion().orElseThrow().serves(inputRate(), outputRate()))
                .findFirst();
    }
}
