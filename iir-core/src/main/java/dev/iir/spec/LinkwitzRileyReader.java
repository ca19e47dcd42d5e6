package dev.iir.spec;

import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a crossover of a classic family, which is a list of corners. */
final class LinkwitzRileyReader implements GoalReader {
    private static final String EXAMPLE = "'crossover: [300 Hz, 900 Hz]'";

    private final Document document;
    private final List<Node> corners;
    private final int order;

    LinkwitzRileyReader(Document document) {
        this.document = document;
        Fields spec = document.spec;
        document.allowOnly(Key.CROSSOVER, Key.FAMILY, Key.ORDER, Key.CUTOFF, Key.GLIDE);
        corners = spec.read(Key.CROSSOVER, node -> Values.list(Key.CROSSOVER, node, Limits.SPLITS))
                .orElse(List.of());
        document.refuseIf(
                corners.stream().anyMatch(Node.Mapping.class::isInstance),
                Key.CROSSOVER,
                "a Linkwitz-Riley crossover has one frequency for each split",
                "write it as in " + EXAMPLE + ", or remove family and order for one that is linear in phase");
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
        for (int k = 0; k < corners.size() && document.isSound(); k++) {
            Node node = corners.get(k);
            Optional<Double> corner = document.problems.attempt(() -> rate.frequency(Key.CROSSOVER, node));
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
                        "list each once, lowest first");
            }
            corner.ifPresent(frequencies::add);
        }
        return Optional.of(new LinkwitzRileyGoal(rate.units(), frequencies, order));
    }
}
