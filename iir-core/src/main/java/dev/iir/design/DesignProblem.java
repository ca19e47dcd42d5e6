package dev.iir.design;

import dev.iir.design.optimize.Candidate;
import dev.iir.design.optimize.Problem;
import dev.iir.design.start.Starter;
import dev.iir.design.support.Workers;
import dev.iir.measure.Design;
import dev.iir.model.FlatGoal;
import dev.iir.model.Objective;
import java.util.Optional;
import java.util.function.Consumer;

/** What the search needs to know of one goal. Its orders are those of the whole class. */
interface DesignProblem {
    FlatGoal goal();

    /** The goal at one order, as the optimiser sees it. */
    Problem atOrder(int order, Objective objective);

    Starter starts(int order);

    /** Lays the candidate out as stages, and has the judge measure those. */
    Design measure(Candidate candidate);

    /** No lower order has room for all that is fixed. */
    default int leastOrder() {
        return 1;
    }

    /** Where the search for an order sets out. */
    int firstOrder();

    /** Where it gives up. */
    default int mostOrder() {
        return goal().orders().highest();
    }

    /** What a candidate that is near its optimum goes on to. Once the order is enough, any flatness to spare is free. */
    default Problem polishing(int order, Candidate candidate) {
        return atOrder(order, polishedFor());
    }

    default Objective polishedFor() {
        return goal().objective() == Objective.ORDER ? goal().flatness() : goal().objective();
    }

    /** About how many times more local optima it has than a lowpass. */
    default int optima() {
        return 1;
    }

    /** Whether a quick search that misses by this much, in the logarithm, shows that more search is no use. */
    default boolean isHopeless(double gap) {
        return gap > 3;
    }

    /** The design at the goal's order, or at the lowest from {@code least} up; or else the nearest miss. */
    default Optional<Design> search(int least, Workers workers, Consumer<String> progress) {
        if (goal().orders().order().isEmpty()) {
            return new OrderSearch(this, workers, progress).lowest(least);
        }
        int order = goal().orders().order().getAsInt();
        progress.accept("racing starts at order " + order);
        Race race = new Race(this, order, workers);
        return race.run(Budget.best(goal().effort(), order), Optional.empty()).map(race::nearest);
    }
}
