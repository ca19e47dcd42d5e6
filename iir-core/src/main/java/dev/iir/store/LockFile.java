package dev.iir.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.iir.math.Section;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Cascade;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.spec.SpecFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code Name.lock.json}: a spec's designs, checked in beside it. docs/goals.md gives the format. */
public final class LockFile {
    private static final String ENDING = ".lock.json";
    private static final String VERSION_KEY = "iirLockVersion";
    private static final String OPENING = "{\n  \"" + VERSION_KEY + "\": ";
    private static final int VERSION = 1;
    private static final int LARGEST_FILE = 1024 * 1024;

    /** What a build finds beside a spec. */
    public sealed interface State {}

    public record Missing() implements State {}

    /** A file that this release wrote, or could have, but cannot use. {@code reason} completes "the lock file ...". */
    public record Unusable(String reason) implements State {}

    /** A file that must not be overwritten: another tool's, a newer release's, or one that cannot be read. */
    public record Foreign(String reason, String cure) implements State {}

    public record Matching(List<Design> designs) implements State {}

    private record Contents(int version, String hash, List<Cascade> cascades) {}

    private LockFile() {}

    public static Path beside(Path specFile) {
        return specFile.resolveSibling(SpecFolder.stem(specFile) + ENDING);
    }

    /** Reads the lock, and measures its coefficients against the spec again. */
    public static State read(FilterSpec spec) {
        Path file = beside(spec.origin().file());
        if (!Files.exists(file)) {
            return new Missing();
        }
        Contents contents;
        try {
            String text = AtomicFiles.readStart(file, LARGEST_FILE);
            // What a full disk or a power cut leaves of a lock is a part of its first line.
            if (!text.contains('"' + VERSION_KEY + '"')
                    && !OPENING.startsWith(text.replace("\0", "").strip())) {
                return new Foreign("was not written by this compiler", "move that file, or rename the spec");
            }
            contents = parse(text);
        } catch (JsonProcessingException e) {
            return new Unusable("is damaged"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNr()));
        } catch (IOException e) {
            return new Foreign("cannot be read (" + e + ")", "check its permissions");
        }
        if (contents.version() != VERSION) {
            return contents.version() > VERSION
                    ? new Foreign(
                            "has format version " + contents.version() + ", which needs a newer release",
                            "upgrade, or delete the lock file")
                    : new Unusable("has no format version");
        }
        if (!contents.hash().equals(SpecHash.of(spec.goals()))) {
            return new Unusable("is stale, as the spec has changed");
        }
        if (contents.cascades().size() != spec.goals().size()) {
            return new Unusable("does not hold one design for each sample rate");
        }
        List<Design> designs = new ArrayList<>();
        for (Goal goal : spec.goals()) {
            Optional<Design> design = Judge.verified(goal, contents.cascades().get(designs.size()));
            if (design.isEmpty()) {
                return new Unusable("holds coefficients that miss the spec");
            }
            designs.add(design.get());
        }
        return new Matching(designs);
    }

    /** One figure or section to a line, so that a diff shows what a change to the spec did. */
    public static String text(FilterSpec spec, List<Design> designs) {
        return OPENING + VERSION + ",\n  \"specHash\": \"" + SpecHash.of(spec.goals())
                + "\",\n  \"designs\": [\n"
                + designs.stream()
                        .map(design -> DesignJson.of(design).indent(4).stripTrailing())
                        .collect(Collectors.joining(",\n"))
                + "\n  ]\n}\n";
    }

    /** The lock files under {@code directory} that this compiler wrote and whose specs are gone. */
    public static List<Path> orphans(Path directory, List<Path> specFiles) throws IOException {
        Set<Path> wanted = specFiles.stream().map(LockFile::beside).collect(Collectors.toSet());
        List<Path> orphans = new ArrayList<>();
        for (Path file : SpecFolder.find(directory, ENDING)) {
            if (!wanted.contains(file) && AtomicFiles.readStart(file, 64).contains('"' + VERSION_KEY + '"')) {
                orphans.add(file);
            }
        }
        return orphans;
    }

    /** Takes the version, the hash and each "sos". The figures are for people, and are measured anew. */
    private static Contents parse(String text) throws IOException {
        int version = 0;
        String hash = "";
        List<Cascade> cascades = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(text.replace("\uFEFF", ""))) {
            while (version <= VERSION && parser.nextToken() != null) {
                if (parser.currentToken() == JsonToken.FIELD_NAME) {
                    switch (parser.currentName()) {
                        case VERSION_KEY -> version = parser.nextIntValue(0);
                        case "specHash" -> hash = Objects.requireNonNullElse(parser.nextTextValue(), "");
                        case "sos" -> cascades.add(cascade(parser));
                        default -> {}
                    }
                }
            }
        }
        return new Contents(version, hash, cascades);
    }

    private static Cascade cascade(JsonParser parser) throws IOException {
        List<Section> sections = new ArrayList<>();
        parser.nextToken();
        while (parser.nextToken() == JsonToken.START_ARRAY) {
            double[] row = new double[6];
            for (int i = 0; i < row.length; i++) {
                parser.nextToken();
                row[i] = parser.getDoubleValue();
            }
            if (row[3] != 1 || parser.nextToken() != JsonToken.END_ARRAY) {
                throw new JsonParseException(parser, "not a row of sos");
            }
            sections.add(new Section(row[0], row[1], row[2], row[4], row[5]));
        }
        return new Cascade(sections);
    }
}
