package dev.iir.design.optimize;

import dev.iir.math.Interval;
import dev.iir.model.Mask;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of frequencies with one set of limits, in nepers.
 *
 * @param passes whether it has a floor
 * @param flat whether the delay and the phase count in it
 * @param weight scales a violation; a passband's counts for more, since its limits are so close together
 */
record Zone(Interval span, boolean passes, boolean flat, double floor, double ceiling, double weight) {
    /** The zones of a mask, from DC up, with each limit drawn in by the margin. */
    static List<Zone> of(Mask mask, Interval flat) {
        List<Zone> zones = new ArrayList<>();
        for (Region region : mask.regions()) {
            double floor = region.floor() * Problem.NEPERS_PER_DECIBEL;
            double ceiling = region.ceiling() * Problem.NEPERS_PER_DECIBEL;
            if (region.kind() != Region.Kind.PASSBAND) {
                zones.add(new Zone(region.span(), false, false, floor, ceiling - Problem.MARGIN, 1));
                continue;
            }
            double margin = Math.min(Problem.MARGIN, (ceiling - floor) / 100);
            for (Interval part : List.of(new Interval(0, flat.from()), flat, new Interval(flat.to(), Math.PI))) {
                region.span()
                        .intersection(part)
                        .ifPresent(span -> zones.add(new Zone(
                                span,
                                true,
                                part.equals(flat),
                                floor + margin,
                                ceiling - margin,
                                1 / Math.sqrt(ceiling - floor))));
            }
        }
        return zones;
    }
}
