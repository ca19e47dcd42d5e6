package dev.iir.wording;

import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.measure.BandFigures;
import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.measure.FirEstimate;
import dev.iir.measure.KnobFigures;
import dev.iir.measure.Measurement;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.ClassicGoal;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.EqualizerBand;
import dev.iir.model.EqualizerGoal;
import dev.iir.model.Family;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.HalfBand;
import dev.iir.model.HilbertGoal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.Outline;
import dev.iir.model.Region;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import dev.iir.wording.Summary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes each kind of design.
 *
 * @param rates as in " at 48 kHz"
 */
record Describer(Design design, String rates) implements Goal.Cases<Description> {
    @Override
    public Description bands(BandsGoal goal) {
        return new Description("Nearly linear-phase " + noun(), "A " + shape(goal) + rates + levels(goal));
    }

    @Override
    public Description classic(ClassicGoal goal) {
        return new Description(
                goal.family().title() + " " + noun(),
                (goal.family() == Family.ELLIPTIC
                                ? "An elliptic"
                                : "A " + goal.family().title()) + " " + shape(goal) + rates + levels(goal));
    }

    @Override
    public Description given(GivenGoal goal) {
        return new Description("Given filter", "A filter with the spec's own coefficients" + rates + levels(goal));
    }

    @Override
    public Description resampler(ResamplerGoal goal) {
        String pair = Title.rates(List.of(goal)).replaceFirst(" from ", "");
        if (goal.copies()) {
            return new Description("Plain copy", "A resampler" + rates + ", which copies")
                    .with(List.of(pair, "a plain copy"), List.of(), List.of());
        }
        double level = design.measurement().aliasing().orElseThrow().together();
        List<Row> rows = new ArrayList<>();
        Summary.together(design)
                .ifPresent(text -> rows.add(new Row(
                        "All aliases and images of a tone together"
                                + (goal.rates().designedRatio().isEmpty() ? ", by a bound for every ratio" : ""),
                        goal.together() ? "at least " + Units.decibels(goal.attenuation()) : "",
                        text,
                        goal.together() ? Units.decibels(level - goal.attenuation()) : "")));
        if (goal.foldingEdge() < goal.stopEdge() * (1 - 1e-9) && Double.isFinite(goal.stopEdge())) {
            rows.add(new Row(
                    "Not held to that" + (goal.rates().drift() > 0 ? ", at the lowest rate of the drift" : ""),
                    "",
                    "tones and images from " + goal.units().roughly(new Interval(goal.foldingEdge(), goal.stopEdge()))
                            + ", whose mirror images reach down to "
                            + goal.units().roughly(2 * goal.foldingEdge() - goal.stopEdge()),
                    ""));
        }
        stages().ifPresent(text -> rows.add(new Row("Stages", "", text, "")));
        String cost = cost(goal);
        rows.add(new Row("Cost", "", cost, ""));
        return new Description(
                        goal.lowpass().match(this).title(),
                        "A resampler" + rates
                                + goal.rates()
                                        .speed()
                                        .map(speed -> ", for speeds from " + Units.typed(speed.min()) + " to "
                                                + Units.typed(speed.max()))
                                        .orElse("")
                                + levels(goal))
                .with(Stream.concat(Stream.of(pair), stages().stream()).toList(), List.of(cost), rows);
    }

    @Override
    public Description equalizer(EqualizerGoal goal) {
        List<EqualizerBand> bands = goal.bands();
        return new Description(
                "Equaliser",
                "An equaliser of " + Title.count(bands.size(), "band") + rates
                        + (bands.size() == 1
                                ? ": " + bands.get(0).type().spelling() + " at "
                                        + goal.units().frequency(bands.get(0).frequency())
                                : ""));
    }

    @Override
    public Description curve(CurveGoal goal) {
        double error = design.measurement().curveError().orElseThrow();
        OptionalDouble tolerance = goal.tolerance();
        String span = goal.units().roughly(goal.span());
        return new Description(
                "Minimum-phase curve fit",
                "A filter" + rates + " whose gain follows the spec's curve from " + span + ", to within "
                        + Units.number(error, 2) + " dB",
                List.of(),
                List.of("within " + Units.number(error, 3) + " dB of the curve from " + span),
                List.of(),
                List.of(new Row(
                        "Distance from the curve, " + span,
                        tolerance.isPresent() ? "at most " + Units.decibels(tolerance.getAsDouble()) : "",
                        Units.number(error, 3) + " dB",
                        tolerance.isPresent() ? Units.decibels(tolerance.getAsDouble() - error) : "")));
    }

    @Override
    public Description crossover(CrossoverGoal goal) {
        return new Description(
                        "Nearly linear-phase crossover",
                        "A crossover" + rates
                                + goal.splits().stream()
                                        .map(split -> goal.units().span(split.span()))
                                        .collect(Collectors.joining(" and from ", ", split from ", ""))
                                + ": the bands sum to the delayed input")
                .with(bandCount(), List.of(), List.of());
    }

    @Override
    public Description linkwitzRiley(LinkwitzRileyGoal goal) {
        Range sum = design.measurement().bands().orElseThrow().sum();
        return new Description(
                        "Linkwitz-Riley crossover",
                        "A Linkwitz-Riley crossover" + rates + ", split at "
                                + goal.corners().stream()
                                        .map(goal.units()::frequency)
                                        .collect(Collectors.joining(" and "))
                                + " with " + 6 * goal.order() + " dB an octave: the bands sum to an allpass")
                .with(
                        bandCount(),
                        List.of(),
                        List.of(new Row("Ripple of the bands' sum", "", Units.decibels(sum.max() - sum.min()), "")));
    }

    @Override
    public Description bank(BankGoal goal) {
        BandFigures figures = design.measurement().bands().orElseThrow();
        Range sum = figures.sum();
        Range allowed = BankGoal.POWER_SUM;
        String margin = Units.decibels(figures.leastMargin());
        String orders = design.structure().cascades().stream()
                .collect(Collectors.groupingBy(Cascade::order, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " of order " + entry.getKey())
                .collect(Collectors.joining(", "));
        List<Row> rows = List.of(
                new Row("Gain of the worst band", "within class 1", margin + " inside", margin),
                new Row(
                        "Error in a band's effective width",
                        "at most " + Units.decibels(BankGoal.WIDTH_TOLERANCE),
                        Units.decibels(figures.worstWidth()),
                        Units.decibels(BankGoal.WIDTH_TOLERANCE - figures.worstWidth())),
                new Row(
                        "Sum of the bands' powers",
                        Units.decibels(allowed.min()) + " to " + Units.decibels(allowed.max()),
                        Units.decibels(sum.min()) + " to " + Units.decibels(sum.max()),
                        Units.decibels(Math.min(sum.min() - allowed.min(), allowed.max() - sum.max()))),
                new Row("Orders of the bands", "", orders, ""));
        return new Description(
                        "Bank of " + goal.octave() + "-octave bands",
                        "A bank of " + goal.count() + " bands of " + goal.octave() + " octave" + rates + ", from "
                                + goal.name(0) + " to " + goal.name(goal.count() - 1)
                                + ", whose responses meet class 1 of IEC 61260-1")
                .with(
                        Stream.concat(bandCount().stream(), Stream.of("inside class 1 by " + margin))
                                .toList(),
                        List.of(),
                        rows);
    }

    @Override
    public Description tuned(TunedGoal goal) {
        KnobFigures figures = KnobFigures.of(design);
        return new KnobSummary(goal, figures)
                .after(goal.start().match(new Describer(figures.start(), goal.anyRate() ? " at any rate" : rates)));
    }

    @Override
    public Description delay(DelayGoal goal) {
        boolean isWhole = design.structure().order() == 0;
        return new Description(
                isWhole ? "Delay line" : "Fractional delay",
                "A delay of " + goal.units().delay(design.measurement().delay()) + rates
                        + (isWhole ? "" : flatBands(goal, ", which holds ")));
    }

    @Override
    public Description flatCurve(FlatCurveGoal goal) {
        Description fit = curve(goal.fit());
        return fit.as(
                "Nearly linear-phase curve fit",
                fit.purpose() + flatBands(goal, ", with a flat delay ") + levels(goal));
    }

    @Override
    public Description allpass(AllpassGoal goal) {
        Description filter = goal.filter().match(this);
        return goal.alone()
                ? new Description(
                        "Allpass",
                        "The allpass that evens out the delay" + flatBands(goal, " ")
                                + " of a filter elsewhere. That is a"
                                + filter.purpose().substring(1))
                : new Description(
                        filter.title() + " with an allpass,",
                        filter.purpose() + flatBands(goal, ". An allpass evens out its delay "));
    }

    @Override
    public Description hilbert(HilbertGoal goal) {
        String span = goal.units().span(goal.span());
        return new Description(
                        "Hilbert pair",
                        "A Hilbert pair" + rates + ": two allpasses, the second 90 degrees behind the first from "
                                + span + (goal.hasFlatDelay() ? ", with one flat delay" : ""))
                .with(List.of("90 degrees apart from " + span), List.of(), List.of());
    }

    private String noun() {
        Structure structure = design.structure();
        return structure.storedFrames() > 0
                ? "delay-line filter"
                : structure.asCascade().isPresent() ? "filter" : "resampler";
    }

    private List<String> bandCount() {
        int bands = design.structure().paths().size();
        return bands > 2 ? List.of(bands + " bands") : List.of();
    }

    /** Empty unless the rate is changed by half-bands. */
    private Optional<String> stages() {
        Structure structure = design.structure();
        return Optional.of(structure.stages().stream()
                        .map(stage -> (structure.stagesOf(HalfBand.class).contains(stage)
                                        ? "a half-band"
                                        : "a stage for " + stage.up() + "/" + stage.down())
                                + " of order " + Structure.of(stage).order())
                        .collect(Collectors.joining(" then ")))
                .filter(unused -> !structure.stagesOf(HalfBand.class).isEmpty());
    }

    private String cost(ResamplerGoal goal) {
        String own = Cost.text(Cost.of(design)) + " multiplications an input sample"
                + (goal.rates().designedRatio().isEmpty() ? " at a ratio near 1" : "");
        if (goal.mask().transitionBands().isEmpty()) {
            return own;
        }
        FirEstimate fir = FirEstimate.of(goal);
        return own + " against about " + Cost.text(fir.multiplications()) + " in " + fir.name();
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
