package dev.iir;

import dev.iir.design.Bounds;
import dev.iir.diagnostic.CompilationException;
import dev.iir.measure.Design;
import dev.iir.model.DeviationLimit;
import dev.iir.model.FilterSpec;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.Requirement;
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
        if (spec.requirements().get(0).mask().transitionBands().isEmpty()) {
            run.error(
                    spec,
                    List.of(Key.SECTIONS, Key.FAMILY),
                    "there is nothing to explore without both a passband and a stopband",
                    "add them, with their edges and levels");
            run.failOnErrors();
        }
        for (Requirement requirement : spec.requirements()) {
            tabulate(spec, requirement);
        }
        run.warnOfCacheFault(spec);
    }

    private void tabulate(FilterSpec spec, Requirement requirement) throws InterruptedException, CompilationException {
        Units units = requirement.units();
        Timing delay = requirement.delay();
        DeviationLimit limit = delay.limit().orElse(DeviationLimit.DEFAULT);
        Timing unlimited = new Timing(delay.span(), delay.target(), Optional.empty());
        Timing limited = new Timing(delay.span(), OptionalDouble.empty(), Optional.of(limit));
        int first = run.ellipticPeer(requirement)
                .map(peer -> peer.cascade().order())
                .orElseGet(() -> Bounds.leastOrder(requirement.mask()));
        if (first > Limits.ORDER) {
            run.error(
                    spec,
                    List.of(Key.STOPBAND),
                    "even an elliptic filter needs order " + first + " or more for these bands",
                    "widen the transition");
            run.failOnErrors();
        }
        int own = requirement.order().orElse(0);
        int last = Math.min(Limits.ORDER, Math.max(requirement.maxOrder(), Math.max(first, own) + ORDERS_BEYOND));

        listener.info(Run.label(spec, requirement) + ": what each order buys");
        row("order", "deviation", "its delay", "shortest delay within " + units.deviation(limit), "multiplications");
        for (int order = first; order <= last; order++) {
            Optional<Design> flattest = run.attempt(spec, requirement.at(order, Objective.DEVIATION, unlimited));
            boolean meets = flattest.map(Design::measurement)
                    .filter(measured -> measured.delayError() <= limit.samplesAround(measured.delay()))
                    .isPresent();
            // With a target, a miss says nothing about other delays.
            Optional<Design> fastest = meets || delay.target().isPresent() || !limit.relative()
                    ? run.attempt(spec, requirement.at(order, Objective.DELAY, limited))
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
