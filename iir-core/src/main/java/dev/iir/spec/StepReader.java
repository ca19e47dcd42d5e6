package dev.iir.spec;

import dev.iir.math.Decibels;
import dev.iir.model.Action;
import dev.iir.model.Channels;
import dev.iir.model.Choice;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Place;
import dev.iir.model.Position;
import dev.iir.model.Step;
import dev.iir.model.Units;
import dev.iir.spec.data.Preset;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads one step as the spec writes it: a filter of any kind, and the keys that go with every kind. */
final class StepReader {
    private enum Polarity implements Choice {
        NORMAL,
        INVERTED
    }

    private final StepText text;
    private final Fields fields;
    private final Problems problems;
    private final ChannelReader channelReader;
    private final Channels channels;
    private final Document.Setting setting;

    /** Whether the filter's own coefficients take the step's gain. */
    private boolean holdsGain;

    StepReader(StepText text, ChannelReader channelReader, Key rateKey) {
        this.text = text;
        this.channelReader = channelReader;
        fields = text.fields();
        problems = text.problems();
        channels = fields.read(Key.CHANNEL, channelReader::read).orElse(Channels.ALL);
        boolean hasKnob = Key.topLevel().stream().anyMatch(key -> key != Key.SPEED && fields.holds(key, Key.MIN));
        setting = new Document.Setting(
                hasKnob ? fields.read(Key.NAME, KnobReader::name) : Optional.empty(),
                KnobReader.isKnob(fields, Key.GAIN) || KnobReader.isKnob(fields, Key.DELAY),
                rateKey,
                Optional.empty());
    }

    /** Its filter, or the parts of its preset. Each was read at the rates of {@code place}. */
    List<Step> filters(Place place) {
        if (PresetsReader.isIn(fields)) {
            return PresetsReader.read(fields, place, problems)
                    .map(presets -> text.step(place, channels, presets))
                    .stream()
                    .toList();
        }
        if (fields.has(Key.HEADROOM)) {
            problems.add(
                    fields.at(Key.HEADROOM),
                    "headroom is for an equalizer with maxBands, in the same step",
                    "remove it; for other filters, lower the gain by the peak gain in the log, or by peakGain()");
            return List.of();
        }
        if (fields.node(Key.PHASE).filter(StepReader::isHalfATurn).isPresent()) {
            problems.add(
                    fields.at(Key.PHASE),
                    "phase is a limit on a filter's phase error, and turns nothing",
                    "write 'polarity: inverted' in its place");
            return List.of();
        }
        boolean hasFilter = Key.topLevel().stream()
                .anyMatch(key -> fields.has(key)
                        && key != Key.GLIDE
                        && !Kind.OF_ANY_STEP.contains(key)
                        && !Kind.OF_THE_CLASS.contains(key));
        if (!hasFilter && Stream.of(Key.GAIN, Key.POLARITY, Key.DELAY).anyMatch(fields::has)) {
            if (fields.has(Key.GLIDE) && !setting.sharesGlide()) {
                problems.add(fields.at(Key.GLIDE), "glide is for knobs, and this step has none", "remove it");
            }
            return List.of();
        }
        if (!hasFilter && (!text.label().isEmpty() || fields.hasUnknownKey())) {
            if (problems.count() == 0) {
                problems.add(
                        fields.at(Key.CHAIN),
                        "the step does nothing",
                        "give it a filter, a gain, a polarity or a delay, or remove it");
            }
            return List.of();
        }
        Document whole = document(place, key -> true, setting);
        Optional<Kind> kind = Kind.of(whole);
        Optional<List<Preset>> preset = kind.filter(Kind.EQUALIZER::equals)
                .flatMap(unused -> EqualizerReader.presetOf(whole, channelReader::checked));
        if (preset.filter(parts -> !Preset.isPlain(parts)).isPresent()) {
            return preset.get().stream()
                    .flatMap(part -> partOfPreset(part, place))
                    .toList();
        }
        holdsGain = kind.filter(known -> known.keys.contains(Key.GAIN)
                        && (known == Kind.EQUALIZER || !KnobReader.isKnob(fields, Key.GAIN)))
                .isPresent();
        List<Step> steps = kind.stream()
                .flatMap(known -> filter(
                        known,
                        place,
                        channels,
                        key -> holdsGain || key != Key.GAIN,
                        preset.map(parts -> setting.with(parts.get(0))).orElse(setting)))
                .toList();
        if (!channels.isAll() && steps.stream().anyMatch(step -> step.changesRate() || step.splits())) {
            problems.add(
                    fields.at(Key.CHANNEL),
                    "channel does not go with a step that changes the rate or splits the signal, since all channels must keep in step",
                    "remove it");
        }
        return steps;
    }

    /** Its gain, polarity and delay. They follow a change of rate, so {@code place} is the one after the filter. */
    List<Step> levels(Place place) {
        List<Step> steps = new ArrayList<>();
        double factor = fields.read(Key.POLARITY, node -> Values.choice(Key.POLARITY, node, List.of(Polarity.values())))
                        .filter(Polarity.INVERTED::equals)
                        .isPresent()
                ? -1
                : 1;
        if (!holdsGain && KnobReader.isKnob(fields, Key.GAIN)) {
            filter(Kind.EQUALIZER, place, channels, List.of(Key.GAIN, Key.GLIDE)::contains, setting)
                    .forEach(steps::add);
        } else if (!holdsGain) {
            factor *= Decibels.toGain(fields.read(Key.GAIN, this::gain).orElse(0.0));
        }
        if (factor != 1) {
            steps.add(text.step(place, channels, new Action.Gain(factor)));
        }
        new WholeDelayReader(fields, place, problems)
                .read(setting.prefix().orElse(""))
                .ifPresent(delay -> steps.add(text.step(place, channels, delay)));
        return steps;
    }

    /** A bare 0.5 or -1 is more often meant as a factor. */
    private double gain(Node node) {
        Quantity gain = Values.level(Key.GAIN, node, "-6 dB");
        if (gain.unit().isEmpty() && gain.value() != 0 && Math.abs(gain.value()) <= 1) {
            String typed = Units.typed(gain.value());
            problems.warn(
                    node.at(),
                    "gain " + typed + " is read as " + typed + " dB, and not as a factor",
                    "add the unit, or for the factor write 'gain: "
                            + Units.number(Decibels.ofGain(Math.abs(gain.value())), 4) + " dB'"
                            + (gain.value() < 0 ? " and 'polarity: inverted'" : ""));
        }
        return gain.value();
    }

    private static boolean isHalfATurn(Node node) {
        return node instanceof Node.Scalar typed && typed.text().matches("(?i) *([-+]?180(\\D.*)?|(inver|revers).*)");
    }

    private Stream<Step> partOfPreset(Preset part, Place place) {
        if (fields.has(Key.ALLPASS) || (channels.mixes() && !part.channels().isAll())) {
            Key key = fields.has(Key.ALLPASS) ? Key.ALLPASS : Key.CHANNEL;
            problems.add(
                    fields.at(key),
                    key + " does not go with a preset that chooses channels or has a delay",
                    "remove it");
            return Stream.empty();
        }
        Channels own = part.channels().isAll()
                ? channels
                : Channels.of(
                        part.channels().listed().stream().filter(channels::has).toList());
        if (own.equals(Channels.of(List.of()))) {
            return Stream.empty();
        }
        Stream<Step> filter = !part.filters().isEmpty()
                ? filter(Kind.EQUALIZER, place, own, key -> key != Key.GAIN, setting.with(part))
                : Stream.of(text.step(place, own, new Action.Gain(Decibels.toGain(part.gain()))))
                        .filter(unused -> part.gain() != 0);
        return Stream.concat(
                filter,
                part.delays().stream()
                        .flatMap(time -> problems
                                .attempt(() -> new WholeDelayReader(fields, place, problems)
                                        .checked(time, fields.at(Key.EQUALIZER)))
                                .stream())
                        .map(time -> text.step(place, own, Action.Delay.of(time))));
    }

    private Stream<Step> filter(
            Kind kind, Place place, Channels own, Predicate<Key> isKept, Document.Setting ownSetting) {
        List<Goal> goals = goals(kind, document(place, isKept, ownSetting), place);
        return goals.isEmpty() || problems.count() > 0
                ? Stream.empty()
                : Stream.of(text.step(place, own, new Action.Filter(goals)));
    }

    /** The step's keys as a spec of their own would have them, with the rates of its place. */
    private Document document(Place place, Predicate<Key> isKept, Document.Setting ownSetting) {
        Fields own =
                fields.only(key -> isKept.test(key) && (key == Key.GAIN || !Kind.OF_ANY_STEP.contains(key)), problems);
        Position at = fields.at(Key.SAMPLE_RATE);
        Node rates = place.isAny()
                ? new Node.Scalar(at, "any")
                : new Node.Sequence(
                        at,
                        place.rates().stream()
                                .<Node>map(rate -> new Node.Scalar(at, Units.exact(rate) + " Hz"))
                                .toList());
        return new Document(
                text.file(),
                own.has(Key.SAMPLE_RATE) || place.rates().isEmpty() ? own : own.with(Key.SAMPLE_RATE, rates),
                problems,
                ownSetting);
    }

    private List<Goal> goals(Kind kind, Document document, Place place) {
        Fields spec = document.spec;
        Optional<GoalReader> own = kind.readerOf(document);
        if (own.isEmpty()) {
            return List.of();
        }
        if (kind.resamples() && spec.has(Key.OUTPUT_RATE)) {
            return new ResamplerReader(document, own.get()).read();
        }
        TuningReader reader = new TuningReader(document, kind, own.get());
        List<Rate> rates = spec.has(Key.SAMPLE_RATE)
                ? spec.read(
                                Key.SAMPLE_RATE,
                                node -> !Rate.isAny(node)
                                        ? Rate.listed(node)
                                        : reader.allowsAnyRate() ? List.of(Rate.standingFor(place)) : List.<Rate>of())
                        .orElse(List.of())
                : List.of(Rate.NONE);
        if (rates.isEmpty()) {
            reader.checkWithoutRate();
        }
        return rates.stream().flatMap(rate -> reader.read(rate).stream()).toList();
    }
}
