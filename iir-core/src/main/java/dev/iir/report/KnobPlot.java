package dev.iir.report;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.measure.KnobFigures;
import dev.iir.measure.Response;
import dev.iir.measure.SignalPath;
import dev.iir.model.TunedGoal;
import java.util.List;
import java.util.stream.Stream;

/** One output's gain with the knobs at their start, and at their two ends. */
record KnobPlot(TunedGoal goal, KnobFigures figures, SignalPath output) {
    private static final double DEPTH = 90;

    String figure() {
        if (figures.ends().isEmpty()) {
            return "";
        }
        List<Response> ends = figures.ends().stream()
                .flatMap(end -> SignalPath.of(goal, end).stream())
                .filter(path -> path.name().equals(output.name()))
                .map(SignalPath::response)
                .toList();
        Range power = Stream.concat(ends.stream(), Stream.of(output.response()))
                .map(response -> response.range(Interval.ALL, response::power))
                .reduce(Range::union)
                .orElseThrow();
        double highest = Decibels.ofPower(power.max());
        double slowestPole = figures.ends().get(0).allSections().poles().stream()
                .mapToDouble(pole -> pole.plus(-1).abs())
                .reduce(1, Math::min);
        FrequencyAxes axes = new FrequencyAxes(figures.start());
        Axis across = axes.axis(new Interval(slowestPole / 8, Math.PI));
        Chart chart = new Chart(
                across,
                Axis.around("Gain (dB)", Math.max(Decibels.ofPower(power.min()), highest - DEPTH), highest),
                false);
        axes.drawGain(chart, across, Html.bandStyle(1), ends.get(0));
        axes.drawGain(chart, across, Html.bandStyle(2), ends.get(1));
        axes.drawGain(chart, across, "main", output.response());
        return chart.figure(
                "Across the knobs' range",
                "Blue: the start. Green: every knob at its minimum. Red: at its maximum. The headroom below is for the start; the class's peakGain() gives it for any setting.");
    }
}
