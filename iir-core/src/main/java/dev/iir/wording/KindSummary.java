package dev.iir.wording;

import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.measure.BandFigures;
import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.measure.FirEstimate;
import dev.iir.measure.KnobFigures;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CrossoverGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Goal;
import dev.iir.model.HalfBand;
import dev.iir.model.HilbertGoal;
import dev.iir.model.LinkwitzRileyGoal;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import dev.iir.wording.Summary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures that only one kind of design has. */
record KindSummary(Design design) implements Goal.Groups<KindSummary.Own> {
    /** What comes before, among and after the common figures in the line, and the rows of its own. */
    record Own(List<String> opening, List<String> afterDelay, List<String> closing, List<Row> rows) {
        static final Own NONE = new Own(List.of(), List.of(), List.of());

        Own(List<String> opening, List<String> closing, List<Row> rows) {
            this(opening, List.of(), closing, rows);
        }
    }

    @Override
    public Own filter(Goal goal) {
        return Own.NONE;
    }

    @Override
    public Own crossover(CrossoverGoal goal) {
        return new Own(bandCount(), List.of(), List.of());
    }

    @Override
    public Own linkwitzRiley(LinkwitzRileyGoal goal) {
        Range sum = design.measurement().bands().orElseThrow().sum();
        return new Own(
                bandCount(),
                List.of(),
                List.of(new Row("Ripple of the bands' sum", "", Units.decibels(sum.max() - sum.min()), "")));
    }

    @Override
    public Own bank(BankGoal goal) {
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
        return new Own(
                Stream.concat(bandCount().stream(), Stream.of("inside class 1 by " + margin))
                        .toList(),
                List.of(),
                rows);
    }

    @Override
    public Own curve(CurveGoal goal) {
        double error = design.measurement().curveError().orElseThrow();
        OptionalDouble tolerance = goal.tolerance();
        return new Own(
                List.of(),
                List.of("within " + Units.number(error, 3) + " dB of the curve from "
                        + goal.units().roughly(goal.span())),
                List.of(),
                List.of(new Row(
                        "Distance from the curve, " + goal.units().roughly(goal.span()),
                        tolerance.isPresent() ? "at most " + Units.decibels(tolerance.getAsDouble()) : "",
                        Units.number(error, 3) + " dB",
                        tolerance.isPresent() ? Units.decibels(tolerance.getAsDouble() - error) : "")));
    }

    @Override
    public Own flatCurve(FlatCurveGoal goal) {
        return curve(goal.fit());
    }

    @Override
    public Own hilbert(HilbertGoal goal) {
        return new Own(List.of("a quarter turn from " + goal.units().span(goal.span())), List.of(), List.of());
    }

    @Override
    public Own resampler(ResamplerGoal goal) {
        String rates = Title.rates(List.of(goal)).replaceFirst(" from ", "");
        if (goal.copies()) {
            return new Own(List.of(rates, "a plain copy"), List.of(), List.of());
        }
        double level = design.measurement().aliasing().orElseThrow().together();
        List<Row> rows = new ArrayList<>();
        Summary.together(design)
                .ifPresent(text -> rows.add(new Row(
                        "All aliases and images of a tone together"
                                + (goal.rates().ratio().isEmpty() ? ", by a bound for every ratio" : ""),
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
        return new Own(Stream.concat(Stream.of(rates), stages().stream()).toList(), List.of(cost), rows);
    }

    @Override
    public Own tuned(TunedGoal goal) {
        return new KnobSummary(goal, KnobFigures.of(design)).own();
    }

    private List<String> bandCount() {
        int bands = design.structure().outputs().size();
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
                + (goal.rates().ratio().isEmpty() ? " at a ratio near 1" : "");
        if (goal.mask().transitionBands().isEmpty()) {
            return own;
        }
        FirEstimate fir = FirEstimate.of(goal);
        return own + " against about " + Cost.text(fir.multiplications()) + " in " + fir.name();
    }
}
