package dev.iir.spec;

import dev.iir.model.EqualizerGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.TunedBand;
import dev.iir.model.Tuning;
import dev.iir.spec.data.DataText;
import dev.iir.spec.data.Preset;
import dev.iir.spec.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** Reads an equaliser: a list of bands, or a preset. */
final class EqualizerReader implements GoalReader {
    private final Document document;
    private final Optional<Preset> preset;
    private final List<Node> items;
    private final double gain;
    private final Optional<Knob> gainKnob;

    /** Those of the rate that was read last. */
    private final List<TunedBand> bands = new ArrayList<>();

    EqualizerReader(Document document) {
        this.document = document;
        document.allowOnly(Key.EQUALIZER, Key.GAIN, Key.GROUP_DELAY, Key.PHASE, Key.ALLPASS, Key.GLIDE);
        document.refuseTimingLimits("an equalizer", "");
        Optional<Node> node = document.spec.node(Key.EQUALIZER);
        boolean isPreset = node.filter(EqualizerReader::isPreset).isPresent();
        preset = node.filter(unused -> isPreset).flatMap(this::text).flatMap(Preset::read);
        items = isPreset
                ? List.of()
                : document.spec
                        .read(Key.EQUALIZER, list -> Values.list(Key.EQUALIZER, list, Limits.ORDER / 2))
                        .orElse(List.of());
        boolean moves = KnobReader.isKnob(document.spec, Key.GAIN);
        gainKnob = moves
                ? KnobReader.read(document.spec, Key.GAIN, "Gain", Values::gain, Optional.empty(), document.problems)
                : Optional.empty();
        gain = (moves ? 0 : document.gain()) + preset.map(Preset::gain).orElse(0.0);
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        bands.clear();
        EqualizerBands reader = new EqualizerBands(rate, document.problems, new HashMap<>());
        for (Node item : items) {
            document.problems.attempt(() -> reader.read(item)).ifPresent(bands::addAll);
        }
        document.refuseIf(
                preset.isPresent() && rate.hertz().isEmpty(),
                Key.EQUALIZER,
                "a preset needs a sampleRate",
                "add one, as in 'sampleRate: 48 kHz'");
        preset.filter(unused -> rate.hertz().isPresent())
                .ifPresent(text -> text.filters()
                        .forEach(filter ->
                                text.problems().attempt(() -> reader.of(filter)).ifPresent(bands::add)));
        document.refuseIf(
                bands.size() > Limits.ORDER / 2,
                Key.EQUALIZER,
                "with its harmonics the equalizer has " + bands.size() + " bands, which is over the limit of "
                        + Limits.ORDER / 2,
                "split it into two specs");
        return Optional.of(new EqualizerGoal(
                rate.units(),
                gain + gainKnob.map(Knob::start).orElse(0.0),
                bands.stream().map(TunedBand::start).toList(),
                TimingReader.read(document, rate)));
    }

    /** At the rate that was read last. */
    Tuning tuning() {
        return new Tuning.Bands(List.copyOf(bands), gain, gainKnob);
    }

    private static boolean isPreset(Node node) {
        return node instanceof Node.Scalar || Document.namesFile(node);
    }

    private Optional<DataText> text(Node node) {
        if (node instanceof Node.Scalar pasted) {
            return document.pasted(Key.EQUALIZER, pasted);
        }
        return document.fileUnder(node, "an equalizer from a file");
    }
}
