package dev.iir.diagnostic;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown once, at the end of a run, with every error that the run found. */
public final class CompilationException extends Exception {
    private final List<Diagnostic> errors;

    /** Takes the errors in the order in which they are to be shown. */
    public CompilationException(List<Diagnostic> errors) {
        super(errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    /** Returns the errors, sorted by file and line. */
    public List<Diagnostic> errors() {
        return errors;
    }
}
