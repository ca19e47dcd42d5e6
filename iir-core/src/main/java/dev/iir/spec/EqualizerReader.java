package dev.iir.spec;

import dev.iir.model.EqualizerBand;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.spec.data.DataText;
import dev.iir.spec.data.Preset;
import dev.iir.spec.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an equaliser: a list of bands, or a preset. */
final class EqualizerReader implements GoalReader {
    private final Document document;
    private final Optional<Preset> preset;
    private final List<Node> items;
    private final double gain;

    EqualizerReader(Document document) {
        this.document = document;
        document.allowOnly(Key.EQUALIZER, Key.GAIN, Key.GROUP_DELAY);
        document.requireFlatBandAlone("an equalizer");
        Optional<Node> node = document.spec.node(Key.EQUALIZER);
        boolean isPreset = node.filter(EqualizerReader::isPreset).isPresent();
        preset = node.filter(unused -> isPreset).flatMap(this::text).flatMap(Preset::read);
        items = isPreset
                ? List.of()
                : document.spec
                        .read(Key.EQUALIZER, list -> Values.list(Key.EQUALIZER, list, Limits.ORDER / 2))
                        .orElse(List.of());
        gain = document.gain() + preset.map(Preset::gain).orElse(0.0);
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        List<EqualizerBand> bands = new ArrayList<>();
        EqualizerBands reader = new EqualizerBands(rate, document.problems);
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
        return Optional.of(new EqualizerGoal(rate.units(), gain, bands, TimingReader.read(document, rate)));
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
