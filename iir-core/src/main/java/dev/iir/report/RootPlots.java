package dev.iir.report;

import dev.iir.math.Complex;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import java.util.List;
import java.util.stream.IntStream;

/** Poles and zeros in the z plane, and close up if they crowd together. */
final class RootPlots {
    private static final double WIDEST_VIEW = 2.5;
    private static final double CROWDED = 0.25;
    private static final int ARC_POINTS = 180;

    private RootPlots() {}

    static String of(Design design) {
        Cascade cascade = design.structure().allSections();
        String title = design.structure().storedFrames() > 0 ? "Poles and zeros of the cascades" : "Poles and zeros";
        double farthest = cascade.zeros().stream()
                .mapToDouble(Complex::abs)
                .filter(radius -> radius < WIDEST_VIEW)
                .max()
                .orElse(1);
        String whole = plot(title, cascade, Complex.ZERO, 1.12 * Math.max(1, farthest));

        // A bandpass filter's poles crowd above the real axis, and their mirror images add nothing.
        for (List<Complex> poles : List.of(
                cascade.poles(),
                cascade.poles().stream().filter(pole -> pole.im() > 0).toList())) {
            if (poles.size() > 1) {
                Complex middle =
                        poles.stream().reduce(Complex.ZERO, Complex::plus).times(1.0 / poles.size());
                double reach = 2
                        * Math.max(
                                1 - middle.abs(),
                                poles.stream()
                                        .mapToDouble(pole -> pole.minus(middle).abs())
                                        .max()
                                        .orElseThrow());
                if (reach < CROWDED) {
                    return whole + plot(title + ", close up", cascade, middle, reach);
                }
            }
        }
        return whole;
    }

    private static String plot(String title, Cascade cascade, Complex middle, double reach) {
        Chart chart = new Chart(
                new Axis("Real part", middle.re() - reach, middle.re() + reach, false),
                new Axis("Imaginary part", middle.im() - reach, middle.im() + reach, false),
                true);
        double arc = Math.min(Math.PI, 3 * reach);
        chart.outline(IntStream.rangeClosed(0, ARC_POINTS)
                .mapToObj(i -> Complex.polar(1, middle.angle() + arc * (2.0 * i / ARC_POINTS - 1)))
                .toList());
        cascade.zeros().stream().filter(chart::shows).forEach(chart::ring);
        cascade.poles().stream().filter(chart::shows).forEach(chart::cross);
        long hidden =
                cascade.zeros().stream().filter(zero -> !chart.shows(zero)).count();
        return chart.figure(title, "Crosses are poles." + (hidden == 0 ? "" : " Zeros out of view: " + hidden + "."));
    }
}
