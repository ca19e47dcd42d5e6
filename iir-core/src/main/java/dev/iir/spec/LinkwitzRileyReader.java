package dev.iir.spec;

import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Limits;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Tuning;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a crossover of a classic family, which is a list of corners. */
final class LinkwitzRileyReader implements GoalReader {
    private static final String EXAMPLE = "'crossover: [300 Hz, 900 Hz]'";

    private static final String KNOB = "{ name: low, min: 40 Hz, max: 1 kHz, start: 200 Hz }";
    private static final List<Key> OF_A_KNOB = List.of(Key.NAME, Key.MIN, Key.MAX, Key.START);

    private final Document document;
    private final List<Node> corners;
    private final int order;
    private final List<Optional<Knob>> knobs = new ArrayList<>();

    LinkwitzRileyReader(Document document) {
        this.document = document;
        Fields spec = document.spec;

        corners = spec.read(Key.CROSSOVER, node -> Values.list(Key.CROSSOVER, node, Limits.SPLITS))
                .orElse(List.of());
        document.refuseIf(
                corners.stream().anyMatch(node -> node instanceof Node.Mapping && !isKnob(node)),
                Key.CROSSOVER,
                "a Linkwitz-Riley crossover has one frequency for each split",
                "write it as in " + EXAMPLE + ", or a split that moves as in " + KNOB
                        + ", or remove family and order for one that is linear in phase");
        order = document.whole(Key.ORDER, 2, Limits.ORDER).orElse(2);
        document.refuseIf(
                !spec.has(Key.ORDER), Key.FAMILY, "family: linkwitz-riley needs an order", "add one, as in 'order: 4'");
        document.refuseIf(
                order % 2 != 0,
                Key.ORDER,
                "family: linkwitz-riley is a Butterworth filter twice over, so its order is even",
                "write 'order: " + (order + 1) + "'");
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        List<Double> frequencies = new ArrayList<>();
        knobs.clear();
        for (int k = 0; k < corners.size() && document.isSound(); k++) {
            Node node = corners.get(k);
            knobs.add(isKnob(node) ? knob(node, rate) : Optional.empty());
            Optional<Double> corner = isKnob(node)
                    ? knobs.get(k).map(knob -> rate.radiansAsTyped(knob.start()))
                    : document.problems.attempt(() -> rate.frequency(Key.CROSSOVER, node));
            if (corner.filter(at -> MaskReader.isTooNarrow(at) || MaskReader.isTooNarrow(Math.PI - at))
                    .isPresent()) {
                document.problems.add(
                        node.at(),
                        "the crossover leaves one output no band of its own",
                        "put each corner above 0 and below Nyquist");
            } else if (k > 0 && corner.isPresent() && corner.get() <= frequencies.get(k - 1)) {
                document.problems.add(
                        node.at(),
                        "the corner at " + rate.units().frequency(corner.get())
                                + " is not above the one before it, on line "
                                + corners.get(k - 1).at().line(),
                        "list each once, lowest first" + (isKnob(node) ? ", by where it starts" : ""));
            }
            corner.ifPresent(frequencies::add);
        }
        return Optional.of(new LinkwitzRileyGoal(rate.units(), frequencies, order));
    }

    /** At the rate that was read last. One split with no knob of its own slides as a whole, as any cutoff does. */
    @Override
    public Optional<Tuning> tuning() {
        boolean moves = knobs.stream().anyMatch(Optional::isPresent);
        document.refuseIf(
                moves && document.spec.has(Key.CUTOFF),
                Key.CUTOFF,
                "cutoff does not go with a split that has a knob of its own",
                "remove it");
        return Optional.<Tuning>of(new Tuning.Splits(List.copyOf(knobs)))
                .filter(unused -> moves || (knobs.size() > 1 && !document.spec.has(Key.CUTOFF)));
    }

    private static boolean isKnob(Node node) {
        return OF_A_KNOB.stream().anyMatch(key -> Document.names(key, node));
    }

    private Optional<Knob> knob(Node node, Rate rate) {
        Fields range = Fields.of(node, "a split that moves", OF_A_KNOB, document.problems);
        Optional<String> name = range.read(Key.NAME, KnobReader::name).or(document.setting::prefix);
        if (name.isEmpty() && !range.has(Key.NAME)) {
            document.problems.add(
                    node.at(), "this split has a knob, and no name for its setter", "add one, as in 'name: low'");
        }
        return name.flatMap(known -> KnobReader.inRange(
                range,
                node.at(),
                Key.CROSSOVER,
                known + "Frequency",
                value -> KnobReader.hertz(Key.CROSSOVER, value, rate),
                Optional.empty(),
                document.problems));
    }
}
