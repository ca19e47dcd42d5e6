package dev.iir.spec;

import dev.iir.model.Key;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads lists and matrices of plain numbers, as YAML has them or as MATLAB and NumPy print them. */
final class Numbers {
    private static final Pattern WRAPPING = Pattern.compile("^\\s*(?:np\\.|numpy\\.)?array\\(|\\)\\s*$|\\.\\.\\.");

    /** One row, and where it starts. */
    record Row(Position at, List<BigDecimal> numbers, boolean spaced) {}

    private Numbers() {}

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
            return items.stream().flatMap(item -> rows(key, item).stream()).toList();
        }
        List<Row> rows = new ArrayList<>();
        List<BigDecimal> numbers = new ArrayList<>();
        for (Node item : items) {
            String text =
                    WRAPPING.matcher(Node.scalar(key, item, "-1.25").text()).replaceAll(" ");
            String[] parts = text.split(text.matches("(?s).*[;\\]].*") ? "[;\\]]" : "\n", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i > 0 && !numbers.isEmpty()) {
                    rows.add(new Row(node.at(), List.copyOf(numbers), true));
                    numbers.clear();
                }
                // In plain text a comma between digits could be a decimal one, so it is left for the number to refuse.
                for (String word : parts[i].split(text.contains("[") ? "[\\s,\\[]+" : ",?\\s+|,$", -1)) {
                    if (!word.isEmpty()) {
                        numbers.add(Values.plain(key, new Node.Scalar(item.at(), word), "-1.25")
                                .number());
                    }
                }
            }
        }
        if (!numbers.isEmpty()) {
            rows.add(new Row(node.at(), numbers, items.size() == 1));
        }
        return rows;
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
