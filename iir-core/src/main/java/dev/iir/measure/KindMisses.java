package dev.iir.measure;

import dev.iir.form.Exponentials;
import dev.iir.math.Decibels;
import dev.iir.math.Range;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.Interpolator;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Region;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds a measurement to the limits that only one kind of goal has. Each test is written so that NaN fails it.
 *
 * @param meetsTheRest whether it is within all the other limits
 */
record KindMisses(Structure structure, Measurement measured, boolean meetsTheRest)
        implements Goal.Defaults<List<Miss>> {
    @Override
    public List<Miss> otherwise(Goal goal) {
        return List.of();
    }

    @Override
    public List<Miss> linkwitzRiley(LinkwitzRileyGoal goal) {
        return sumOutside(new Range(-Misses.GAIN_TOLERANCE, Misses.GAIN_TOLERANCE));
    }

    @Override
    public List<Miss> bank(BankGoal goal) {
        Stream<Miss> firstBand = IntStream.range(0, goal.count())
                .filter(k -> !measured.bands().orElseThrow().fits().get(k).holds())
                .limit(1)
                .mapToObj(k -> new Miss(Key.BANK, "the band at " + goal.name(k) + " misses class 1"));
        return Stream.concat(firstBand, sumOutside(BankGoal.POWER_SUM).stream()).toList();
    }

    @Override
    public List<Miss> resampler(ResamplerGoal goal) {
        List<Miss> misses = new ArrayList<>();
        if (meetsTheRest && !bearsRounding(goal)) {
            misses.add(new Miss(Key.OUTPUT_RATE, "the rounding of doubles would rise above the limits"));
        }
        measured.aliasing()
                .filter(aliasing -> meetsTheRest && !aliasing.holds(goal))
                .ifPresent(aliasing -> misses.add(new Miss(
                        Key.ATTENUATION,
                        "the aliases and images of a tone together are " + Units.decibels(aliasing.together())
                                + " down, where " + Units.decibels(goal.attenuation()) + " is asked")));
        return misses;
    }

    @Override
    public List<Miss> curve(CurveGoal goal) {
        List<Miss> misses = new ArrayList<>();
        Cascade cascade = structure.allSections();
        if (cascade.zerosAtDc() < goal.zerosAtDc()) {
            misses.add(new Miss(
                    Key.CURVE,
                    "it passes an offset, with a gain of " + Units.decibels(cascade.decibels(0)) + " at 0 Hz"));
        }
        double below = new CurveError(goal, cascade).subsonic();
        if (!(below <= CurveGoal.SUBSONIC_TOLERANCE)) {
            misses.add(new Miss(
                    Key.CURVE, "from " + goal.units().span(goal.subsonic().orElseThrow()) + " " + offTheCurve(below)));
        }
        double error = measured.curveError().orElseThrow();
        if (!(error <= goal.tolerance().orElse(Limits.DECIBELS))) {
            misses.add(new Miss(
                    Key.TOLERANCE, offTheCurve(error) + " from " + goal.units().roughly(goal.span())));
        }
        double peak = measured.peakGain().orElseThrow();
        double outside = new CurveError(goal, cascade).outside();
        if (!(peak <= goal.ceiling())) {
            misses.add(new Miss(
                    Key.CURVE,
                    "the gain peaks at " + Units.decibels(peak) + ", where at most " + Units.decibels(goal.ceiling())
                            + " is allowed"));
        } else if (!(outside <= 0)) {
            misses.add(new Miss(
                    Key.CURVE, "outside the curve's range the gain is " + Units.number(outside, 3) + " dB too high"));
        }
        return misses;
    }

    @Override
    public List<Miss> flatCurve(FlatCurveGoal goal) {
        return curve(goal.fit());
    }

    @Override
    public List<Miss> hilbert(HilbertGoal goal) {
        return structure.order() <= goal.orders().highest()
                ? List.of()
                : List.of(new Miss(Key.ORDER, "the pair has order " + structure.order()));
    }

    @Override
    public List<Miss> tuned(TunedGoal goal) {
        KnobFigures figures = measured.own(KnobFigures.class).orElseThrow();
        if (!meetsTheRest) {
            return List.of();
        }
        if (!figures.start().meetsGoal()) {
            return figures.start().misses();
        }
        return figures.cutoffs().stream()
                .filter(at -> !at.design().meetsGoal())
                .max(Comparator.comparingDouble(at -> Math.abs(
                        StrictMath.log(at.hertz() / goal.cutoff().orElseThrow().start()))))
                .map(at -> new Miss(
                        Key.CUTOFF,
                        "with the cutoff at "
                                + goal.units().roughly(goal.units().radians(at.hertz())) + ", "
                                + at.design().describeMisses()))
                .stream()
                .toList();
    }

    /** In the passbands, rounding may take what room the design has left. Among the aliases it is counted already. */
    private boolean bearsRounding(ResamplerGoal goal) {
        double room = measured.leastMargin(kind -> kind != Region.Kind.STOPBAND);
        double allowed = Decibels.toGain(Misses.GAIN_TOLERANCE + (Double.isFinite(room) ? Math.max(0, room) : 0)) - 1;
        return structure.stagesOf(Resampler.class).stream()
                        .allMatch(stage -> ResamplerForm.of(stage, structure, measured.gains())
                                .isPresent())
                && structure.stagesOf(Interpolator.class).stream()
                        .allMatch(stage -> Exponentials.through(stage.prototype())
                                        .worstRoundingError(stage.finestStep(goal.rates()))
                                <= allowed);
    }

    private List<Miss> sumOutside(Range allowed) {
        Range sum = measured.bands().orElseThrow().sum();
        return sum.min() >= allowed.min() && sum.max() <= allowed.max()
                ? List.of()
                : List.of(new Miss(
                        Key.BANK,
                        "the bands add up to between " + Units.decibels(sum.min()) + " and "
                                + Units.decibels(sum.max())));
    }

    private static String offTheCurve(double decibels) {
        return "the gain is up to " + Units.number(decibels, 3) + " dB off the curve";
    }
}
