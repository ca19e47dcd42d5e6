package dev.iir.design.support;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.Key;
import dev.iir.model.Origin;
import java.util.List;

/** No filter was found that meets a goal. */
public final class DesignException extends RuntimeException {
    private final List<Key> keys;
    private final String problem;
    private final String cure;

    public DesignException(List<Key> keys, String problem, String cure) {
        super(problem + "; " + cure);
        this.keys = keys;
        this.problem = problem;
        this.cure = cure;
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
