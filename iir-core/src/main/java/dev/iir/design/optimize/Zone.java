package dev.iir.design.optimize;

import dev.iir.math.Interval;
import dev.iir.model.CurveGoal;
import dev.iir.model.Mask;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A stretch of frequencies with one set of limits, in nepers.
 *
 * @param passes whether it has a floor
 * @param flat whether the delay and the phase count in it
 * @param weight scales a violation; a passband's counts for more, since its limits are so close together
 */
record Zone(Interval span, boolean passes, boolean flat, double floor, double ceiling, double weight) {
    /** Outside a curve's range the ceiling shares the slack of the error. With these, it holds up to an error of 10 dB. */
    private static final double CEILING_MARGIN = 0.1;

    private static final double CEILING_WEIGHT = 100;

    /** Likewise the limits of the subsonic range hold up to an error of 1 dB. */
    private static final double SUBSONIC_WEIGHT = 10;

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

    /** A curve's zones have no room between floor and ceiling, so that their violation is the error itself. Outside its span, the gain is taken over the ceiling. */
    static List<Zone> of(CurveGoal goal) {
        double ceiling = -CEILING_MARGIN * Problem.NEPERS_PER_DECIBEL;
        double subsonic = (CurveGoal.SUBSONIC_TOLERANCE - CEILING_MARGIN) * Problem.NEPERS_PER_DECIBEL;
        return Stream.of(
                        goal.pieces().stream().map(piece -> new Zone(piece, true, false, 0, 0, 1)),
                        goal.subsonic().stream()
                                .map(span -> new Zone(span, true, false, -subsonic, subsonic, SUBSONIC_WEIGHT)),
                        Interval.ALL
                                .without(Stream.concat(goal.subsonic().stream(), Stream.of(goal.span()))
                                        .toList())
                                .stream()
                                .map(span -> new Zone(
                                        span, false, false, Double.NEGATIVE_INFINITY, ceiling, CEILING_WEIGHT)))
                .flatMap(Function.identity())
                .sorted(Comparator.comparingDouble(zone -> zone.span.from()))
                .toList();
    }
}
