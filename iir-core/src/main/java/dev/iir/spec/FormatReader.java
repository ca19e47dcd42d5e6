package dev.iir.spec;

import dev.iir.model.Format;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Samples;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import dev.iir.spec.yaml.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads {@code channels}, {@code outputChannels} and {@code samples}. */
final class FormatReader {
    private FormatReader() {}

    static OptionalInt channels(Fields spec) {
        return spec.read(Key.CHANNELS, FormatReader::channels).orElse(OptionalInt.of(1));
    }

    static boolean mixesDown(Fields step) {
        return step.read(Key.OUTPUT_CHANNELS, FormatReader::one).isPresent();
    }

    /** A class that {@code splits} has several outputs, and takes arrays alone. */
    static Format read(Document document, boolean splits, boolean toOne) {
        Fields spec = document.spec;
        OptionalInt channels = channels(spec);

        Optional<Set<Samples>> listed = spec.read(Key.SAMPLES, FormatReader::samples);
        if (splits && listed.isPresent() && !listed.get().stream().allMatch(Samples::isArray)) {
            String problem = "a class with several outputs takes arrays, and no buffers or bytes";
            String cure = "list only float, double or short";
            if (listed.get().stream().noneMatch(Samples::isArray)) {
                document.problems.add(spec.at(Key.SAMPLES), problem, cure);
            } else {
                document.problems.warn(spec.at(Key.SAMPLES), problem, cure);
            }
        }
        return new Format(
                channels,
                toOne && channels.orElse(2) > 1,
                listed.orElse(EnumSet.allOf(Samples.class)).stream()
                        .filter(kind -> !splits || kind.isArray())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static OptionalInt channels(Node node) {
        Node.Scalar typed = Node.scalar(Key.CHANNELS, node, "2");
        if (Spelling.fold(typed.text()).equals("any")) {
            return OptionalInt.empty();
        }
        if (typed.text().matches("\\p{L}+")) {
            throw new BadValue(
                    node.at(), "channels " + typed.quoted() + " is not a number", "give a count, as in 2, or any");
        }
        return OptionalInt.of(Values.whole(Key.CHANNELS, node, 1, Limits.CHANNELS));
    }

    private static int one(Node node) {
        Quantity count = Values.plain(Key.OUTPUT_CHANNELS, node, "1");
        if (count.value() != 1) {
            throw count.refuse("is not 1", "give 1 for the mean of the channels, or remove the key to keep them all");
        }
        return 1;
    }

    private static Set<Samples> samples(Node node) {
        return Values.list(Key.SAMPLES, node, Limits.BANDS).stream()
                .map(item -> Values.choice(Key.SAMPLES, item, List.of(Samples.values())))
                .collect(Collectors.toSet());
    }
}
