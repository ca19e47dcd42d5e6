package dev.iir.design.support;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Design;
import dev.iir.model.Key;
import dev.iir.model.Origin;
import java.util.List;
import java.util.Optional;

/** No filter was found that meets a goal. */
public final class DesignException extends RuntimeException {
    private final List<Key> keys;
    private final String problem;
    private final String cure;

    private final Optional<Design> nearest;

    public DesignException(List<Key> keys, String problem, String cure) {
        this(keys, problem, cure, Optional.empty());
    }

    /** {@code nearest} is the best miss of a search. */
    public DesignException(List<Key> keys, String problem, String cure, Optional<Design> nearest) {
        super(problem + "; " + cure);
        this.keys = keys;
        this.problem = problem;
        this.cure = cure;
        this.nearest = nearest;
    }

    public Optional<Design> nearest() {
        return nearest;
    }

    /** The same with other advice. */
    public DesignException curedBy(String advice) {
        return new DesignException(keys, problem, advice, nearest);
    }

    /** Both reasons, where a second structure failed too. */
    public DesignException and(DesignException second) {
        return new DesignException(
                keys,
                "for a cascade, " + problem + "; and " + second.problem,
                "for a delay line " + second.cure + "; for a cascade " + cure);
    }

    /** Points at the key of the spec that is most to blame. {@code context} opens the message. */
    public Diagnostic diagnostic(Origin origin, String context) {
        return origin.diagnostic(Diagnostic.Severity.ERROR, keys, context + problem, cure);
    }
}
