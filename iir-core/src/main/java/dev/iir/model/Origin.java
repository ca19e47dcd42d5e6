package dev.iir.model;

import dev.iir.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where a spec and each of its parts stand, so that a later stage can point at the one to change.
 *
 * @param places by path, such as {@code groupDelay.target} or {@code stopband[2].from}
 * @param name the file's path within the folder of specs, the same on every system
 */
public record Origin(Path file, String name, Map<String, Position> places) {
    /** Points at the first of {@code candidates} that the spec has, else at the top of the file. */
    public Diagnostic diagnostic(Diagnostic.Severity severity, List<Key> candidates, String problem, String cure) {
        return diagnosticAt(severity, candidates.stream().map(Key::path).toList(), problem, cure);
    }

    /** The same for paths. */
    public Diagnostic diagnosticAt(Diagnostic.Severity severity, List<String> paths, String problem, String cure) {
        Position at = paths.stream()
                .map(places::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Position.START);
        return new Diagnostic(severity, file, at.line(), at.column(), problem, cure);
    }
}
