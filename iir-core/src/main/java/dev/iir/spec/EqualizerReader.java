package dev.iir.spec;

import dev.iir.classic.Cookbook;
import dev.iir.math.Section;
import dev.iir.model.EqualizerBand;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import dev.iir.spec.yaml.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads an equaliser. */
final class EqualizerReader implements GoalReader {
    private static final double LEAST_Q = 1e-3;
    private static final double MOST_Q = 1e6;

    private final Document document;
    private final Problems problems;
    private final List<Node> items;
    private final double gain;

    EqualizerReader(Document document) {
        this.document = document;
        problems = document.problems;
        document.allowOnly(Key.EQUALIZER, Key.GAIN);
        items = document.spec
                .read(Key.EQUALIZER, node -> Values.list(Key.EQUALIZER, node, Limits.ORDER / 2))
                .orElse(List.of());
        gain = document.gain();
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        List<EqualizerBand> bands = items.stream()
                .flatMap(item -> problems.attempt(() -> bands(item, rate)).orElse(List.of()).stream())
                .toList();
        document.refuseIf(
                bands.size() > Limits.ORDER / 2,
                Key.EQUALIZER,
                "with its harmonics the equalizer has " + bands.size() + " bands, which is over the limit of "
                        + Limits.ORDER / 2,
                "split it into two specs");
        return Optional.of(new EqualizerGoal(rate.units(), gain, bands));
    }

    /** One band, or one for each harmonic. */
    private List<EqualizerBand> bands(Node item, Rate rate) {
        int before = problems.count();
        Fields band = Fields.of(item, "a band of the equalizer", Key.EQUALIZER.children(), problems);
        Optional<EqualizerBand.Type> type =
                band.read(Key.TYPE, node -> Values.choice(Key.TYPE, node, List.of(EqualizerBand.Type.values())));
        Optional<Double> frequency = band.read(Key.FREQUENCY, node -> frequency(node, rate));
        double level = band.read(Key.GAIN, Values::gain).orElse(0.0);
        double q = band.read(Key.Q, EqualizerReader::q).orElse(Math.sqrt(0.5));
        int harmonics = band.read(Key.HARMONICS, node -> Values.whole(Key.HARMONICS, node, 1, Limits.ORDER / 2))
                .orElse(1);
        if (problems.count() > before) {
            return List.of();
        }
        if (type.isEmpty() || frequency.isEmpty()) {
            throw new BadValue(
                    item.at(),
                    "this band has no " + (type.isEmpty() ? Key.TYPE : Key.FREQUENCY),
                    "write it as in { type: peak, frequency: 1 kHz, gain: 3 dB, q: 1 }");
        }
        checkKeysOf(type.get(), band, level);
        if (harmonics * frequency.get() >= Math.PI * (1 - 1e-12)) {
            throw new BadValue(
                    band.at(Key.HARMONICS),
                    "harmonic " + harmonics + " is not below " + nyquist(rate),
                    "write 'harmonics: " + (int) (Math.PI * (1 - 1e-9) / frequency.get()) + "' or fewer");
        }
        List<EqualizerBand> bands = IntStream.rangeClosed(1, harmonics)
                .mapToObj(k -> new EqualizerBand(type.get(), k * frequency.get(), level, k * q))
                .toList();
        if (!bands.stream().map(Cookbook::section).allMatch(Section::isClearlyStable)) {
            throw new BadValue(
                    item.at(),
                    "this band is too sharp for a double to hold",
                    "lower its q or its gain, or move it away from 0 Hz and Nyquist");
        }
        return bands;
    }

    private static void checkKeysOf(EqualizerBand.Type type, Fields band, double level) {
        String named = "type: " + type.spelling();
        if (type.hasGain() && !band.has(Key.GAIN)) {
            throw new BadValue(band.at(Key.TYPE), named + " needs a gain", "add one, as in 'gain: 3 dB'");
        }
        // Presets often give every band a gain, of 0 where it means nothing.
        if (!type.hasGain() && level != 0) {
            throw new BadValue(band.at(Key.GAIN), named + " has no gain", "remove it, or use type: peak");
        }
        if (type != EqualizerBand.Type.NOTCH && band.has(Key.HARMONICS)) {
            throw new BadValue(band.at(Key.HARMONICS), "only a notch has harmonics", "remove it, and list each band");
        }
    }

    private static double frequency(Node node, Rate rate) {
        Quantity typed = Quantity.of(Key.FREQUENCY, node, "1 kHz");
        double frequency = rate.radians(typed);
        if (frequency >= Math.PI) {
            throw typed.refuse("is not below " + nyquist(rate), "lower it, or remove the band");
        }
        if (frequency < 2 * Math.PI * Limits.NARROWEST_BAND) {
            throw typed.refuse("is under the limit of 1e-7 of the sample rate", "raise it");
        }
        return frequency;
    }

    private static String nyquist(Rate rate) {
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
}
