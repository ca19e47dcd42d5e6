package dev.iir.model;

import java.util.EnumSet;
import java.util.List;

/** Every key of a spec. */
public enum Key {
    DESCRIPTION("description"),
    SAMPLE_RATE("sampleRate"),
    OUTPUT_RATE("outputRate"),
    DRIFT("drift"),
    SPEED("speed"),
    QUALITY("quality"),
    PASSBAND("passband"),
    STOPBAND("stopband"),
    CROSSOVER("crossover"),
    BANK("bank"),
    TRANSITION("transition"),
    GROUP_DELAY("groupDelay"),
    PHASE("phase"),
    ORDER("order"),
    ORDER_PER_EDGE("orderPerEdge"),
    MAX_ORDER("maxOrder"),
    DENOMINATOR_ORDER("denominatorOrder"),
    MAX_POLE_RADIUS("maxPoleRadius"),
    MINIMIZE("minimize"),
    EFFORT("effort"),
    STRUCTURE("structure"),
    FAMILY("family"),
    SECTIONS("sections"),
    B("b"),
    A("a"),
    SCALE("scale"),
    EQUALIZER("equalizer", "equaliser"),
    CURVE("curve"),
    HILBERT("hilbert"),
    ALLPASS("allpass"),
    GAIN("gain", "preamp"),
    CUTOFF("cutoff"),
    GLIDE("glide"),
    HEADROOM("headroom"),
    POLARITY("polarity"),
    DELAY("delay"),
    CHANNEL("channel"),
    NAME("name"),
    INCLUDE("include"),
    CHAIN("chain"),
    OUTPUTS("outputs"),
    CHANNELS("channels"),
    OUTPUT_CHANNELS("outputChannels"),
    SAMPLES("samples"),
    KERNEL("kernel"),
    IMPLEMENTS("implements"),
    FROM("from"),
    TO("to"),
    RIPPLE("ripple"),
    ATTENUATION("attenuation"),
    MAX_GAIN("maxGain"),
    MAX_DEVIATION("maxDeviation"),
    TARGET("target"),
    MAX_ERROR("maxError"),
    OCTAVE("octave"),
    TYPE("type"),
    FREQUENCY("frequency", "fc", "freq"),
    Q("q"),
    BANDWIDTH("bandwidth"),
    SLOPE("slope"),
    HARMONICS("harmonics"),
    TARGET_FREQUENCY("targetFrequency"),
    TARGET_Q("targetQ"),
    MAX_BANDS("maxBands"),
    FILE("file"),
    COLUMN("column"),
    ZEROS("zeros"),
    POLES("poles"),
    UNITY_AT("unityAt"),
    POINTS("points"),
    TOLERANCE("tolerance"),
    INVERT("invert"),
    MIN("min"),
    MAX("max"),
    START("start");

    private final String spelling;

    private final String aliases;

    Key(String spelling, String... aliases) {
        this.spelling = spelling;
        this.aliases = String.join(" ", aliases);
    }

    /** Its own name, and those that other tools use. */
    public List<String> spellings() {
        return List.of((spelling + " " + aliases).strip().split(" ", -1));
    }

    public static List<Key> topLevel() {
        return List.copyOf(EnumSet.range(DESCRIPTION, IMPLEMENTS));
    }

    /** The keys of the mapping under this key. */
    public List<Key> children() {
        return switch (this) {
            case PASSBAND -> List.of(FROM, TO, RIPPLE);
            case STOPBAND, CROSSOVER -> List.of(FROM, TO, ATTENUATION);
            case BANK -> List.of(OCTAVE, FROM, TO);
            case TRANSITION -> List.of(MAX_GAIN);
            case GROUP_DELAY -> List.of(MAX_DEVIATION, TARGET, FROM, TO);
            case PHASE -> List.of(MAX_ERROR);
            case HILBERT -> List.of(FROM, TO, MAX_ERROR);
            case EQUALIZER ->
                List.of(
                        TYPE,
                        FREQUENCY,
                        GAIN,
                        Q,
                        BANDWIDTH,
                        SLOPE,
                        ORDER,
                        HARMONICS,
                        TARGET_FREQUENCY,
                        TARGET_Q,
                        NAME,
                        FILE,
                        MAX_BANDS);
            case GAIN, FREQUENCY, Q, DELAY, SPEED -> List.of(MIN, MAX, START);
            case CUTOFF -> List.of(MIN, MAX);
            case CURVE -> List.of(NAME, ZEROS, POLES, UNITY_AT, POINTS, FILE, COLUMN, FROM, TO, TOLERANCE, INVERT);
            default -> List.of();
        };
    }

    @Override
    public String toString() {
        return spelling;
    }

    /** The key under the first key that can hold it, as {@link Origin} names it. */
    public String path() {
        return topLevel().contains(this)
                ? spelling
                : topLevel().stream()
                                .filter(parent -> parent.children().contains(this))
                                .findFirst()
                                .orElseThrow() + "." + spelling;
    }
}
