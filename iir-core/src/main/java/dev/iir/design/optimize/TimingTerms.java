package dev.iir.design.optimize;

import dev.iir.model.DeviationLimit;
import dev.iir.model.FlatGoal;
import dev.iir.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The terms for what a goal asks of the delay and the phase. */
final class TimingTerms {
    /** The limits on the deviation and the phase are drawn in by this share, so that a result does not just almost meet them. */
    private static final double MARGIN = 1e-3;

    /** Deviations under 1e-6 %, and phase errors under 1e-8 rad, are not worth more search. */
    private static final double NEGLIGIBLE = 1e-8;

    /** A figure this near to its limit might be found within it on a finer grid. */
    private static final double NEAR = 1.05;

    private final FlatGoal goal;
    private final double deviationLimit;
    private final double phaseLimit;

    TimingTerms(FlatGoal goal) {
        this.goal = goal;
        deviationLimit =
                goal.timing().limit().map(given -> given.value() * (1 - MARGIN)).orElse(Double.POSITIVE_INFINITY);
        phaseLimit = goal.timing().phaseLimit().orElse(Double.POSITIVE_INFINITY) * (1 - MARGIN);
    }

    /** With the term for the poles among them, since that of the RMS deviation must come last. */
    List<Term> over(List<Zone> zones, PoleTerm poles) {
        Objective objective = goal.objective();
        Optional<DeviationLimit> limit = goal.timing().limit();
        double negligible = Math.min(NEGLIGIBLE, Math.min(deviationLimit, phaseLimit) / 2);
        Aim least = new Aim(true, negligible, 1.02 * negligible);
        Aim deviation = switch (objective) {
            case ORDER -> goal.followsPhase() ? Aim.within(deviationLimit) : new Aim(true, negligible, deviationLimit);
            case DEVIATION -> least;
            case RMS_DEVIATION, DELAY, PHASE -> Aim.within(deviationLimit);
        };
        Aim phase = switch (objective) {
            // Beside a limit on the deviation, a phase error below its own limit would buy nothing.
            case ORDER -> new Aim(true, limit.isPresent() ? phaseLimit * (1 - MARGIN) : negligible, phaseLimit);
            case PHASE -> least;
            case DEVIATION, RMS_DEVIATION, DELAY -> Aim.within(phaseLimit);
        };
        DelayTerm delay = new DelayTerm(
                zones,
                goal.timing().target(),
                limit.map(DeviationLimit::relative).orElse(true),
                deviation,
                objective == Objective.DELAY);
        List<Term> terms = new ArrayList<>(List.of(delay));
        if (goal.followsPhase()) {
            terms.add(new PhaseTerm(delay, phase));
        }
        terms.add(poles);
        if (objective == Objective.RMS_DEVIATION) {
            terms.add(new RmsTerm(new Aim(true, negligible, negligible)));
        }
        return terms;
    }

    boolean areNearLimits(Figures figures) {
        return figures.deviation() <= NEAR * deviationLimit && figures.phaseError() <= NEAR * phaseLimit;
    }
}
