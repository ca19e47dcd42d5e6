package dev.iir.model;

/** A change of rate in lowest terms: {@code up} outputs for each {@code down} inputs. */
public record Ratio(long up, long down) {
    public double value() {
        return (double) up / down;
    }

    /** The samples at the common rate from one of the lower rate to the next. */
    public long largerTerm() {
        return Math.max(up, down);
    }
}
