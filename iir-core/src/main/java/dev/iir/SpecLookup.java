package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.spec.SpecFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the one spec that a user names. Other specs may be broken without harm. */
final class SpecLookup {
    private SpecLookup() {}

    static FilterSpec find(String name, SpecFolder folder, Path directory) throws CompilationException {
        List<FilterSpec> named = folder.specs().stream()
                .filter(spec -> isNamed(name, spec.origin().file(), spec.className()))
                .toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        if (named.isEmpty()) {
            Errors errors = new Errors();
            folder.errors().forEach(errors::add);
            errors.throwIfAny();
        }
        List<FilterSpec> choices = named.isEmpty() ? folder.specs() : named;
        throw new IllegalArgumentException((named.isEmpty() ? "no spec under " : "several specs under ") + directory
                + (named.isEmpty() ? " is named '" : " are named '") + name + "'; "
                + (choices.isEmpty()
                        ? "add one there"
                        : choices.stream()
                                .map(spec -> spec.className().toString())
                                .collect(Collectors.joining(", ", "choose one of ", ""))));
    }

    static boolean isNamed(String name, Path file, ClassName className) {
        return Stream.of(
                        className.toString(),
                        className.simpleName(),
                        SpecFolder.stem(file),
                        file.getFileName().toString())
                .anyMatch(name::equalsIgnoreCase);
    }
}
