package dev.iir.spec;

import dev.iir.classic.Cookbook;
import dev.iir.model.Cascade;
import dev.iir.model.Channels;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.model.TunedBand;
import dev.iir.model.Tuning;
import dev.iir.model.Units;
import dev.iir.spec.data.DataText;
import dev.iir.spec.data.Preset;
import dev.iir.spec.data.PresetText;
import dev.iir.spec.yaml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads an equaliser: a list of bands, or a preset. */
final class EqualizerReader implements GoalReader {
    private final Document document;
    private final Optional<Preset> preset;
    private final List<Node> items;
    private final double gain;
    private final Optional<Knob> gainKnob;

    /** That of the first rate. */
    private Optional<EqualizerGoal> lowest = Optional.empty();

    /** Those of the rate that was read last. */
    private final List<TunedBand> bands = new ArrayList<>();

    EqualizerReader(Document document) {
        this.document = document;

        document.refuseTimingLimits("an equalizer", "");

        preset = document.setting.preset();
        items = preset.isPresent()
                ? List.of()
                : document.spec
                        .read(Key.EQUALIZER, list -> Values.list(Key.EQUALIZER, list, Limits.ORDER / 2))
                        .orElse(List.of());
        boolean moves = KnobReader.isKnob(document.spec, Key.GAIN);
        gainKnob = moves
                ? KnobReader.read(
                        document.spec,
                        Key.GAIN,
                        document.setting.prefix().orElse("") + "Gain",
                        Values::gain,
                        Optional.empty(),
                        document.problems)
                : Optional.empty();
        gain = (moves ? 0 : document.gain()) + preset.map(Preset::gain).orElse(0.0);
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        bands.clear();
        EqualizerBands reader = new EqualizerBands(rate, document.problems, document.setting.prefix(), new HashMap<>());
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
                        .forEach(filter -> filter.problems()
                                .attempt(() -> reader.of(filter))
                                .ifPresent(bands::add)));
        document.refuseIf(
                bands.size() > Limits.ORDER / 2,
                Key.EQUALIZER,
                "with its harmonics the equalizer has " + bands.size() + " bands, which is over the limit of "
                        + Limits.ORDER / 2,
                "split it into two steps under chain");
        EqualizerGoal goal = new EqualizerGoal(
                rate.units(),
                gain + gainKnob.map(Knob::start).orElse(0.0),
                bands.stream().map(TunedBand::start).toList(),
                TimingReader.read(document, rate));
        lowest.filter(unused -> document.isSound()).ifPresent(first -> warnOfDifference(first, goal));
        lowest = lowest.or(() -> Optional.of(goal));
        return Optional.of(goal);
    }

    /** The cookbook's bands are squeezed towards Nyquist, so in the treble they differ from rate to rate. */
    private void warnOfDifference(EqualizerGoal first, EqualizerGoal second) {
        List<EqualizerGoal> both = List.of(first, second);
        List<Cascade> cascades = both.stream().map(Cookbook::cascade).toList();
        // Far down a skirt, a difference cannot be heard.
        DoubleUnaryOperator difference = hertz -> {
            double[] levels = IntStream.range(0, 2)
                    .mapToDouble(k -> Math.max(
                            gain - 20,
                            cascades.get(k).decibels(both.get(k).units().radians(hertz))))
                    .toArray();
            return Math.abs(levels[0] - levels[1]);
        };
        double top = Math.min(16_000, 0.45 * first.units().sampleRate().orElseThrow());
        double worst = Collections.max(
                IntStream.rangeClosed(1, 320).mapToObj(i -> top * i / 320).toList(),
                Comparator.comparingDouble(difference::applyAsDouble));
        if (difference.applyAsDouble(worst) > 1) {
            document.problems.warn(
                    document.spec.at(Key.EQUALIZER),
                    "at " + first.units().roughly(first.units().radians(worst)) + " the gain differs by "
                            + Units.number(difference.applyAsDouble(worst), 2) + " dB between the rates "
                            + both.stream()
                                    .map(goal -> Units.hertz(
                                            goal.units().sampleRate().orElseThrow()))
                                    .collect(Collectors.joining(" and "))
                            + ", since a band narrows towards Nyquist",
                    "if they must sound alike, give the gains that you want as the points of a curve");
        }
    }

    @Override
    public Optional<Tuning> tuning() {
        return Optional.of(new Tuning.Bands(List.copyOf(bands), gain, gainKnob));
    }

    /** The parts of its preset, which are none if that was refused. Empty if the spec has no preset. */
    static Optional<List<Preset>> presetOf(Document document, BiFunction<Channels, Position, Channels> checked) {
        return document.spec
                .node(Key.EQUALIZER)
                .filter(node -> node instanceof Node.Scalar || Document.namesFile(node))
                .map(node -> text(document, node)
                        .flatMap(text -> PresetText.read(text, checked))
                        .orElse(List.of()));
    }

    private static Optional<DataText> text(Document document, Node node) {
        if (node instanceof Node.Scalar pasted) {
            return document.pasted(Key.EQUALIZER, pasted);
        }
        return document.fileUnder(node, "an equalizer from a file");
    }
}
