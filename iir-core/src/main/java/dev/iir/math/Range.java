package dev.iir.math;

/** The smallest and the largest of some values. */
public record Range(double min, double max) {
    public Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    public double middle() {
        return (min + max) / 2;
    }

    /** The farthest that any value lies from {@code centre}. */
    public double reachFrom(double centre) {
        return Math.max(max - centre, centre - min);
    }
}
