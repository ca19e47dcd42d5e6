package dev.iir.wording;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.form.Fractions;
import dev.iir.math.Interval;
import dev.iir.measure.Aliasing;
import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.measure.ResamplerForm;
import dev.iir.model.Family;
import dev.iir.model.Interpolator;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a user should know of a resampler that meets its spec. */
record ResamplerWarnings(Warnings warnings, ResamplerGoal goal) {
    /** In dB. Past this, a resampler is far noisier than its attenuation suggests. */
    private static final double IMAGE_EXCESS = 15;

    Stream<Diagnostic> all() {
        Structure structure = warnings.design().structure();
        return Stream.of(
                        ofImages(),
                        ofDrift(),
                        structure.stagesOf(Resampler.class).stream()
                                .flatMap(stage -> Stream.concat(ofForm(stage), ofTrim(stage))),
                        structure.stagesOf(Interpolator.class).stream().flatMap(this::ofFall))
                .flatMap(Function.identity());
    }

    private Stream<Diagnostic> ofImages() {
        double together = warnings.design()
                .measurement()
                .aliasing()
                .map(Aliasing::together)
                .orElse(Double.POSITIVE_INFINITY);
        if (goal.attenuation() - together <= IMAGE_EXCESS) {
            return Stream.empty();
        }
        return goal.farStopband().stream().flatMap(far -> {
            String edge = goal.units().frequency(far.span().from());
            return warnings.warning(
                    List.of(Key.STOPBAND),
                    "each image keeps its limit, but the " + (goal.continuous() ? "" : goal.up() - 1 + " ")
                            + "images of a tone together are only " + Units.number(together, 3) + " dB down",
                    "end the stopband at " + edge + ", and list a deeper one after it: { from: " + edge
                            + ", attenuation: " + Units.typed(Math.min(Limits.DECIBELS, far.level())) + " dB }");
        });
    }

    /** The bands stay where they are as the output's rate falls. */
    private Stream<Diagnostic> ofDrift() {
        double fold = goal.foldingEdge();
        double lowestAlias = 2 * fold - goal.stopEdge();
        if (goal.rates().drift() == 0
                || goal.upperStopbands().isEmpty()
                || lowestAlias >= goal.passEdge() * (1 - 1e-9)) {
            return Stream.empty();
        }
        double share = Math.floor(1e4 * lowestAlias / goal.lowerNyquist() + 1e-6) / 100;
        return warnings.warning(
                List.of(Key.DRIFT),
                "at the lowest rate of the drift, tones from "
                        + goal.units().roughly(new Interval(fold, goal.stopEdge()))
                        + " fold back before the stopband takes them, and reach the passband from "
                        + goal.units().roughly(lowestAlias) + " up",
                "end the passband there, with 'to: " + Units.typed(share) + " %', or lower drift");
    }

    private Stream<Diagnostic> ofForm(Resampler stage) {
        Design design = warnings.design();
        ResamplerForm form = ResamplerForm.of(
                        stage, design.structure(), design.measurement().gains())
                .orElseThrow();
        if (goal.copies() || form instanceof ResamplerForm.InFractions) {
            return Stream.empty();
        }
        double usual = new ResamplerForm.InFractions(Fractions.of(stage.lowpass())).multiplications(stage);
        return warnings.warning(
                List.of(Key.DENOMINATOR_ORDER, Key.FAMILY, Key.STOPBAND, Key.OUTPUT_RATE),
                "this lowpass is too sensitive to rounding for the fast form, so it runs as a lattice, with "
                        + Cost.text(form.multiplications(stage)) + " multiplications an input sample in place of "
                        + Cost.text(usual),
                goal.orders().denominatorOrder().isPresent()
                        ? "remove denominatorOrder"
                        : goal.isNearlyLinearPhase()
                                        || goal.lowpass().classicFamily().equals(Optional.of(Family.ELLIPTIC))
                                ? "renew its lock if it has one, or lower the attenuation"
                                : "remove family and order, or take 'family: elliptic'");
    }

    private Stream<Diagnostic> ofTrim(Resampler stage) {
        return !stage.lacksTrim()
                ? Stream.empty()
                : warnings.warning(
                        List.of(goal.orders().key(), Key.STOPBAND),
                        "a constant comes out with faint tones on it, since at order "
                                + stage.lowpass().order() + " the images have no room for taking them out",
                        goal.orders().order().isPresent()
                                ? "remove order"
                                : "raise maxOrder, or lower the attenuation");
    }

    private Stream<Diagnostic> ofFall(Interpolator stage) {
        return stage.steepestFall() == Limits.RATIO
                ? Stream.empty()
                : warnings.warning(
                        List.of(Key.STOPBAND, Key.SAMPLE_RATE),
                        "the class lowers a rate by at most " + stage.steepestFall() + " times, and not " + Limits.RATIO
                                + ", since beyond that the rounding of doubles would rise above the limits",
                        "list the rates that you need in place of any, or lower the attenuation");
    }
}
