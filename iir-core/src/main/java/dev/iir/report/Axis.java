package dev.iir.report;

import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** One axis of a chart, in the units that it shows. */
record Axis(String label, double from, double to, boolean logarithmic) {
    private static final int MOST_TICKS = 7;

    /** A linear axis that leaves some room around the values. */
    static Axis around(String label, double min, double max) {
        double room = Math.max(0.1 * (max - min), 1e-9 * Math.max(Math.abs(max), 1e-3));
        return new Axis(label, min - room, max + room, false);
    }

    /** Where a value lies, from 0 at one end to 1 at the other. */
    double share(double value) {
        return logarithmic ? StrictMath.log(value / from) / StrictMath.log(to / from) : (value - from) / (to - from);
    }

    double valueAt(double share) {
        return logarithmic ? from * StrictMath.pow(to / from, share) : from + share * (to - from);
    }

    /** Round values: 1, 2 or 5 times a power of ten apart, or at those values on a logarithmic axis. */
    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        if (logarithmic) {
            List<Integer> multiples = to / from > 300 ? List.of(1) : List.of(1, 2, 5);
            for (double decade = powerOfTenBelow(from); decade <= to; decade *= 10) {
                for (int multiple : multiples) {
                    ticks.add(decade * multiple);
                }
            }
        } else {
            double least = (to - from) / MOST_TICKS;
            double decade = powerOfTenBelow(least);
            double step = DoubleStream.of(1, 2, 5)
                    .map(multiple -> multiple * decade)
                    .filter(size -> size >= least)
                    .findFirst()
                    .orElse(10 * decade);
            for (int i = 0; i <= MOST_TICKS; i++) {
                ticks.add((Math.ceil(from / step) + i) * step);
            }
        }
        return ticks.stream()
                .filter(tick -> share(tick) > -1e-9 && share(tick) < 1 + 1e-9)
                .toList();
    }

    String text(double tick) {
        return to >= 2000 && Math.abs(tick) >= 1000 && to - from > 500
                ? Units.typed(tick / 1000) + "k"
                : Units.typed(tick);
    }

    private static double powerOfTenBelow(double value) {
        return StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
    }
}
