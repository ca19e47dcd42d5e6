package dev.iir.spec;

import dev.iir.math.Section;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import java.util.Arrays;
import java.util.List;

/** Reads {@code sections}. */
final class SectionsReader {
    private static final String ROW = "[b0, b1, b2, a0, a1, a2]";

    /** Keeps products of coefficients, and the ratios that the kernels take, well inside a double. */
    private static final double LARGEST = 1e30;

    private SectionsReader() {}

    static List<Section> read(Node node, Problems problems) {
        boolean singleRow = node instanceof Node.Sequence row
                && !row.items().isEmpty()
                && row.items().stream().allMatch(Node.Scalar.class::isInstance);
        return (singleRow ? List.of(node) : Values.list(Key.SECTIONS, node, Limits.ORDER / 2))
                .stream()
                        .flatMap(row -> problems.attempt(() -> section(row)).stream())
                        .toList();
    }

    private static Section section(Node row) {
        if (!(row instanceof Node.Sequence sequence) || sequence.items().size() != 6) {
            throw new BadValue(
                    row.at(),
                    "a row of sections must be a list of six numbers",
                    "write it as " + ROW + ", with decimal points");
        }
        double[] c = sequence.items().stream()
                .mapToDouble(item -> Values.plain(Key.SECTIONS, item, "-1.25").value())
                .toArray();
        double a0 = c[3];
        if (a0 == 0) {
            throw new BadValue(row.at(), "a0 is 0 in this section", "check that the row is " + ROW);
        }
        // Adding zero turns -0.0 into 0.0, so that equal filters hash alike.
        Arrays.setAll(c, i -> c[i] / a0 + 0.0);
        if (Arrays.stream(c).map(Math::abs).anyMatch(size -> size > LARGEST || (size != 0 && size < 1 / LARGEST))) {
            throw new BadValue(
                    row.at(),
                    "a coefficient of this section is past the limit",
                    "divided by a0, each must be 0 or from 1e-30 to 1e30 in size: spread the gain over the sections");
        }
        if (c[0] == 0 && c[1] == 0 && c[2] == 0) {
            throw new BadValue(row.at(), "this section passes nothing", "check that the row is " + ROW);
        }
        if (!(c[5] < 1 && Math.abs(c[4]) < 1 + c[5])) {
            throw new BadValue(
                    row.at(),
                    "this section is unstable: a pole lies on or outside the unit circle",
                    "check that the row is " + ROW + ", with the signs of a0 + a1/z + a2/z^2 as in SciPy");
        }
        Section section = new Section(c[0], c[1], c[2], c[4], c[5]);
        if (!section.isClearlyStable()) {
            throw new BadValue(
                    row.at(),
                    "this section is all but unstable: a pole lies within 1e-14 of the unit circle, where a double cannot hold its response",
                    "move the pole inward, or check that no digits are wrong");
        }
        return section;
    }
}
