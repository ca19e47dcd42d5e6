package dev.iir.model;

import java.util.EnumSet;
import java.util.List;

/** Every key of a spec. */
public enum Key {
    DESCRIPTION("description"),
    SAMPLE_RATE("sampleRate"),
    OUTPUT_RATE("outputRate"),
    PASSBAND("passband"),
    STOPBAND("stopband"),
    CROSSOVER("crossover"),
    TRANSITION("transition"),
    GROUP_DELAY("groupDelay"),
    PHASE("phase"),
    ORDER("order"),
    MAX_ORDER("maxOrder"),
    DENOMINATOR_ORDER("denominatorOrder"),
    MAX_POLE_RADIUS("maxPoleRadius"),
    MINIMIZE("minimize"),
    EFFORT("effort"),
    STRUCTURE("structure"),
    FAMILY("family"),
    SECTIONS("sections"),
    CHANNELS("channels"),
    KERNEL("kernel"),
    IMPLEMENTS("implements"),
    FROM("from"),
    TO("to"),
    RIPPLE("ripple"),
    ATTENUATION("attenuation"),
    MAX_GAIN("maxGain"),
    MAX_DEVIATION("maxDeviation"),
    TARGET("target"),
    MAX_ERROR("maxError");

    private final String spelling;

    Key(String spelling) {
        this.spelling = spelling;
    }

    public static List<Key> topLevel() {
        return List.copyOf(EnumSet.range(DESCRIPTION, IMPLEMENTS));
    }

    /** The keys of the mapping under this key. */
    public List<Key> children() {
        return switch (this) {
            case PASSBAND -> List.of(FROM, TO, RIPPLE);
            case STOPBAND, CROSSOVER -> List.of(FROM, TO, ATTENUATION);
            case TRANSITION -> List.of(MAX_GAIN);
            case GROUP_DELAY -> List.of(MAX_DEVIATION, TARGET, FROM, TO);
            case PHASE -> List.of(MAX_ERROR);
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
