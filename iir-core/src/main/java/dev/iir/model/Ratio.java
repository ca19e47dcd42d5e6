package dev.iir.model;

/** A change of rate in lowest terms: {@code up} outputs for each {@code down} inputs. */
public record Ratio(long up, long down) {
    public double value() {
        return (double) up / down;
    }

    /** What is left once a half-band has taken a factor of two at the higher rate. */
    public Ratio halved() {
        if (up > down) {
            return up % 2 == 0 ? new Ratio(up / 2, down) : new Ratio(up, 2 * down);
        }
        return down % 2 == 0 ? new Ratio(up, down / 2) : new Ratio(2 * up, down);
    }

    /** The samples at the common rate from one of the lower rate to the next. */
    public long largerTerm() {
        return Math.max(up, down);
    }
}
