package dev.iir.emit.code;

import static java.util.stream.Collectors.joining;

import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Named parts of Java, and the values that fill them. A class's parts are in the resource {@code Name.template}, which shows
 * the code as it will read. docs/internals/back-end.md lists the directives. A library would add its start-up to every build.
 */
public final class Template {
    /** Hears the place of each line and choice that is used, so that a test can find those that none reaches. */
    static volatile Consumer<String> reached = place -> {};

    private final Map<String, Function<Template, String>> texts = new HashMap<>();
    private final Map<String, List<Template>> lists = new HashMap<>();

    /** Within a loop, statements wait for {@link Loop} to print them. */
    private boolean inLoop;

    /** Adds the parts of this class's file. What comes later replaces what has its name. */
    public Template using(Class<?> owner) {
        return using(TemplateFile.partsOf(owner));
    }

    Template using(List<TemplateLine> parts) {
        parts.forEach(part -> texts.put(part.text(), scope -> withoutLineEnd(scope.fill(part.body()))));
        return this;
    }

    /** The value is never searched for holes. */
    public Template with(String name, Object value) {
        String text =
                value instanceof Double number ? Units.exact(number) : value.equals(false) ? "" : value.toString();
        texts.put(name, scope -> text);
        return this;
    }

    public Template with(String name, DoubleStream values) {
        return with(name, initialiser(values));
    }

    /** An array of arrays, with a row to a line. */
    public Template with(String name, Stream<double[]> rows) {
        return with(
                name, rows.map(row -> initialiser(DoubleStream.of(row)) + ",\n").collect(joining("", "{\n", "}")));
    }

    /** A row for each item, which also knows its place: see docs/internals/back-end.md. */
    public <T> Template withRows(String name, List<T> items, BiConsumer<Template, T> filler) {
        return withRows(name, 0, items.size(), (row, k) -> filler.accept(row, items.get(k)));
    }

    /** The same for a range of indices. */
    public Template withRows(String name, int from, int to, BiConsumer<Template, Integer> filler) {
        List<Template> rows = new ArrayList<>();
        for (int k = from; k < to; k++) {
            Template row = new Template().with("k", k).with("before", k - 1).with("next", k + 1);
            filler.accept(row.with("isFirst", k == from).with("isLast", k == to - 1), k);
            rows.add(row);
        }
        lists.put(name, rows);
        return this;
    }

    /** The text of a part, or of a value. */
    public String part(String name) {
        return known(texts, name, "value or part").apply(this);
    }

    private static <T> T known(Map<String, T> all, String name, String kind) {
        T found = all.get(name);
        if (found == null) {
            throw new IllegalArgumentException("there is no " + kind + " " + name);
        }
        return found;
    }

    private String fill(List<TemplateLine> lines) {
        StringBuilder text = new StringBuilder();
        for (TemplateLine line : lines) {
            reached.accept(line.place());
            try {
                text.append(fill(line));
            } catch (IllegalArgumentException mistake) {
                throw new TemplateException(line.place(), mistake);
            }
        }
        return text.toString();
    }

    private String fill(TemplateLine line) {
        String text = line.text();
        return switch (line.directive()) {
            case "if" -> fill(holds(text) ? line.body() : line.otherwise());
            case "each" ->
                known(lists, text, "list").stream()
                        .map(row -> and(row).fill(line.body()))
                        .collect(joining());
            case "within" ->
                and(new Template().with("body", fill(line.body()).strip())).part(text) + "\n";
            case "loop" -> loop(line).inLocals(texts.containsKey("sideBySide") && holds("sideBySide"));
            case "lanes" -> loop(line).acrossChannels();
            case "once" -> loop(line).inPlace();
            default -> text.isEmpty() ? "\n" : statement(fillHoles(text, line.place()));
        };
    }

    private Loop loop(TemplateLine line) {
        Template inside = and(new Template());
        inside.inLoop = true;
        return new Loop(
                List.of(line.text().split(", ", -1)),
                inside.fill(line.body()).lines().toList(),
                arithmetic());
    }

    private Arithmetic arithmetic() {
        return Arithmetic.valueOf(part("arithmetic"));
    }

    private String statement(String text) {
        if (!text.startsWith("~ ") || text.contains("\n")) {
            return text.isEmpty() ? "" : text + "\n";
        }
        // Printed even in a loop, so that a mistake has its own line.
        String printed = arithmetic().print(text.substring(2));
        return (inLoop ? text : printed) + "\n";
    }

    private String fillHoles(String text, String place) {
        return !text.contains("${")
                ? text
                : TemplateLine.HOLE.matcher(text).replaceAll(hole -> {
                    if (hole.group(1) != null) {
                        return Matcher.quoteReplacement(part(hole.group(1)));
                    }
                    int choice = holds(hole.group(2)) ? 3 : 4;
                    reached.accept(place + " " + hole.group(choice));
                    return Matcher.quoteReplacement(fillHoles(hole.group(choice), place));
                });
    }

    /** A name holds unless its value is {@link Boolean#FALSE} or empty. */
    private boolean holds(String condition) {
        for (String flag : condition.replace(" && ", " ").split(" ", -1)) {
            if (part(flag.replace("!", "")).isEmpty() != flag.startsWith("!")) {
                return false;
            }
        }
        return true;
    }

    private Template and(Template row) {
        Template both = new Template();
        for (Template each : List.of(this, row)) {
            both.texts.putAll(each.texts);
            both.lists.putAll(each.lists);
        }
        both.inLoop = inLoop;
        return both;
    }

    private static String withoutLineEnd(String text) {
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }

    private static String initialiser(DoubleStream values) {
        return values.mapToObj(value -> Units.exact(value + 0.0)).collect(joining(", ", "{", "}"));
    }
}
