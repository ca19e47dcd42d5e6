package dev.iir.model;

/** A limit on the delay's deviation: a share of the delay if {@code relative}, else a number of samples. */
public record DeviationLimit(double value, boolean relative) {
    public static final DeviationLimit DEFAULT = new DeviationLimit(0.01, true);

    /** How many samples the delay may stray from {@code delay}. */
    public double samplesAround(double delay) {
        return relative ? value * Math.abs(delay) : value;
    }

    /** The shortest delay around which the limit leaves room for {@code peak}. */
    public double leastCentreFor(double peak) {
        return relative ? peak / (1 + value) : peak - value;
    }
}
