package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.FilterSpec;
import dev.iir.model.InternalFault;
import dev.iir.model.Key;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The errors of one run, kept to be thrown together. */
final class Errors {
    private final List<Diagnostic> errors = new ArrayList<>();

    void add(Diagnostic error) {
        errors.add(error);
    }

    void add(FilterSpec spec, List<Key> keys, String problem, String cure) {
        add(spec.origin().diagnostic(Diagnostic.Severity.ERROR, keys, problem, cure));
    }

    /** Runs a stage for one spec. If the compiler itself fails there, that becomes an error which names the spec. */
    <T> Optional<T> guard(FilterSpec spec, Supplier<T> stage) {
        try {
            return Optional.of(stage.get());
        } catch (RuntimeException e) {
            add(InternalFault.in(spec.origin().file(), e));
            return Optional.empty();
        }
    }

    void throwIfAny() throws CompilationException {
        if (!errors.isEmpty()) {
            errors.sort(Comparator.comparing(Diagnostic::file)
                    .thenComparingInt(Diagnostic::line)
                    .thenComparingInt(Diagnostic::column));
            throw new CompilationException(errors);
        }
    }
}
