package dev.iir.spec.yaml;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.Position;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The errors and warnings found in one file. One that is found again, at another sample rate, counts once. */
public final class Problems {
    private final Path file;
    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private int reports;

    public Problems(Path file) {
        this.file = file;
    }

    public void add(Position at, String problem, String cure) {
        errors.add(new Diagnostic(Diagnostic.Severity.ERROR, file, at.line(), at.column(), problem, cure));
        reports++;
    }

    /** Returns what {@code reading} gives, or nothing if it refuses. */
    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadValue bad) {
            add(bad.at, bad.problem, bad.cure);
            return Optional.empty();
        }
    }

    /** Rises with every report, so that a reader can tell whether its own part was sound. */
    public int count() {
        return reports;
    }

    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    public void warn(Position at, String problem, String cure) {
        warnings.add(new Diagnostic(Diagnostic.Severity.WARNING, file, at.line(), at.column(), problem, cure));
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}
