package dev.iir.measure;

import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Structure;
import java.util.List;
import java.util.stream.Collectors;

/** A structure and its measurement against a goal. Only one that has no misses may be emitted. */
public record Design(Goal goal, Structure structure, Measurement measurement, List<Miss> misses) {
    public boolean meetsGoal() {
        return misses.isEmpty();
    }

    /** All the misses as one phrase. */
    public String describeMisses() {
        return misses.stream().map(Miss::text).collect(Collectors.joining(", and "));
    }

    public boolean misses(Key key) {
        return misses.stream().anyMatch(miss -> miss.key() == key);
    }
}
