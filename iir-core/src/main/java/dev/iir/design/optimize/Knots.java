package dev.iir.design.optimize;

import dev.iir.math.Decibels;
import dev.iir.model.CurveGoal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The points of a measurement that can decide a fit's error. A filter is all but straight across a narrow bin, so only
 * the two points that lie farthest from the trend there are kept. That bounds the work, however many points there are.
 */
final class Knots {
    static final Knots NONE = new Knots();

    private static final int BINS_PER_OCTAVE = 40;

    /** Each zone gives rows for the worst points of so many parts. */
    private static final int PARTS = 8;

    private final List<Double> frequencies = new ArrayList<>();
    private final List<Integer> zoneStart = new ArrayList<>(List.of(0));
    private double[] overCurve = new double[0];

    private Knots() {}

    Knots(CurveGoal goal, List<Zone> zones) {
        double[] all = goal.knots();
        double[] levels = Arrays.stream(all).map(goal.curve()::decibels).toArray();
        int from = 0;
        for (Zone zone : zones) {
            while (zone.passes() && from < all.length && zone.span().contains(all[from])) {
                double end = Math.min(zone.span().to(), all[from] * StrictMath.pow(2, 1.0 / BINS_PER_OCTAVE));
                int to = from;
                while (to < all.length && all[to] <= end) {
                    to++;
                }
                keepExtremes(all, levels, from, to);
                from = to;
            }
            zoneStart.add(frequencies.size());
        }
        overCurve = frequencies.stream()
                .mapToDouble(frequency -> Decibels.toGain(-2 * goal.curve().decibels(frequency)))
                .toArray();
    }

    /** Scratch for {@link #select}. */
    Points newPoints() {
        Points points = new Points();
        frequencies.forEach(frequency -> points.add(Points.positionOf(frequency), 0, 0));
        return points;
    }

    /** Keeps the highest and the lowest error in each part of a zone. {@code own} holds the filter's response. */
    void select(int z, Points own, Points kept) {
        int first = own.count == 0 ? 0 : zoneStart.get(z);
        int count = own.count == 0 ? 0 : zoneStart.get(z + 1) - first;
        for (int part = 0; part < PARTS; part++) {
            int highest = first + count * part / PARTS;
            int lowest = highest;
            int end = first + count * (part + 1) / PARTS;
            for (int i = highest; i < end; i++) {
                highest = own.power[i] * overCurve[i] > own.power[highest] * overCurve[highest] ? i : highest;
                lowest = own.power[i] * overCurve[i] < own.power[lowest] * overCurve[lowest] ? i : lowest;
            }
            if (highest < end) {
                kept.insert(own.position[highest], z, 1);
                kept.insert(own.position[lowest], z, -1);
            }
        }
    }

    /** The trend is taken across the bins on either side, since noise would tilt that of the bin alone. */
    private void keepExtremes(double[] all, double[] levels, int from, int to) {
        int before = Math.max(0, 2 * from - to);
        int after = Math.min(all.length, 2 * to - from);
        double slope = to - from < 3 || before == from || after == to
                ? 0
                : (mean(levels, to, after) - mean(levels, before, from))
                        / (mean(all, to, after) - mean(all, before, from));
        Comparator<Integer> byHeight = Comparator.comparingDouble(i -> levels[i] - slope * all[i]);
        List<Integer> bin = IntStream.range(from, to).boxed().toList();
        new TreeSet<>(List.of(Collections.min(bin, byHeight), Collections.max(bin, byHeight)))
                .forEach(i -> frequencies.add(all[i]));
    }

    private static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).average().orElseThrow();
    }
}
