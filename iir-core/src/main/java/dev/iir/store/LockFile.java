package dev.iir.store;

import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.spec.SpecFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code Name.lock.json}: a spec's designs, checked in beside it. docs/reference/goals.md gives the format. */
public final class LockFile {
    private static final String ENDING = ".lock.json";
    private static final String VERSION_KEY = "iirLockVersion";
    private static final String OPENING = "{\n  \"" + VERSION_KEY + "\": ";
    private static final Pattern VERSION = Pattern.compile('"' + VERSION_KEY + "\"\\s*:\\s*(\\d{1,9})");

    /** Version 2 adds delay lines, crossovers and resamplers, and version 3 any stages and outputs. */
    private static final int NEWEST_VERSION = 3;

    private static final int LARGEST_FILE = 16 * 1024 * 1024;

    /** What a build finds beside a spec. */
    public sealed interface State {}

    public record Missing() implements State {}

    /** A file that this release wrote, or could have, but cannot use. {@code reason} completes "the lock file ...". */
    public record Unusable(String reason) implements State {}

    /** A file that must not be overwritten: another tool's, a newer release's, or one that cannot be read. */
    public record Foreign(String reason, String cure) implements State {}

    public record Matching(List<Design> designs) implements State {}

    private LockFile() {}

    public static Path beside(Path specFile) {
        return specFile.resolveSibling(SpecFolder.stem(specFile) + ENDING);
    }

    /** Reads the lock, and measures its coefficients against the spec again. */
    public static State read(FilterSpec spec) {
        return read(spec, (file, bytes) -> {});
    }

    /** {@code seen} is given the bytes that were read. */
    public static State read(FilterSpec spec, BiConsumer<Path, byte[]> seen) {
        Path file = beside(spec.origin().file());
        if (!Files.exists(file)) {
            return new Missing();
        }
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_FILE);
            seen.accept(file, bytes);
            text = new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            return new Foreign("cannot be read (" + e + ")", "check its permissions");
        }
        // What a full disk or a power cut leaves of a lock is a part of its first line.
        if (!text.contains('"' + VERSION_KEY + '"')
                && !OPENING.startsWith(text.replace("\0", "").strip())) {
            return new Foreign("was not written by this compiler", "move that file, or rename the spec");
        }
        // A newer format need not parse as this one does.
        int version = VERSION.matcher(text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElse(0);
        if (version > NEWEST_VERSION) {
            return new Foreign(
                    "has format version " + version + ", which needs a newer release",
                    "upgrade, or delete the lock file");
        }
        try {
            return version == 0 ? new Unusable("has no format version") : judge(Json.parse(text), spec.goals());
        } catch (Json.Damaged e) {
            return new Unusable("is damaged at line " + e.line);
        }
    }

    /** The figures in the file are for people, and are measured anew. */
    private static State judge(Json lock, List<Goal> asked) {
        String hash = lock.get("specHash").text();
        Optional<List<Goal>> locked = FormerGoals.readings(asked).stream()
                .filter(reading -> SpecHash.of(reading).equals(hash))
                .findFirst();
        if (locked.isEmpty()) {
            return new Unusable("is stale, as the spec has changed");
        }
        List<Goal> goals = locked.get();
        List<Json> stored = lock.get("designs").items();
        if (stored.size() != goals.size()) {
            return new Unusable("does not hold one design for each sample rate");
        }
        List<Design> designs = IntStream.range(0, goals.size())
                .mapToObj(i -> FormerTrims.of(StructureJson.read(stored.get(i)))
                        .flatMap(structure -> Judge.verified(goals.get(i), structure).stream())
                        .findFirst())
                .flatMap(Optional::stream)
                .toList();
        return designs.size() == goals.size()
                ? new Matching(designs)
                : new Unusable("holds coefficients that miss the spec");
    }

    /** In the lowest format version that can hold the designs, so that older releases go on reading what they can. */
    public static String text(FilterSpec spec, List<Design> designs) {
        int version = designs.stream()
                .mapToInt(design -> StructureJson.of(design.structure()).version())
                .max()
                .orElse(1);
        return Json.object(List.of(
                        '"' + VERSION_KEY + "\": " + version,
                        "\"specHash\": \"" + SpecHash.of(spec.goals()) + '"',
                        Json.array(
                                "designs", designs.stream().map(DesignJson::of).toList())))
                + "\n";
    }

    /** Leaves a file alone that differs only in the line ends that Git gave it. Returns whether it wrote. */
    public static boolean write(FilterSpec spec, List<Design> designs) throws IOException {
        Path file = beside(spec.origin().file());
        String text = text(spec, designs);
        return !AtomicFiles.holds(file, text.replace("\n", "\r\n")) && AtomicFiles.write(file, text);
    }

    /** The lock files under {@code directory} that this compiler wrote and whose specs are gone. */
    public static List<Path> orphans(Path directory, List<Path> specFiles) throws IOException {
        Set<Path> wanted = specFiles.stream().map(LockFile::beside).collect(Collectors.toSet());
        List<Path> orphans = new ArrayList<>();
        for (Path file : SpecFolder.find(directory, ENDING)) {
            if (!wanted.contains(file)
                    && Files.isRegularFile(file)
                    && AtomicFiles.readStart(file, 64).contains('"' + VERSION_KEY + '"')) {
                orphans.add(file);
            }
        }
        return orphans;
    }
}
