package dev.iir.design.optimize;

import dev.iir.math.Interval;
import dev.iir.model.BandsGoal;
import dev.iir.model.CurveGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.FlatGoal;
import dev.iir.model.Goal;
import dev.iir.model.Mask;
import dev.iir.model.Objective;
import dev.iir.model.Region;
import dev.iir.model.Timing;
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

    /** By default a pole keeps this share of the narrowest band or gap between itself and the unit circle. */
    private static final double POLE_CLEARANCE = 1.0 / 50;

    final Unknowns unknowns;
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

    private final Optional<TimingTerms> timing;

    /** {@code gain} is empty for an allpass, and {@code flat} for a goal that has no regard to delay. */
    private Problem(
            Unknowns unknowns,
            List<Zone> zones,
            Optional<Knots> gain,
            Optional<FlatGoal> flat,
            double poleRadius,
            double gainFrequency) {
        this.unknowns = unknowns;
        this.zones = zones;
        this.poleRadius = poleRadius;
        this.gainFrequency = gainFrequency;
        knots = gain.orElse(Knots.NONE);
        target = flat.map(Goal::timing).orElse(Timing.NONE).target();
        rmsBands = flat.filter(goal -> goal.objective() == Objective.RMS_DEVIATION)
                .map(Goal::flatBands)
                .orElse(List.of());
        followsPhase = flat.filter(Goal::followsPhase).isPresent();
        timing = flat.map(TimingTerms::new);
        PoleTerm poles = new PoleTerm(poleRadius);
        terms = new ArrayList<>(timing.map(asked -> asked.over(zones, poles)).orElse(List.of(poles)));
        gain.ifPresent(points -> terms.add(0, new GainTerm(zones, points)));
    }

    public static Problem of(BandsGoal goal, int order) {
        return new Problem(
                Unknowns.free(
                        order, Math.min(order, goal.orders().denominatorOrder().orElse(order))),
                Zone.of(goal.mask(), goal.timing().span()),
                Optional.of(Knots.NONE),
                Optional.of(goal),
                poleRadius(goal),
                goal.flatBands().get(0).middle());
    }

    /** The violation is then the distance from the curve, in nepers. */
    public static Problem of(CurveGoal goal, int order) {
        List<Zone> zones = Zone.of(goal);
        return new Problem(
                Unknowns.ofCurve(order, goal.zerosAtDc()),
                zones,
                Optional.of(goal.isMeasurement() ? new Knots(goal, zones) : Knots.NONE),
                Optional.empty(),
                poleRadius(goal, goal.lowestFeature()),
                Math.sqrt(goal.lowestFeature() * goal.span().to()));
    }

    public static Problem of(FlatCurveGoal goal, int order) {
        List<Zone> zones = Zone.of(goal);
        return new Problem(
                Unknowns.ofCurve(order, goal.fit().zerosAtDc()),
                zones,
                Optional.of(new Knots(goal.fit(), zones)),
                Optional.of(goal),
                poleRadius(goal, goal.fit().lowestFeature()),
                goal.flatBands().get(0).middle());
    }

    public static Problem of(AllpassTask task) {
        return new Problem(
                Unknowns.ofAllpass(task.poles(), task.series()),
                Zone.of(task),
                Optional.empty(),
                Optional.of(task.goal()),
                poleRadius(task.goal(), task.narrowest()),
                task.bands().get(0).middle());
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
        return timing.map(asked -> asked.areNearLimits(figures)).orElse(true);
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
