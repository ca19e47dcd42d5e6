package dev.iir.store;

import dev.iir.diagnostic.Diagnostic;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a build knew and said of one spec, so that the next can leave it alone.
 *
 * @param key a fingerprint of the compiler, its settings and the spec's name
 * @param inputs the fingerprints of the spec, its lock and the files that it names
 * @param source the fingerprint of the class
 */
public record Stamp(
        String key, Map<Path, String> inputs, String source, List<String> lines, List<Diagnostic> warnings) {
    private static final int LARGEST_FILE = 64 << 20;

    /** By key. A file that is missing or damaged has none, since stamps only save time. */
    public static Map<String, Stamp> read(Path file) {
        Map<String, Stamp> stamps = new HashMap<>();
        try {
            String text = AtomicFiles.readStart(file, LARGEST_FILE);
            String body = text.substring(text.indexOf('\n') + 1);
            if (text.startsWith(Fingerprint.of(body) + "\n")) {
                for (String line : body.lines().toList()) {
                    Stamp stamp = parse(new ArrayDeque<>(Arrays.asList(line.split(" ", -1))));
                    stamps.put(stamp.key, stamp);
                }
            }
            return stamps;
        } catch (IOException | IllegalArgumentException | NoSuchElementException unusable) {
            return Map.of();
        }
    }

    public static void write(Path file, Collection<Stamp> stamps) throws IOException {
        if (stamps.isEmpty()) {
            Files.deleteIfExists(file);
            return;
        }
        String body = stamps.stream().map(Stamp::line).sorted().collect(Collectors.joining("\n", "", "\n"));
        AtomicFiles.write(file, Fingerprint.of(body) + "\n" + body);
    }

    private String line() {
        List<Object> words = new ArrayList<>(List.of(key, source, inputs.size()));
        new TreeMap<>(inputs).forEach((file, fingerprint) -> words.addAll(List.of(file, fingerprint)));
        words.add(lines.size());
        words.addAll(lines);
        warnings.forEach(
                each -> words.addAll(List.of(each.file(), each.line(), each.column(), each.problem(), each.cure())));
        return words.stream()
                .map(word -> URLEncoder.encode(word.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
    }

    private static Stamp parse(Deque<String> words) {
        Stamp stamp = new Stamp(next(words), new HashMap<>(), next(words), new ArrayList<>(), new ArrayList<>());
        for (int left = number(words); left > 0; left--) {
            stamp.inputs.put(Path.of(next(words)), next(words));
        }
        for (int left = number(words); left > 0; left--) {
            stamp.lines.add(next(words));
        }
        while (!words.isEmpty()) {
            stamp.warnings.add(new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    Path.of(next(words)),
                    number(words),
                    number(words),
                    next(words),
                    next(words)));
        }
        return stamp;
    }

    private static String next(Deque<String> words) {
        return URLDecoder.decode(words.pop(), StandardCharsets.UTF_8);
    }

    private static int number(Deque<String> words) {
        return Integer.parseInt(words.pop());
    }
}
