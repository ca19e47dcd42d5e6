package dev.iir.spec;

import dev.iir.model.ClassicGoal;
import dev.iir.model.Effort;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Outline;
import dev.iir.model.Timing;
import dev.iir.spec.yaml.Fields;
import java.util.List;
import java.util.Optional;

/** Reads a filter of a classic family. */
final class ClassicReader implements GoalReader {
    private final Document document;
    private final Family family;
    private final String named;
    private final OrderLimits orders;
    private final Effort effort;

    ClassicReader(Document document, Family family) {
        this.document = document;
        this.family = family;
        named = "family: " + family.spelling();
        orders = document.orders();
        effort = document.effort();
        refuseKeysOfTheOptimiser();
        requireWhatDefinesIt();
        document.refuseDelayLine(named);
        document.requirePassbandForTiming();
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing timing = TimingReader.read(document, rate);
        return new MaskReader(document, Optional.of(rate), family).read().map(mask -> {
            if (document.isSound()) {
                checkShape(mask);
            }
            return document.withFlatBandChecked(new ClassicGoal(rate.units(), mask, timing, orders, family, effort));
        });
    }

    @Override
    public void checkWithoutRate() {
        new MaskReader(document, Optional.empty(), family).read();
    }

    private void refuseKeysOfTheOptimiser() {
        Fields spec = document.spec;
        String cure = "remove it, or remove family to get a nearly linear-phase filter";
        for (Key key : List.of(Key.MAX_DEVIATION, Key.TARGET)) {
            document.refuseIf(
                    document.groupDelay.has(key),
                    key,
                    named + " has no regard to delay, so groupDelay." + key + " cannot apply",
                    cure);
        }
        document.refuseIf(
                document.phaseLimit.isPresent(),
                Key.PHASE,
                named + " has no regard to phase, so phase.maxError cannot apply",
                cure);
        document.refuseIf(
                spec.has(Key.DENOMINATOR_ORDER),
                Key.DENOMINATOR_ORDER,
                named + " has as many poles as zeros, so denominatorOrder cannot apply",
                cure);
        Optional<Objective> minimize = document.choice(Key.MINIMIZE, Objective.values());
        document.refuseIf(
                minimize.isPresent() && (minimize.get() != Objective.ORDER || spec.has(Key.ORDER)),
                Key.MINIMIZE,
                named + " can minimise only the order, and only if none is given",
                cure);
    }

    private void requireWhatDefinesIt() {
        Fields spec = document.spec;
        if (spec.has(Key.ORDER)) {
            List<Key> bands = switch (family) {
                case ELLIPTIC -> List.of(Key.PASSBAND, Key.STOPBAND);
                case CHEBYSHEV2 -> List.of(Key.STOPBAND);
                case CHEBYSHEV1 -> List.of(Key.PASSBAND);
                default -> spec.has(Key.STOPBAND) ? List.of() : List.of(Key.PASSBAND);
            };
            bands.forEach(band -> document.require(band, named));
        } else if (family == Family.BESSEL) {
            document.problems.add(spec.at(Key.FAMILY), named + " needs an order", "add one, as in 'order: 4'");
        } else {
            document.require(Key.PASSBAND, named + " with no order");
            document.require(Key.STOPBAND, named + " with no order");
        }
    }

    private void checkShape(Mask mask) {
        Optional<Outline> outline = Outline.of(mask);
        document.refuseIf(
                outline.isEmpty(),
                Key.FAMILY,
                named + " makes a lowpass, highpass, bandpass or bandstop, and these bands are none of them",
                "give one or two edges, split the spec in two, or remove family");
        document.refuseIf(
                outline.isPresent()
                        && orders.order().orElse(0) % outline.get().shape().edges() != 0,
                Key.ORDER,
                "a classic bandpass or bandstop has an even order",
                "give the total order, which is twice SciPy's N");
    }
}
