package dev.iir.spec;

import dev.iir.model.ClassicGoal;
import dev.iir.model.Effort;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Outline;
import dev.iir.model.Timing;
import dev.iir.spec.yaml.Fields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a filter of a classic family. */
final class ClassicReader implements GoalReader {
    private final Document document;
    private final Family family;
    private final String named;
    private final OrderLimits orders;
    private final OptionalInt orderPerEdge;
    private final Effort effort;

    ClassicReader(Document document) {
        this.document = document;
        family = document.family().orElseThrow();
        named = "family: " + family.spelling();
        orders = document.spec.has(Key.ALLPASS) ? besideAllpass() : document.orders();
        orderPerEdge = document.whole(Key.ORDER_PER_EDGE, 1, Limits.ORDER);
        document.refuseIf(
                document.spec.has(Key.ORDER) && document.spec.has(Key.ORDER_PER_EDGE),
                Key.ORDER_PER_EDGE,
                "orderPerEdge stands in place of order",
                "remove one of the two");
        effort = document.effort();

        refuseKeysOfTheOptimiser();
        requireWhatDefinesIt();
        document.refuseDelayLine(named);
        document.requirePassbandForTiming();
    }

    static boolean hasOrder(Fields spec) {
        return spec.has(Key.ORDER) || spec.has(Key.ORDER_PER_EDGE);
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing timing = TimingReader.read(document, rate);
        return new MaskReader(document, Optional.of(rate), family).read().map(mask -> {
            OrderLimits total = orderPerEdge.isEmpty()
                    ? orders
                    : orders.fixedAt(orderPerEdge.getAsInt()
                            * Outline.of(mask)
                                    .map(outline -> outline.shape().edges())
                                    .orElse(1));
            if (document.isSound()) {
                checkShape(mask, total.order().orElse(0));
            }
            return document.withFlatBandChecked(new ClassicGoal(rate.units(), mask, timing, total, family, effort));
        });
    }

    @Override
    public void checkWithoutRate() {
        new MaskReader(document, Optional.empty(), family).read();
    }

    /** The other limits on the roots are then the class's. */
    private OrderLimits besideAllpass() {
        OptionalInt order = document.whole(Key.ORDER, 1, Limits.ORDER);
        OrderLimits open = OrderLimits.upTo(Limits.ORDER);
        return order.isPresent() ? open.fixedAt(order.getAsInt()) : open;
    }

    private void refuseKeysOfTheOptimiser() {
        Fields spec = document.spec;
        boolean hasBands = spec.has(Key.OUTPUT_RATE) || (spec.has(Key.PASSBAND) && spec.has(Key.STOPBAND));
        String otherwise = ", or remove family" + (spec.has(Key.ALLPASS) ? " and allpass" : "")
                + (hasBands ? "" : " and give both a passband and a stopband, with their levels,")
                + " to get a nearly linear-phase filter";
        String cure = "remove it" + otherwise;
        document.refuseTimingLimits(named, otherwise);

        Optional<Objective> minimize = document.choice(Key.MINIMIZE, Objective.values());
        document.refuseIf(
                minimize.isPresent() && !spec.has(Key.ALLPASS) && (minimize.get() != Objective.ORDER || hasOrder(spec)),
                Key.MINIMIZE,
                named + " takes minimize only for the order, and only if none is given",
                cure);
    }

    private void requireWhatDefinesIt() {
        Fields spec = document.spec;
        if (hasOrder(spec)) {
            List<Key> bands = switch (family) {
                case ELLIPTIC -> List.of(Key.PASSBAND, Key.STOPBAND);
                case CHEBYSHEV2 -> List.of(Key.STOPBAND);
                case CHEBYSHEV1 -> List.of(Key.PASSBAND);
                default -> spec.has(Key.STOPBAND) ? List.of() : List.of(Key.PASSBAND);
            };
            bands.forEach(band -> document.require(band, named));
        } else if (family == Family.BESSEL || family == Family.LINKWITZ_RILEY) {
            document.problems.add(spec.at(Key.FAMILY), named + " needs an order", "add one, as in 'order: 4'");
        } else {
            document.require(Key.PASSBAND, named + " with no order");
            document.require(Key.STOPBAND, named + " with no order");
        }
    }

    private void checkShape(Mask mask, int order) {
        Optional<Outline> outline = Outline.of(mask);
        Key orderKey = orderPerEdge.isPresent() ? Key.ORDER_PER_EDGE : Key.ORDER;
        if (outline.isEmpty()) {
            document.refuseIf(
                    true,
                    Key.FAMILY,
                    named + " makes a lowpass, highpass, bandpass or bandstop, and these bands are none of them",
                    (mask.transitionBands().isEmpty() ? "give one or two edges" : "remove family")
                            + ", or for several notches list them under equalizer, as in { type: notch, frequency: 60 Hz, q: 10 }");
        } else if (family == Family.LINKWITZ_RILEY && outline.get().shape().edges() > 1) {
            document.refuseIf(
                    true,
                    Key.FAMILY,
                    named + " makes a lowpass or a highpass",
                    "give each edge a step of its own under chain");
        } else if (family == Family.LINKWITZ_RILEY) {
            document.refuseIf(
                    order % 2 != 0,
                    orderKey,
                    named + " is a Butterworth filter twice over, so its order is even",
                    "write '" + orderKey + ": " + (order + 1) + "'");
        } else {
            document.refuseIf(
                    order % outline.get().shape().edges() != 0,
                    orderKey,
                    "a classic bandpass or bandstop has an even order",
                    "give the total order, or for SciPy's N write orderPerEdge in its place");
            document.refuseIf(
                    order > Limits.ORDER,
                    orderKey,
                    "two edges make that order " + order + ", which is over the limit",
                    "give at most " + Limits.ORDER / 2);
        }
    }
}
