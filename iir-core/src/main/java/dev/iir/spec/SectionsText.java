package dev.iir.spec;

import dev.iir.model.Key;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What stands under {@code sections}, in one of the forms that tools export.
 *
 * @param scale MATLAB's scale values, if the text has them
 */
record SectionsText(List<Numbers.Row> rows, Optional<Node> scale) {
    /** The header of a file that MATLAB's Filter Designer exports, which may itself say "SOS Matrix". */
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*%.*$");

    private static final Pattern MATRIX = Pattern.compile("(?i)SOS\\s+Matrix\\s*:");
    private static final Pattern SCALE = Pattern.compile("(?i)Scale\\s+Values\\s*:");
    private static final Pattern BIQUAD = Pattern.compile("(?i)\\bbiquad *\\d+");
    private static final Pattern NAMED = Pattern.compile("(?i)\\b([ab][012]) *= *([^\\s,]+(?:,\\d[^\\s,]*)?)");
    private static final List<String> NAMES = List.of("b0", "b1", "b2", "a1", "a2");

    static SectionsText of(Node node) {
        for (Node item : node.oneOrMany()) {
            if (item instanceof Node.Mapping) {
                throw new BadValue(
                        item.at(),
                        "a row of sections is a list of six numbers, with no names",
                        "write each as [b0, b1, b2, a0, a1, a2], as in [0.25, 0.5, 0.25, 1, -0.2, 0.2], with SciPy's signs");
            }
        }
        if (!(node instanceof Node.Scalar scalar)) {
            return new SectionsText(Numbers.rows(Key.SECTIONS, node), Optional.empty());
        }
        String text = COMMENT.matcher(scalar.text()).replaceAll("");
        if (BIQUAD.matcher(text).find()) {
            return new SectionsText(biquads(text, node.at()), Optional.empty());
        }
        String[] parts = SCALE.split(MATRIX.matcher(text).replaceFirst(""), 2);
        return new SectionsText(
                parts[0].isBlank() ? List.of() : Numbers.rows(Key.SECTIONS, new Node.Scalar(node.at(), parts[0])),
                Stream.of(parts)
                        .skip(1)
                        .<Node>map(values -> new Node.Scalar(node.at(), values))
                        .findFirst());
    }

    /** miniDSP's form adds the feedback, so its a1 and a2 have the other sign. */
    private static List<Numbers.Row> biquads(String text, Position at) {
        List<Numbers.Row> rows = new ArrayList<>();
        String[] blocks = BIQUAD.split(text, -1);
        for (int k = 1; k < blocks.length; k++) {
            List<MatchResult> named = NAMED.matcher(blocks[k])
                    .results()
                    .sorted(Comparator.comparingInt(
                            found -> NAMES.indexOf(found.group(1).toLowerCase(Locale.ROOT))))
                    .toList();
            if (!named.stream()
                            .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                            .toList()
                            .equals(NAMES)
                    || !(blocks[0] + NAMED.matcher(blocks[k]).replaceAll("")).matches("[\\s,]*")) {
                throw new BadValue(
                        at,
                        "biquad " + k + " of sections is not just b0, b1, b2, a1 and a2, once each",
                        "write each as in 'biquad1, b0=0.25, b1=0.5, b2=0.25, a1=0.2, a2=-0.2', with no other text");
            }
            List<BigDecimal> c = named.stream()
                    .map(found -> Values.plain(Key.SECTIONS, new Node.Scalar(at, found.group(2)), "-1.25")
                            .number())
                    .toList();
            rows.add(new Numbers.Row(
                    at,
                    List.of(
                            c.get(0),
                            c.get(1),
                            c.get(2),
                            BigDecimal.ONE,
                            c.get(3).negate(),
                            c.get(4).negate()),
                    false,
                    true));
        }
        return rows;
    }
}
