package dev.iir.emit.code;

import static java.util.stream.Collectors.joining;

import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Named parts of Java, and the values that fill them. A class's parts are in the resource {@code Name.template}, which shows
 * the code as it will read. docs/architecture.md lists the directives. A library would add its start-up to every build.
 */
public final class Template {
    private static final Pattern HOLE =
            Pattern.compile("\\$\\{(\\w+)}|\\$\\{([\\w!& ]+)\\?((?:\\$\\{\\w+}|[^{}:])*+):?((?:\\$\\{\\w+}|[^{}])*+)}");

    private final Map<String, Function<Template, String>> texts = new HashMap<>();
    private final Map<String, List<Template>> lists = new HashMap<>();

    /** Adds the parts of this class's file. What comes later replaces what has its name. */
    public Template using(Class<?> owner) {
        TemplateLine.partsOf(owner)
                .forEach(part ->
                        texts.put(part.text(), scope -> scope.fill(part.body()).replaceAll("^\n+|\n+$", "")));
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

    /** A row for each item, which starts with its index {@code k}, and with {@code isFirst} and {@code isLast}. */
    public <T> Template withRows(String name, List<T> items, BiConsumer<Template, T> filler) {
        List<Template> rows = new ArrayList<>();
        for (T item : items) {
            int k = rows.size();
            rows.add(new Template().with("k", k).with("isFirst", k == 0).with("isLast", k == items.size() - 1));
            filler.accept(rows.get(k), item);
        }
        lists.put(name, rows);
        return this;
    }

    /** The same for a range of numbers, each of which is its row's {@code k}. */
    public Template withRows(String name, int from, int to, BiConsumer<Template, Integer> filler) {
        List<Integer> range = IntStream.range(from, to).boxed().toList();
        return withRows(name, range, (row, k) -> filler.accept(row.with("k", k), k));
    }

    /** The text of a part, or of a value. */
    public String part(String name) {
        return Objects.requireNonNull(texts.get(name), name).apply(this);
    }

    private String fill(List<TemplateLine> lines) {
        return lines.stream().map(this::fill).collect(joining());
    }

    private String fill(TemplateLine line) {
        String text = line.text();
        return switch (line.directive()) {
            case "if" -> fill(holds(text) ? line.body() : line.otherwise());
            case "each" ->
                Objects.requireNonNull(lists.get(text), text).stream()
                        .map(row -> and(row).fill(line.body()))
                        .collect(joining());
            case "within" ->
                and(new Template().with("body", fill(line.body()).strip())).part(text) + "\n";
            case "" -> text.isEmpty() ? "\n" : statement(fillHoles(text));
            default -> throw new IllegalStateException("#" + line.directive());
        };
    }

    private String statement(String text) {
        return text.startsWith("~ ")
                ? Arithmetic.valueOf(part("arithmetic")).print(text.substring(2)) + "\n"
                : text.isEmpty() ? "" : text + "\n";
    }

    private String fillHoles(String text) {
        return HOLE.matcher(text)
                .replaceAll(hole -> Matcher.quoteReplacement(
                        hole.group(1) != null
                                ? part(hole.group(1))
                                : fillHoles(hole.group(holds(hole.group(2)) ? 3 : 4))));
    }

    /** A name holds unless its value is {@link Boolean#FALSE} or empty. */
    private boolean holds(String condition) {
        return Stream.of(condition.split(" && "))
                .allMatch(flag -> part(flag.replace("!", "")).isEmpty() == flag.startsWith("!"));
    }

    private Template and(Template row) {
        Template both = new Template();
        for (Template each : List.of(this, row)) {
            both.texts.putAll(each.texts);
            both.lists.putAll(each.lists);
        }
        return both;
    }

    private static String initialiser(DoubleStream values) {
        return values.mapToObj(value -> Units.exact(value + 0.0)).collect(joining(", ", "{", "}"));
    }

    /** Fills a text that is no part. */
    public String fill(String text) {
        return text.lines()
                .map(line -> line.isEmpty()
                        ? "\n"
                        : statement(fillHoles(line.strip()).stripTrailing()))
                .collect(joining());
    }

    /** The text for each index of a range, in a row. */
    public static String each(int from, int to, IntFunction<String> text) {
        return IntStream.range(from, to).mapToObj(text).collect(joining());
    }

    /** A statement or a declaration with a body in braces. */
    public static String block(String opening, String body) {
        return opening + " {\n" + body.indent(4) + "}\n";
    }

    /** The initialiser of an array. */
    public static String array(double... values) {
        return initialiser(DoubleStream.of(values));
    }

    /** A constant table, with a row to a line. */
    public static String table(String name, Stream<double[]> rows) {
        return "static final double[][] " + name + " = "
                + new Template().with(name, rows).part(name) + ";\n";
    }
}
