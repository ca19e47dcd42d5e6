package dev.iir.measure;

import dev.iir.math.Range;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.OrderLimits;
import dev.iir.model.Region;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Holds a measurement to the limits that every kind of goal has. Each test is written so that NaN fails it. */
final class Misses {
    /** Every limit on the gain is held to this many dB. */
    static final double GAIN_TOLERANCE = 1e-4;

    private static final double RADIUS_TOLERANCE = 1e-9;

    /** As a share of the target. It forgives a delay that is exact but for rounding. */
    private static final double TARGET_TOLERANCE = 1e-9;

    private final Goal goal;
    private final Measurement measured;
    private final Units units;
    private final List<Miss> misses = new ArrayList<>();

    private Misses(Goal goal, Measurement measured) {
        this.goal = goal;
        this.measured = measured;
        units = goal.units();
    }

    static List<Miss> of(Goal goal, Structure structure, Measurement measured) {
        Misses found = new Misses(goal, measured);
        found.checkRoots(structure);
        measured.gains().forEach(found::checkGain);
        found.checkTiming(structure);
        found.misses.addAll(goal.match(new KindMisses(structure, measured, found.misses.isEmpty())));
        return List.copyOf(found.misses);
    }

    private void checkRoots(Structure structure) {
        if (!structure.cascades().stream()
                .flatMap(cascade -> cascade.sections().stream())
                .allMatch(Section::isClearlyStable)) {
            add(Key.MAX_POLE_RADIUS, "a pole lies on the unit circle, as far as a double can tell");
        } else if (!Double.isFinite(measured.delay())) {
            add(Key.SECTIONS, "the filter's gain is beyond the range of a double");
        }
        OrderLimits orders = goal.orders();
        for (Structure part : structure.parts()) {
            int poles =
                    part.cascades().stream().mapToInt(Cascade::denominatorOrder).sum();
            if (part.order() > orders.highest()) {
                add(Key.ORDER, "the filter has order " + part.order() + ", with " + poles + " poles");
            } else if (poles > orders.denominatorOrder().orElse(poles)) {
                add(Key.DENOMINATOR_ORDER, "the filter has " + poles + " poles, which is more than denominatorOrder");
            }
        }
        if (!(measured.poleRadius() <= orders.maxPoleRadius().orElse(1) + RADIUS_TOLERANCE)) {
            add(Key.MAX_POLE_RADIUS, "a pole has radius " + Units.number(measured.poleRadius(), 7));
        }
    }

    private void checkGain(Measurement.Gain gain) {
        if (gain.margin() >= -GAIN_TOLERANCE) {
            return;
        }
        Region region = gain.region();
        String span = gain.describeSpan(units);
        switch (region.kind()) {
            case PASSBAND ->
                add(
                        Key.PASSBAND,
                        "the passband from " + span + " has gains from " + Units.decibels(gain.min()) + " to "
                                + Units.decibels(gain.max()) + ", where " + Units.decibels(region.floor()) + " to "
                                + Units.decibels(region.ceiling()) + " is asked");
            case STOPBAND ->
                add(
                        Key.STOPBAND,
                        "the stopband from " + span + " is attenuated by " + Units.decibels(-gain.max()) + ", where "
                                + Units.decibels(-region.ceiling()) + " is asked");
            case TRANSITION ->
                add(
                        Key.TRANSITION,
                        "the transition from " + span + " peaks at " + Units.decibels(gain.max()) + ", where at most "
                                + Units.decibels(region.ceiling()) + " is asked");
        }
    }

    private void checkTiming(Structure structure) {
        if (structure.storedFrames() > Limits.DELAY_LINE) {
            add(Key.STRUCTURE, "the delay line holds " + structure.storedFrames() + " frames");
        }

        // With no limit, nothing else would hold a delay to the whole number that it is rounded to.
        boolean mustReachWhole = goal.timing().isWhole()
                && goal.timing().limit().isEmpty()
                && goal.timing().phaseLimit().isEmpty();
        // A plain delay is held to its target by its limit on the phase.
        (mustReachWhole ? OptionalDouble.of(measured.delay()) : goal.timing().target())
                .stream().filter(unused -> !goal.isPlainDelay()).forEach(target -> {
                    Range delays = structure.isSplit()
                            ? new Range(measured.delay(), measured.delay())
                            : measured.flatDelays().orElseThrow();
                    if (!(Math.max(delays.min() - target, target - delays.max()) <= TARGET_TOLERANCE * target)) {
                        add(
                                Key.TARGET,
                                "the delay lies from " + units.delay(delays.min()) + " to " + units.delay(delays.max())
                                        + ", and never reaches the target of " + units.delay(target));
                    }
                });
        Judge.phaseLimit(goal, structure).ifPresent(limit -> {
            double error = measured.phaseError().orElseThrow();
            if (!(error <= limit)) {
                add(
                        Key.PHASE,
                        "the phase is off by " + Units.degrees(error) + ", where " + Units.degrees(limit)
                                + " is asked");
            }
        });
        goal.timing().limit().ifPresent(limit -> {
            if (!(measured.delayError() <= limit.samplesAround(measured.delay()))) {
                String reached =
                        limit.relative() ? Units.percent(measured.deviation()) : units.delay(measured.delayError());
                add(
                        Key.MAX_DEVIATION,
                        "the delay deviates by " + reached + ", where " + units.deviation(limit) + " is asked");
            }
        });
    }

    private void add(Key key, String text) {
        misses.add(new Miss(key, text));
    }
}
