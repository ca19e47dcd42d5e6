package dev.iir.spec;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.InternalFault;
import dev.iir.spec.yaml.SpecFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The specs under one source directory.
 *
 * @param files every spec file, sorted, whether it could be read or not, and then the files that they name
 * @param specs the ones that are sound
 * @param errors what is wrong with the others
 */
public record SpecFolder(List<Path> files, List<FilterSpec> specs, List<Diagnostic> errors) {
    /** Reads every spec. A directory that does not exist has none. */
    public static SpecFolder read(Path directory, String defaultPackage) throws IOException {
        return read(directory, SpecNames.of(directory, defaultPackage), spec -> (file, bytes) -> {});
    }

    /** {@code seen} gives for each spec the one who takes its bytes, and those of the files that it names. */
    public static SpecFolder read(Path directory, SpecNames names, Function<Path, BiConsumer<Path, byte[]>> seen) {
        List<FilterSpec> specs = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>(names.errors());
        List<Path> files = new ArrayList<>(names.files());
        for (Path file : names.files()) {
            try {
                FilterSpec spec = SpecReader.read(
                        new SpecFile(file, directory, (read, bytes) -> {
                            if (!read.equals(file)) {
                                files.add(read);
                            }
                            seen.apply(file).accept(read, bytes);
                        }),
                        names.classes().getOrDefault(file, new ClassName("", "Unnamed")));
                if (names.classes().containsKey(file)) {
                    specs.add(spec);
                }
            } catch (CompilationException e) {
                errors.addAll(e.errors());
            } catch (RuntimeException e) {
                errors.add(InternalFault.in(file, e));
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
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(
                directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                        return !folder.equals(directory) && isHidden(folder)
                                ? FileVisitResult.SKIP_SUBTREE
                                : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (!isHidden(file)
                                && Stream.of(endings).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
                            found.add(file);
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    /** A link back to a folder above leads to nothing new. */
                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                        if (failure instanceof FileSystemLoopException || (!file.equals(directory) && isHidden(file))) {
                            return FileVisitResult.CONTINUE;
                        }
                        throw failure;
                    }
                });
        found.sort(Comparator.comparing(Path::toString));
        return found;
    }

    /** Editors and macOS leave files such as {@code .#Name.yaml} and {@code ._Name.yaml} beside the real one. */
    private static boolean isHidden(Path path) {
        return path.getFileName().toString().startsWith(".");
    }
}
