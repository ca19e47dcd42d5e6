package dev.iir.design.optimize;

import dev.iir.math.Interval;
import dev.iir.model.BandsGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Goal;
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

    /** The limits on the deviation and the phase are drawn in by this share, for the same reason. */
    private static final double TIMING_MARGIN = 1e-3;

    /** By default a pole keeps this share of the narrowest band or gap between itself and the unit circle. */
    private static final double POLE_CLEARANCE = 1.0 / 50;

    /** Deviations under 1e-6 %, and phase errors under 1e-8 rad, are not worth more search. */
    private static final double NEGLIGIBLE = 1e-8;

    /** A figure this near to its limit might be found within it on a finer grid. */
    private static final double NEAR = 1.05;

    final int order;
    final int denominatorOrder;
    final int zerosAtDc;
    final Knots knots;
    final double poleRadius;
    final List<Zone> zones;
    final List<Term> terms;
    final OptionalDouble target;

    /** The factors are scaled to 1 here. */
    final double gainFrequency;

    /** Empty unless the RMS deviation is the objective. */
    final List<Interval> rmsBands;

    final boolean followsPhase;

    private final double deviationLimit;
    private final double phaseLimit;

    public Problem(BandsGoal goal, int order) {
        this.order = order;
        denominatorOrder = Math.min(order, goal.orders().denominatorOrder().orElse(order));
        zerosAtDc = 0;
        knots = Knots.NONE;
        poleRadius = poleRadius(goal);
        zones = Zone.of(goal.mask(), goal.timing().span());
        gainFrequency = goal.flatBands().get(0).middle();
        target = goal.timing().target();
        Objective objective = goal.objective();
        rmsBands = objective == Objective.RMS_DEVIATION ? goal.flatBands() : List.of();
        Optional<DeviationLimit> limit = goal.timing().limit();
        deviationLimit = limit.map(given -> given.value() * (1 - TIMING_MARGIN)).orElse(Double.POSITIVE_INFINITY);
        followsPhase = goal.followsPhase();
        phaseLimit = goal.timing().phaseLimit().orElse(Double.POSITIVE_INFINITY) * (1 - TIMING_MARGIN);
        double negligible = Math.min(NEGLIGIBLE, Math.min(deviationLimit, phaseLimit) / 2);
        Aim least = new Aim(true, negligible, 1.02 * negligible);
        Aim deviation = switch (objective) {
            case ORDER -> followsPhase ? Aim.within(deviationLimit) : new Aim(true, negligible, deviationLimit);
            case DEVIATION -> least;
            case RMS_DEVIATION, DELAY, PHASE -> Aim.within(deviationLimit);
        };
        Aim phase = switch (objective) {
            // Beside a limit on the deviation, a phase error below its own limit would buy nothing.
            case ORDER -> new Aim(true, limit.isPresent() ? phaseLimit * (1 - TIMING_MARGIN) : negligible, phaseLimit);
            case PHASE -> least;
            case DEVIATION, RMS_DEVIATION, DELAY -> Aim.within(phaseLimit);
        };
        DelayTerm delay = new DelayTerm(
                zones,
                target,
                limit.map(DeviationLimit::relative).orElse(true),
                deviation,
                objective == Objective.DELAY);
        terms = new ArrayList<>(List.of(new GainTerm(zones, Optional.empty(), knots), delay));
        if (followsPhase) {
            terms.add(new PhaseTerm(delay, phase));
        }
        terms.add(new PoleTerm(poleRadius));
        if (objective == Objective.RMS_DEVIATION) {
            terms.add(new RmsTerm(new Aim(true, negligible, negligible)));
        }
    }

    /** The violation is then the distance from the curve, in nepers. */
    public Problem(CurveGoal goal, int order) {
        this.order = order;
        denominatorOrder = order;
        poleRadius = poleRadius(goal, goal.lowestFeature());
        zones = Zone.of(goal);
        zerosAtDc = goal.zerosAtDc();
        knots = goal.isMeasurement() ? new Knots(goal, zones) : Knots.NONE;
        gainFrequency = Math.sqrt(goal.lowestFeature() * goal.span().to());
        target = OptionalDouble.empty();
        rmsBands = List.of();
        followsPhase = false;
        deviationLimit = Double.POSITIVE_INFINITY;
        phaseLimit = Double.POSITIVE_INFINITY;
        GainTerm.Levels levels = new GainTerm.Levels(goal.curve()::decibels, goal.smoothCeilingOutside());
        terms = List.of(new GainTerm(zones, Optional.of(levels), knots), new PoleTerm(poleRadius));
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

    /** Whether the deviation and the phase are within their limits, or so near that a finer grid might find them so. */
    public boolean isNearTimingLimits(Figures figures) {
        return figures.deviation() <= NEAR * deviationLimit && figures.phaseError() <= NEAR * phaseLimit;
    }

    private static double poleRadius(BandsGoal goal) {
        Mask mask = goal.mask();
        double narrowest = Stream.concat(
                        mask.transitionBands().stream(), mask.bands().stream().map(Region::span))
                .mapToDouble(Interval::width)
                .min()
                .orElseThrow();
        return poleRadius(goal, narrowest);
    }

    private static double poleRadius(Goal goal, double narrowest) {
        double radius = goal.orders().maxPoleRadius().orElse(1 - narrowest * POLE_CLEARANCE);
        // Rounding moves a double pole by the square root of the error, so the limit needs room of its own.
        return radius - Math.max(1e-5 * (1 - radius), Math.min(1e-7, (1 - radius) / 100));
    }
}
