package dev.iir.model;

import dev.iir.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where a spec and each of its keys stand, so that a later stage can point at the key to change. */
public record Origin(Path file, Map<Key, Position> keys) {
    /** Points at the first of {@code candidates} that the spec has, else at the top of the file. */
    public Diagnostic diagnostic(Diagnostic.Severity severity, List<Key> candidates, String problem, String cure) {
        Position at = candidates.stream()
                .map(keys::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Position.START);
        return new Diagnostic(severity, file, at.line(), at.column(), problem, cure);
    }
}
