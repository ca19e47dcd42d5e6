package dev.iir.design;

import dev.iir.classic.ImageRoom;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.measure.Design;
import dev.iir.measure.Measurement;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Region;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How much more a resampler's lowpass is held to than the spec asks, for all that the judge finds in the running class: the
 * images together, the trim, the rounding of doubles, and in continuous time the aliases that land on a tone.
 *
 * @param depth in dB, for the stopband
 * @param gain in dB, on each side of the passband
 * @param timing the share of the limits on deviation and phase that the lowpass may take
 * @param overlaps whether a tone in the transition band and its image were found to add up past the ceiling. They are one
 *     tone at equal rates, and both are loud if the stopband starts above half that rate.
 */
record Margins(double depth, double gain, double timing, boolean overlaps) {
    /** Of the limit on aliases: about how much of them can land on the tone itself. */
    private static final double LANDING_SHARE = 0.8;

    /** Of the ripple: what those aliases may take at first, and what the margin may grow to. */
    private static final double LANDING_RIPPLE = 1.0 / 8;

    /** A wider margin would bring the transition band's ceiling under the passband's floor. */
    private static final double WIDEST_GAIN = 1.0 / 5;

    /** In dB, for the table's droop and for rounding. */
    private static final double DROOP = 3e-4;

    private static final double TIMING_IN_CONTINUOUS_TIME = 0.97;
    private static final double LEAST_TIMING = 0.3;

    /** What rounding adds to partial fractions of the highest order. With no room for it, the slow lattice would run. */
    private static final double ROUNDING = 1e-10;

    /** In dB: the room for rounding that is not worth asking for, and the most that is. */
    private static final Range ROUNDING_ROOM = new Range(1e-4, 3);

    /** The next design is another local optimum, so a margin grows by more than it fell short: by a factor and a step. */
    private static final double OVERSHOOT = 1.5;

    private static final double DEPTH_STEP = 0.3;
    private static final double TIMING_STEP = 0.05;

    /** Of the way from half the rate to the stopband, either side: where a tone and its image share the ceiling. */
    private static final double SHARED_REACH = 0.6;

    /** The tone's share there. */
    private static final double TONE_SHARE = 0.85;

    static Margins first(ResamplerGoal goal, double attenuation) {
        if (!goal.continuous()) {
            double room = Decibels.ofGain(1 + ROUNDING * Decibels.toGain(attenuation));
            boolean asks = goal.isNearlyLinearPhase() && room > ROUNDING_ROOM.min();
            return new Margins(asks ? Math.min(room, ROUNDING_ROOM.max()) : 0, 0, 1, false);
        }
        // An alias that lands on a tone changes its level, so a tight ripple needs a deeper stopband than was asked.
        double ripple = ripple(goal);
        double alias =
                Math.min(Decibels.toGain(-attenuation), (Decibels.toGain(LANDING_RIPPLE * ripple) - 1) / LANDING_SHARE);
        return new Margins(
                Math.max(0, Math.rint(-Decibels.ofGain(alias) - attenuation)),
                Math.min(DROOP, LANDING_RIPPLE * ripple / 2) + Decibels.ofGain(1 + LANDING_SHARE * alias),
                TIMING_IN_CONTINUOUS_TIME,
                false);
    }

    /** Wide enough for what a design with these margins missed its goal by. */
    Margins after(ResamplerGoal goal, Design missed) {
        Measurement measured = missed.measurement();
        double overDepth = Math.max(
                measured.aliasing().orElseThrow().over(goal), -measured.leastMargin(Region.Kind.STOPBAND::equals));
        double overCeiling = -measured.leastMargin(Region.Kind.TRANSITION::equals);
        if (!overlaps
                && goal.rates().driftsThroughOne()
                && goal.stopEdge() > goal.lowerNyquist()
                && overCeiling > gain) {
            return new Margins(depth, WIDEST_GAIN * ripple(goal), timing, true);
        }
        double overGain = Math.max(0, -measured.leastMargin(kind -> kind != Region.Kind.STOPBAND));
        double wanted = gain + OVERSHOOT * overGain + (missed.misses(Key.OUTPUT_RATE) && goal.continuous() ? gain : 0);
        double widest = WIDEST_GAIN * ripple(goal);
        // Quieter aliases need less room in the passband.
        double inPlaceOfGain = wanted > widest ? Decibels.ofGain(wanted / widest) : 0;
        double deeper = Math.max(overDepth, inPlaceOfGain);
        double overTiming = shareOfTiming(goal.timing(), measured) - 1;
        return new Margins(
                deeper <= 0
                        ? depth
                        : goal.continuous() || goal.isNearlyLinearPhase()
                                ? depth + deeper + DEPTH_STEP
                                : ImageRoom.atLeast(depth + deeper),
                Math.min(wanted, widest),
                overTiming > 0 ? timing * Math.max(LEAST_TIMING, 1 - OVERSHOOT * overTiming - TIMING_STEP) : timing,
                overlaps);
    }

    /** The goal's lowpass within these margins. {@code stopbands} are its own, or ones that fall further. */
    Goal around(ResamplerGoal goal, List<Band> stopbands) {
        Mask mask = goal.mask();
        List<Band> passbands = mask.passbands().stream()
                .map(band -> new Band(band.span(), band.level() - 2 * gain))
                .toList();
        List<Band> deeper =
                new ArrayList<>(mask.with(passbands, stopbands).deepened(depth).stopbands());
        if (goal.bands().isEmpty()) {
            return goal.lowpass().with(mask.with(passbands, deeper), goal.orders());
        }
        BandsGoal bands = goal.bands().orElseThrow();
        if (overlaps) {
            deeper.addAll(aroundTheFold(goal));
            deeper.sort(Comparator.comparingDouble(band -> band.span().from()));
        }
        return bands.with(
                        new Mask(passbands, deeper, mask.transitionGain() - gain, true, OptionalDouble.empty()),
                        bands.orders())
                .with(bands.timing().tightened(timing));
    }

    /** Steps in which each frequency and its mirror image add up to 1 at most. Far from the fold, the image has the margin. */
    private List<Band> aroundTheFold(ResamplerGoal goal) {
        double fold = goal.lowerNyquist();
        double reach = SHARED_REACH * (goal.stopEdge() - fold);
        double tone = TONE_SHARE * Decibels.toGain(-ripple(goal));
        return List.of(
                new Band(new Interval(fold - reach, fold), -Decibels.ofGain(tone)),
                new Band(new Interval(fold, fold + reach), -Decibels.ofGain(1 - TONE_SHARE)),
                new Band(new Interval(fold + reach, goal.stopEdge()), -Decibels.ofGain(1 - Decibels.toGain(-gain))));
    }

    private static double shareOfTiming(Timing limits, Measurement measured) {
        return Math.max(
                limits.limit()
                        .map(limit -> measured.delayError() / limit.samplesAround(measured.delay()))
                        .orElse(0.0),
                limits.phaseLimit().stream()
                        .map(limit -> measured.phaseError().orElseThrow() / limit)
                        .sum());
    }

    private static double ripple(ResamplerGoal goal) {
        return goal.mask().tightestRipple().orElse(Limits.DECIBELS);
    }
}
