package dev.iir.spec;

import dev.iir.model.Action;
import dev.iir.model.Choice;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Place;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Problems;
import java.util.List;
import java.util.Optional;

/** Reads the listener's equaliser: {@code maxBands} and {@code headroom}. */
final class PresetsReader {
    private enum Headroom implements Choice {
        NONE,
        AUTO
    }

    private static final List<Key> KEYS =
            List.of(Key.EQUALIZER, Key.HEADROOM, Key.GLIDE, Key.GAIN, Key.POLARITY, Key.DELAY, Key.NAME);

    private PresetsReader() {}

    static boolean isIn(Fields step) {
        return step.node(Key.EQUALIZER)
                .filter(node -> Document.names(Key.MAX_BANDS, node))
                .isPresent();
    }

    /** Returns nothing if any part was refused. */
    static Optional<Action> read(Fields step, Place place, Problems problems) {
        Key.topLevel().stream()
                .filter(key -> step.has(key) && !KEYS.contains(key) && !Kind.OF_THE_CLASS.contains(key))
                .forEach(key -> problems.add(
                        step.at(key),
                        key + " does not go with maxBands"
                                + (key == Key.CHANNEL ? ", since each preset chooses its channels" : ""),
                        key == Key.CHANNEL ? "remove it" : "remove it, or give it to another step under chain"));
        if (place.rates().isEmpty() && !step.has(Key.SAMPLE_RATE)) {
            problems.add(step.at(Key.EQUALIZER), "maxBands needs a sampleRate", "add one, as in 'sampleRate: any'");
        }
        Optional<Integer> bands = step.read(
                        Key.EQUALIZER,
                        node -> Fields.of(node, "an equalizer with maxBands", List.of(Key.MAX_BANDS), problems))
                .flatMap(own ->
                        own.read(Key.MAX_BANDS, node -> Values.whole(Key.MAX_BANDS, node, 1, Limits.LISTENERS_BANDS)));
        boolean leavesHeadroom = step.read(
                        Key.HEADROOM, node -> Values.choice(Key.HEADROOM, node, List.of(Headroom.values())))
                .filter(Headroom.AUTO::equals)
                .isPresent();
        double glide = TuningReader.glide(step);
        return bands.map(count -> new Action.Presets(count, leavesHeadroom, glide));
    }
}
