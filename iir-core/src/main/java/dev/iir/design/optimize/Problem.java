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

/** A goal at one order, as the optimiser sees it: zones of frequency, a pole radius, and a list of terms. */
public final class Problem {
    public static final double NEPERS_PER_DECIBEL = StrictMath.log(10) / 20;

    /** Limits are drawn in by this many nepers (0.00002 dB), so that a result meets them and does not just almost. */
    static final double MARGIN = 2e-5 * NEPERS_PER_DECIBEL;

    /** The deviation limit is drawn in by this share, for the same reason. */
    private static final double TIMING_MARGIN = 1e-3;

    /** By default a pole keeps this share of the narrowest band or gap between itself and the unit circle. */
    private static final double POLE_CLEARANCE = 1.0 / 50;

    /** Deviations under 1e-6 % are not worth more search. */
    private static final double NEGLIGIBLE = 1e-8;

    /** A figure this near to its limit might be found within it on a finer grid. */
    private static final double NEAR = 1.05;

    final int order;
    final int denominatorOrder;
    final double poleRadius;
    final List<Zone> zones;
    final List<Term> terms;
    final OptionalDouble target;

    /** The factors are scaled to 1 here. */
    final double gainFrequency;

    /** Empty unless the RMS deviation is the objective. */
    final List<Interval> rmsBands;

    private final double deviationLimit;

    public Problem(BandsGoal goal, int order) {
        this.order = order;
        denominatorOrder = Math.min(order, goal.orders().denominatorOrder().orElse(order));
        poleRadius = poleRadius(goal);
        zones = Zone.of(goal.mask(), goal.timing().span());
        gainFrequency = goal.flatBands().get(0).middle();
        target = goal.timing().target();
        Objective objective = goal.objective();
        rmsBands = objective == Objective.RMS_DEVIATION ? goal.flatBands() : List.of();
        Optional<DeviationLimit> limit = goal.timing().limit();
        deviationLimit = limit.map(given -> given.value() * (1 - TIMING_MARGIN)).orElse(Double.POSITIVE_INFINITY);
        double negligible = Math.min(NEGLIGIBLE, deviationLimit / 2);
        Aim deviation = switch (objective) {
            case ORDER -> new Aim(true, negligible, deviationLimit);
            case DEVIATION -> new Aim(true, negligible, 1.02 * negligible);
            case RMS_DEVIATION, DELAY -> Aim.within(deviationLimit);
        };
        terms = new ArrayList<>();
        terms.add(new GainTerm(zones));
        terms.add(new DelayTerm(
                zones,
                target,
                limit.map(DeviationLimit::relative).orElse(true),
                deviation,
                objective == Objective.DELAY));
        terms.add(new PoleTerm(poleRadius));
        if (objective == Objective.RMS_DEVIATION) {
            terms.add(new RmsTerm(new Aim(true, negligible, negligible)));
        }
    }

    /** What the descent lowers. It is infinite for a filter whose response overflows. */
    public double merit(Figures figures, Strictness strictness) {
        double merit = 0;
        for (int t = terms.size() - 1; t >= 0; t--) {
            merit += terms.get(t).merit(figures, strictness);
        }
        return Double.isFinite(merit) ? merit : Double.POSITIVE_INFINITY;
    }

    /** Whether no more search is worth while: the order is found, or the objective is negligible. */
    public boolean isEnough(Figures figures) {
        for (int t = 0; t < terms.size(); t++) {
            if (!terms.get(t).isEnough(figures)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the deviation is within its limit, or so near that a finer grid might find it within. */
    public boolean isNearTimingLimits(Figures figures) {
        return figures.deviation() <= NEAR * deviationLimit;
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
}
