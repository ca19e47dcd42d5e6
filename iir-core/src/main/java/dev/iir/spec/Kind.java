package dev.iir.spec;

import static dev.iir.model.Key.A;
import static dev.iir.model.Key.ALLPASS;
import static dev.iir.model.Key.B;
import static dev.iir.model.Key.CHANNELS;
import static dev.iir.model.Key.CUTOFF;
import static dev.iir.model.Key.DENOMINATOR_ORDER;
import static dev.iir.model.Key.DESCRIPTION;
import static dev.iir.model.Key.DRIFT;
import static dev.iir.model.Key.EFFORT;
import static dev.iir.model.Key.FAMILY;
import static dev.iir.model.Key.GAIN;
import static dev.iir.model.Key.GLIDE;
import static dev.iir.model.Key.GROUP_DELAY;
import static dev.iir.model.Key.IMPLEMENTS;
import static dev.iir.model.Key.KERNEL;
import static dev.iir.model.Key.MAX_ORDER;
import static dev.iir.model.Key.MAX_POLE_RADIUS;
import static dev.iir.model.Key.MINIMIZE;
import static dev.iir.model.Key.ORDER;
import static dev.iir.model.Key.ORDER_PER_EDGE;
import static dev.iir.model.Key.OUTPUT_CHANNELS;
import static dev.iir.model.Key.OUTPUT_RATE;
import static dev.iir.model.Key.PASSBAND;
import static dev.iir.model.Key.PHASE;
import static dev.iir.model.Key.POLARITY;
import static dev.iir.model.Key.QUALITY;
import static dev.iir.model.Key.SAMPLES;
import static dev.iir.model.Key.SAMPLE_RATE;
import static dev.iir.model.Key.SCALE;
import static dev.iir.model.Key.STOPBAND;
import static dev.iir.model.Key.STRUCTURE;
import static dev.iir.model.Key.TARGET;
import static dev.iir.model.Key.TRANSITION;

import dev.iir.model.Family;
import dev.iir.model.Key;
import dev.iir.spec.yaml.Fields;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of filter: the keys that each takes, and its reader. Refusals and the manual's table come from here. */
enum Kind {
    BANDS(
            "a filter designed from bands",
            BandsReader::new,
            Search.WITH_BANDS,
            FAMILY,
            DENOMINATOR_ORDER,
            CUTOFF,
            GLIDE),
    CLASSIC("a classic family", ClassicReader::new, Search.WITH_BANDS, FAMILY, ORDER_PER_EDGE, ALLPASS, CUTOFF, GLIDE),
    DELAY("a plain delay", DelayReader::new, Search.KEYS, PASSBAND, PHASE),
    SECTIONS("sections", GivenReader::new, Search.LIMITS, Key.SECTIONS, SCALE, GAIN, ALLPASS),
    POLYNOMIALS("b and a", GivenReader::new, Search.LIMITS, B, A, GAIN, ALLPASS),
    EQUALIZER("equalizer", EqualizerReader::new, List.of(), Key.EQUALIZER, GAIN, GROUP_DELAY, PHASE, ALLPASS, GLIDE),
    CURVE("curve", CurveReader::new, Search.KEYS, Key.CURVE, GAIN, PHASE, STOPBAND),
    HILBERT("hilbert", HilbertReader::new, Search.KEYS, Key.HILBERT),
    CROSSOVER("crossover", CrossoverReader::new, Search.KEYS, Key.CROSSOVER, FAMILY, TRANSITION, PHASE),
    LINKWITZ_RILEY(
            "a Linkwitz-Riley crossover",
            LinkwitzRileyReader::new,
            List.of(),
            Key.CROSSOVER,
            FAMILY,
            ORDER,
            CUTOFF,
            GLIDE),
    BANK("bank", BankReader::new, List.of(), Key.BANK);

    /** Keys that several kinds share. An enum's constants cannot name its own fields. */
    private static final class Search {
        static final List<Key> KEYS = List.of(GROUP_DELAY, ORDER, MAX_ORDER, MAX_POLE_RADIUS, MINIMIZE, EFFORT);
        static final List<Key> LIMITS =
                List.of(PASSBAND, STOPBAND, TRANSITION, GROUP_DELAY, PHASE, MAX_POLE_RADIUS, STRUCTURE);
        static final List<Key> WITH_BANDS =
                Stream.concat(KEYS.stream(), LIMITS.stream()).toList();

        private Search() {}
    }

    /** They say how the class takes its audio, and go with every kind. */
    static final List<Key> OF_THE_CLASS = List.of(DESCRIPTION, SAMPLE_RATE, CHANNELS, SAMPLES, KERNEL, IMPLEMENTS);

    /** They go with every kind too, and may also make a step by themselves. */
    static final List<Key> OF_ANY_STEP = List.of(GAIN, POLARITY, Key.DELAY, Key.CHANNEL, Key.NAME);

    /** The keys that could each make a filter of their own. */
    private static final List<Key> DEFINING = List.of(
            PASSBAND,
            STOPBAND,
            Key.CROSSOVER,
            Key.BANK,
            OUTPUT_RATE,
            Key.SECTIONS,
            B,
            Key.EQUALIZER,
            Key.CURVE,
            Key.HILBERT);

    private static final List<Key> OF_A_RESAMPLER = List.of(OUTPUT_RATE, DRIFT, Key.SPEED, QUALITY, OUTPUT_CHANNELS);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Constructors, and a list that cannot change.
    private final Function<Document, GoalReader> reader;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<Key> keys;

    Kind(String title, Function<Document, GoalReader> reader, List<Key> shared, Key... own) {
        this.title = title;
        this.reader = reader;
        keys = Stream.concat(Stream.of(own), shared.stream()).distinct().toList();
    }

    /**
     * Of two keys that name a kind the first here counts, and the other is then refused beside it. Empty if the family
     * is unknown.
     */
    static Optional<Kind> of(Document document) {
        Fields spec = document.spec;
        if (spec.has(Key.CROSSOVER)) {
            Optional<Family> family = document.family();
            family.filter(named -> named != Family.LINKWITZ_RILEY)
                    .ifPresent(named -> document.refuseIf(
                            named != Family.NEARLY_LINEAR_PHASE,
                            FAMILY,
                            "family: " + named.spelling() + " does not go with crossover",
                            "remove one of the two, or write 'family: linkwitz-riley'"));
            return family.map(
                    Map.of(Family.LINKWITZ_RILEY, LINKWITZ_RILEY, Family.NEARLY_LINEAR_PHASE, CROSSOVER)::get);
        }
        return Stream.of(BANK, EQUALIZER, HILBERT, CURVE, SECTIONS, POLYNOMIALS)
                .filter(kind -> spec.has(kind.keys.get(0)) || (kind == POLYNOMIALS && spec.has(A)))
                .findFirst()
                .or(() -> Optional.of(DELAY)
                        .filter(unused -> document.groupDelay.has(TARGET)
                                && Stream.of(FAMILY, STOPBAND, OUTPUT_RATE).noneMatch(spec::has)))
                .or(() -> document.family().map(family -> family == Family.NEARLY_LINEAR_PHASE ? BANDS : CLASSIC));
    }

    /** Whether, with an {@code outputRate}, it is a resampler's lowpass. */
    boolean resamples() {
        return this == BANDS || this == CLASSIC;
    }

    /** Whether its sections can be worked out as the class is made. A classic family needs an order for that. */
    boolean takesAnyRate() {
        return this == CLASSIC || this == EQUALIZER || this == LINKWITZ_RILEY;
    }

    /** Empty if any key does not go with it. What else is wrong then depends on which key the user drops. */
    Optional<GoalReader> readerOf(Document document) {
        Fields spec = document.spec;
        boolean isResampler = resamples() && spec.has(OUTPUT_RATE);
        Set<Key> welcome = EnumSet.copyOf(keys);
        welcome.addAll(OF_THE_CLASS);
        if (isResampler) {
            welcome.addAll(OF_A_RESAMPLER);
            List.of(CUTOFF, GLIDE, ALLPASS).forEach(welcome::remove);
        }
        welcome.addAll(document.setting.sharesGlide() ? List.of(GLIDE) : List.of());
        boolean hasAllpass = welcome.contains(ALLPASS) && spec.has(ALLPASS);
        welcome.addAll(hasAllpass ? Search.KEYS : List.of());
        List<Key> foreign = Key.topLevel().stream()
                .filter(key -> spec.node(key).isPresent() && !welcome.contains(key))
                .sorted(Comparator.comparingInt(key -> spec.at(key).line()))
                .toList();
        if (!foreign.isEmpty()) {
            refuse(foreign, isResampler, document);
            return Optional.empty();
        }
        GoalReader own = reader.apply(document);
        return Optional.of(hasAllpass ? new AllpassReader(document, own) : own);
    }

    private void refuse(List<Key> foreign, boolean isResampler, Document document) {
        Key first = foreign.get(0);
        boolean one = foreign.size() == 1;
        List<String> homes = OF_A_RESAMPLER.contains(first)
                ? List.of("a resampler")
                : Stream.of(values())
                        .filter(kind -> kind.keys.contains(first))
                        .map(kind -> kind.title)
                        .toList();
        boolean isFilter = foreign.stream().anyMatch(DEFINING::contains);
        document.problems.add(
                document.spec.at(first),
                foreign.stream().map(Key::toString).collect(Collectors.joining(", ")) + (one ? " does" : " do")
                        + " not go with " + (isResampler && keys.contains(first) ? OUTPUT_RATE : title)
                        + (one && !isFilter && !keys.contains(first) && homes.size() <= 4
                                ? ": it is for " + String.join(", or ", homes)
                                : ""),
                (one ? "remove it" : "remove them")
                        + (isFilter
                                ? ", or give each filter a step of its own under chain"
                                : otherWay(first, isResampler)));
    }

    private String otherWay(Key foreign, boolean isResampler) {
        return switch (foreign) {
            case DRIFT, SPEED, OUTPUT_CHANNELS -> resamples() ? ", or add 'outputRate: 1x', which keeps the rate" : "";
            case CUTOFF -> isResampler ? "; to move the ratio, give a drift" : "";
            case ORDER_PER_EDGE -> keys.contains(ORDER) ? ", or give the total as order" : "";
            case ALLPASS -> this == BANDS ? ": this filter has a flat delay without one" : "";
            case DENOMINATOR_ORDER -> this == CLASSIC ? ": this filter has as many poles as zeros" : "";
            default -> "";
        };
    }
}
