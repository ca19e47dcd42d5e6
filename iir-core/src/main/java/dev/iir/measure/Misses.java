package dev.iir.measure;

import dev.iir.form.Exponentials;
import dev.iir.math.Decibels;
import dev.iir.math.Range;
import dev.iir.math.Section;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.Interpolator;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.OrderLimits;
import dev.iir.model.Region;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Holds a measurement to the limits of its goal. Each test is written so that NaN fails it. */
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
        if (goal instanceof CurveGoal curve) {
            found.checkCurve(curve, structure.allSections());
        }
        if (goal instanceof ResamplerGoal resampler && found.misses.isEmpty()) {
            found.checkResampler(resampler, structure);
        }
        measured.bands().ifPresent(found::checkBands);
        return List.copyOf(found.misses);
    }

    private void checkBands(BandFigures figures) {
        Range allowed = new Range(-GAIN_TOLERANCE, GAIN_TOLERANCE);
        if (goal instanceof BankGoal bank) {
            allowed = BankGoal.POWER_SUM;
            IntStream.range(0, bank.count())
                    .filter(k -> !figures.fits().get(k).holds())
                    .findFirst()
                    .ifPresent(k -> add(Key.BANK, "the band at " + bank.name(k) + " misses class 1"));
        }
        if (!(figures.sum().min() >= allowed.min() && figures.sum().max() <= allowed.max())) {
            add(
                    Key.BANK,
                    "the bands add up to between "
                            + Units.decibels(figures.sum().min()) + " and "
                            + Units.decibels(figures.sum().max()));
        }
    }

    private void checkResampler(ResamplerGoal resampler, Structure structure) {
        double finestStep =
                Interpolator.TICKS * Math.min(1, resampler.rates().ratios().min());
        if (structure.stagesOf(Resampler.class).stream()
                        .anyMatch(stage ->
                                ResamplerForm.of(stage, structure, measured).isEmpty())
                || structure.stagesOf(Interpolator.class).stream()
                        .map(stage -> Exponentials.through(stage.prototype()))
                        .anyMatch(terms -> terms.poles().stream()
                                .anyMatch(pole -> !(terms.roundingError(pole.im(), finestStep)
                                        <= Decibels.toGain(GAIN_TOLERANCE) - 1)))) {
            add(Key.OUTPUT_RATE, "the rounding of doubles would rise above the limits");
        }
        measured.aliasing()
                .filter(aliasing -> !aliasing.holds(resampler))
                .ifPresent(aliasing -> add(
                        Key.ATTENUATION,
                        "the aliases and images of a tone together are " + Units.decibels(aliasing.together())
                                + " down, where " + Units.decibels(resampler.attenuation()) + " is asked"));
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
            if (part.order() > orders.highest()
                    || poles > orders.denominatorOrder().orElse(poles)) {
                add(Key.ORDER, "the filter has order " + part.order() + ", with " + poles + " poles");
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
        goal.timing().target().ifPresent(target -> {
            Range delays = !structure.outputs().isEmpty()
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

    private void checkCurve(CurveGoal curve, Cascade cascade) {
        if (cascade.zerosAtDc() < curve.zerosAtDc()) {
            add(Key.CURVE, "the gain at 0 Hz is " + Units.decibels(cascade.decibels(0)));
        }
        double below = new CurveError(curve, cascade).subsonic();
        if (!(below <= CurveGoal.SUBSONIC_TOLERANCE)) {
            add(
                    Key.CURVE,
                    "from " + units.span(curve.subsonic().orElseThrow()) + " the gain is up to "
                            + Units.number(below, 3) + " dB off the curve");
        }
        double error = measured.curveError().orElseThrow();
        if (!(error <= curve.tolerance().orElse(Limits.DECIBELS))) {
            add(Key.TOLERANCE, "the gain is up to " + Units.number(error, 3) + " dB off the curve");
        }
        double peak = measured.peakGain().orElseThrow();
        if (!(peak <= curve.ceiling())) {
            add(
                    Key.CURVE,
                    "the gain peaks at " + Units.decibels(peak) + ", where at most " + Units.decibels(curve.ceiling())
                            + " is allowed");
        }
    }

    private void add(Key key, String text) {
        misses.add(new Miss(key, text));
    }
}
