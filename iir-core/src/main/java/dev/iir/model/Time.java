package dev.iir.model;

/** A length of time as a spec gives it: in milliseconds, or else in samples. */
public record Time(double value, boolean inMilliseconds) {
    /** The nearest whole number of samples at a rate in Hz. */
    public long frames(double rate) {
        return (long) Math.rint(inMilliseconds ? value * rate / 1000 : value);
    }

    @Override
    public String toString() {
        return Units.typed(value) + (inMilliseconds ? " ms" : " samples");
    }
}
