package dev.iir.spec;

import dev.iir.model.Action;
import dev.iir.model.Chain;
import dev.iir.model.ClassName;
import dev.iir.model.Conversion;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Place;
import dev.iir.model.Step;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.SpecFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads a spec's steps in turn, each at the rates and the channels of its place, and checks that they fit together. */
final class ChainReader {
    /** The class has constants of these names already. */
    private static final Pattern TAKEN = Pattern.compile(
            "BANDS|BLOCK|CHANNELS|SILENCE|(ORDER|GROUP_DELAY|SAMPLE_RATE|DELAY_LINE)S?|M(IN|AX)_.*(GAIN|FREQUENCY|Q|CUTOFF|BANDS)_*");

    private final Fields spec;
    private final Problems problems;
    private final StepList list;
    private final double standIn;
    private final Map<String, StepText> getters = new HashMap<>();
    private Place place = Place.NO_RATE;
    private ChannelReader channels;
    private Optional<StepText> resampler = Optional.empty();
    private Optional<StepText> crossover = Optional.empty();

    /** After a change of rate that was refused, no later step can be read. */
    private boolean isLost;

    /** {@code standIn} is the rate at which a place with any rate is measured. */
    ChainReader(SpecFile file, Fields spec, Problems problems, double standIn) {
        this.spec = spec;
        this.problems = problems;
        this.standIn = standIn;
        list = new StepList(file, problems);
        channels = new ChannelReader(FormatReader.channels(spec), false);
    }

    Chain read() {
        List<StepText> shared = list.shared(spec);
        Optional<Place> given = spec.read(
                Key.SAMPLE_RATE,
                node -> Rate.isAny(node)
                        ? new Place(List.of(standIn), true)
                        : new Place(
                                Rate.listed(Key.SAMPLE_RATE, node).stream()
                                        .map(BigDecimal::doubleValue)
                                        .toList(),
                                false));
        // A step that stands alone has the key itself, and finds what it can without a rate.
        isLost = spec.has(Key.SAMPLE_RATE)
                && given.isEmpty()
                && shared.stream().noneMatch(text -> text.label().isEmpty());
        Place input = given.orElse(Place.NO_RATE);
        place = input;
        List<Step> steps = steps(shared, false);
        List<Chain.Output> outputs = spec.read(Key.OUTPUTS, this::outputs).orElse(List.of());
        Chain chain = new Chain(steps, outputs, input, place);
        if (problems.count() == 0 && spec.has(Key.OUTPUTS)) {
            checkOutputs(chain);
        }
        chain.presets().filter(Action.Presets::leavesHeadroom).ifPresent(presets -> checkGlides(chain, presets));
        return chain;
    }

    boolean mixesDown() {
        return channels.isMixed();
    }

    /** Whether a step was read at a rate that only stands for any. */
    boolean usedStandIn() {
        return place.isAny() || spec.node(Key.SAMPLE_RATE).filter(Rate::isAny).isPresent();
    }

    private List<Step> steps(List<StepText> texts, boolean isInOutput) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < texts.size() && !isLost; i++) {
            StepText text = texts.get(i);
            if (!isInOutput && crossover.isPresent()) {
                text.problems()
                        .add(
                                text.fields().at(Key.CHAIN),
                                "a step follows the crossover of "
                                        + crossover.get().label() + ", which must come last",
                                "move it before the crossover, or to one band under outputs");
            } else if (text.fields().has(Key.OUTPUT_RATE) && (resampler.isPresent() || spec.has(Key.OUTPUTS))) {
                text.problems()
                        .add(
                                text.fields().at(Key.OUTPUT_RATE),
                                resampler
                                        .map(first -> "the rate changes a second time, after " + first.label())
                                        .orElse("the rate cannot change in a spec with outputs"),
                                resampler.isPresent()
                                        ? "keep one of the two, with the rate that the class is to give"
                                        : "remove this step, and change the rate with a class of its own");
                isLost = true;
            } else {
                steps.addAll(step(text, isInOutput));
            }
        }
        return steps;
    }

    private List<Step> step(StepText text, boolean isInOutput) {
        StepReader reader = new StepReader(text, channels, resampler.isPresent() ? Key.OUTPUT_RATE : Key.SAMPLE_RATE);
        List<Step> steps = new ArrayList<>(reader.filters(place));
        if (text.fields().has(Key.OUTPUT_RATE)) {
            isLost = steps.isEmpty();
            resampler = Optional.of(text);
            steps.stream().findFirst().ifPresent(step -> place = after(step));
            channels = FormatReader.mixesDown(text.fields()) ? new ChannelReader(OptionalInt.of(1), true) : channels;
        }
        boolean splits = steps.stream().anyMatch(Step::splits);
        if (splits && (isInOutput || !text.equals(resampler.orElse(text)))) {
            text.problems()
                    .add(
                            text.fields().at(Key.CROSSOVER),
                            isInOutput
                                    ? "an output cannot be split again"
                                    : "a class cannot both change the rate and split the signal",
                            isInOutput
                                    ? "list all the splits in one crossover, as the last step of chain"
                                    : "move one of the two to a spec of its own");
        }
        if (isInOutput && text.fields().has(Key.HEADROOM)) {
            text.problems()
                    .add(
                            text.fields().at(Key.HEADROOM),
                            "headroom lowers the whole, so it does not go in one output",
                            "move the step under chain, or remove headroom");
        }
        crossover = splits ? Optional.of(text) : crossover;
        // A crossover's gain and delay are those of all its bands.
        steps.addAll(splits ? 0 : steps.size(), reader.levels(place));
        steps.stream().flatMap(step -> step.action().setters().stream()).forEach(name -> claim(name, text));
        return steps;
    }

    /** The rates that a resampler gives. */
    private Place after(Step step) {
        List<Conversion> all = step.goals().stream()
                .flatMap(goal -> goal.conversion().stream())
                .toList();
        List<Double> named = all.stream()
                .flatMap(rates -> rates.outputs().stream())
                .distinct()
                .sorted()
                .toList();
        return named.isEmpty()
                ? all.get(0)
                        .ratio()
                        .map(ratio -> new Place(
                                place.rates().stream()
                                        .map(rate -> rate * ratio.up() / ratio.down())
                                        .toList(),
                                place.isAny()))
                        .orElse(new Place(List.of(standIn), true))
                : new Place(named, false);
    }

    private void claim(String name, StepText text) {
        StepText first = getters.putIfAbsent(name, text);
        if (first != null || name.matches("GroupDelay|M(in|ax)(\\p{Lu}.*)?Delay")) {
            text.problems()
                    .add(
                            text.fields().at(Key.NAME),
                            first == null
                                    ? "the getter of set" + name + " would have the name of another method"
                                    : "a knob gives the method set" + name + ", as does one of "
                                            + (first.label().isEmpty() ? "this spec" : first.label()),
                            name.equals("Preset")
                                    ? "keep one equalizer with maxBands: its preset can hold bands for each channel"
                                    : text.name().isEmpty()
                                            ? "give the step a name, as in 'name: left', or rename the knob"
                                            : "rename the step, or the knob");
        }
    }

    private List<Chain.Output> outputs(Node node) {
        if (!(node instanceof Node.Mapping mapping)
                || mapping.entries().size() < 2
                || mapping.entries().size() > Limits.OUTPUTS) {
            throw new BadValue(
                    spec.at(Key.OUTPUTS),
                    "outputs must name from 2 to " + Limits.OUTPUTS + " outputs",
                    "write a line for each, as in 'woofer: [{ gain: -3 dB }]' or 'tweeter: []'; the steps of a single output belong under chain");
        }
        List<Chain.Output> outputs = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            String name = Values.name(entry.key());
            String constant =
                    name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|[ .-]+", "_").toUpperCase(Locale.ROOT);
            if (!ClassName.isIdentifier(constant)
                    || TAKEN.matcher(constant).matches()
                    || outputs.stream().anyMatch(other -> other.constant().equals(constant))) {
                problems.add(
                        entry.key().at(),
                        "the output " + name + " would give the constant " + constant + ", which "
                                + (ClassName.isIdentifier(constant)
                                        ? "the class has already"
                                        : "is no Java identifier"),
                        "give it another name that starts with a letter");
            }
            outputs.add(new Chain.Output(name, constant, steps(list.of(entry.value(), name), true)));
        }
        return outputs;
    }

    /** The headroom moves at the equaliser's pace, so it makes up only for a knob that keeps that pace. */
    private void checkGlides(Chain chain, Action.Presets presets) {
        for (Step step : chain.allSteps()) {
            if (step.action() instanceof Action.Filter filter
                    && !filter.setters().isEmpty()
                    && filter.tuned().orElseThrow().glide() != presets.glide()) {
                StepText text =
                        Objects.requireNonNull(getters.get(filter.setters().get(0)));
                text.problems()
                        .warn(
                                text.fields().at(Key.GLIDE),
                                "the knob and the headroom move at different speeds, so a turn of the knob can pass full scale",
                                "give this step the equaliser's 'glide: " + Units.typed(1000 * presets.glide())
                                        + " ms'");
            }
        }
    }

    private void checkOutputs(Chain chain) {
        int named = chain.outputs().size();
        int bands = chain.crossover()
                .map(step -> step.goals().get(0).outputs().size())
                .orElse(named);
        if (bands != named) {
            problems.add(
                    spec.at(Key.OUTPUTS),
                    "the crossover has " + bands + " bands, and outputs names " + named,
                    bands > named
                            ? "name an output for each band, lowest first; one with no steps is written as in 'mid: []'"
                            : "remove an output, or add a split to the crossover");
        } else if (chain.crossover().isPresent()) {
            OutputOrder.check(chain.outputs(), spec, problems);
        }
    }
}
