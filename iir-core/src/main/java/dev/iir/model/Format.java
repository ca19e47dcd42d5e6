package dev.iir.model;

import java.util.OptionalInt;
import java.util.Set;

/**
 * How a class takes its audio. None of it bears on the design.
 *
 * @param channels empty if an instance learns the count as it is made
 * @param mixesDown whether a resampler converts the mean of the channels
 */
public record Format(OptionalInt channels, boolean mixesDown, Set<Samples> samples) {
    public boolean has(int count) {
        return channels.equals(OptionalInt.of(count));
    }

    public boolean takes(Samples kind) {
        return samples.contains(kind);
    }

    /** Whether some instance has two channels that could run side by side. */
    public boolean mayPair() {
        return !has(1) && !mixesDown;
    }

    /** Whether some instance has a channel that is left over by the pairs. */
    public boolean mayBeOdd() {
        return mixesDown || channels.orElse(1) % 2 == 1;
    }
}
