package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A lowpass in continuous time, which can be read between any two samples and so serves any ratio of rates. Its impulse
 * response is the smooth sum of exponentials through that of a cascade.
 *
 * @param prototype runs at {@link #TICKS} times the lower rate
 * @param rows the times within a sample of the lower rate at which a table holds it. Between them it is interpolated.
 */
public record Interpolator(Cascade prototype, int rows) implements Stage {
    public static final int TICKS = 128;
    public static final int MOST_ROWS = 1 << 15;

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.interpolator(this);
    }

    @Override
    public List<Cascade> cascades() {
        return List.of(prototype);
    }

    @Override
    public DoubleUnaryOperator newRun() {
        return prototype.newRun();
    }
}
