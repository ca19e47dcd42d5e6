package dev.iir.spec;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.InternalFault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
    /** Reads every spec. A directory that does not exist has none. */
    public static SpecFolder read(Path directory, String defaultPackage) throws IOException {
        SpecNames names = SpecNames.of(directory, defaultPackage);
        List<FilterSpec> specs = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>(names.errors());
        for (Path file : names.files()) {
            try {
                FilterSpec spec =
                        SpecReader.read(file, names.classes().getOrDefault(file, new ClassName("", "Unnamed")));
                if (names.classes().containsKey(file)) {
                    specs.add(spec);
                }
            } catch (CompilationException e) {
                errors.addAll(e.errors());
            } catch (RuntimeException e) {
                errors.add(InternalFault.in(file, e));
            }
        }
        return new SpecFolder(names.files(), specs, errors);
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
}
