package dev.iir.design.optimize;

import dev.iir.math.Interval;
import dev.iir.model.BandsGoal;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A goal at one order, in the terms that the optimiser works in: nepers, zones and a pole radius. */
public final class Problem {
    public static final double NEPERS_PER_DECIBEL = StrictMath.log(10) / 20;

    /** Limits are drawn in by this many nepers (0.00002 dB), so that a result meets them and does not just almost. */
    static final double MARGIN = 2e-5 * NEPERS_PER_DECIBEL;

    /** The deviation limit is drawn in by this share, for the same reason. */
    private static final double DEVIATION_MARGIN = 1e-3;

    /** By default a pole keeps this share of the narrowest band or gap between itself and the unit circle. */
    private static final double POLE_CLEARANCE = 1.0 / 50;

    /** Deviations under 1e-6 % are not worth more search. */
    private static final double NEGLIGIBLE_DEVIATION = 1e-8;

    /**
     * A stretch of frequencies with one set of limits, in nepers.
     *
     * @param weight scales a violation; a passband's counts for more, since its limits are so close together
     */
    record Zone(Interval span, boolean passes, boolean flat, double floor, double ceiling, double weight) {}

    final int order;
    final int denominatorOrder;
    final double poleRadius;
    final List<Zone> zones;
    final List<Interval> flatBands;
    final Objective objective;
    final OptionalDouble target;

    /** Whether the deviation is a share of the delay, and not a number of samples. */
    final boolean relative;

    /** Infinite if there is none. */
    final double deviationLimit;

    /** A deviation below which the merit no longer falls. */
    final double negligible;

    public Problem(BandsGoal goal, int order) {
        this.order = order;
        denominatorOrder = Math.min(order, goal.orders().denominatorOrder().orElse(order));
        poleRadius = poleRadius(goal);
        zones = zones(goal);
        flatBands = goal.flatBands();
        objective = goal.objective();
        target = goal.timing().target();
        Optional<DeviationLimit> limit = goal.timing().limit();
        relative = limit.map(DeviationLimit::relative).orElse(true);
        deviationLimit =
                limit.map(given -> given.value() * (1 - DEVIATION_MARGIN)).orElse(Double.POSITIVE_INFINITY);
        negligible = Math.min(NEGLIGIBLE_DEVIATION, deviationLimit / 2);
    }

    private static double poleRadius(BandsGoal goal) {
        Mask mask = goal.mask();
        double narrowest = Stream.concat(
                        mask.transitionBands().stream(), mask.bands().stream().map(Region::span))
                .mapToDouble(Interval::width)
                .min()
                .orElseThrow();
        double radius = goal.orders().maxPoleRadius().orElse(1 - narrowest * POLE_CLEARANCE);
        // Rounding moves a double pole by the square root of the error, so the limit needs room of its own.
        return radius - Math.max(1e-5 * (1 - radius), Math.min(1e-7, (1 - radius) / 100));
    }

    private static List<Zone> zones(BandsGoal goal) {
        List<Zone> zones = new ArrayList<>();
        Interval flat = goal.timing().span();
        for (Region region : goal.mask().regions()) {
            double floor = region.floor() * NEPERS_PER_DECIBEL;
            double ceiling = region.ceiling() * NEPERS_PER_DECIBEL;
            if (region.kind() != Region.Kind.PASSBAND) {
                zones.add(new Zone(region.span(), false, false, floor, ceiling - MARGIN, 1));
                continue;
            }
            double margin = Math.min(MARGIN, (ceiling - floor) / 100);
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
