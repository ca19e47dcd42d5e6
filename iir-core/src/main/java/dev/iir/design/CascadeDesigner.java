package dev.iir.design;

import dev.iir.measure.Design;
import dev.iir.model.BandsGoal;
import dev.iir.model.DeviationLimit;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Finds a nearly linear-phase cascade: refuses what the bounds rule out, and races starts for the rest. */
record CascadeDesigner(BandsGoal goal, Workers workers, Consumer<String> progress) {
    Design design() {
        int least = leastOrder();
        Optional<Design> best;
        if (goal.orders().order().isPresent()) {
            int order = goal.orders().order().getAsInt();
            progress.accept("racing starts at order " + order);
            Race race = new Race(goal, order, workers);
            best = race.run(Budget.best(goal.effort(), order), Optional.empty()).map(race::nearest);
        } else {
            best = new OrderSearch(goal, workers, progress).lowest(least);
        }
        return best.filter(Design::meetsGoal).orElseThrow(() -> Refusals.notFound(goal, best));
    }

    /** The lowest order that the bounds allow. Refuses a goal for which that is too high. */
    private int leastOrder() {
        int most = goal.orders().highest();
        int least = Bounds.leastOrder(goal.mask());
        if (least > most) {
            throw Refusals.orderTooLow(goal, least, Optional.empty());
        }
        if (goal.timing().limit().isEmpty()) {
            return least;
        }
        DeviationLimit limit = goal.timing().limit().get();
        double shortest = Bounds.shortestDelay(goal);
        double longest = Bounds.longestDelay(goal, most);
        OptionalDouble target = goal.timing().target();
        if (target.isPresent() && target.getAsDouble() + limit.samplesAround(target.getAsDouble()) < shortest) {
            throw Refusals.targetTooShort(goal, shortest);
        }
        double centre = target.orElse(limit.relative() ? shortest / (1 + limit.value()) : shortest - limit.value());
        double lowestDelay = centre - limit.samplesAround(centre);
        if (lowestDelay > longest) {
            throw target.isPresent() && shortest <= longest
                    ? Refusals.targetTooLong(goal, longest)
                    : Refusals.cannotBeFlat(goal, shortest, longest);
        }
        return Math.max(least, (int) Math.ceil(lowestDelay / Bounds.longestDelay(goal, 1)));
    }
}
