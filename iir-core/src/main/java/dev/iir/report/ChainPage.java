package dev.iir.report;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.measure.Route;
import dev.iir.measure.Routes;
import dev.iir.model.Units;
import dev.iir.wording.ChainSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The part of a page that shows a whole chain: the gain of each way through it, and their figures. */
record ChainPage(Routes routes) {
    private static final int POINTS = 500;
    private static final double DEPTH = 70;
    private static final List<String> COLOURS =
            List.of("Blue", "Green", "Red", "Violet", "Teal", "Yellow", "Pink", "Grey");

    String text() {
        List<Route> all = routes.all();
        return Html.element("h2", "The whole chain" + ChainSummary.rates(routes)) + "<div class=\"plots\">\n"
                + gains(all) + "</div>\n"
                + Html.table(
                        List.of("Path", "Order", "Delay", "Peak gain"),
                        all.stream()
                                .map(route -> List.of(
                                        Html.escape(ChainSummary.opening(ChainSummary.name(route))),
                                        String.valueOf(route.order()),
                                        route.units().delay(route.delay()),
                                        Units.decibels(route.peakGain())))
                                .toList());
    }

    private String gains(List<Route> all) {
        double top = all.get(0).lowerRate() / 2;
        double lowest = top / 2400;
        double[] grid = DoubleStream.concat(
                        IntStream.rangeClosed(0, POINTS)
                                .mapToDouble(i -> lowest * StrictMath.pow(top / lowest, (double) i / POINTS)),
                        all.stream()
                                .flatMapToDouble(route -> Arrays.stream(route.grid()))
                                .filter(hertz -> hertz > lowest))
                .sorted()
                .toArray();
        List<double[]> curves =
                all.stream().map(route -> levels(grid, route::gain)).collect(Collectors.toCollection(ArrayList::new));
        int outputs = routes.whole().chain().outputNames().size();
        if (outputs > 1) {
            List<Route> firsts = IntStream.range(0, outputs)
                    .mapToObj(output -> routes.to(output).stream()
                            .filter(route -> !route.isSide())
                            .min(Comparator.comparingInt(Route::channel))
                            .orElseThrow())
                    .toList();
            curves.add(levels(
                    grid,
                    hertz -> firsts.stream().map(route -> route.gain(hertz)).reduce(Complex.ZERO, Complex::plus)));
        }
        DoubleSummaryStatistics range =
                curves.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        Chart chart = new Chart(
                new Axis("Frequency (" + all.get(0).units().frequencyUnit() + ")", lowest, top, true),
                Axis.around("Gain (dB)", Math.max(range.getMin(), range.getMax() - DEPTH) - 1, range.getMax() + 1),
                false);
        IntStream.range(0, curves.size())
                .forEach(k -> chart.curve(k < all.size() ? Html.bandStyle(k) : "peer", grid, curves.get(k)));
        return chart.figure(
                "Gain",
                IntStream.range(0, Math.min(all.size(), COLOURS.size()))
                                .mapToObj(k -> COLOURS.get(k) + ": " + ChainSummary.name(all.get(k)) + ".")
                                .collect(Collectors.joining(" "))
                        + (outputs > 1 ? " Dashed: the sum of the outputs, in the first channel." : ""));
    }

    private static double[] levels(double[] grid, DoubleFunction<Complex> gain) {
        return Arrays.stream(grid)
                .map(hertz -> Decibels.ofPower(gain.apply(hertz).norm()))
                .toArray();
    }
}
