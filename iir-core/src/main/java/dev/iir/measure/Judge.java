package dev.iir.measure;

import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The one judge of designs, cache entries and locks. */
public final class Judge {
    private Judge() {}

    public static Design measure(Goal goal, Stage only) {
        return measure(goal, Structure.of(only));
    }

    public static Design measure(Goal goal, Structure structure) {
        return goal.readings().stream()
                .map(reading -> measureAsAsked(reading, structure))
                .reduce((better, next) -> next.misses().size() < better.misses().size() ? next : better)
                .orElseThrow();
    }

    private static Design measureAsAsked(Goal goal, Structure structure) {
        Measurement measured = goal.match(new Measurer(structure));
        return new Design(goal, structure, measured, Misses.of(goal, structure, measured));
    }

    /**
     * For coefficients from a file, which may be anything. Returns them only if they meet the goal's limits, and are the
     * kind of filter that it names.
     */
    public static Optional<Design> verified(Goal goal, Structure structure) {
        Map<Goal, Design> once = new HashMap<>();
        Supplier<Design> measured = () -> once.computeIfAbsent(goal, unused -> measure(goal, structure));
        return structure.cascades().stream().allMatch(Judge::isMeasurable)
                        && goal.match(new KindCheck(structure, measured))
                ? Optional.of(measured.get())
                : Optional.empty();
    }

    /** A delay-line filter keeps the waveform even if its spec does not ask. */
    public static OptionalDouble phaseLimit(Goal goal, Structure structure) {
        return !structure.isSplit() && structure.storedFrames() > 0
                ? OptionalDouble.of(goal.timing().phaseLimit().orElse(Limits.DELAY_LINE_PHASE))
                : goal.timing().phaseLimit();
    }

    private static boolean isMeasurable(Cascade cascade) {
        List<Section> sections = cascade.sections();
        return !sections.isEmpty()
                && sections.size() <= Limits.ORDER
                && sections.stream()
                        .allMatch(section -> section.isClearlyStable()
                                && Arrays.stream(section.row()).allMatch(c -> Math.abs(c) < 1e100));
    }
}
