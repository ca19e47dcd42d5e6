package dev.iir.spec;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The specs under one source directory.
 *
 * @param files every spec file, sorted, whether it could be read or not
 * @param specs the ones that are sound
 * @param errors what is wrong with the others
 */
public record SpecFolder(List<Path> files, List<FilterSpec> specs, List<Diagnostic> errors) {
    /** Generated code uses these types by their simple names, and a class in its package would hide them. */
    private static final Set<String> TYPES_IN_USE = Set.of(
            "Double",
            "DoubleVector",
            "Float",
            "FloatVector",
            "IllegalArgumentException",
            "IllegalStateException",
            "IndexOutOfBoundsException",
            "Math",
            "ModuleLayer",
            "Object",
            "Override",
            "Short",
            "String",
            "System",
            "VectorSpecies");

    /** Reads every spec. A directory that does not exist has none. */
    public static SpecFolder read(Path directory, String defaultPackage) throws IOException {
        List<Path> files = find(directory, ".yaml", ".yml");
        List<FilterSpec> specs = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>();
        Map<String, Path> claimed = new HashMap<>();
        for (Path file : files) {
            Problems problems = new Problems(file);
            Optional<ClassName> name = problems.attempt(() -> {
                ClassName className = className(directory.relativize(file), defaultPackage);
                Path rival = claimed.putIfAbsent(className.toString().toLowerCase(Locale.ROOT), file);
                if (rival != null) {
                    throw new BadValue(
                            Position.START,
                            "this spec and " + directory.relativize(rival) + " give the same class, " + className
                                    + " (letter case does not tell files apart on Windows and macOS)",
                            "rename one of them");
                }
                return className;
            });
            errors.addAll(problems.errors());
            try {
                FilterSpec spec = SpecReader.read(file, name.orElse(new ClassName("", "Unnamed")));
                name.ifPresent(unused -> specs.add(spec));
            } catch (CompilationException e) {
                errors.addAll(e.errors());
            }
        }
        return new SpecFolder(files, specs, errors);
    }

    /** The file's name without {@code .yaml} or {@code .yml}. */
    public static String stem(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** The files under {@code directory} whose names end in one of {@code endings}, but for hidden ones. */
    public static List<Path> find(Path directory, String... endings) throws IOException {
        if (!Files.exists(directory)) {
            return List.of();
        }
        if (!Files.isDirectory(directory)) {
            throw new FileSystemException(directory.toString(), null, "not a directory");
        }
        try (Stream<Path> tree = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
            return tree.filter(
                            file -> Stream.of(endings).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith))
                    .filter(file -> !Files.isDirectory(file) && !isHidden(directory.relativize(file)))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Editors and macOS leave files such as {@code .#Name.yaml} and {@code ._Name.yaml} beside the real one. */
    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }

    private static ClassName className(Path relative, String defaultPackage) {
        StringJoiner packageName = new StringJoiner(".").setEmptyValue(defaultPackage);
        for (int i = 0; i < relative.getNameCount() - 1; i++) {
            String folder = composed(relative.getName(i).toString());
            if (!ClassName.isIdentifier(folder) || (i == 0 && folder.equals("java"))) {
                throw new BadValue(
                        Position.START,
                        "the folder '" + folder + "' cannot name a Java package",
                        "rename it to a Java identifier: letters, digits and _, with no digit first, and no keyword");
            }
            packageName.add(folder);
        }
        String stem = composed(stem(relative));
        StringBuilder name = new StringBuilder();
        // A name that is already a class name stays as it is, underscores and all.
        boolean asItIs = ClassName.isIdentifier(stem) && Character.isUpperCase(stem.codePointAt(0));
        for (String word : asItIs ? new String[] {stem} : stem.split("[-_ ]+", -1)) {
            if (!word.isEmpty()) {
                int first = word.codePointAt(0);
                name.appendCodePoint(Character.toUpperCase(first))
                        .append(word, Character.charCount(first), word.length());
            }
        }
        if (!ClassName.isIdentifier(name.toString())) {
            throw new BadValue(
                    Position.START,
                    "the file name gives '" + name + "', which is no Java identifier",
                    "rename the file: letters, digits and hyphens, with a letter first");
        }
        if (TYPES_IN_USE.contains(name.toString())) {
            throw new BadValue(
                    Position.START,
                    "a class named " + name + " would hide a type that generated code uses",
                    "rename the file, as to " + name + "Filter.yaml");
        }
        return new ClassName(packageName.toString(), name.toString());
    }

    /** macOS may store an accent apart from its letter. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
