package dev.iir.wording;

import dev.iir.math.Range;
import dev.iir.measure.Aliasing;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.Measurement;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Goal;
import dev.iir.model.Region;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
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
        Description own = Description.of(design);
        own.opening().forEach(line::add);
        if (design.goal().copies()) {
            return line.toString();
        }
        if (design.structure().storedFrames() > 0) {
            line.add("a delay line of " + design.structure().storedFrames() + " frames");
        }
        boolean flat = measured.flatDelays().isPresent();
        line.add((flat ? "delay " : "mean delay ") + design.goal().units().delay(measured.delay()));
        if (flat) {
            line.add("deviation " + Units.percent(measured.deviation()));
        }
        own.afterDelay().forEach(line::add);
        measured.peakGain().ifPresent(peak -> line.add("peak gain " + Units.decibels(peak)));
        measured.phaseError().ifPresent(error -> line.add("phase error " + Units.degrees(error)));
        measured.ripple().ifPresent(ripple -> line.add("ripple " + Units.decibels(ripple)));
        measured.attenuation()
                .ifPresent(attenuation -> line.add(together(design)
                        .map(level -> "all aliases and images " + level)
                        .orElse("attenuation " + Units.decibels(attenuation))));
        own.closing().forEach(line::add);
        return line.toString();
    }

    public static List<Row> rows(Design design) {
        Goal goal = design.goal();
        Measurement measured = design.measurement();
        Units units = goal.units();
        List<Row> rows = new ArrayList<>();
        if (goal.copies()) {
            return List.of(new Row("Delay", "", units.delay(measured.delay()), ""));
        }
        measured.gains().forEach(gain -> rows.add(row(gain, goal)));
        rows.addAll(Description.of(design).rows());
        measured.peakGain().ifPresent(peak -> rows.add(new Row("Peak gain", "", Units.decibels(peak), "")));
        if (measured.flatDelays().isPresent()) {
            rows.addAll(timingRows(design));
        } else {
            rows.add(new Row("Mean delay (the delay varies with frequency)", "", units.delay(measured.delay()), ""));
        }
        OptionalDouble phaseLimit = Judge.phaseLimit(goal, design.structure());
        measured.phaseError()
                .ifPresent(error -> rows.add(new Row(
                        phaseSubject(goal),
                        phaseLimit.isPresent() ? "at most " + Units.degrees(phaseLimit.getAsDouble()) : "",
                        Units.degrees(error),
                        phaseLimit.isPresent() ? Units.degrees(phaseLimit.getAsDouble() - error) : "")));
        if (design.structure().storedFrames() > 0) {
            rows.add(new Row("Delay line", "", design.structure().storedFrames() + " frames", ""));
        }
        OptionalDouble radius = goal.orders().maxPoleRadius();
        // A resampler's poles are those of a rate at which nothing runs.
        if (radius.isPresent() || goal.conversion().isEmpty()) {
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

    private static String phaseSubject(Goal goal) {
        return goal.isComplex()
                ? "Error in the 90 degrees"
                : "Phase error against a pure delay"
                        + (goal.reference().angle() == 0 ? "" : " and 90 degrees for each zero at 0 Hz");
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

    static Optional<String> together(Design design) {
        return design.measurement()
                .aliasing()
                .map(Aliasing::together)
                .filter(Double::isFinite)
                .map(level -> Units.number(level, 4) + " dB down");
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
                        goal.conversion().isPresent() && region.span().to() == Math.PI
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
