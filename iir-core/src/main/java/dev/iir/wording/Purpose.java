package dev.iir.wording;

import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Measurement;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.Family;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Outline;
import dev.iir.model.Region;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a design does, in one sentence for a reader who has not seen its spec. Its levels are measured ones. */
public record Purpose(Design design, String rates) implements Goal.Cases<String> {
    /** As in "A lowpass at 48 kHz: flat to 6 kHz, and 80 dB down from 8 kHz." Several designs differ in their rates. */
    public static String of(List<Design> designs) {
        Design shown = designs.stream()
                .filter(design -> !design.measurement().gains().isEmpty())
                .findFirst()
                .orElse(designs.get(0));
        return shown.goal()
                        .match(new Purpose(
                                shown,
                                Title.rates(designs.stream().map(Design::goal).toList()))) + ".";
    }

    @Override
    public String bands(BandsGoal goal) {
        return "A " + shape(goal) + rates + levels(goal);
    }

    @Override
    public String classic(ClassicGoal goal) {
        return (goal.family() == Family.ELLIPTIC
                        ? "An elliptic"
                        : "A " + goal.family().title()) + " " + shape(goal) + rates + levels(goal);
    }

    @Override
    public String given(GivenGoal goal) {
        return "A filter with the spec's own coefficients" + rates + levels(goal);
    }

    @Override
    public String resampler(ResamplerGoal goal) {
        return "A resampler" + rates + (goal.copies() ? ", which copies" : levels(goal));
    }

    @Override
    public String equalizer(EqualizerGoal goal) {
        return "An equaliser of " + goal.bands().size() + (goal.bands().size() == 1 ? " band" : " bands") + rates
                + (goal.bands().size() == 1
                        ? ": " + goal.bands().get(0).type().spelling() + " at "
                                + goal.units().frequency(goal.bands().get(0).frequency())
                        : "");
    }

    @Override
    public String curve(CurveGoal goal) {
        return "A filter" + rates + " whose gain follows the spec's curve from "
                + goal.units().roughly(goal.span()) + ", to within "
                + Units.number(design.measurement().curveError().orElseThrow(), 2) + " dB";
    }

    @Override
    public String crossover(CrossoverGoal goal) {
        return "A crossover" + rates
                + goal.splits().stream()
                        .map(split -> goal.units().span(split.span()))
                        .collect(Collectors.joining(" and from ", ", split from ", ""))
                + ": the bands sum to the delayed input";
    }

    @Override
    public String linkwitzRiley(LinkwitzRileyGoal goal) {
        return "A Linkwitz-Riley crossover" + rates + ", split at "
                + goal.corners().stream().map(goal.units()::frequency).collect(Collectors.joining(" and ")) + " with "
                + 6 * goal.order() + " dB an octave: the bands sum to an allpass";
    }

    @Override
    public String bank(BankGoal goal) {
        return "A bank of " + goal.count() + " bands of " + goal.octave() + " octave" + rates + ", from " + goal.name(0)
                + " to " + goal.name(goal.count() - 1) + ", whose responses meet class 1 of IEC 61260-1";
    }

    @Override
    public String tuned(TunedGoal goal) {
        int knobs = goal.tuning().knobs().size();
        return goal.start().match(new Purpose(design, goal.anyRate() ? " at any rate" : rates))
                + goal.cutoff()
                        .map(knob -> ". Its cutoff moves from " + knob.range())
                        .orElse(knobs == 0 ? "" : ", with " + knobs + (knobs == 1 ? " knob" : " knobs"));
    }

    @Override
    public String delay(DelayGoal goal) {
        return "A delay of " + goal.units().delay(design.measurement().delay()) + rates
                + (design.structure().order() == 0 ? "" : flatBands(goal, ", which holds "));
    }

    @Override
    public String flatCurve(FlatCurveGoal goal) {
        return curve(goal.fit()) + flatBands(goal, ", with a flat delay ") + levels(goal);
    }

    @Override
    public String allpass(AllpassGoal goal) {
        String filter = goal.filter().match(this);
        return goal.alone()
                ? "The allpass that evens out the delay" + flatBands(goal, " ") + " of a filter elsewhere. That is a"
                        + filter.substring(1)
                : filter + flatBands(goal, ". An allpass evens out its delay ");
    }

    @Override
    public String hilbert(HilbertGoal goal) {
        return "A Hilbert pair" + rates + ": two allpasses, the second a quarter turn behind the first from "
                + goal.units().span(goal.span()) + (goal.hasFlatDelay() ? ", with one flat delay" : "");
    }

    private static String flatBands(Goal goal, String opening) {
        return goal.flatBands().stream()
                .map(band -> "from " + goal.units().roughly(band))
                .collect(Collectors.joining(" and ", opening, ""));
    }

    private static String shape(Goal goal) {
        return Outline.of(goal.mask())
                .map(outline -> outline.shape().name().toLowerCase(Locale.ROOT))
                .orElse("filter of several bands");
    }

    private String levels(Goal goal) {
        List<String> parts = new ArrayList<>();
        for (Region.Kind kind : List.of(Region.Kind.PASSBAND, Region.Kind.STOPBAND)) {
            List<Measurement.Gain> bands = design.measurement().gains().stream()
                    .filter(gain -> gain.region().kind() == kind)
                    .toList();
            if (!bands.isEmpty()) {
                double highest =
                        bands.stream().mapToDouble(Measurement.Gain::max).max().orElseThrow();
                String level = kind == Region.Kind.STOPBAND
                        ? (int) Math.floor(1e-3 - highest) + " dB down"
                        : bands.get(0).region().cutoff() ? "passes" : "flat";
                parts.add(bands.stream()
                        .map(band -> edges(goal.units(), band.region().span()))
                        .collect(Collectors.joining(" and ", level + " ", "")));
            }
        }
        return parts.isEmpty() ? "" : ": " + String.join(", and ", parts);
    }

    private static String edges(Units units, Interval span) {
        return span.from() == 0
                ? "to " + units.frequency(span.to())
                : "from " + (span.to() == Math.PI ? units.frequency(span.from()) : units.span(span));
    }
}
