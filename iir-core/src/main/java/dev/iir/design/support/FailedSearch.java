package dev.iir.design.support;

import dev.iir.measure.Design;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words a search that found nothing, and gathers the cures in the order in which they are to be tried. */
public final class FailedSearch {
    private final Goal goal;
    private final List<String> cures = new ArrayList<>();

    public FailedSearch(Goal goal) {
        this.goal = goal;
    }

    public FailedSearch cure(String cure) {
        return cureIf(true, cure);
    }

    public FailedSearch cureIf(boolean applies, String cure) {
        if (applies) {
            cures.add(cure);
        }
        return this;
    }

    /** Offers a higher order, if the goal allows less than {@code ceiling}. */
    public FailedSearch raiseOrderTo(int ceiling) {
        return cureIf(goal.orders().highest() < ceiling, "raise " + goal.orderKey());
    }

    public FailedSearch raiseRadius() {
        return cureIf(goal.orders().maxPoleRadius().isPresent(), "raise maxPoleRadius");
    }

    public DesignException refusal(List<Key> keys, String problem) {
        return new DesignException(keys, problem, String.join(", or ", cures));
    }

    /** {@code best} is the nearest that the search came. */
    public DesignException noFilter(List<Key> keys, Optional<Design> best) {
        return new DesignException(
                keys, found("no filter") + " that meets the spec" + inTheBest(best), String.join(", or ", cures), best);
    }

    /** As in "the search found no filter up to order 40". */
    public String found(String nothing) {
        return "the search found " + nothing + (goal.orders().order().isPresent() ? " of" : " up to") + " order "
                + goal.orders().highest();
    }

    public static String inTheBest(Optional<Design> best) {
        return best.map(design -> ": in the best, " + design.describeMisses()).orElse("");
    }
}
