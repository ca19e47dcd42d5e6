package dev.iir.store;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A folder of generated files, and one owner's list of those that it wrote there. A file is deleted only if it is on
 * that list and still carries the mark of a generated file. Several owners may share the folder.
 */
public final class OutputFolder {
    private static final String LIST_PREFIX = ".iir-";
    private static final String LIST_ENDING = ".outputs";
    private static final int LARGEST_LIST = 16 * 1024 * 1024;

    private final Path directory;
    private final Path list;
    private final Predicate<String> isGenerated;

    /** {@code isGenerated} sees the first lines of a file. */
    public OutputFolder(Path directory, String owner, Predicate<String> isGenerated) {
        this.directory = directory.toAbsolutePath().normalize();
        this.list = this.directory.resolve(
                LIST_PREFIX + URLEncoder.encode(owner, StandardCharsets.UTF_8).replace("*", "%2A") + LIST_ENDING);
        this.isGenerated = isGenerated;
    }

    /** Whether a file that someone else wrote stands at this relative path. */
    public boolean isTaken(String path) throws IOException {
        Path file = directory.resolve(path);
        // An empty file holds nothing to lose, and is what a power cut can leave of ours.
        return Files.exists(file) && Files.size(file) > 0 && !isOurs(file);
    }

    /** Makes the folder hold these texts, by relative path, and no older output. Returns the files that changed. */
    public List<Path> replaceWith(Map<String, String> files) throws IOException {
        List<Path> changed = new ArrayList<>();
        // Orphans go first: where case does not count, one may be the very file that is about to be written.
        for (String path : listed(list)) {
            Path file = directory.resolve(path).normalize();
            if (!files.containsKey(path) && file.startsWith(directory) && isOurs(file)) {
                Files.delete(file);
                changed.add(file);
            }
        }
        // The list goes before the files, so that a build that is killed leaves no file unlisted.
        takeOver(files.keySet());
        save(list, files.keySet());
        for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
            Path path = directory.resolve(file.getKey());
            if (AtomicFiles.write(path, file.getValue())) {
                changed.add(path);
            }
        }
        return changed;
    }

    /** A spec may move from one owner to another. Its former owner must then not delete its class. */
    private void takeOver(Set<String> paths) throws IOException {
        if (!Files.isDirectory(directory)) {
            return;
        }
        try (DirectoryStream<Path> lists = Files.newDirectoryStream(directory, LIST_PREFIX + "*" + LIST_ENDING)) {
            for (Path other : lists) {
                Set<String> theirs = listed(other);
                if (!other.equals(list) && theirs.removeAll(paths)) {
                    save(other, theirs);
                }
            }
        }
    }

    private boolean isOurs(Path file) throws IOException {
        return Files.isRegularFile(file) && isGenerated.test(AtomicFiles.readStart(file, 256));
    }

    private static Set<String> listed(Path list) throws IOException {
        return Files.isRegularFile(list)
                ? AtomicFiles.readStart(list, LARGEST_LIST)
                        .lines()
                        .filter(path -> path.codePoints()
                                .allMatch(c -> Character.isJavaIdentifierPart(c) ? c >= ' ' : "/.-".indexOf(c) >= 0))
                        .collect(Collectors.toCollection(TreeSet::new))
                : new TreeSet<>();
    }

    private static void save(Path list, Set<String> paths) throws IOException {
        if (paths.isEmpty()) {
            Files.deleteIfExists(list);
        } else {
            AtomicFiles.write(list, String.join("\n", new TreeSet<>(paths)) + "\n");
        }
    }
}
