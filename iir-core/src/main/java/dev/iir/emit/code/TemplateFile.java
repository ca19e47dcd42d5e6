package dev.iir.emit.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a template's file, and refuses all that is wrong with it whatever values it gets. */
final class TemplateFile {
    private static final Pattern DIRECTIVE =
            Pattern.compile("#(part|if|each|within|loop|lanes|once) ([^:]+)(?:: ?(.*))?");
    private static final Map<Class<?>, List<TemplateLine>> PARTS = new ConcurrentHashMap<>();

    private final String name;
    private final String text;
    private final List<String> lines;
    private int read;

    private TemplateFile(String name, String text) {
        this.name = name;
        this.text = text;
        lines = text.lines().map(String::strip).toList();
    }

    /** The {@code #part} directives of the file that has this class's name. */
    static List<TemplateLine> partsOf(Class<?> owner) {
        return PARTS.computeIfAbsent(owner, unused -> parse(owner.getSimpleName() + ".template", textOf(owner)));
    }

    static List<TemplateLine> parse(String name, String text) {
        return new TemplateFile(name, text).parts();
    }

    static String textOf(Class<?> owner) {
        String name = owner.getSimpleName() + ".template";
        try (InputStream file = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<TemplateLine> parts() {
        Map<String, TemplateLine> parts = new LinkedHashMap<>();
        while (read < lines.size()) {
            String line = lines.get(read++);
            if (line.isEmpty() || line.startsWith("##")) {
                continue;
            }
            require(line.startsWith("#part "), "this line is in no part, or its #end or #else has no opening");
            TemplateLine part = parse(line);
            if (parts.put(part.text(), part) != null) {
                throw new TemplateException(part.place(), "there are two parts " + part.text());
            }
        }
        return List.copyOf(parts.values());
    }

    private TemplateLine parse(String line) {
        String place = place();
        if (!line.startsWith("#")) {
            check(line);
            return new TemplateLine(place, "", line, List.of(), List.of());
        }
        Matcher directive = DIRECTIVE.matcher(line);
        require(directive.matches(), "there is no directive " + line);
        String kind = directive.group(1);
        String subject = directive.group(2);
        String rest = directive.group(3);
        require(
                subject.matches(
                        switch (kind) {
                            case "if" -> "!?\\w+( && !?\\w+)*";
                            case "loop", "lanes", "once" -> "\\w+(, \\w+)*";
                            default -> "\\w+";
                        }),
                "#" + kind + " cannot take " + subject);
        if (rest != null) {
            require(!rest.equals("false"), "the text false would hold as a condition; leave it empty");
            return new TemplateLine(place, kind, subject, rest.isEmpty() ? List.of() : List.of(parse(rest)), List.of());
        }
        List<TemplateLine> body = block();
        if (kind.equals("part")) {
            while (!body.isEmpty() && body.get(body.size() - 1).text().isEmpty()) {
                body.remove(body.size() - 1);
            }
            return new TemplateLine(place, kind, subject, body, List.of());
        }
        List<TemplateLine> otherwise = kind.equals("if") && takes("#else") ? block() : List.of();
        if (!takes("#end")) {
            throw new TemplateException(place, "this #" + kind + " has no #end");
        }
        return new TemplateLine(place, kind, subject, body, otherwise);
    }

    private List<TemplateLine> block() {
        List<TemplateLine> block = new ArrayList<>();
        while (read < lines.size() && !endsBlock(lines.get(read))) {
            String line = lines.get(read++);
            if (!line.startsWith("##")) {
                block.add(parse(line));
            }
        }
        return block;
    }

    private static boolean endsBlock(String line) {
        return line.equals("#end") || line.equals("#else") || line.startsWith("#part ");
    }

    private boolean takes(String line) {
        boolean isNext = read < lines.size() && lines.get(read).equals(line);
        read += isNext ? 1 : 0;
        return isNext;
    }

    private void check(String line) {
        if (line.indexOf('$') < 0) {
            return;
        }
        require(!TemplateLine.HOLE.matcher(line).replaceAll("").contains("${"), "a hole is malformed");
        for (Matcher mark = Linker.MARK.matcher(line); mark.find(); ) {
            require(
                    Linker.knows(mark.group(1)) || text.contains("class " + mark.group() + " "),
                    mark.group() + " is no type, helper or nested class");
        }
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            throw new TemplateException(place(), problem);
        }
    }

    private String place() {
        return name + ":" + read;
    }
}
