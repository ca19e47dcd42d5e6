package dev.iir.maven;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.project.MavenProject;

/** The {@code <sources>} of a Maven 4 pom. The plugin is built on Maven 3's API, so it reaches them by reflection. */
final class MavenFourSources {
    private MavenFourSources() {}

    /** The Java level of the main sources. In a multi-release project that is the lowest. */
    static Optional<String> targetVersion(MavenProject project) {
        return base(project).flatMap(MavenFourSources::versionOf);
    }

    /**
     * Adds a folder with the main sources' level and module, and returns false if they have no level. A folder added in
     * Maven 3's way has none, so it would be compiled apart, and after the code that uses its classes.
     */
    static boolean addBesideMain(MavenProject project, Path folder) {
        Optional<Object> base = base(project);
        base.ifPresent(main -> {
            Class<?> type = sourceRootType(project).orElseThrow();
            Object root = Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (self, method, arguments) -> switch (method.getName()) {
                        case "directory" -> folder;
                        case "includes", "excludes" -> List.of();
                        case "matcher" -> (PathMatcher) file -> file.toString().endsWith(".java");
                        case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments[0]);
                        case "hashCode" -> folder.hashCode();
                        case "toString" -> folder.toString();
                        default -> method.invoke(main, arguments);
                    });
            try {
                MavenProject.class.getMethod("addSourceRoot", type).invoke(project, root);
            } catch (ReflectiveOperationException e) {
                throw unknownMaven(e);
            }
        });
        return base.isPresent();
    }

    private static Optional<Object> base(MavenProject project) {
        if (sourceRootType(project).isEmpty()) {
            return Optional.empty();
        }
        return ((Collection<?>) get(project, "getSourceRoots"))
                .stream()
                        .map(Object.class::cast)
                        .filter(root -> get(root, "enabled").equals(true)
                                && get(get(root, "scope"), "id").equals("main")
                                && get(get(root, "language"), "id").equals("java")
                                && versionOf(root).isPresent())
                        .min(Comparator.comparing(
                                root -> new ComparableVersion(versionOf(root).orElseThrow())));
    }

    private static Optional<String> versionOf(Object root) {
        return ((Optional<?>) get(root, "targetVersion")).map(Object::toString);
    }

    /** Empty under Maven 3. */
    private static Optional<Class<?>> sourceRootType(MavenProject project) {
        return Stream.of(project.getClass().getMethods())
                .filter(method -> method.getName().equals("addSourceRoot") && method.getParameterCount() == 1)
                .findFirst()
                .map(method -> method.getParameterTypes()[0]);
    }

    /** The class behind one of Maven's interfaces need not be public. */
    private static Object get(Object owner, String name) {
        try {
            Method method = owner.getClass().getMethod(name);
            method.trySetAccessible();
            return Objects.requireNonNull(method.invoke(owner));
        } catch (ReflectiveOperationException e) {
            throw unknownMaven(e);
        }
    }

    private static IllegalArgumentException unknownMaven(ReflectiveOperationException cause) {
        return new IllegalArgumentException(
                "the <sources> of this Maven cannot be read (" + cause
                        + "); set maven.compiler.release in place of targetVersion",
                cause);
    }
}
