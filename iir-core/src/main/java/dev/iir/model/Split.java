package dev.iir.model;

import java.util.List;
import java.util.Optional;

/** A crossover. The low output is a cascade, and the high output is the input, delayed, less the low one. */
public record Split(int delay, DelayLine.Branch low) implements Structure {
    @Override
    public <R> R match(Cases<R> cases) {
        return cases.split(this);
    }

    @Override
    public List<Cascade> cascades() {
        return List.of(low.cascade());
    }

    @Override
    public int storedFrames() {
        return delay;
    }

    public DelayLine high() {
        return new DelayLine(List.of(new DelayLine.Stage(delay, List.of(low), 1)), Optional.empty());
    }
}
