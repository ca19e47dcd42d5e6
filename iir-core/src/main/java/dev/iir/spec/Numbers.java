package dev.iir.spec;

import dev.iir.model.Key;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lists and matrices of plain numbers, as YAML has them or as MATLAB and NumPy print them. */
final class Numbers {
    /**
     * A variable's name and the size that MATLAB's Live Editor gives it, NumPy's types and constructors, and the dots
     * that continue a line.
     */
    private static final Pattern WRAPPING = Pattern.compile(
            "^\\s*\\w+ ?=(?: *\\d+ ?[x\\u00d7] ?\\d+(?: double)?)?|(?:np\\.|numpy\\.)?(?:array|float\\d*)\\(|,?\\s*dtype ?= ?[\\w.'\"<]+|\\)|\\.\\.\\. *\\n|(?<=,) *\\n");

    private static final Pattern COMMON_FACTOR = Pattern.compile("^\\s*1(?:\\.0*)?e([-+]?\\d{1,3})\\s*\\*");
    private static final Pattern COLUMNS = Pattern.compile("Columns? (\\d{1,4})(?: (?:through|and) (\\d{1,4}))?:?");

    /**
     * One row, and where it starts.
     *
     * @param spaced whether it was a text, and not a YAML list
     * @param delimited whether a bracket or a semicolon ends it, and not just the end of a line
     */
    record Row(Position at, List<BigDecimal> numbers, boolean spaced, boolean delimited) {}

    private Numbers() {}

    /** All the rows, joined. */
    static List<BigDecimal> list(Key key, Node node) {
        refuseDecimalCommas(key, node);
        List<BigDecimal> numbers =
                rows(key, node).stream().flatMap(row -> row.numbers.stream()).toList();
        if (numbers.isEmpty()) {
            throw new BadValue(node.at(), key + " has no numbers", "write it as in [1, -0.5], or remove the key");
        }
        return numbers;
    }

    /** Rows end at a bracket, at a semicolon, or with neither at the end of a line. */
    static List<Row> rows(Key key, Node node) {
        List<Node> items = node.oneOrMany();
        boolean eachIsARow = items.stream().anyMatch(Node.Sequence.class::isInstance)
                || items.stream()
                        .allMatch(item -> item instanceof Node.Scalar scalar
                                && scalar.text().strip().matches("(?s)[^;]*\\s[^;]*"));
        if (node instanceof Node.Sequence && eachIsARow) {
            return items.stream()
                    .flatMap(item -> rows(key, item).stream())
                    .map(row -> new Row(row.at, row.numbers, row.spaced, row.delimited || !row.spaced))
                    .toList();
        }
        List<Row> rows = new ArrayList<>();
        List<BigDecimal> numbers = new ArrayList<>();
        boolean delimited = false;
        for (Node item : items) {
            String text =
                    WRAPPING.matcher(Node.scalar(key, item, "-1.25").text()).replaceAll(" ");
            Matcher factor = COMMON_FACTOR.matcher(text);
            int exponent = factor.find() ? Integer.parseInt(factor.group(1)) : 0;
            text = factor.replaceFirst(" ");
            if (COLUMNS.matcher(text).find()) {
                text = joinedColumns(key, item, text);
            }
            delimited |= text.matches("(?s).*[;\\]].*");
            String[] parts = text.split(delimited ? "[;\\]]" : "\n", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i > 0 && !numbers.isEmpty()) {
                    rows.add(new Row(node.at(), List.copyOf(numbers), true, delimited));
                    numbers.clear();
                }
                // In plain text a comma between digits could be a decimal one, so it is left for the number to refuse.
                for (String word : parts[i].split(text.contains("[") ? "[\\s,\\[]+" : ",?\\s+|,$", -1)) {
                    if (!word.isEmpty()) {
                        numbers.add(Values.plain(key, new Node.Scalar(item.at(), word), "-1.25")
                                .number()
                                .scaleByPowerOfTen(exponent));
                    }
                }
            }
        }
        if (!numbers.isEmpty()) {
            rows.add(new Row(node.at(), numbers, items.size() == 1, delimited));
        }
        return rows;
    }

    /** MATLAB prints a wide matrix in blocks of columns. Their headings tell the rows apart, even if YAML folded the lines. */
    private static String joinedColumns(Key key, Node node, String text) {
        String[] blocks = COLUMNS.split(text, -1);
        List<MatchResult> headings = COLUMNS.matcher(text).results().toList();
        List<String> rows = new ArrayList<>();
        int done = 0;
        for (int b = 0; b < headings.size(); b++) {
            MatchResult heading = headings.get(b);
            int width = Integer.parseInt(Objects.requireNonNullElse(heading.group(2), heading.group(1))) - done;
            List<String> words = List.of(blocks[b + 1].strip().split("\\s+", -1));
            if (b == 0 && width > 0) {
                rows.addAll(Collections.nCopies(words.size() / width, ""));
            }
            if (!blocks[0].isBlank()
                    || Integer.parseInt(heading.group(1)) != done + 1
                    || words.size() != rows.size() * width) {
                throw new BadValue(
                        node.at(),
                        "in " + key + ", the numbers do not match the heading '" + heading.group() + "'",
                        "paste all that MATLAB printed, from its first heading on");
            }
            for (int r = 0; r < rows.size(); r++) {
                rows.set(r, rows.get(r) + " " + String.join(" ", words.subList(r * width, (r + 1) * width)));
            }
            done += width;
        }
        return String.join(";", rows);
    }

    /** In [0,5, 0,25] some commas have a space after them and some have not. */
    private static void refuseDecimalCommas(Key key, Node node) {
        List<Node> items = node.oneOrMany();
        boolean cut = false;
        boolean spaced = false;
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i - 1) instanceof Node.Scalar head && items.get(i) instanceof Node.Scalar tail) {
                cut |= head.isCutFrom(tail);
                spaced |= tail.text().contains(" ")
                        || (tail.at().line() == head.at().line()
                                && tail.at().column()
                                        > head.at().column() + head.text().length() + 1);
            }
        }
        if (cut && spaced) {
            throw new BadValue(
                    node.at(),
                    key + " has commas that could mark decimals",
                    "write decimals with a point, and a space after each comma between numbers");
        }
    }
}
