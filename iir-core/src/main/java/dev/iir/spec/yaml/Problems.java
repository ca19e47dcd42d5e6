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
import java.util.stream.Stream;

/** The errors and warnings found in one file. One that is found again, at another sample rate, counts once. */
public final class Problems {
    private final Path file;
    private final String context;
    private final Set<Diagnostic> errors;
    private final Set<Diagnostic> warnings;
    private final Set<String> notes;

    /** This part's count first, and then those of the parts around it. */
    private final List<AtomicInteger> reports;

    public Problems(Path file) {
        this.file = file;
        context = "";
        errors = new LinkedHashSet<>();
        warnings = new LinkedHashSet<>();
        notes = new LinkedHashSet<>();
        reports = List.of(new AtomicInteger());
    }

    private Problems(Problems whole, Path file, String context, List<AtomicInteger> reports) {
        this.file = file;
        this.context = context;
        errors = whole.errors;
        warnings = whole.warnings;
        notes = whole.notes;
        this.reports = reports;
    }

    /** For a file that this one names. Its problems count among these, under its own name. */
    public Problems in(Path other) {
        return new Problems(this, other, context, reports);
    }

    /** For a part with a count of its own, whose messages open with {@code opening}. */
    public Problems part(String opening) {
        return new Problems(
                this,
                file,
                opening,
                Stream.concat(Stream.of(new AtomicInteger()), reports.stream()).toList());
    }

    public void add(Position at, String problem, String cure) {
        errors.add(new Diagnostic(Diagnostic.Severity.ERROR, file, at.line(), at.column(), context + problem, cure));
        reports.forEach(AtomicInteger::incrementAndGet);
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
        return reports.get(0).get();
    }

    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    public void warn(Position at, String problem, String cure) {
        warnings.add(
                new Diagnostic(Diagnostic.Severity.WARNING, file, at.line(), at.column(), context + problem, cure));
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
