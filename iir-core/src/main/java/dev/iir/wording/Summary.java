package dev.iir.wording;

import dev.iir.math.Range;
import dev.iir.measure.Aliasing;
import dev.iir.measure.BandFigures;
import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.measure.FirEstimate;
import dev.iir.measure.Judge;
import dev.iir.measure.Measurement;
import dev.iir.model.BankGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Goal;
import dev.iir.model.HalfBand;
import dev.iir.model.Region;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A design in words, for the log, the Javadoc and the report. */
public final class Summary {
    /** One limit. {@code asked} and {@code margin} are empty where the spec sets none. */
    public record Row(String subject, String asked, String achieved, String margin) {}

    private Summary() {}

    /** The figures on one line. */
    public static String line(Design design) {
        Measurement measured = design.measurement();
        StringJoiner line = new StringJoiner(", ");
        line.add(Title.order(design));
        if (design.goal() instanceof ResamplerGoal resampler) {
            line.add(Title.rates(List.of(resampler)).replaceFirst(" from ", ""));
            if (resampler.copies()) {
                return line.add("a plain copy").toString();
            }
        }
        stages(design).ifPresent(line::add);
        if (design.structure().outputs().size() > 2) {
            line.add(design.structure().outputs().size() + " bands");
        }
        if (design.goal() instanceof BankGoal) {
            line.add("inside class 1 by "
                    + Units.decibels(measured.bands().orElseThrow().leastMargin()));
        }
        if (design.structure().storedFrames() > 0) {
            line.add("a delay line of " + design.structure().storedFrames() + " frames");
        }
        boolean flat = measured.flatDelays().isPresent();
        line.add((flat ? "delay " : "mean delay ") + design.goal().units().delay(measured.delay()));
        if (flat) {
            line.add("deviation " + Units.percent(measured.deviation()));
        }
        measured.curveError().ifPresent(error -> line.add("within " + Units.number(error, 3) + " dB of the curve"));
        measured.peakGain().ifPresent(peak -> line.add("peak gain " + Units.decibels(peak)));
        measured.phaseError().ifPresent(error -> line.add("phase error " + Units.degrees(error)));
        measured.ripple().ifPresent(ripple -> line.add("ripple " + Units.decibels(ripple)));
        measured.attenuation()
                .ifPresent(attenuation -> line.add(together(design)
                        .map(level -> "all aliases and images " + level)
                        .orElse("attenuation " + Units.decibels(attenuation))));
        if (design.goal() instanceof ResamplerGoal resampler) {
            line.add(cost(design, resampler));
        }
        return line.toString();
    }

    public static List<Row> rows(Design design) {
        Goal goal = design.goal();
        Measurement measured = design.measurement();
        Units units = goal.units();
        List<Row> rows = new ArrayList<>();
        if (goal instanceof ResamplerGoal resampler && resampler.copies()) {
            return List.of(new Row("Delay", "", units.delay(measured.delay()), ""));
        }
        measured.gains().forEach(gain -> rows.add(row(gain, goal)));
        if (goal instanceof ResamplerGoal resampler) {
            double level = measured.aliasing().orElseThrow().together();
            together(design)
                    .ifPresent(text -> rows.add(new Row(
                            "All aliases and images of a tone together"
                                    + (resampler.rates().ratio().isEmpty() ? ", by a bound for every ratio" : ""),
                            resampler.together() ? "at least " + Units.decibels(resampler.attenuation()) : "",
                            text,
                            resampler.together() ? Units.decibels(level - resampler.attenuation()) : "")));
            stages(design).ifPresent(text -> rows.add(new Row("Stages", "", text, "")));
            rows.add(new Row("Cost", "", cost(design, resampler), ""));
        }

        measured.bands().ifPresent(figures -> rows.addAll(bandRows(design, figures)));
        if (goal instanceof CurveGoal curve) {
            double error = measured.curveError().orElseThrow();
            OptionalDouble tolerance = curve.tolerance();
            rows.add(new Row(
                    "Distance from the curve, " + units.span(curve.span()),
                    tolerance.isPresent() ? "at most " + Units.decibels(tolerance.getAsDouble()) : "",
                    Units.number(error, 3) + " dB",
                    tolerance.isPresent() ? Units.decibels(tolerance.getAsDouble() - error) : ""));
        }
        measured.peakGain().ifPresent(peak -> rows.add(new Row("Peak gain", "", Units.decibels(peak), "")));
        if (measured.flatDelays().isPresent()) {
            rows.addAll(timingRows(design));
        } else {
            rows.add(new Row("Mean delay (the delay varies with frequency)", "", units.delay(measured.delay()), ""));
        }
        OptionalDouble phaseLimit = Judge.phaseLimit(goal, design.structure());
        measured.phaseError()
                .ifPresent(error -> rows.add(new Row(
                        "Phase error against a pure delay",
                        phaseLimit.isPresent() ? "at most " + Units.degrees(phaseLimit.getAsDouble()) : "",
                        Units.degrees(error),
                        phaseLimit.isPresent() ? Units.degrees(phaseLimit.getAsDouble() - error) : "")));
        if (design.structure().storedFrames() > 0) {
            rows.add(new Row("Delay line", "", design.structure().storedFrames() + " frames", ""));
        }
        OptionalDouble radius = goal.orders().maxPoleRadius();
        // A resampler's poles are those of a rate at which nothing runs.
        if (radius.isPresent() || !(goal instanceof ResamplerGoal)) {
            rows.add(new Row(
                    "Largest pole radius",
                    radius.isPresent() ? "at most " + Units.typed(radius.getAsDouble()) : "",
                    Units.number(
                            measured.poleRadius(),
                            4 + (int) -StrictMath.log10(Math.max(1e-14, 1 - measured.poleRadius()))),
                    radius.isPresent() ? Units.number(radius.getAsDouble() - measured.poleRadius(), 2) : ""));
        }
        return rows;
    }

    private static List<Row> bandRows(Design design, BandFigures figures) {
        Range sum = figures.sum();
        if (!(design.goal() instanceof BankGoal)) {
            return List.of(new Row("Ripple of the bands' sum", "", Units.decibels(sum.max() - sum.min()), ""));
        }
        Range allowed = BankGoal.POWER_SUM;
        return List.of(
                new Row(
                        "Gain of the worst band",
                        "within class 1",
                        Units.decibels(figures.leastMargin()) + " inside",
                        Units.decibels(figures.leastMargin())),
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
                new Row(
                        "Orders of the bands",
                        "",
                        design.structure().cascades().stream()
                                .collect(Collectors.groupingBy(Cascade::order, TreeMap::new, Collectors.counting()))
                                .entrySet()
                                .stream()
                                .map(entry -> entry.getValue() + " of order " + entry.getKey())
                                .collect(Collectors.joining(", ")),
                        ""));
    }

    private static List<Row> timingRows(Design design) {
        Goal goal = design.goal();
        Measurement measured = design.measurement();
        Units units = goal.units();
        OptionalDouble target = goal.timing().target();
        Range delays = measured.flatDelays().orElseThrow();
        Optional<DeviationLimit> limit = goal.timing().limit();
        String flatBands = goal.flatBands().stream().map(units::span).collect(Collectors.joining(" and "));
        return List.of(
                target.isPresent()
                        ? new Row(
                                "Group delay",
                                units.delay(target.getAsDouble()),
                                units.delay(delays.min()) + " to " + units.delay(delays.max()),
                                "")
                        : new Row("Group delay", "", units.delay(measured.delay()), ""),
                new Row(
                        "Delay deviation, " + flatBands,
                        limit.map(given -> "at most " + units.deviation(given)).orElse(""),
                        Units.percent(measured.deviation()) + ", or " + units.delay(measured.delayError()),
                        limit.map(given -> units.delay(given.samplesAround(measured.delay()) - measured.delayError()))
                                .orElse("")));
    }

    private static Optional<String> together(Design design) {
        return design.measurement()
                .aliasing()
                .map(Aliasing::together)
                .filter(Double::isFinite)
                .map(level -> Units.number(level, 4) + " dB down");
    }

    /** Empty unless the rate is changed by half-bands. */
    private static Optional<String> stages(Design design) {
        Structure structure = design.structure();
        return Optional.of(structure.stages().stream()
                        .map(stage -> (structure.stagesOf(HalfBand.class).contains(stage)
                                        ? "a half-band"
                                        : "a stage for " + stage.up() + "/" + stage.down())
                                + " of order " + Structure.of(stage).order())
                        .collect(Collectors.joining(" then ")))
                .filter(unused -> !structure.stagesOf(HalfBand.class).isEmpty());
    }

    private static String cost(Design design, ResamplerGoal goal) {
        String own = Cost.text(Cost.of(design)) + " multiplications an input sample"
                + (goal.rates().ratio().isEmpty() ? " at a ratio near 1" : "");
        if (goal.mask().transitionBands().isEmpty()) {
            return own;
        }
        FirEstimate fir = FirEstimate.of(goal);
        return own + " against about " + Cost.text(fir.multiplications()) + " in " + fir.name();
    }

    private static Row row(Measurement.Gain gain, Goal goal) {
        Units units = goal.units();
        Region region = gain.region();
        String span = gain.describeSpan(units);
        String margin = Double.isFinite(gain.margin()) ? Units.decibels(gain.margin()) : "";
        if (region.cutoff()) {
            boolean passes = region.kind() == Region.Kind.PASSBAND;
            return new Row(
                    (passes ? "Lowest gain, " : "Highest gain, ") + span,
                    "",
                    Units.decibels(passes ? gain.min() : gain.max()),
                    "");
        }
        return switch (region.kind()) {
            case PASSBAND ->
                new Row(
                        "Ripple, " + span,
                        "at most " + Units.decibels(region.ceiling() - region.floor()),
                        Units.decibels(gain.max() - gain.min()),
                        margin);
            case STOPBAND ->
                new Row(
                        goal instanceof ResamplerGoal && region.span().to() == Math.PI
                                ? "Attenuation of aliases and images, from "
                                        + units.frequency(region.span().from()) + " up"
                                : "Attenuation, " + span,
                        "at least " + Units.decibels(-region.ceiling()),
                        Units.decibels(-gain.max()),
                        margin);
            case TRANSITION ->
                new Row(
                        "Highest gain, " + span,
                        margin.isEmpty() ? "" : "at most " + Units.decibels(region.ceiling()),
                        Units.decibels(gain.max()),
                        margin);
        };
    }

    /** For a table: empty if the goal has no flat band. */
    public static String deviation(Design design) {
        return design.measurement().flatDelays().isPresent()
                ? Units.percent(design.measurement().deviation())
                : "";
    }
}
