package dev.iir.spec.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the fields of a row. Where two would do, the earlier is taken. */
enum Separator {
    TAB("\t"),
    SEMICOLON(";"),
    BAR("\\|"),
    /** A unit stays with the number or the name before it. */
    SPACE("(?i)(?<!\\s)\\s++(?!(?:k?hz|db)\\b|[(\\[])"),
    COMMA(",");

    private final Pattern pattern;

    Separator(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    /** The fields, with no quotes or spaces around them. A separator inside quotes is text. */
    List<String> split(String line) {
        List<String> fields = new ArrayList<>(List.of(""));
        String[] runs = (this == SPACE ? line.strip() : line).split("\"", -1);
        for (int i = 0; i < runs.length; i++) {
            String[] parts = i % 2 == 0 ? pattern.split(runs[i], -1) : new String[] {runs[i]};
            fields.add(fields.remove(fields.size() - 1) + parts[0]);
            fields.addAll(Arrays.asList(parts).subList(1, parts.length));
        }
        fields.replaceAll(String::strip);
        return fields;
    }
}
