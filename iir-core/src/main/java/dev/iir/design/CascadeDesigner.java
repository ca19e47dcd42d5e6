package dev.iir.design;

import dev.iir.design.support.Workers;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.DeviationLimit;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Finds a nearly linear-phase cascade: refuses what the bounds rule out, and races starts for the rest. */
record CascadeDesigner(BandsGoal goal, Workers workers, Consumer<String> progress) {
    Design design() {
        Optional<Design> best = new BandsProblem(goal).search(leastOrder(), workers, progress);
        return best.filter(Design::meetsGoal).orElseThrow(() -> Failures.notFound(goal, best));
    }

    /** The lowest order that the bounds allow. Refuses a goal for which that is too high. */
    private int leastOrder() {
        int most = goal.orders().highest();
        int least = Bounds.leastOrder(goal.mask());
        if (least > most) {
            throw Failures.orderTooLow(goal, least, Optional.empty());
        }
        OptionalDouble target = goal.timing().target();
        if (goal.timing().limit().isPresent()) {
            DeviationLimit limit = goal.timing().limit().get();
            double shortest = Bounds.shortestDelay(goal);
            double centre = limit.leastCentreFor(shortest);
            double delay = target.orElse(centre);
            least = Math.max(least, orderToHold(shortest, centre, delay - limit.samplesAround(delay)));
        }
        if (goal.timing().phaseLimit().isPresent()) {
            double limit = goal.timing().phaseLimit().getAsDouble();
            double shortest = Bounds.shortestDelay(goal, limit);
            double slack = 2 * limit * goal.flatBands().size() / Interval.totalWidth(goal.flatBands());
            least = Math.max(least, orderToHold(shortest, shortest, target.orElse(shortest) - slack));
        }
        return least;
    }

    /**
     * The order that can hold a mean group delay across the flat bands.
     *
     * @param shortest the delay that the bands force near an edge
     * @param shortestTarget the least target that leaves room for that
     */
    private int orderToHold(double shortest, double shortestTarget, double meanDelay) {
        OptionalDouble target = goal.timing().target();
        double longest = Bounds.longestDelay(goal, goal.orders().highest());
        if (target.isPresent() && target.getAsDouble() < shortestTarget) {
            throw Failures.targetTooShort(goal, shortest);
        }
        if (meanDelay > longest) {
            throw target.isPresent() && shortest <= longest
                    ? Failures.targetTooLong(goal, longest)
                    : Failures.cannotBeFlat(goal, shortest, longest);
        }
        return (int) Math.ceil(meanDelay / Bounds.longestDelay(goal, 1));
    }
}
