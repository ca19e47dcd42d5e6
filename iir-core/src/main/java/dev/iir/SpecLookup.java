package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Step;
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

    /** An empty name stands for the only step that has a filter. */
    static Step step(String name, FilterSpec spec) {
        List<Step> filters = spec.chain().allSteps().stream()
                .filter(step -> !step.goals().isEmpty())
                .toList();
        List<Step> named = filters.stream()
                .filter(step -> name.isEmpty()
                        || name.equalsIgnoreCase(step.name())
                        || name.equals(String.valueOf(step.number())))
                .toList();
        if (named.stream().map(Step::number).distinct().count() == 1) {
            return named.get(0);
        }
        throw new IllegalArgumentException(
                spec.className() + " has " + (named.isEmpty() ? "no filter" : "several filters")
                        + (name.isEmpty() ? "" : " in a step '" + name + "'") + "; "
                        + (filters.isEmpty()
                                ? "see its report instead"
                                : filters.stream()
                                        .map(step -> step.label().isEmpty() ? "step 1" : step.label())
                                        .distinct()
                                        .collect(Collectors.joining(
                                                ", ",
                                                "choose one of ",
                                                ", by its number or its name, with -Diir.step or --step"))));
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
