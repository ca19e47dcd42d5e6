package dev.iir.report;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.measure.Response;
import dev.iir.model.CurveGoal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The curve with the gain that was fitted to it, and the difference. */
record CurvePlots(FrequencyAxes axes, CurveGoal goal, Response response) {
    String all() {
        Interval span = new Interval(goal.lowestFeature(), goal.span().to());
        Axis across = axes.axis(new Interval(span.from() / 2, Math.min(Math.PI, 1.2 * span.to())));
        DoubleSummaryStatistics levels = goal.pieces().stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.from(), piece.middle(), piece.to()))
                .map(goal.curve()::decibels)
                .summaryStatistics();
        Chart both = new Chart(across, Axis.around("Gain (dB)", levels.getMin() - 1, levels.getMax() + 1), false);
        axes.drawGain(both, across, "main", response);
        axes.draw(
                both,
                across,
                "peer",
                response,
                (frequency, side) -> goal.curve().decibels(frequency));

        double reach = 1.3
                * goal.tolerance()
                        .orElse(axes.design().measurement().curveError().orElseThrow());
        Chart error = new Chart(across, Axis.around("Error (dB)", -reach, reach), false);
        goal.tolerance().ifPresent(tolerance -> axes.forbid(error, span, -tolerance, tolerance));
        axes.draw(
                error,
                across,
                "main",
                response,
                (frequency, side) -> Decibels.ofPower(response.power(frequency, side))
                        - goal.curve().decibels(frequency));
        return both.figure("The curve and its fit", "Dashed: the curve.")
                + error.figure(
                        "Fit less curve",
                        goal.tolerance().isPresent()
                                ? "Shaded: outside the tolerance."
                                : "The spec sets no tolerance.");
    }
}
