package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** In effect: put up - 1 zeros after each sample, filter with {@code up} times the lowpass, and keep one in {@code down}. */
public record Resampler(int up, int down, Cascade lowpass) implements Stage {
    @Override
    public DoubleUnaryOperator newRun() {
        return lowpass.newRun();
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.resampler(this);
    }

    @Override
    public List<Cascade> cascades() {
        return List.of(lowpass);
    }

    /** The phases of its table. Its state advances by as many samples of the common rate at a time. */
    public int phases() {
        return Math.max(up, down);
    }
}
