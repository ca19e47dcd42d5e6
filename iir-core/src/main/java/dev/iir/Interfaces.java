package dev.iir;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.FilterSpec;
import dev.iir.model.Key;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the types under {@code implements} that no generated class can be. For a user's own, javac has the last word. */
final class Interfaces {
    private Interfaces() {}

    /** A spec that an earlier release built and locked goes on building, so there the problems are warnings. */
    static List<Diagnostic> problems(FilterSpec spec, boolean locked) {
        return spec.interfaces().stream()
                .flatMap(name -> whyNot(name).stream()
                        .map(reason -> spec.origin()
                                .diagnostic(
                                        locked ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
                                        List.of(Key.IMPLEMENTS),
                                        "implements " + name + " cannot work, as " + reason,
                                        "remove it, or put it on a class of your own that holds the filter")))
                .toList();
    }

    private static Optional<String> whyNot(String name) {
        Class<?> type;
        try {
            type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException | LinkageError notOfTheJdk) {
            return Optional.empty();
        }
        if (!type.isInterface()) {
            return Optional.of("it is no interface");
        }
        if (Serializable.class.isAssignableFrom(type)) {
            return Optional.of("a generated class holds buffers and state that cannot be serialised");
        }
        return Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .findFirst()
                .map(method -> "a generated class has no method " + method);
    }
}
