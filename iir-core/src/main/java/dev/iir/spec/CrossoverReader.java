package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.Effort;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Timing;
import dev.iir.model.Units;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a crossover that is nearly linear in phase. */
final class CrossoverReader implements GoalReader {
    private static final double DEFAULT_MAX_GAIN = 0.1;

    private final Document document;
    private final List<Fields> splits = new ArrayList<>();
    private final List<Optional<Double>> attenuations = new ArrayList<>();
    private final double maxGain;
    private final OrderLimits orders;
    private final Objective objective;
    private final Effort effort;

    CrossoverReader(Document document) {
        this.document = document;
        Fields spec = document.spec;

        for (Node node : spec.read(Key.CROSSOVER, list -> Values.list(Key.CROSSOVER, list, Limits.SPLITS))
                .orElse(List.of())) {
            String cure = "write it as in 'crossover: { from: 60 Hz, to: 120 Hz, attenuation: 40 dB }'";
            if (node instanceof Node.Scalar) {
                document.problems.add(
                        node.at(),
                        "a crossover that is linear in phase needs a span for each split",
                        cure + ", or add 'family: linkwitz-riley' and 'order: 4'");
                break;
            }
            if (Fields.holds(node, Key.MIN)) {
                document.problems.add(
                        node.at(),
                        "only the splits of a Linkwitz-Riley crossover can move",
                        "write 'family: linkwitz-riley' and 'order: 4', or give the split a fixed span");
                break;
            }
            Fields split = document.complete(Key.CROSSOVER, Optional.of(node), cure);
            splits.add(split);
            attenuations.add(split.read(Key.ATTENUATION, level -> Values.attenuation(level, document.problems)));
        }
        Fields transition = spec.child(Key.TRANSITION);
        maxGain = transition.read(Key.MAX_GAIN, Values::maxGain).orElse(DEFAULT_MAX_GAIN);
        if (maxGain < Limits.MIN_RIPPLE) {
            document.problems.add(
                    transition.at(Key.MAX_GAIN),
                    "outputs that sum to the input ripple about 0 dB, so maxGain must lie above that",
                    "raise it, as to 0.1 dB");
        }
        for (Key edge : List.of(Key.FROM, Key.TO)) {
            document.refuseIf(
                    document.groupDelay.has(edge),
                    edge,
                    "a crossover is flat in all of its bands, so groupDelay." + edge + " cannot apply",
                    "remove it");
        }
        orders = document.orders();
        objective = document.minimize().orElse(spec.has(Key.ORDER) ? Objective.PHASE : Objective.ORDER);
        document.refuseIf(
                objective == Objective.RMS_DEVIATION,
                Key.MINIMIZE,
                "only a cascade can have minimize: rms-deviation",
                "choose delay or phase");
        effort = document.effort();
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing timing = TimingReader.readForOptimiser(document, rate, false);
        timing.target()
                .ifPresent(target -> document.refuseIf(
                        target % 1 != 0,
                        Key.TARGET,
                        "a crossover's delay is a whole number of samples, and the target is " + Units.typed(target),
                        "write 'target: " + Math.round(Math.ceil(target)) + " samples'"));
        List<CrossoverGoal.Split> found = new ArrayList<>();
        for (int k = 0; k < splits.size(); k++) {
            Optional<Interval> span = MaskReader.span(Key.CROSSOVER, splits.get(k), rate, document.problems);
            if (document.isSound()) {
                found.add(new CrossoverGoal.Split(
                        span.orElseThrow(), attenuations.get(k).orElseThrow()));
                checkLast(found, rate.units());
            }
        }
        return Optional.of(new CrossoverGoal(rate.units(), found, maxGain, timing, orders, objective, effort));
    }

    private void checkLast(List<CrossoverGoal.Split> found, Units units) {
        int k = found.size() - 1;
        Interval span = found.get(k).span();
        document.refuseIf(
                span.from() == 0 || span.to() == Math.PI,
                Key.CROSSOVER,
                "the crossover leaves one output no band of its own",
                "put 'from' above 0 and 'to' below Nyquist");
        if (k > 0 && span.from() < found.get(k - 1).span().to()) {
            boolean overlaps = span.to() > found.get(k - 1).span().from();
            document.problems.add(
                    splits.get(k).at(Key.FROM),
                    "the split from " + units.span(span) + (overlaps ? " overlaps" : " lies below")
                            + " the one before it, on line "
                            + splits.get(k - 1).at(Key.FROM).line(),
                    overlaps ? "start each at or above the end of the one before" : "list the lowest first");
        }
    }
}
