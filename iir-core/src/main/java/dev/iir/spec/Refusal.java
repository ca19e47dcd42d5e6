package dev.iir.spec;

/** Ends the reading of one value. {@link Problems} catches it, so that the other values are still read. */
final class Refusal extends RuntimeException {
    final Position at;
    final String problem;
    final String cure;

    Refusal(Position at, String problem, String cure) {
        super(problem, null, false, false);
        this.at = at;
        this.problem = problem;
        this.cure = cure;
    }
}
