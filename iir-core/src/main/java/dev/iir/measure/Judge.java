package dev.iir.measure;

import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The one judge of designs, cache entries and locks. */
public final class Judge {
    private Judge() {}

    public static Design measure(Goal goal, Cascade cascade) {
        Measurement measured = Measurement.of(cascade, goal);
        return new Design(goal, cascade, measured, Misses.of(goal, cascade, measured));
    }

    /**
     * For coefficients from a file, which may be anything. Returns them only if they meet the goal's limits, and are the
     * kind of filter that it names.
     */
    public static Optional<Design> verified(Goal goal, Cascade cascade) {
        return isMeasurable(cascade)
                ? Optional.of(measure(goal, cascade))
                        .filter(design -> design.meetsGoal() && goal.match(new Likeness(design)))
                : Optional.empty();
    }

    private static boolean isMeasurable(Cascade cascade) {
        List<Section> sections = cascade.sections();
        return !sections.isEmpty()
                && sections.size() <= Limits.ORDER / 2
                && sections.stream()
                        .allMatch(section -> section.isClearlyStable()
                                && Arrays.stream(section.row()).allMatch(c -> Math.abs(c) < 1e100));
    }
}
