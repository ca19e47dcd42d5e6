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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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

    public List<Route> to(int output) {
        Chain chain = whole.chain();
        List<Step> steps = Stream.concat(chain.steps().stream(), chain.stepsOfOutput(output).stream())
                .toList();
        List<Route.Leg> legs = steps.stream().map(step -> leg(step, output)).toList();
        String name = chain.outputNames().get(output);
        return signals(steps).stream()
                .map(signal -> new Route(
                        Stream.of(name.isEmpty() ? "" : "the " + name + " output", signal.words)
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", ")),
                        signal.channel,
                        signal.isSide,
                        legs,
                        chain.input().units(in),
                        Math.min(inputRate(), outputRate())))
                .toList();
    }

    private record Signal(String words, int channel, boolean isSide) {}

    /**
     * One for each channel that a step names, and one for the others. If a step has the mid or the side, the first two channels
     * have those two signals instead, and each has its own where they differ.
     */
    private List<Signal> signals(List<Step> steps) {
        Set<Integer> named = steps.stream()
                .flatMap(step -> step.channels().listed().stream())
                .collect(Collectors.toSet());
        boolean mixes = steps.stream().anyMatch(step -> step.channels().mixes());
        boolean pairDiffers = named.contains(0) || named.contains(1);
        List<Signal> signals = new ArrayList<>();
        for (int channel = 0; mixes && channel < (pairDiffers ? 2 : 1); channel++) {
            String where = pairDiffers ? " in " + Channels.of(List.of(channel)).inWords() : "";
            signals.add(new Signal(Channels.MID.inWords() + where, channel, false));
            signals.add(new Signal(Channels.SIDE.inWords() + where, channel, true));
        }
        List<Integer> others = new ArrayList<>();
        for (int channel = mixes ? 2 : 0; channel < channels.orElse(Limits.CHANNELS); channel++) {
            if (named.contains(channel)) {
                signals.add(new Signal(Channels.of(List.of(channel)).inWords(), channel, false));
            } else {
                others.add(channel);
            }
        }
        if (!others.isEmpty()) {
            String words = others.size() == 1 ? Channels.of(others).inWords() : "the other channels";
            signals.add(new Signal(signals.isEmpty() ? "" : words, others.get(0), false));
        }
        signals.sort(Comparator.comparingInt(Signal::channel));
        return signals;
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
