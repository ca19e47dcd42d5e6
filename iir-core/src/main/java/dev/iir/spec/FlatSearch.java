package dev.iir.spec;

import dev.iir.model.Effort;
import dev.iir.model.Key;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Timing;

/** What a spec asks of the search for a flat delay. */
record FlatSearch(OrderLimits orders, Objective objective, Effort effort) {
    static FlatSearch read(Document document, boolean followsPhase) {
        OrderLimits orders = document.orders();
        Objective flatness = followsPhase ? Objective.PHASE : Objective.DEVIATION;
        return new FlatSearch(
                orders,
                document.minimize().orElse(document.spec.has(Key.ORDER) ? flatness : Objective.ORDER),
                document.effort());
    }

    /** A search for the order or the shortest delay needs a limit, which is 1 % if the spec sets none. */
    Timing timing(Document document, Rate rate) {
        return TimingReader.readForOptimiser(
                document,
                rate,
                document.phaseLimit.isEmpty() && (objective == Objective.ORDER || objective == Objective.DELAY));
    }
}
