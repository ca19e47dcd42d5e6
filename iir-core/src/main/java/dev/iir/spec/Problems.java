package dev.iir.spec;

import dev.iir.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The errors found in one file. One that is found again, at another sample rate, counts once. */
final class Problems {
    private final Path file;
    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private int reports;

    Problems(Path file) {
        this.file = file;
    }

    void add(Position at, String problem, String cure) {
        errors.add(new Diagnostic(Diagnostic.Severity.ERROR, file, at.line(), at.column(), problem, cure));
        reports++;
    }

    /** Returns what {@code reading} gives, or nothing if it refuses. */
    <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal refusal) {
            add(refusal.at, refusal.problem, refusal.cure);
            return Optional.empty();
        }
    }

    /** Rises with every report, so that a reader can tell whether its own part was sound. */
    int count() {
        return reports;
    }

    List<Diagnostic> errors() {
        return List.copyOf(errors);
    }
}
