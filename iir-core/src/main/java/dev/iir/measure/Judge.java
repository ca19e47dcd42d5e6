package dev.iir.measure;

import dev.iir.math.Decibels;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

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
        return structure.cascades().stream().allMatch(Judge::isMeasurable) && goal.match(new TopologyCheck(structure))
                ? Optional.of(measure(goal, structure))
                        .filter(design -> design.meetsGoal() && goal.match(new KindCheck(design)))
                : Optional.empty();
    }

    /** A delay-line filter keeps the waveform even if its spec does not ask. */
    public static OptionalDouble phaseLimit(Goal goal, Structure structure) {
        return structure.outputs().isEmpty() && structure.storedFrames() > 0
                ? OptionalDouble.of(goal.timing().phaseLimit().orElse(Limits.DELAY_LINE_PHASE))
                : goal.timing().phaseLimit();
    }

    /** The gain of the goal's deepest stopband; infinite if it has none. */
    public static double deepestLevel(Goal goal) {
        return goal.mask().deepestAttenuation().stream()
                .map(decibels -> goal.reference().abs() * Decibels.toGain(-decibels))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The error that the emitted form may add to a signal within 1, and still hold the stopbands to the tolerance. */
    public static double allowedError(Goal goal) {
        return deepestLevel(goal) * (Decibels.toGain(Misses.GAIN_TOLERANCE) - 1);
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
