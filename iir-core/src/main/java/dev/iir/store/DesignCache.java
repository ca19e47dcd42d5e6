package dev.iir.store;

import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Goal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Designs by the hash of their goal, one small file each. Writes are atomic and equal keys give equal bytes, so
 * any number of builds may share the folder with no lock.
 */
public record DesignCache(Path directory) {
    private static final int LARGEST_ENTRY = 1024 * 1024;

    private static final String NONE_FOUND = "none found\n";

    /** What a search came to: a design, or the knowledge that it finds none. */
    public record Entry(Optional<Design> design) {}

    /** Returns nothing for an entry that is absent, damaged, or measured to miss the goal. */
    public Optional<Entry> find(Goal goal) {
        String key = SpecHash.cacheKey(goal);
        try {
            String text = AtomicFiles.readStart(file(key), LARGEST_ENTRY);
            String body = text.substring(text.indexOf('\n') + 1);
            if (!text.equals(withChecksum(key, body))) {
                return Optional.empty();
            }
            return body.equals(NONE_FOUND)
                    ? Optional.of(new Entry(Optional.empty()))
                    : Judge.verified(goal, StructureJson.read(Json.parse(body)))
                            .map(design -> new Entry(Optional.of(design)));
        } catch (IOException | Json.Damaged e) {
            return Optional.empty();
        }
    }

    public void save(Goal goal, Entry entry) throws IOException {
        String key = SpecHash.cacheKey(goal);
        AtomicFiles.write(
                file(key),
                withChecksum(
                        key,
                        entry.design()
                                .map(design -> Json.object(StructureJson.of(design.structure())
                                                .fields()) + "\n")
                                .orElse(NONE_FOUND)));
    }

    private Path file(String key) {
        return directory.resolve(key + ".sos");
    }

    /** The first line is a checksum. It catches a change that would still meet the spec, but give other source. */
    private static String withChecksum(String key, String body) {
        return SpecHash.sha256(key + body) + "\n" + body;
    }
}
