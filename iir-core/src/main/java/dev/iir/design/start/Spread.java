package dev.iir.design.start;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Spreads poles evenly over bands, each as far from the unit circle as from its neighbour. */
public final class Spread {
    private Spread() {}

    /** {@code depth} scales the distance from the unit circle. */
    public static List<Complex> poles(List<Interval> bands, int order, double depth, Random random) {
        double width = Interval.totalWidth(bands);
        double spacing = 2 * width / Math.max(order, 2);
        double radius = StrictMath.exp(-Math.min(2, depth * spacing));
        List<Complex> poles = new ArrayList<>();
        int pairs = order / 2;
        for (int k = 0; k < pairs; k++) {
            poles.add(Complex.polar(radius, frequencyAt(bands, width * (k + 0.3 + 0.4 * random.nextDouble()) / pairs)));
        }
        if (order % 2 == 1) {
            double frequency = frequencyAt(bands, width * random.nextDouble());
            double distance = Math.min(frequency, Math.PI - frequency) + depth * spacing;
            poles.add(Complex.real(Math.copySign(StrictMath.exp(-Math.min(2, distance)), Math.PI / 2 - frequency)));
        }
        return poles;
    }

    /** The frequency that lies {@code along} into the bands laid end to end. */
    static double frequencyAt(List<Interval> bands, double along) {
        double rest = along;
        for (Interval band : bands) {
            if (rest <= band.width()) {
                return band.from() + rest;
            }
            rest -= band.width();
        }
        return bands.get(bands.size() - 1).to();
    }
}
