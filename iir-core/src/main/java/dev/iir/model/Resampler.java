package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** In effect: put up - 1 zeros after each sample, filter with {@code up} times the lowpass, and keep one in {@code down}. */
public record Resampler(int up, int down, Cascade lowpass, Trim trim) implements Stage {
    /** With one phase, or no constant to keep, there is nothing to trim. */
    public Resampler {
        trim = up > 1 && Trim.suits(lowpass.response(0).re()) ? trim : Trim.NONE;
    }

    public Resampler(int up, int down, Cascade lowpass) {
        this(up, down, lowpass, Trim.EACH_OUTPUT);
    }

    public Resampler with(Trim newTrim) {
        return new Resampler(up, down, lowpass, newTrim);
    }

    /** Whether a constant comes out with tones on it. */
    public boolean lacksTrim() {
        return trim.equals(Trim.NONE) && !equals(with(Trim.EACH_OUTPUT));
    }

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
