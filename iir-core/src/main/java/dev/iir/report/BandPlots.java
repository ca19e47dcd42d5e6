package dev.iir.report;

import dev.iir.math.Decibels;
import dev.iir.measure.BandSum;
import dev.iir.measure.Design;
import dev.iir.measure.Response;
import dev.iir.measure.SignalPath;
import dev.iir.model.BankGoal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** All the outputs of a design in one plot with their sum, and a bank's bands against their limits. */
record BandPlots(Design design, List<SignalPath> outputs) {
    private static final int POINTS = 500;

    /** For each band of a bank, in the stretch where it shows. */
    private static final int BAND_POINTS = 120;

    private static final double DEPTH = 85;

    String all() {
        return "<div class=\"plots\">\n" + withSum()
                + bank().map(bank -> againstLimits(bank, false) + againstLimits(bank, true))
                        .orElse("")
                + "</div>\n";
    }

    private Optional<BankGoal> bank() {
        return design.goal() instanceof BankGoal bank ? Optional.of(bank) : Optional.empty();
    }

    private String withSum() {
        BandSum sum = new BandSum(design.structure());
        FrequencyAxes axes = new FrequencyAxes(design);
        double lowest = design.structure().allSections().poles().stream()
                        .mapToDouble(pole -> pole.plus(-1).abs())
                        .reduce(1, Math::min)
                / 6;
        Chart chart = new Chart(
                new Axis(
                        "Frequency (" + axes.units().frequencyUnit() + ")",
                        axes.shown(lowest),
                        axes.shown(Math.PI),
                        true),
                new Axis("Gain (dB)", -DEPTH, 6, false),
                false);
        boolean isBank = bank().isPresent();
        double[] everywhere = spread(lowest, Math.PI, POINTS);
        for (int k = 0; k < outputs.size(); k++) {
            Response response = outputs.get(k).response();
            double[] grid = isBank ? around(bank().orElseThrow(), k, reach(bank().orElseThrow())) : everywhere;
            chart.curve(
                    Html.bandStyle(k),
                    map(grid, axes::shown),
                    map(grid, frequency -> Decibels.ofPower(response.power(frequency, 1))));
        }

        return chart.curve("peer", map(everywhere, axes::shown), map(everywhere, isBank ? sum::power : sum::decibels))
                .figure("All bands", isBank ? "Dashed: the sum of their powers." : "Dashed: their plain sum.");
    }

    /** Every band around its own centre. */
    private String againstLimits(BankGoal bank, boolean closeUp) {
        double reach = closeUp ? 0.6 * bank.width() : reach(bank);
        double far = reach / bank.width();
        Chart chart = new Chart(
                new Axis("Distance from the centre (bands)", -far, far, false),
                new Axis("Gain (dB)", closeUp ? -7 : -DEPTH, closeUp ? 1 : 6, false),
                false);
        for (int k = 0; k < outputs.size(); k++) {
            Response response = outputs.get(k).response();
            double centre = bank.centre(k);
            double[] grid = around(bank, k, reach);
            chart.curve(
                    "main",
                    map(grid, frequency -> StrictMath.log(frequency / centre) / bank.width()),
                    map(grid, frequency -> Decibels.ofPower(response.power(frequency, 1))));
        }
        for (BankGoal.Limit limit : bank.limits()) {
            double[] ends = {limit.distance().from(), Math.min(limit.distance().to(), reach(bank))};
            for (double[] side : List.of(new double[] {-ends[1], -ends[0]}, ends)) {
                chart.curve(
                        "peer", map(side, away -> away / bank.width()), map(side, away -> limit.at(Math.abs(away))));
            }
        }
        return chart.figure(
                closeUp ? "Against class 1, close up" : "Against class 1",
                "All bands, one upon another. Dashed: the limits of IEC 61260-1.");
    }

    /** A little past the last corner of the limits. */
    private static double reach(BankGoal bank) {
        return 1.2
                * bank.limits().stream()
                        .mapToDouble(limit -> limit.distance().from())
                        .max()
                        .orElseThrow();
    }

    private static double[] around(BankGoal bank, int k, double reach) {
        return spread(
                bank.centre(k) / StrictMath.exp(reach),
                Math.min(Math.PI, bank.centre(k) * StrictMath.exp(reach)),
                BAND_POINTS);
    }

    private static double[] spread(double from, double to, int points) {
        return IntStream.rangeClosed(0, points)
                .mapToDouble(i -> from * StrictMath.pow(to / from, (double) i / points))
                .toArray();
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }
}
