package dev.iir.spec;

import dev.iir.model.AllpassGoal;
import dev.iir.model.Choice;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.OrderLimits;
import dev.iir.model.Timing;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads {@code allpass}, around the reader of the filter whose delay it evens out. */
final class AllpassReader implements GoalReader {
    private enum Part implements Choice {
        ADD,
        ONLY
    }

    private final Document document;
    private final GoalReader filter;
    private final boolean alone;
    private final FlatSearch search;

    AllpassReader(Document document, GoalReader filter) {
        this.document = document;
        this.filter = filter;
        alone = document.choice(Key.ALLPASS, Part.values()).orElse(Part.ADD) == Part.ONLY;
        boolean followsPhase = document.phaseLimit.isPresent();
        search = filter instanceof ClassicReader ? besideFamily() : FlatSearch.read(document, followsPhase);
        document.refuseIf(
                !document.spec.has(Key.PASSBAND) && !document.namesFlatBand(),
                Key.ALLPASS,
                "allpass needs a band in which to even out the delay",
                "name one with 'from' and 'to' inside groupDelay");
        refuseKnobs(document.spec.has(Key.CUTOFF));
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing timing = search.timing(document, rate);
        Optional<Goal> fixed = filter.read(rate);
        refuseKnobs(filter.tuning().filter(tuning -> !tuning.knobs().isEmpty()).isPresent());
        return fixed.map(
                own -> new AllpassGoal(own, alone, timing, search.orders(), search.objective(), search.effort()));
    }

    @Override
    public void checkWithoutRate() {
        filter.checkWithoutRate();
    }

    /** There {@code order} is the family's, so {@code maxOrder} stands in for it. */
    private FlatSearch besideFamily() {
        OptionalInt most = document.whole(Key.MAX_ORDER, 1, Limits.ORDER);
        Objective objective = document.choice(Key.MINIMIZE, Objective.values()).orElse(Objective.ORDER);
        document.refuseIf(
                objective != Objective.ORDER && !document.spec.has(Key.MAX_ORDER),
                Key.MINIMIZE,
                "minimize: " + objective.spelling()
                        + " needs the order of the class, and beside a family that is maxOrder",
                "add it, as in 'maxOrder: 16'");
        document.refuseDelayBesideTarget(objective);
        OrderLimits open = new OrderLimits(
                OptionalInt.empty(),
                most.orElse(Limits.DEFAULT_MAX_ORDER),
                OptionalInt.empty(),
                document.maxPoleRadius());
        return new FlatSearch(
                objective == Objective.ORDER ? open : open.fixedAt(open.maxOrder()), objective, document.effort());
    }

    private void refuseKnobs(boolean moves) {
        document.refuseIf(
                moves,
                Key.ALLPASS,
                "an allpass evens out one setting, and cannot follow a knob",
                "remove allpass, or "
                        + (document.spec.has(Key.CUTOFF)
                                ? "remove cutoff"
                                : "give each gain, frequency and q one value"));
    }
}
