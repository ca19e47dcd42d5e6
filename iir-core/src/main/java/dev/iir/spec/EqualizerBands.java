package dev.iir.spec;

import dev.iir.classic.Cookbook;
import dev.iir.model.EqualizerBand;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.model.TunedBand;
import dev.iir.model.Units;
import dev.iir.model.Width;
import dev.iir.spec.data.PresetFilter;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.Quantity;
import dev.iir.spec.yaml.Spelling;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the bands of an equaliser at one sample rate, and checks that a section can hold each.
 *
 * @param stepName stands in for the name of a band that has none
 * @param getters those of the knobs so far, with where their bands' names stand
 */
record EqualizerBands(Rate rate, Problems problems, Optional<String> stepName, Map<String, Position> getters) {
    private static final double LEAST_Q = 1e-3;
    private static final double MOST_Q = 1e6;
    private static final double USUAL_Q = Math.sqrt(0.5);

    /** In dB an octave: the cookbook's S = 1. */
    private static final double UNIT_SLOPE = 12;

    private static final List<Key> WIDTHS = List.of(Key.Q, Key.BANDWIDTH, Key.SLOPE, Key.ORDER);

    /** One band, or one for each harmonic. */
    List<TunedBand> read(Node item) {
        int before = problems.count();
        Fields band = Fields.of(item, "a band of the equalizer", Key.EQUALIZER.children(), problems);
        Optional<EqualizerBand.Type> type = band.read(Key.TYPE, EqualizerBands::type);
        Map<Key, Knob> knobs = knobs(band);
        BiFunction<Key, Function<Node, Double>, Optional<Double>> start = (key, fixed) -> KnobReader.isKnob(band, key)
                ? Optional.ofNullable(knobs.get(key))
                        .map(knob -> key == Key.FREQUENCY ? rate.radiansAsTyped(knob.start()) : knob.start())
                : band.read(key, fixed);
        Optional<Double> frequency = start.apply(Key.FREQUENCY, node -> frequency(Key.FREQUENCY, node));
        double level = start.apply(Key.GAIN, Values::gain).orElse(0.0);
        Optional<Double> q = start.apply(Key.Q, EqualizerBands::q);
        Optional<Double> octaves = band.read(Key.BANDWIDTH, node -> width(Key.BANDWIDTH, node, "1 oct", "oct(aves?)?"));
        Optional<Double> slope = band.read(Key.SLOPE, node -> width(Key.SLOPE, node, "12 dB", "db(/oct(ave)?)?"));
        boolean firstOrder = band.read(Key.ORDER, node -> order(node, type)).orElse(2) == 1;
        int harmonics = band.read(Key.HARMONICS, node -> Values.whole(Key.HARMONICS, node, 1, Limits.ORDER / 2))
                .orElse(1);
        Optional<Double> targetFrequency =
                band.read(Key.TARGET_FREQUENCY, node -> frequency(Key.TARGET_FREQUENCY, node));
        Optional<Double> targetQ = band.read(Key.TARGET_Q, EqualizerBands::q);
        if (problems.count() > before) {
            return List.of();
        }
        if (band.has(Key.MAX_BANDS)) {
            throw new BadValue(
                    band.at(Key.MAX_BANDS),
                    "maxBands cannot be one band of a list",
                    "under chain, give 'equalizer: { maxBands: ... }' a step of its own");
        }
        if (band.has(Key.FILE)) {
            throw new BadValue(
                    band.at(Key.FILE), "a preset cannot be one band of a list", "write 'equalizer: { file: ... }'");
        }
        if (type.isEmpty() || frequency.isEmpty()) {
            throw new BadValue(
                    item.at(),
                    "this band has no " + (type.isEmpty() ? Key.TYPE : Key.FREQUENCY),
                    "write it as in { type: peak, frequency: 1 kHz, gain: 3 dB, q: 1 }");
        }
        checkKeysOf(type.get(), band, level);
        checkWidth(type.get(), band, firstOrder);
        double highest = Optional.ofNullable(knobs.get(Key.FREQUENCY))
                .map(knob -> rate.radians(knob.max()))
                .orElse(frequency.get());
        if (harmonics * highest >= Math.PI * (1 - 1e-12)) {
            throw new BadValue(
                    band.at(Key.HARMONICS),
                    "harmonic " + harmonics + " is not below " + nyquist(),
                    "write 'harmonics: " + (int) (Math.PI * (1 - 1e-9) / highest) + "' or fewer");
        }
        Width width = q.map(Width::ofQ)
                .or(() -> octaves.map(wide -> new Width(Width.Kind.OCTAVES, wide)))
                .or(() -> slope.map(decibels -> new Width(Width.Kind.SLOPE, decibels / UNIT_SLOPE)))
                .orElse(Width.ofQ(USUAL_Q));
        double own = Cookbook.q(width, frequency.get(), level);
        warnOfPresetNames(band, level);
        return IntStream.rangeClosed(1, harmonics)
                .mapToObj(k -> checked(
                        new TunedBand(
                                new EqualizerBand(
                                        type.get(),
                                        k * frequency.get(),
                                        level,
                                        k * own,
                                        firstOrder,
                                        targetFrequency.flatMap(at ->
                                                targetQ.map(sharpness -> new EqualizerBand.Target(at, sharpness)))),
                                width,
                                k,
                                List.copyOf(knobs.values())),
                        item.at()))
                .toList();
    }

    private static EqualizerBand.Type type(Node node) {
        Node.Scalar typed = Node.scalar(Key.TYPE, node, "peak");
        for (EqualizerBand.Type type : EqualizerBand.Type.values()) {
            if (type.hasFirstOrder()
                    && Stream.concat(Stream.of(type.spelling()), type.aliases().stream())
                            .anyMatch(name -> Spelling.fold(typed.text())
                                    .matches(Spelling.fold(name) + "(fo|1|1st|firstorder)"))) {
                throw new BadValue(
                        node.at(),
                        "unknown type " + typed.quoted(),
                        "for a band of first order, write 'type: " + type.spelling() + "' and 'order: 1'");
            }
        }
        return Values.choice(Key.TYPE, node, List.of(EqualizerBand.Type.values()));
    }

    /** A lower order would be another filter, so a higher one is told the bands that make it. */
    private static int order(Node node, Optional<EqualizerBand.Type> type) {
        int order = Values.whole(Key.ORDER, node, 1, Limits.ORDER);
        if (order <= 2) {
            return order;
        }
        boolean isCutoff = type.filter(
                        known -> known == EqualizerBand.Type.LOWPASS || known == EqualizerBand.Type.HIGHPASS)
                .isPresent();
        String bands = IntStream.range(0, (order + 1) / 2)
                .mapToObj(k -> 2 * k + 1 == order
                        ? "'order: 1'"
                        : "'q: " + Units.number(0.5 / StrictMath.sin(Math.PI * (2 * k + 1) / (2 * order)), 6) + "'")
                .collect(Collectors.joining(", "));
        throw new BadValue(
                node.at(),
                "a band is one section, so its order is 1 or 2, and not " + order,
                isCutoff
                        ? "for a Butterworth filter of that order, list the band once with each of these in its place: "
                                + bands
                        : "remove order, and for a steeper effect list the band several times");
    }

    private Map<Key, Knob> knobs(Fields band) {
        Map<Key, Knob> knobs = new EnumMap<>(Key.class);
        Optional<String> name = band.read(Key.NAME, KnobReader::name).or(() -> stepName);
        for (Key key : List.of(Key.GAIN, Key.FREQUENCY, Key.Q)) {
            if (KnobReader.isKnob(band, key) && !band.has(Key.NAME) && name.isEmpty()) {
                throw new BadValue(
                        band.at(key),
                        "this band has a knob, and no name for its setter",
                        "add one, as in 'name: bass'");
            }
            String ending = key == Key.GAIN ? "Gain" : key == Key.Q ? "Q" : "Frequency";
            Function<Node, Double> value = key == Key.GAIN
                    ? Values::gain
                    : key == Key.Q ? EqualizerBands::q : node -> KnobReader.hertz(key, node, rate);
            name.filter(unused -> KnobReader.isKnob(band, key))
                    .flatMap(known -> KnobReader.read(band, key, known + ending, value, Optional.empty(), problems))
                    .ifPresent(knob -> knobs.put(key, knob));
        }
        for (Knob knob : knobs.values()) {
            Position first = getters.putIfAbsent(knob.getter(), band.at(Key.NAME));
            if (first != null) {
                throw new BadValue(
                        band.at(Key.NAME),
                        "this name gives the method set" + knob.name() + ", as does the one on line " + first.line(),
                        "rename one of the two");
            }
        }
        return knobs;
    }

    TunedBand of(PresetFilter filter) {
        double frequency = radians(filter.hertz(), filter.at());
        return checked(
                new TunedBand(
                        new EqualizerBand(
                                filter.type(),
                                frequency,
                                filter.gain(),
                                Cookbook.q(filter.width(), frequency, filter.gain()),
                                filter.firstOrder(),
                                filter.targetInHertz()
                                        .map(target -> new EqualizerBand.Target(
                                                radians(target.frequency(), filter.at()), target.q()))),
                        filter.width(),
                        1,
                        List.of()),
                filter.at());
    }

    private double radians(double hertz, Position at) {
        double frequency = Double.isFinite(hertz) ? rate.radiansAsTyped(hertz) : Math.PI;
        checkFrequency(
                frequency,
                (problem, cure) ->
                        new BadValue(at, "the filter's frequency, " + Units.hertz(hertz) + ", " + problem, cure));
        return frequency;
    }

    private TunedBand checked(TunedBand band, Position at) {
        Cookbook.extremes(band, rate.units()).forEach(extreme -> check(extreme, at));
        return band;
    }

    private static void check(EqualizerBand band, Position at) {
        if (!(band.q() >= LEAST_Q)) {
            throw new BadValue(
                    at,
                    "this band's width is out of range",
                    band.type().isShelf()
                            ? "give a slope above 0 and up to 12 dB, or a Q"
                            : "give a positive width, and a narrower one");
        }
        if (!Cookbook.section(band).isClearlyStable()) {
            throw new BadValue(
                    at,
                    "this band is too sharp for a double to hold",
                    "lower its q or its gain, or move it away from 0 Hz and Nyquist");
        }
    }

    private static void checkKeysOf(EqualizerBand.Type type, Fields band, double level) {
        String named = "type: " + type.spelling();
        if (type.hasGain() && !band.has(Key.GAIN)) {
            throw new BadValue(band.at(Key.TYPE), named + " needs a gain", "add one, as in 'gain: 3 dB'");
        }
        // Presets often give every band a gain, of 0 where it means nothing.
        if (!type.hasGain() && (level != 0 || KnobReader.isKnob(band, Key.GAIN))) {
            throw new BadValue(band.at(Key.GAIN), named + " has no gain", "remove it, or use type: peak");
        }
        boolean transforms = type == EqualizerBand.Type.LINKWITZ_TRANSFORM;
        for (Key key : List.of(Key.FREQUENCY, Key.Q, Key.TARGET_FREQUENCY, Key.TARGET_Q)) {
            if (transforms && (!band.has(key) || KnobReader.isKnob(band, key))) {
                throw new BadValue(
                        band.at(key),
                        named + " needs one value for " + key,
                        "write it as in { type: linkwitz-transform, frequency: 60 Hz, q: 1.1, targetFrequency: 30 Hz, targetQ: 0.7 }");
            }
            if (!transforms && band.has(key) && key != Key.FREQUENCY && key != Key.Q) {
                throw new BadValue(
                        band.at(key), named + " has no " + key, "remove it, or use type: linkwitz-transform");
            }
        }
        if (type != EqualizerBand.Type.NOTCH && band.has(Key.HARMONICS)) {
            throw new BadValue(band.at(Key.HARMONICS), "only a notch has harmonics", "remove it, and list each band");
        }
    }

    private static void checkWidth(EqualizerBand.Type type, Fields band, boolean firstOrder) {
        List<Key> given = WIDTHS.stream()
                .filter(key -> key == Key.ORDER ? firstOrder : band.has(key))
                .toList();
        if (given.size() > 1) {
            throw new BadValue(
                    band.at(given.get(1)),
                    given.get(0) + " and " + given.get(1) + " exclude each other",
                    "remove one of the two");
        }
        for (Key key : given) {
            boolean fits = switch (key) {
                case BANDWIDTH -> type.hasCentre();
                case SLOPE -> type.isShelf();
                case ORDER -> type.hasFirstOrder();
                default -> true;
            };
            if (!fits) {
                throw new BadValue(
                        band.at(key),
                        "type: " + type.spelling() + " has no " + (key == Key.ORDER ? "first order" : key),
                        "remove it, or give q in its place");
            }
        }
    }

    /** Three names come from Equalizer APO, but in a list they have always had the cookbook's meanings. */
    private void warnOfPresetNames(Fields band, double level) {
        String typed =
                Node.scalar(Key.TYPE, band.node(Key.TYPE).orElseThrow(), "").text();
        String name = Spelling.fold(typed);
        boolean hasWidth = WIDTHS.stream().anyMatch(band::has);
        if (name.equals("no") && !hasWidth) {
            problems.warn(
                    band.at(Key.TYPE),
                    "type: " + typed + " has q 0.707 here, where Equalizer APO takes 30",
                    "add 'q: 30', or the q that is meant");
        } else if ((name.equals("ls") || name.equals("hs")) && level != 0 && !band.has(Key.ORDER)) {
            problems.warn(
                    band.at(Key.TYPE),
                    "type: " + typed
                            + (hasWidth
                                    ? " has its middle at the frequency here, where Equalizer APO puts its corner"
                                    : " has a slope of 12 dB here, where Equalizer APO takes 10.8 dB"),
                    "write 'type: " + (name.equals("ls") ? "low" : "high")
                            + "-shelf' if that is meant, or paste the preset's own text under 'equalizer: |'");
        }
    }

    private double frequency(Key key, Node node) {
        Quantity typed = Quantity.of(key, node, "1 kHz");
        double frequency = rate.radians(typed);
        checkFrequency(frequency, typed::refuse);
        return frequency;
    }

    private void checkFrequency(double frequency, BiFunction<String, String, BadValue> refusal) {
        if (frequency >= Math.PI) {
            throw refusal.apply("is not below " + nyquist(), "lower it, or remove the band");
        }
        if (!(frequency >= 2 * Math.PI * Limits.NARROWEST_BAND)) {
            throw refusal.apply("is under the limit of 1e-7 of the sample rate", "raise it");
        }
    }

    private String nyquist() {
        return "Nyquist, which is " + rate.units().frequency(Math.PI)
                + rate.hertz()
                        .map(hertz -> " at the sample rate of " + Units.hertz(hertz.doubleValue()))
                        .orElse("");
    }

    private static double q(Node node) {
        Quantity q = Values.plain(Key.Q, node, "0.7");
        if (!(q.value() >= LEAST_Q && q.value() <= MOST_Q)) {
            throw q.refuse("is out of range", "give from " + Units.typed(LEAST_Q) + " to " + Units.typed(MOST_Q));
        }
        return q.value();
    }

    /** It must have its unit, since other tools give a bandwidth in Hz and a slope as S. */
    private static double width(Key key, Node node, String example, String units) {
        Quantity width = Quantity.of(key, node, example);
        if (!width.unit().matches(units)) {
            throw width.wrongUnit(example.replaceFirst("\\d+ ", "") + ", as in " + example);
        }
        if (!(width.value() > 0)) {
            throw width.refuse("is not positive", "write it as in " + example);
        }
        return width.value();
    }
}
