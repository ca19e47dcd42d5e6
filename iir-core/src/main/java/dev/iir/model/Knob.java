package dev.iir.model;

/**
 * A value that a class lets its user move as the audio runs. Its numbers are in the user's units: Hz, dB or Q.
 *
 * @param name as it follows "set" in the setter's name
 */
public record Knob(String name, Kind kind, double min, double max, double start) {
    public enum Kind {
        GAIN,
        FREQUENCY,
        Q
    }

    /** As a spec writes it. */
    public String show(double value) {
        return switch (kind) {
            case GAIN -> Units.typed(value) + " dB";
            case FREQUENCY -> Units.hertz(value);
            case Q -> Units.typed(value);
        };
    }

    public String range() {
        return show(min) + " to " + show(max);
    }

    public String getter() {
        return getter(name);
    }

    public static String getter(String name) {
        int first = name.codePointAt(0);
        return Character.toString(Character.toLowerCase(first)) + name.substring(Character.charCount(first));
    }

    public Knob within(double newMin, double newMax) {
        return new Knob(name, kind, newMin, newMax, start);
    }
}
