package dev.iir.spec.yaml;

import dev.iir.model.Position;

/** Ends the reading of one value. {@link Problems} catches it, so that the other values are still read. */
public final class BadValue extends RuntimeException {
    final Position at;
    final String problem;
    final String cure;

    public BadValue(Position at, String problem, String cure) {
        super(problem, null, false, false);
        this.at = at;
        this.problem = problem;
        this.cure = cure;
    }
}
