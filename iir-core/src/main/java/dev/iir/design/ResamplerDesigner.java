package dev.iir.design;

import dev.iir.design.support.DesignException;
import dev.iir.math.Decibels;
import dev.iir.measure.Aliasing;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.Measurement;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Interpolator;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.Region;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Designs a resampler of one stage. Its lowpass is given margins for all that the judge finds in the running class: the
 * images together, the trim, and in continuous time the aliases that land on a tone. Where they prove short, they grow.
 *
 * @param lowpasses designs any filter, and throws if it finds none
 */
record ResamplerDesigner(ResamplerGoal goal, Function<Goal, Design> lowpasses) {
    /**
     * @param depth in dB, for the stopband
     * @param gain in dB, on each side of the passband
     * @param timing the share of the limits on deviation and phase that the lowpass may take
     */
    private record Margins(double depth, double gain, double timing) {}

    private static final int ATTEMPTS = 4;

    /** Of the limit on aliases: about how much of them can land on the tone itself. */
    private static final double LANDING_SHARE = 0.8;

    /** In dB over the limit on one image. Two or three images near the edge come to this much in any design. */
    private static final double HARMLESS_EXCESS = 6;

    /** In dB. The images of the table's interpolation lie this far under the limit. */
    private static final double TABLE_MARGIN = 18;

    /** For a filter with no stopband to say how fine the table must be. */
    private static final double USUAL_ATTENUATION = 80;

    Design design() {
        if (goal.together() || goal.continuous()) {
            return withMargins(goal);
        }
        Design design = withEachImageHeld();
        if (goal.up() == 1 || design.measurement().aliasing().stream().allMatch(aliasing -> aliasing.trim() == 1)) {
            return design;
        }
        return goal.lowpassesWithRoom().stream()
                .flatMap(lowpass -> ifFound(lowpass).stream())
                .filter(roomier ->
                        roomier.structure().order() <= design.structure().order())
                .findFirst()
                .orElse(design);
    }

    private Optional<Design> ifFound(Goal lowpass) {
        try {
            return Optional.of(checked(around(goal, lowpasses.apply(lowpass), 0)));
        } catch (DesignException none) {
            return Optional.empty();
        }
    }

    private Design withEachImageHeld() {
        if (goal.lowpass() instanceof BandsGoal bands && bands.objective() == Objective.ORDER && goal.up() > 1) {
            // Only a maxOrder stands in the way of the limit on all images together, and it may well leave room.
            try {
                return Judge.measure(
                        goal,
                        withMargins(new ResamplerGoal(goal.rates(), false, bands, true, false))
                                .structure());
            } catch (DesignException tooLow) {
                return withFarImagesDeepened(bands, checked(around(goal, lowpasses.apply(bands), 0)));
            }
        }
        return checked(around(goal, lowpasses.apply(goal.lowpass()), 0));
    }

    private Design withMargins(ResamplerGoal held) {
        Margins margins = held.continuous() ? marginsInContinuousTime() : new Margins(0, 0, 1);
        for (int attempt = 1; ; attempt++) {
            Design design = around(held, lowpasses.apply(lowpass(held, margins)), margins.gain);
            if (design.meetsGoal() || attempt == ATTEMPTS || design.misses(Key.OUTPUT_RATE)) {
                return checked(design);
            }
            margins = grown(margins, design);
        }
    }

    /** An alias that lands on a tone changes its level, so a tight ripple needs a deeper stopband than was asked. */
    private Margins marginsInContinuousTime() {
        double ripple = goal.mask().tightestRipple().orElse(Limits.DECIBELS);
        double alias = Math.min(Decibels.toGain(-attenuation()), (Decibels.toGain(ripple / 8) - 1) / LANDING_SHARE);
        return new Margins(
                Math.max(0, Math.rint(-Decibels.ofGain(alias) - attenuation())),
                Math.min(3e-4, ripple / 16) + Decibels.ofGain(1 + LANDING_SHARE * alias),
                0.97);
    }

    private Goal lowpass(ResamplerGoal held, Margins margins) {
        Mask mask = held.mask();
        List<Band> passbands = mask.passbands().stream()
                .map(band -> new Band(band.span(), Math.max(band.level() / 4, band.level() - 2 * margins.gain)))
                .toList();
        if (!(held.lowpass() instanceof BandsGoal bands)) {
            // A classic stopband may stay level, and continuous time drops that level from every frequency.
            return held.lowpass().with(mask.with(passbands, mask.stopbands()).deepened(margins.depth), held.orders());
        }
        return bands.with(
                        new Mask(
                                passbands,
                                ImageMask.stopbands(held, margins.depth),
                                mask.transitionGain() - margins.gain,
                                true,
                                OptionalDouble.empty()),
                        bands.orders())
                .with(bands.timing().tightened(margins.timing));
    }

    private Margins grown(Margins margins, Design design) {
        Measurement measured = design.measurement();
        Aliasing aliasing = measured.aliasing().orElseThrow();
        double overDepth = Math.max(
                Math.max(
                        aliasing.excess(),
                        goal.lowpass().isNearlyLinearPhase() ? attenuation() - aliasing.together() : 0),
                worstMiss(measured, true));
        double overTiming = Math.max(
                goal.timing()
                        .limit()
                        .map(limit -> measured.delayError() / limit.samplesAround(measured.delay()))
                        .orElse(0.0),
                goal.timing().phaseLimit().stream()
                        .map(limit -> measured.phaseError().orElseThrow() / limit)
                        .sum());
        // A wider margin would bring the transition band's ceiling under the passband's floor. Quieter aliases need
        // less.
        double gain = margins.gain + 1.5 * worstMiss(measured, false);
        double widest = goal.mask().tightestRipple().orElse(Limits.DECIBELS) / 5;
        return new Margins(
                margins.depth
                        + Math.max(
                                overDepth > 0 ? overDepth + 0.3 : 0,
                                gain > widest ? Decibels.ofGain(gain / widest) + 1 : 0),
                Math.min(gain, widest),
                margins.timing * (overTiming > 1 ? Math.max(0.3, 2.95 - 2 * overTiming) : 1));
    }

    /** In dB, or 0. */
    private static double worstMiss(Measurement measured, boolean inStopbands) {
        return measured.gains().stream()
                .filter(gain -> (gain.region().kind() == Region.Kind.STOPBAND) == inStopbands)
                .mapToDouble(gain -> -gain.margin())
                .reduce(0, Math::max);
    }

    /** Spends what the lowest order has to spare on the far images, and not on a flatter delay than was asked. */
    private Design withFarImagesDeepened(BandsGoal bands, Design design) {
        Optional<Band> far = ImageMask.farStopband(goal)
                .filter(unused -> goal.attenuation()
                                - design.measurement().aliasing().orElseThrow().together()
                        > HARMLESS_EXCESS);
        if (far.isEmpty()) {
            return design;
        }
        List<Band> stopbands = Stream.concat(
                        bands.mask().stopbands().stream()
                                .flatMap(band -> band
                                        .span()
                                        .without(List.of(far.get().span()))
                                        .stream()
                                        .map(span -> new Band(span, band.level()))),
                        far.stream())
                .toList();
        return ifFound(bands.with(bands.mask().with(bands.mask().passbands(), stopbands), bands.orders())
                        .at(design.structure().order(), bands.flatness(), bands.timing()))
                .orElse(design);
    }

    /** A classic filter peaks at 0 dB, so it is lowered into the middle of its margins. */
    private Design around(ResamplerGoal held, Design lowpass, double gainMargin) {
        Cascade cascade = lowpass.structure().allSections();
        if (!held.continuous()) {
            return Judge.measure(held, new Resampler(held.up(), held.down(), cascade));
        }
        // The interpolation's images are (edge / rows)^2 of a tone, about 1.5 times over.
        double edge = Math.min(2, held.stopEdge() / held.lowerNyquist()) / 2;
        double needed =
                edge * Math.sqrt(1.5 * Decibels.toGain(Math.max(attenuation(), USUAL_ATTENUATION) + TABLE_MARGIN));
        int rows = (int) Math.min(Interpolator.MOST_ROWS, 2L * Long.highestOneBit((long) needed));
        return Judge.measure(
                held,
                new Interpolator(held.mask().centred() ? cascade : cascade.times(Decibels.toGain(-gainMargin)), rows));
    }

    private double attenuation() {
        return goal.upperStopbands().isEmpty() ? USUAL_ATTENUATION : goal.attenuation();
    }

    private Design checked(Design design) {
        if (!design.meetsGoal()) {
            throw Failures.cannotRun(goal, design);
        }
        return design;
    }
}
