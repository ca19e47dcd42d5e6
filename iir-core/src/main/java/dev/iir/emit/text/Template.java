package dev.iir.emit.text;

import dev.iir.model.Units;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills the {@code ${name}} holes of a text. A value is never scanned for holes, so text from a spec stays text.
 *
 * <p>Templates stand in for a code model because they show the generated class as it will read.
 */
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

    /** Joins items with {@code separator}, and breaks the line, with a double indent, before it grows too long. */
    public static String wrap(String opening, List<String> items, String separator, String closing) {
        StringBuilder text = new StringBuilder(opening);
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                boolean full =
                        text.length() - text.lastIndexOf("\n") + items.get(i).length() > 104;
                text.append(full ? separator.stripTrailing() + "\n        " : separator);
            }
            text.append(items.get(i));
        }
        return text.append(closing).toString();
    }

    /** Declares a constant array. */
    public static String array(String name, double[] values) {
        return wrap(
                "static final double[] " + name + " = {",
                Arrays.stream(values)
                        .mapToObj(value -> Units.exact(value + 0.0))
                        .toList(),
                ", ",
                "};");
    }

    private String value(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }
}
