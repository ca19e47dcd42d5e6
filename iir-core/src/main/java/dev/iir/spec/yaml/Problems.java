package dev.iir.spec.yaml;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.Position;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The errors and warnings found in one file. One that is found again, at another sample rate, counts once. */
public final class Problems {
    private final Path file;
    private final Set<Diagnostic> errors;
    private final Set<Diagnostic> warnings;
    private final Set<String> notes;
    private final AtomicInteger reports;

    public Problems(Path file) {
        this(file, new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new AtomicInteger());
    }

    private Problems(
            Path file, Set<Diagnostic> errors, Set<Diagnostic> warnings, Set<String> notes, AtomicInteger reports) {
        this.file = file;
        this.errors = errors;
        this.warnings = warnings;
        this.notes = notes;
        this.reports = reports;
    }

    /** For a file that this one names. Its problems count among these, under its own name. */
    public Problems in(Path other) {
        return new Problems(other, errors, warnings, notes, reports);
    }

    public void add(Position at, String problem, String cure) {
        errors.add(new Diagnostic(Diagnostic.Severity.ERROR, file, at.line(), at.column(), problem, cure));
        reports.incrementAndGet();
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
        return reports.get();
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

    /** Tells the log how something was read. There is nothing to cure. */
    public void note(Position at, String text) {
        notes.add(file + ":" + at.line() + ": " + text);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
