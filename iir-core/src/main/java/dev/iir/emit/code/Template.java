package dev.iir.emit.code;

import dev.iir.model.Units;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills the {@code ${name}} holes of a text. Templates stand in for a code model, as they show the class as it will read. */
public final class Template {
    private static final Pattern HOLE = Pattern.compile("\\$\\{(\\w+)}");

    private final Map<String, String> values = new HashMap<>();

    public Template with(String name, Object value) {
        values.put(name, value.toString());
        return this;
    }

    /** A hole alone on its line indents every line of its value, and an empty value removes the line. */
    public String fill(String text) {
        StringBuilder filled = new StringBuilder();
        for (String line : text.lines().toList()) {
            Matcher alone = HOLE.matcher(line.strip());
            if (alone.matches()) {
                String indent = line.substring(0, line.indexOf('$'));
                value(alone.group(1))
                        .lines()
                        .forEach(part -> filled.append(part.isEmpty() ? "" : indent + part)
                                .append('\n'));
            } else {
                filled.append(HOLE.matcher(line).replaceAll(hole -> Matcher.quoteReplacement(value(hole.group(1)))))
                        .append('\n');
            }
        }
        return filled.toString();
    }

    /** The text for each index of a range, in a row. */
    public static String each(int from, int to, IntFunction<String> text) {
        return IntStream.range(from, to).mapToObj(text).collect(Collectors.joining());
    }

    /** A statement or a declaration with a body in braces. */
    public static String block(String opening, String body) {
        return opening + " {\n" + body.indent(4) + "}\n";
    }

    /** The initialiser of an array. */
    public static String array(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Units.exact(value + 0.0))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** A constant table, with a row to a line. */
    public static String table(String name, Stream<double[]> rows) {
        return "static final double[][] " + name + " = {\n"
                + rows.map(row -> "    " + array(row) + ",\n").collect(Collectors.joining()) + "};\n";
    }

    private String value(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }
}
