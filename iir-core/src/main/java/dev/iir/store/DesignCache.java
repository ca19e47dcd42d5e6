package dev.iir.store;

import dev.iir.math.Section;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Cascade;
import dev.iir.model.Goal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Designs by the hash of their goal, one small file each. Writes are atomic and equal keys give equal bytes, so
 * any number of builds may share the folder with no lock.
 */
public record DesignCache(Path directory) {
    private static final int LARGEST_ENTRY = 16 * 1024;

    /** What a search came to: a design, or the knowledge that it finds none. */
    public record Entry(Optional<Design> design) {}

    /** Returns nothing for an entry that is absent, damaged, or measured to miss the goal. */
    public Optional<Entry> find(Goal goal) {
        String key = SpecHash.cacheKey(goal);
        try {
            String text = AtomicFiles.readStart(file(key), LARGEST_ENTRY);
            List<Section> sections = new ArrayList<>();
            for (String line : text.lines().skip(1).toList()) {
                double[] c = Stream.of(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                if (c.length != 5) {
                    return Optional.empty();
                }
                sections.add(new Section(c[0], c[1], c[2], c[3], c[4]));
            }
            if (!text.equals(text(key, sections))) {
                return Optional.empty();
            }
            return sections.isEmpty()
                    ? Optional.of(new Entry(Optional.empty()))
                    : Judge.verified(goal, new Cascade(sections)).map(design -> new Entry(Optional.of(design)));
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    public void save(Goal goal, Entry entry) throws IOException {
        String key = SpecHash.cacheKey(goal);
        AtomicFiles.write(
                file(key),
                text(
                        key,
                        entry.design()
                                .map(design -> design.cascade().sections())
                                .orElse(List.of())));
    }

    private Path file(String key) {
        return directory.resolve(key + ".sos");
    }

    /** The first line is a checksum. It catches a change that would still meet the spec, but give other source. */
    private static String text(String key, List<Section> sections) {
        StringBuilder rows = new StringBuilder();
        for (Section section : sections) {
            rows.append(DoubleStream.of(section.b0(), section.b1(), section.b2(), section.a1(), section.a2())
                    .mapToObj(Double::toHexString)
                    .collect(Collectors.joining(" ", "", "\n")));
        }
        return SpecHash.sha256(key + rows) + "\n" + rows;
    }
}
