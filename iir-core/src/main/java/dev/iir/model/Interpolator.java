package dev.iir.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A lowpass in continuous time, which can be read between any two samples and so serves any ratio of rates. Its impulse
 * response is the smooth sum of exponentials through that of a cascade.
 *
 * @param prototype runs at {@link #TICKS} times the lower rate
 * @param rows the times within a sample of the lower rate at which a table holds it. Between them it is interpolated.
 * @param steepestFall the most times that the input's rate may be the output's. The rounding of doubles grows with its square.
 */
public record Interpolator(Cascade prototype, int rows, int steepestFall) implements Stage {
    public static final int TICKS = 128;
    public static final int MOST_ROWS = 1 << 15;

    /** The ticks between two inputs, at the lowest ratio that it may run at. */
    public double finestStep(Conversion rates) {
        return TICKS * Math.min(1, Math.max(rates.ratios().min(), 1.0 / steepestFall));
    }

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
