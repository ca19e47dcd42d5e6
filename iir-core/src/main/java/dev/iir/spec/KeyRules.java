package dev.iir.spec;

import dev.iir.model.Family;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.Outline;
import dev.iir.model.Position;
import dev.iir.model.Requirement;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Problems;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The rules on which keys a spec needs and which contradict each other. */
record KeyRules(Fields spec, Fields delay, Problems problems) {
    void checkGivenSections() {
        for (Key key : List.of(Key.FAMILY, Key.ORDER, Key.MAX_ORDER, Key.DENOMINATOR_ORDER, Key.MINIMIZE, Key.EFFORT)) {
            refuseIf(
                    spec.has(key),
                    spec.at(key),
                    key + " is for a design, but sections gives the coefficients",
                    "remove one of the two");
        }
        refuseIf(
                spec.node(Key.SAMPLE_RATE)
                        .map(node -> node.oneOrMany().size() > 1)
                        .orElse(false),
                spec.at(Key.SAMPLE_RATE),
                "sections fit one sample rate, but several are listed",
                "write one spec for each rate");
        refuseIf(
                spec.has(Key.TRANSITION) && !spec.has(Key.PASSBAND) && !spec.has(Key.STOPBAND),
                spec.at(Key.TRANSITION),
                "transition has no bands to lie between",
                "add a passband or a stopband, or remove it");
        checkFlatBandHasPassband();
    }

    void checkOptimized(Optional<Objective> minimize) {
        require(Key.PASSBAND, "a design");
        require(Key.STOPBAND, "a design");
        minimize.ifPresent(objective -> {
            Position at = spec.at(Key.MINIMIZE);
            if (objective == Objective.ORDER) {
                refuseIf(
                        spec.has(Key.ORDER),
                        at,
                        "minimize: order contradicts a fixed order",
                        "remove one of the two, or use maxOrder");
            } else {
                refuseIf(
                        !spec.has(Key.ORDER),
                        at,
                        "minimize: " + objective.spelling() + " needs an order",
                        "add one, as in 'order: 16'");
            }
            refuseIf(
                    objective == Objective.DELAY && delay.has(Key.TARGET),
                    at,
                    "minimize: delay contradicts groupDelay.target",
                    "remove one of the two");
        });
    }

    void checkClassic(Family family, Optional<Objective> minimize) {
        String named = "family: " + family.spelling();
        String cure = "remove it, or remove family to get a nearly linear-phase filter";
        for (Key key : List.of(Key.MAX_DEVIATION, Key.TARGET)) {
            refuseIf(
                    delay.has(key),
                    delay.at(key),
                    named + " has no regard to delay, so groupDelay." + key + " cannot apply",
                    cure);
        }
        refuseIf(
                spec.has(Key.DENOMINATOR_ORDER),
                spec.at(Key.DENOMINATOR_ORDER),
                named + " has as many poles as zeros, so denominatorOrder cannot apply",
                cure);
        refuseIf(
                minimize.isPresent() && (minimize.get() != Objective.ORDER || spec.has(Key.ORDER)),
                spec.at(Key.MINIMIZE),
                named + " can minimise only the order, and only if none is given",
                cure);
        if (spec.has(Key.ORDER)) {
            switch (family) {
                case ELLIPTIC -> {
                    require(Key.PASSBAND, named);
                    require(Key.STOPBAND, named);
                }
                case CHEBYSHEV2 -> require(Key.STOPBAND, named);
                case CHEBYSHEV1 -> require(Key.PASSBAND, named);
                default -> {
                    if (!spec.has(Key.STOPBAND)) {
                        require(Key.PASSBAND, named);
                    }
                }
            }
        } else if (family == Family.BESSEL) {
            problems.add(spec.at(Key.FAMILY), named + " needs an order", "add one, as in 'order: 4'");
        } else {
            require(Key.PASSBAND, named + " with no order");
            require(Key.STOPBAND, named + " with no order");
        }
        checkFlatBandHasPassband();
    }

    void checkOrders(OptionalInt order, OptionalInt maxOrder, OptionalInt denominatorOrder) {
        refuseIf(
                order.orElse(0) > maxOrder.orElse(Limits.ORDER),
                spec.at(Key.ORDER),
                "order is above maxOrder",
                "remove maxOrder, which only bounds the search for an order");
        refuseIf(
                denominatorOrder.orElse(0)
                        > order.orElse(maxOrder.orElse(spec.has(Key.ORDER) ? Limits.ORDER : Limits.DEFAULT_MAX_ORDER)),
                spec.at(Key.DENOMINATOR_ORDER),
                "denominatorOrder is above " + (order.isPresent() ? Key.ORDER : Key.MAX_ORDER),
                "lower it, or remove it for as many poles as zeros");
    }

    /** The rules that need the bands. */
    void checkBands(Requirement requirement) {
        Mask mask = requirement.mask();
        refuseIf(
                !mask.passbands().isEmpty() && requirement.flatBands().isEmpty(),
                spec.at(Key.GROUP_DELAY),
                "groupDelay from "
                        + requirement.units().span(requirement.delay().span()) + " meets no passband",
                "move it into a passband");
        if (requirement.family() == Family.NEARLY_LINEAR_PHASE) {
            return;
        }
        Optional<Outline> outline = Outline.of(mask);
        refuseIf(
                outline.isEmpty(),
                spec.at(Key.FAMILY),
                "family: " + requirement.family().spelling()
                        + " makes a lowpass, highpass, bandpass or bandstop, and these bands are none of them",
                "give one or two edges, split the spec in two, or remove family");
        refuseIf(
                outline.isPresent()
                        && requirement.order().orElse(0) % outline.get().shape().edges() != 0,
                spec.at(Key.ORDER),
                "a classic bandpass or bandstop has an even order",
                "give the total order, which is twice SciPy's N");
    }

    private void checkFlatBandHasPassband() {
        refuseIf(
                spec.has(Key.GROUP_DELAY) && !spec.has(Key.PASSBAND),
                spec.at(Key.GROUP_DELAY),
                "groupDelay has no passband to apply to",
                "add a passband, or remove it");
    }

    private void require(Key band, String what) {
        refuseIf(
                !spec.has(band),
                spec.at(band),
                what + " needs a " + band,
                "add one, as in '"
                        + (band == Key.PASSBAND
                                ? "passband: { to: 6 kHz, ripple: 0.1 dB }'"
                                : "stopband: { from: 8 kHz, attenuation: 80 dB }'"));
    }

    private void refuseIf(boolean broken, Position at, String problem, String cure) {
        if (broken) {
            problems.add(at, problem, cure);
        }
    }
}
