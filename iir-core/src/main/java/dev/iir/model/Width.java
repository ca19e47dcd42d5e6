package dev.iir.model;

/** A band's width as its spec gives it. In octaves its Q depends on the frequency, and as the cookbook's slope S on the gain. */
public record Width(Kind kind, double value) {
    public enum Kind {
        Q,
        OCTAVES,
        SLOPE
    }

    public static Width ofQ(double q) {
        return new Width(Kind.Q, q);
    }
}
