package dev.iir.report;

import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.Measurement;
import dev.iir.measure.QuadratureError;
import dev.iir.measure.Response;
import dev.iir.measure.SignalPath;
import dev.iir.model.Band;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One output's group delay, and on each flat band its delay and its phase error against their tolerances. */
record TimingPlots(FrequencyAxes axes, SignalPath output, Optional<Peer> peer) {
    String all() {
        StringBuilder plots = new StringBuilder(delay());
        for (Interval span : output.flatBands()) {
            plots.append(flatDelay(span));
            axes.design().measurement().phaseError().ifPresent(error -> plots.append(phase(span, error)));
        }
        return plots.toString();
    }

    /** With no phase against a pure delay. */
    String delays() {
        return delay() + output.flatBands().stream().map(this::flatDelay).collect(Collectors.joining());
    }

    String quadrature(Interval span) {
        Design design = axes.design();
        QuadratureError pair = QuadratureError.of(SignalPath.of(design.goal(), design.structure()));
        return angle(
                "Against 90 degrees behind the real output",
                span,
                design.measurement().phaseError().orElseThrow(),
                (frequency, side) -> pair.error(frequency));
    }

    /** The delay over the passbands, from zero up, to show its size beside the elliptic filter's. */
    private String delay() {
        List<Interval> passbands = output.mask().passbands().isEmpty()
                ? output.flatBands()
                : output.mask().passbands().stream().map(Band::span).toList();
        List<Interval> parts = passbands.isEmpty() ? List.of(Interval.ALL) : passbands;
        List<Response> responses = Stream.concat(peer.map(Peer::response).stream(), Stream.of(output.response()))
                .toList();
        DoubleSummaryStatistics delays = responses.stream()
                .flatMapToDouble(response -> parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(response.sweep().frequencies(part)))
                        .filter(frequency -> response.power(frequency, 1) > 1e-6)
                        .map(frequency -> response.delay(frequency, 1)))
                .summaryStatistics();
        Axis across = axes.axis(
                new Interval(parts.get(0).from(), parts.get(parts.size() - 1).to()));
        double lowest = time(Math.min(0, delays.getMin()));
        Chart chart = new Chart(
                across,
                new Axis(
                        timeLabel(),
                        lowest,
                        Axis.around("", lowest, time(delays.getCount() == 0 ? 1 : delays.getMax()))
                                .to(),
                        false),
                false);
        peer.ifPresent(other -> drawDelay(chart, across, "peer", other.response()));
        drawDelay(chart, across, "main", output.response());
        return chart.figure(
                "Group delay",
                (passbands.isEmpty() ? "At all frequencies." : "Across the passband.") + Peer.note(peer));
    }

    private String flatDelay(Interval span) {
        Measurement measured = axes.design().measurement();
        Optional<Double> tolerance =
                axes.design().goal().timing().limit().map(limit -> limit.samplesAround(measured.delay()));
        double reach = 1.3 * tolerance.orElse(measured.delayError());
        Axis across = axes.axis(FrequencyAxes.widened(span));
        Chart chart = new Chart(
                across,
                Axis.around(timeLabel(), time(measured.delay() - reach), time(measured.delay() + reach)),
                false);
        tolerance.ifPresent(allowed ->
                axes.forbid(chart, span, time(measured.delay() - allowed), time(measured.delay() + allowed)));
        drawDelay(chart, across, "main", output.response());
        return chart.figure("Group delay, close up", toleranceNote(tolerance.isPresent()));
    }

    private String phase(Interval span, double error) {
        double delay = axes.design().measurement().delay();
        return angle(
                "Phase against a pure delay",
                span,
                error,
                (frequency, side) -> output.response().phase(frequency, delay, side));
    }

    private String angle(String title, Interval span, double error, Response.Figure angle) {
        Design design = axes.design();
        OptionalDouble limit = Judge.phaseLimit(design.goal(), design.structure());
        double reach = 1.3 * degrees(limit.orElse(error));
        Axis across = axes.axis(FrequencyAxes.widened(span));
        Chart chart = new Chart(across, Axis.around("Phase error (degrees)", -reach, reach), false);
        limit.ifPresent(allowed -> axes.forbid(chart, span, -degrees(allowed), degrees(allowed)));
        axes.draw(chart, across, "main", output.response(), (frequency, side) -> degrees(angle.at(frequency, side)));
        return chart.figure(title, toleranceNote(limit.isPresent()));
    }

    private void drawDelay(Chart chart, Axis across, String style, Response response) {
        axes.draw(chart, across, style, response, (frequency, side) -> time(response.delay(frequency, side)));
    }

    private static String toleranceNote(boolean hasTolerance) {
        return hasTolerance ? "Shaded: outside the tolerance." : "The spec sets no tolerance.";
    }

    private static double degrees(double radians) {
        return radians * 180 / Math.PI;
    }

    private double time(double samples) {
        return Transient.shownTime(axes.units(), samples);
    }

    private String timeLabel() {
        return Transient.timeLabel("Delay", axes.units());
    }
}
