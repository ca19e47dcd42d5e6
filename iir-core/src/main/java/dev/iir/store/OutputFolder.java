package dev.iir.store;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
    /** Tells a generated file from a user's. */
    public interface Mark {
        /** {@code start} holds the file's first lines, and {@code listed} says whether any owner has it on its list. */
        boolean isOn(String path, String start, boolean listed);
    }

    private static final String LIST_PREFIX = ".iir-";
    /** Maven and Gradle leave names that end in a tilde out of a sources jar. */
    private static final String LIST_ENDING = ".outputs~";

    private static final String STAMPS_ENDING = ".stamps~";
    private static final int LARGEST_LIST = 16 * 1024 * 1024;
    private static final int MARKED_BYTES = 256;

    private final Path directory;
    private final Path list;
    private final Mark mark;
    private final Map<Path, Set<String>> lists = new HashMap<>();

    public OutputFolder(Path directory, String owner, Mark mark) throws IOException {
        this.directory = directory.toAbsolutePath().normalize();
        this.list = this.directory.resolve(
                LIST_PREFIX + URLEncoder.encode(owner, StandardCharsets.UTF_8).replace("*", "%2A") + LIST_ENDING);
        this.mark = mark;
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> found =
                    Files.newDirectoryStream(this.directory, LIST_PREFIX + "*.outputs{~,}")) {
                for (Path each : found) {
                    lists.put(each, listed(each));
                }
            }
        }
    }

    /** Where this owner keeps its {@link Stamp}s. */
    public Path stamps() {
        return list.resolveSibling(list.getFileName().toString().replace(LIST_ENDING, STAMPS_ENDING));
    }

    /** Whether writing the text at this relative path would destroy a file that someone else wrote. */
    public boolean isTaken(String path, String text) throws IOException {
        Path file = directory.resolve(path);
        // An empty file holds nothing to lose, and is what a power cut can leave of ours.
        return Files.exists(file) && Files.size(file) > 0 && !isOurs(path) && !AtomicFiles.holds(file, text);
    }

    /** Makes the folder hold these texts, by relative path, and no older output. Returns the files that changed. */
    public List<Path> replaceWith(Map<String, String> files) throws IOException {
        return replaceWith(files, Set.of());
    }

    /** The same, beside files that are right already. */
    public List<Path> replaceWith(Map<String, String> files, Set<String> unchanged) throws IOException {
        Set<String> wanted = new HashSet<>(unchanged);
        wanted.addAll(files.keySet());
        // Orphans go first: where case does not count, one may be the very file that is about to be written.
        // A list with no tilde is from an earlier release.
        Path formerList = list.resolveSibling(list.getFileName().toString().replaceFirst("~$", ""));
        Set<String> own = new TreeSet<>(lists.getOrDefault(list, Set.of()));
        own.addAll(lists.getOrDefault(formerList, Set.of()));
        Set<String> kept = new TreeSet<>(wanted);
        own.stream().filter(path -> !canName(path)).forEach(kept::add);
        List<Path> changed = delete(own, wanted);
        // A spec may move from one owner to another. Its former owner must then not delete its class.
        for (Map.Entry<Path, Set<String>> other : lists.entrySet()) {
            if (!other.getKey().equals(list) && other.getValue().removeAll(wanted)) {
                save(other.getKey(), other.getValue());
            }
        }
        // The list goes before the files, so that a build that is killed leaves no file unlisted.
        save(list, kept);
        Files.deleteIfExists(formerList);
        for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
            Path path = directory.resolve(file.getKey());
            if (AtomicFiles.write(path, file.getValue())) {
                changed.add(path);
            }
        }
        return changed;
    }

    /**
     * Deletes the files and the lists of other owners that are gone, but for files that are still wanted. Returns those
     * files.
     */
    public List<Path> retire(Predicate<String> isGone, Set<String> wanted) throws IOException {
        List<Path> deleted = new ArrayList<>();
        for (Path other : new TreeSet<>(lists.keySet())) {
            String owner = other.getFileName()
                    .toString()
                    .substring(LIST_PREFIX.length())
                    .replaceFirst("\\.outputs~?$", "");
            if (isGone.test(URLDecoder.decode(owner, StandardCharsets.UTF_8))) {
                deleted.addAll(delete(lists.getOrDefault(other, Set.of()), wanted));
                lists.remove(other);
                Files.delete(other);
                Files.deleteIfExists(other.resolveSibling(LIST_PREFIX + owner + STAMPS_ENDING));
            }
        }
        return deleted;
    }

    private List<Path> delete(Set<String> paths, Set<String> wanted) throws IOException {
        List<Path> deleted = new ArrayList<>();
        for (String path : paths) {
            if (canName(path) && !wanted.contains(path)) {
                Path file = directory.resolve(path).normalize();
                if (file.startsWith(directory) && isOurs(path)) {
                    AtomicFiles.patiently(() -> Files.delete(file));
                    deleted.add(file);
                }
            }
        }
        return deleted;
    }

    /** Under LC_ALL=C, Java cannot name a file with an accent. It stays listed, for a run that can. */
    private boolean canName(String path) {
        try {
            return directory.resolve(path).isAbsolute();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private boolean isOurs(String path) throws IOException {
        Path file = directory.resolve(path);
        return Files.isRegularFile(file)
                && mark.isOn(
                        path,
                        AtomicFiles.readStart(file, MARKED_BYTES),
                        lists.values().stream().anyMatch(paths -> paths.contains(path)));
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
