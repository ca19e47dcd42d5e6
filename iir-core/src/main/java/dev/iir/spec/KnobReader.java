package dev.iir.spec;

import dev.iir.model.ClassName;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.Quantity;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** Reads a value that may be a knob, as in { min: -12 dB, max: 12 dB, start: 0 dB }. */
final class KnobReader {
    private KnobReader() {}

    static boolean isKnob(Fields owner, Key key) {
        return owner.node(key).filter(Node.Mapping.class::isInstance).isPresent();
    }

    /** With a {@code givenStart}, the spec has the start elsewhere. A gain starts at 0 dB unless it says otherwise. */
    static Optional<Knob> read(
            Fields owner,
            Key key,
            String name,
            Function<Node, Double> value,
            Optional<Double> givenStart,
            Problems problems) {
        int before = problems.count();
        Fields range = owner.child(key);
        return problems.count() > before
                ? Optional.empty()
                : inRange(range, owner.at(key), key, name, value, givenStart, problems);
    }

    static Optional<Knob> inRange(
            Fields range,
            Position at,
            Key key,
            String name,
            Function<Node, Double> value,
            Optional<Double> givenStart,
            Problems problems) {
        int before = problems.count();
        Knob.Kind kind = key == Key.GAIN ? Knob.Kind.GAIN : key == Key.Q ? Knob.Kind.Q : Knob.Kind.FREQUENCY;
        Optional<Double> min = range.read(Key.MIN, value);
        Optional<Double> max = range.read(Key.MAX, value);
        Optional<Double> start = givenStart
                .or(() -> range.read(Key.START, value))
                .or(() -> Optional.of(0.0).filter(unused -> key == Key.GAIN));
        if (problems.count() > before) {
            return Optional.empty();
        }
        if (min.isEmpty() || max.isEmpty() || start.isEmpty()) {
            problems.add(
                    at,
                    "the knob for " + key + " has no "
                            + (min.isEmpty() ? Key.MIN : max.isEmpty() ? Key.MAX : Key.START),
                    "write it as in "
                            + switch (key) {
                                case GAIN -> "{ min: -12 dB, max: 12 dB, start: 0 dB }";
                                case Q -> "{ min: 0.5, max: 5, start: 1 }";
                                case CUTOFF -> "{ min: 40 Hz, max: 250 Hz }";
                                default -> "{ min: 100 Hz, max: 3 kHz, start: 1 kHz }";
                            });
            return Optional.empty();
        }
        Knob knob = new Knob(name, kind, min.get(), max.get(), start.get());
        if (knob.min() >= knob.max()) {
            problems.add(
                    range.at(Key.MIN),
                    "the range of " + key + ", " + knob.range() + ", is "
                            + (knob.min() > knob.max() ? "reversed" : "empty"),
                    knob.min() > knob.max()
                            ? "swap min and max"
                            : "raise max, or for a value that never moves give no range");
        } else if (knob.start() < knob.min() || knob.start() > knob.max()) {
            problems.add(
                    range.at(Key.START),
                    key + " starts at " + knob.show(knob.start()) + ", outside its range of " + knob.range(),
                    "widen the range, or "
                            + (givenStart.isPresent()
                                    ? "move the spec's own edges into it"
                                    : "give a start within it"));
        }
        return Optional.of(knob).filter(unused -> problems.count() == before);
    }

    /** A frequency in Hz as it was typed, since a setter must take exactly that. */
    static double hertz(Key key, Node node, Rate rate) {
        Quantity typed = Quantity.of(key, node, "1 kHz");
        if (rate.hertz().isEmpty()) {
            throw typed.refuse("is part of a knob, which needs a sampleRate", "add one, as in 'sampleRate: 48 kHz'");
        }
        double radians = rate.radians(typed);
        if (MaskReader.isTooNarrow(Math.PI - radians)) {
            throw typed.refuse("reaches Nyquist, which is " + rate.units().frequency(Math.PI), "lower it");
        }
        if (MaskReader.isTooNarrow(radians)) {
            throw typed.refuse("is under the limit of 1e-7 of the sample rate", "raise it");
        }
        return Rate.inHertz(typed)
                .map(BigDecimal::doubleValue)
                .orElseGet(() -> rate.units().inHertz(radians));
    }

    /** A band's name as it stands in a setter. The generated code keeps the dollar sign for itself. */
    static String name(Node node) {
        Node.Scalar typed = Node.scalar(Key.NAME, node, "bass");
        String name = typed.text().strip();
        if (!ClassName.isIdentifier(name) || name.contains("$") || name.length() > Limits.NAME_CHARACTERS) {
            throw new BadValue(
                    node.at(),
                    "name " + typed.quoted() + " is no Java identifier that could stand in a method's name",
                    "give up to " + Limits.NAME_CHARACTERS
                            + " letters and digits that start with a letter, as in lowMid or band1k");
        }
        int first = name.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first));
    }
}
