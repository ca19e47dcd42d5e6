package dev.iir.emit.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a template's file: text, or a directive with the lines that it governs.
 *
 * @param directive such as "if", and empty for text
 * @param text the directive's subject, or the text
 */
record TemplateLine(String directive, String text, List<TemplateLine> body, List<TemplateLine> otherwise) {
    private static final Pattern DIRECTIVE = Pattern.compile("#(\\w+) ([^:]+)(?:: ?(.*))?");
    private static final Map<Class<?>, List<TemplateLine>> FILES = new ConcurrentHashMap<>();

    /** The {@code #part} directives of the file that has this class's name. */
    static List<TemplateLine> partsOf(Class<?> owner) {
        return FILES.computeIfAbsent(owner, unused -> {
            List<TemplateLine> parts = new ArrayList<>();
            List<String> lines = read(owner)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.startsWith("##"))
                    .toList();
            for (int start = lines.size() - 1, end = lines.size(); start >= 0; start--) {
                if (lines.get(start).startsWith("#part ")) {
                    parts.add(
                            0,
                            parse(
                                    lines.get(start),
                                    lines.subList(start + 1, end).iterator()));
                    end = start;
                } else if (start == end - 1 && lines.get(start).isEmpty()) {
                    end--;
                }
            }
            return parts;
        });
    }

    private static TemplateLine parse(String line, Iterator<String> rest) {
        Matcher directive = DIRECTIVE.matcher(line);
        if (!line.startsWith("#") || !directive.matches()) {
            return new TemplateLine("", line, List.of(), List.of());
        }
        List<TemplateLine> body = new ArrayList<>();
        List<TemplateLine> otherwise = new ArrayList<>();
        if (directive.group(3) != null) {
            body.add(parse(directive.group(3), rest));
        }
        for (List<TemplateLine> branch = body; directive.group(3) == null && rest.hasNext(); ) {
            String next = rest.next();
            if (next.equals("#end")) {
                break;
            } else if (next.equals("#else")) {
                branch = otherwise;
            } else {
                branch.add(parse(next, rest));
            }
        }
        return new TemplateLine(directive.group(1), directive.group(2), body, otherwise);
    }

    private static String read(Class<?> owner) {
        String name = owner.getSimpleName() + ".template";
        try (InputStream file = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
