package dev.iir;

import dev.iir.design.Bounds;
import dev.iir.diagnostic.CompilationException;
import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Effort;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Timing;
import dev.iir.model.Units;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The table of what each order buys for one spec's bands. */
record Exploration(Run run, Listener listener) {
    /** The table goes on for two sections past the first order that meets the limit, or past the spec's own. */
    private static final int ORDERS_BEYOND = 4;

    void tabulate(FilterSpec spec) throws CompilationException, InterruptedException {
        if (spec.goals().get(0).mask().transitionBands().isEmpty()) {
            run.errors.add(
                    spec,
                    List.of(Key.SECTIONS, Key.FAMILY),
                    "there is nothing to explore without both a passband and a stopband",
                    "add them, with their edges and levels");
            run.errors.throwIfAny();
        }
        for (Goal goal : spec.goals()) {
            tabulate(spec, goal, forOptimiser(goal));
        }
        run.warnOfCacheFault(spec);
    }

    /** The bands of any goal, as a nearly linear-phase filter would be asked to meet them. */
    private static BandsGoal forOptimiser(Goal goal) {
        return goal instanceof BandsGoal bands
                ? bands
                : new BandsGoal(
                        goal.units(),
                        goal.mask().centredOnUnity(),
                        goal.timing(),
                        OrderLimits.upTo(Limits.DEFAULT_MAX_ORDER),
                        Objective.ORDER,
                        Effort.NORMAL);
    }

    private void tabulate(FilterSpec spec, Goal goal, BandsGoal bands)
            throws InterruptedException, CompilationException {
        Units units = goal.units();
        Timing delay = goal.timing();
        DeviationLimit limit = delay.limit().orElse(DeviationLimit.DEFAULT);
        Timing unlimited = delay.withLimit(Optional.empty());
        Timing limited = delay.withTarget(OptionalDouble.empty()).withLimit(Optional.of(limit));
        int first = run.ellipticPeer(goal)
                .map(peer -> peer.cascade().order())
                .orElseGet(() -> Bounds.leastOrder(goal.mask()));
        if (first > Limits.ORDER) {
            run.errors.add(
                    spec,
                    List.of(Key.STOPBAND),
                    "even an elliptic filter needs order " + first + " or more for these bands",
                    "widen the transition");
            run.errors.throwIfAny();
        }
        int own = goal.orders().order().orElse(0);
        int last = Math.min(Limits.ORDER, Math.max(bands.orders().maxOrder(), Math.max(first, own) + ORDERS_BEYOND));

        listener.info(Run.label(spec, goal) + ": what each order buys");
        row("order", "deviation", "its delay", "shortest delay within " + units.deviation(limit), "multiplications");
        for (int order = first; order <= last; order++) {
            Optional<Design> flattest = run.attempt(spec, bands.at(order, Objective.DEVIATION, unlimited));
            boolean meets = flattest.map(Design::measurement)
                    .filter(measured -> measured.delayError() <= limit.samplesAround(measured.delay()))
                    .isPresent();
            // With a target, a miss says nothing about other delays.
            Optional<Design> fastest = meets || delay.target().isPresent() || !limit.relative()
                    ? run.attempt(spec, bands.at(order, Objective.DELAY, limited))
                    : Optional.empty();
            row(
                    String.valueOf(order),
                    flattest.map(design -> Units.percent(design.measurement().deviation()))
                            .orElse("none found"),
                    flattest.map(design -> units.delay(design.measurement().delay()))
                            .orElse("-"),
                    fastest.map(design -> units.delay(design.measurement().delay()))
                            .orElse("-"),
                    flattest.map(design -> String.valueOf(design.cascade().multiplications()))
                            .orElse("-"));
            if (meets || fastest.isPresent()) {
                last = Math.min(last, Math.max(order, own) + ORDERS_BEYOND);
            }
        }
    }

    private void row(String order, String deviation, String delay, String shortest, String multiplications) {
        listener.info(String.format(
                Locale.ROOT, "%5s  %12s  %-28s  %-28s  %s", order, deviation, delay, shortest, multiplications));
    }
}
