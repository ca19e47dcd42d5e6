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
import java.util.List;
import java.util.Optional;

/** Reads a crossover. */
final class CrossoverReader implements GoalReader {
    private static final double DEFAULT_MAX_GAIN = 0.1;

    private final Document document;
    private final Fields crossover;
    private final Optional<Double> attenuation;
    private final double maxGain;
    private final OrderLimits orders;
    private final Objective objective;
    private final Effort effort;

    CrossoverReader(Document document) {
        this.document = document;
        Fields spec = document.spec;
        document.allowOnly(
                Key.CROSSOVER,
                Key.TRANSITION,
                Key.GROUP_DELAY,
                Key.PHASE,
                Key.ORDER,
                Key.MAX_ORDER,
                Key.MAX_POLE_RADIUS,
                Key.MINIMIZE,
                Key.EFFORT);
        int before = document.problems.count();
        crossover = spec.child(Key.CROSSOVER);
        List<String> missing = Key.CROSSOVER.children().stream()
                .filter(key -> !crossover.has(key))
                .map(Key::toString)
                .toList();
        document.refuseIf(
                !missing.isEmpty() && document.problems.count() == before,
                Key.CROSSOVER,
                "crossover has no " + String.join(" and no ", missing),
                "write it as in 'crossover: { from: 60 Hz, to: 120 Hz, attenuation: 40 dB }'");
        attenuation = crossover.read(Key.ATTENUATION, node -> Values.attenuation(node, document.problems));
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
                    "a crossover is flat in both of its bands, so groupDelay." + edge + " cannot apply",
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
        Optional<Interval> span = MaskReader.span(Key.CROSSOVER, crossover, rate, document.problems);
        document.refuseIf(
                document.isSound()
                        && span.filter(edges -> edges.from() == 0 || edges.to() == Math.PI)
                                .isPresent(),
                Key.CROSSOVER,
                "the crossover leaves one output no band of its own",
                "put 'from' above 0 and 'to' below Nyquist");
        return span.flatMap(edges -> attenuation.map(
                level -> new CrossoverGoal(rate.units(), edges, level, maxGain, timing, orders, objective, effort)));
    }
}
