package dev.iir.spec;

import dev.iir.math.Decibels;
import dev.iir.model.Choice;
import dev.iir.model.ClassName;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.Quantity;
import dev.iir.spec.yaml.Spelling;
import java.text.Normalizer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the values that do not depend on the sample rate. */
final class Values {
    private Values() {}

    static int whole(Key key, Node node, int least, int most) {
        Quantity quantity = plain(key, node, String.valueOf(Math.min(most, 8)));
        if (quantity.number().stripTrailingZeros().scale() > 0) {
            throw quantity.refuse("is not a whole number", "round it");
        }
        if (quantity.value() > most) {
            throw quantity.refuse("is over the limit", "give at most " + most);
        }
        if (quantity.value() < least) {
            throw quantity.refuse("is too small", "give at least " + least);
        }
        return quantity.number().intValue();
    }

    static Quantity plain(Key key, Node node, String example) {
        Quantity quantity = Quantity.of(key, node, example);
        if (!quantity.unit().isEmpty()) {
            throw quantity.refuse("takes no unit", "write it as in " + example);
        }
        return quantity;
    }

    static double poleRadius(Node node) {
        Quantity radius = plain(Key.MAX_POLE_RADIUS, node, "0.98");
        if (!(radius.value() >= 0.01 && radius.value() < 1)) {
            throw radius.refuse(
                    "is out of range", "give at least 0.01, and less than 1, where a filter turns unstable");
        }
        return radius.value();
    }

    static double ripple(Node node) {
        Quantity ripple = level(Key.RIPPLE, node, "0.1 dB");
        if (ripple.value() < Limits.MIN_RIPPLE || ripple.value() > Limits.MAX_RIPPLE) {
            throw ripple.refuse(
                    ripple.value() <= 0 ? "is not positive" : "is past the limit",
                    "give the ripple peak to peak, from " + Units.typed(Limits.MIN_RIPPLE) + " dB to "
                            + Units.typed(Limits.MAX_RIPPLE) + " dB");
        }
        return ripple.value();
    }

    /** Both 80 dB and -80 dB mean 80 dB down. */
    static double attenuation(Node node, Problems problems) {
        Quantity attenuation = level(Key.ATTENUATION, node, "80 dB");
        if (Math.abs(attenuation.value()) < Limits.MIN_RIPPLE) {
            throw attenuation.refuse(
                    "attenuates nothing", "give how far the stopband lies below the passband, as in 80 dB");
        }
        if (attenuation.unit().isEmpty() && attenuation.value() > 0 && attenuation.value() < 1) {
            String typed = Units.typed(attenuation.value());
            String asFactor = Units.number(-Decibels.ofGain(attenuation.value()), 3) + " dB";
            problems.warn(
                    node.at(),
                    "attenuation " + typed + " is read as " + typed
                            + " dB, which cuts next to nothing; as a factor it would be " + asFactor,
                    "write 'attenuation: " + asFactor + "' if that is meant, or add the unit");
        }
        return Math.abs(attenuation.value());
    }

    static double maxGain(Node node) {
        return Spelling.fold(Node.scalar(Key.MAX_GAIN, node, "0 dB or unlimited")
                                .text())
                        .equals("unlimited")
                ? Double.POSITIVE_INFINITY
                : level(Key.MAX_GAIN, node, "0 dB or unlimited").value();
    }

    /** In radians; empty for {@code unlimited}. */
    static OptionalDouble phaseError(Node node) {
        if (Spelling.fold(Node.scalar(Key.MAX_ERROR, node, "1 deg").text()).equals("unlimited")) {
            return OptionalDouble.empty();
        }
        Quantity angle = Quantity.of(Key.MAX_ERROR, node, "1 deg");
        double radians = switch (angle.unit()) {
            case "deg", "degree", "degrees" -> angle.value() * Math.PI / 180;
            case "rad", "radian", "radians" -> angle.value();
            default -> throw angle.wrongUnit("deg or rad");
        };
        if (!(radians >= 1e-6 * Math.PI / 180 && radians <= Math.PI / 2)) {
            throw angle.refuse("is out of range", "give from 0.000001 deg to 90 deg, or unlimited");
        }
        return OptionalDouble.of(radians);
    }

    static <E extends Choice> E choice(Key key, Node node, List<E> choices) {
        List<String> spellings = choices.stream().map(Choice::spelling).toList();
        Node.Scalar typed = Node.scalar(key, node, spellings.get(0));
        for (E choice : choices) {
            if (Stream.concat(Stream.of(choice.spelling()), choice.aliases().stream())
                    .map(Spelling::fold)
                    .anyMatch(Spelling.fold(typed.text())::equals)) {
                return choice;
            }
        }
        throw new BadValue(
                node.at(),
                "unknown " + key + " " + typed.quoted(),
                Spelling.nearest(typed.text(), spellings)
                                .map(word -> "did you mean '" + word + "'? The")
                                .orElse("the")
                        + " choices are " + String.join(", ", spellings));
    }

    static double gain(Node node) {
        return level(Key.GAIN, node, "-6 dB").value();
    }

    static boolean flag(Key key, Node node) {
        Node.Scalar typed = Node.scalar(key, node, "true");
        return switch (Spelling.fold(typed.text())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default ->
                throw new BadValue(
                        node.at(), key + " " + typed.quoted() + " is neither true nor false", "write one of the two");
        };
    }

    static String description(Node node) {
        if (!(node instanceof Node.Scalar scalar)) {
            throw new BadValue(node.at(), "description must be text", "put it in quotes");
        }
        if (scalar.text().length() > Limits.DESCRIPTION_CHARACTERS) {
            throw new BadValue(
                    node.at(),
                    "description is over the limit of " + Limits.DESCRIPTION_CHARACTERS + " characters",
                    "shorten it");
        }
        return Normalizer.normalize(scalar.text(), Normalizer.Form.NFC)
                .strip()
                .replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    /** Of a step or an output. */
    static String name(Node node) {
        Node.Scalar typed = Node.scalar(Key.NAME, node, "rumble");
        String name = typed.text().strip();
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _.-]*") || name.length() > Limits.NAME_CHARACTERS) {
            throw new BadValue(
                    node.at(),
                    "the name " + typed.quoted() + " is not up to " + Limits.NAME_CHARACTERS
                            + " letters, digits and spaces",
                    "write it as in rumble");
        }
        return name;
    }

    static List<String> interfaces(Node node) {
        Set<String> names = new TreeSet<>();
        for (Node item : list(Key.IMPLEMENTS, node, Limits.INTERFACES)) {
            Node.Scalar typed = Node.scalar(Key.IMPLEMENTS, item, "com.acme.AudioFilter");
            String name = typed.text().strip();
            if (!ClassName.isQualifiedName(name)) {
                throw new BadValue(
                        item.at(),
                        "implements " + typed.quoted() + " is not the name of a Java type",
                        "write it as in com.acme.AudioFilter, with no type arguments, and several as a list in brackets");
            }

            names.add(name);
        }
        return List.copyOf(names);
    }

    /** One value, or a list of at least one and at most {@code most}. */
    static List<Node> list(Key key, Node node, int most) {
        List<Node> items = node.oneOrMany();
        if (items.isEmpty()) {
            throw new BadValue(node.at(), key + " is an empty list", "add an entry, or remove the key");
        }
        if (items.size() > most) {
            throw new BadValue(
                    node.at(),
                    key + " has " + items.size() + " entries, which is over the limit",
                    "give at most " + most);
        }
        return items;
    }

    static Quantity level(Key key, Node node, String example) {
        Quantity level = Quantity.of(key, node, example);
        if (!level.unit().isEmpty() && !level.unit().equals("db")) {
            throw level.wrongUnit("dB");
        }
        if (Math.abs(level.value()) > Limits.DECIBELS) {
            throw level.refuse("is over the limit", "give at most " + Units.typed(Limits.DECIBELS) + " dB");
        }
        return level;
    }
}
