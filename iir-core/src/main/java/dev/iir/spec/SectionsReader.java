package dev.iir.spec;

import dev.iir.math.Quadratic;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Position;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code sections} and {@code scale}. */
final class SectionsReader {
    private static final String ROW = "[b0, b1, b2, a0, a1, a2]";
    private static final int WIDTH = 6;
    private static final String MORE_DIGITS =
            "paste all 17 digits, as MATLAB prints them after 'format long', and Python with tolist()";

    /** Keeps products of coefficients, and the ratios that the kernels take, well inside a double. */
    private static final double LARGEST = 1e30;

    private SectionsReader() {}

    /** Returns nothing if any part was refused. */
    static Optional<Cascade> read(Document document) {
        Optional<Node> node = document.spec.node(Key.SECTIONS);
        if (node.filter(Document::namesFile).isEmpty()) {
            return node.flatMap(typed -> read(typed, document.spec.at(Key.SECTIONS), document, document.problems));
        }
        return document.fileUnder(node.orElseThrow(), "sections from a file")
                .flatMap(file -> read(file.asScalar(), file.start(), document, file.problems()));
    }

    /** {@code problems} are those of the file that holds the text. */
    private static Optional<Cascade> read(Node node, Position at, Document document, Problems problems) {
        int before = problems.count();
        Optional<SectionsText> text = problems.attempt(() -> SectionsText.of(node));
        List<Numbers.Row> rows =
                text.flatMap(read -> problems.attempt(() -> rows(read, node))).orElse(List.of());
        List<Section> sections = rows.stream()
                .flatMap(row -> problems.attempt(() -> section(row)).stream())
                .toList();
        if (problems.count() > before || sections.isEmpty()) {
            return Optional.empty();
        }
        double doubt = doubt(rows, sections);
        if (doubt > Rounding.TRUSTED_ERROR) {
            problems.warn(at, Rounding.warning("the sections", doubt), MORE_DIGITS);
        }
        Optional<Node> own = text.orElseThrow().scale();
        document.refuseIf(
                own.isPresent() && document.spec.has(Key.SCALE),
                Key.SCALE,
                "the sections have their scale values already",
                "remove scale, or for another level give gain");
        if (own.isPresent()) {
            return problems.attempt(() -> scaled(sections, own.get(), problems));
        }
        return document.spec.node(Key.SCALE).isEmpty()
                ? Optional.of(new Cascade(sections))
                : document.spec.read(Key.SCALE, values -> scaled(sections, values, document.problems));
    }

    /**
     * To first order, errors db and da in one section B / A move the response by (sum |db| + |B / A| sum |da|) / |A|, times
     * the other sections. A first-order section is exempt, as its rounding only shifts a corner.
     */
    private static double doubt(List<Numbers.Row> rows, List<Section> sections) {
        double[][] errors = rows.stream()
                .map(Numbers.Row::numbers)
                .map(c -> c.size() < WIDTH
                                || (c.get(2).signum() == 0 && c.get(5).signum() == 0)
                        ? new double[2]
                        : Stream.of(c.subList(0, 3), c.subList(4, WIDTH))
                                .map(part -> part.stream()
                                        .filter(number ->
                                                number.stripTrailingZeros().scale() > 0)
                                        .toList())
                                .mapToDouble(part ->
                                        Rounding.of(part) / Math.abs(c.get(3).doubleValue()))
                                .toArray())
                .toArray(double[][]::new);
        return Rounding.shareOfPeak(new Cascade(sections), frequency -> {
            double gain = 1;
            double error = 0;
            for (int k = 0; k < sections.size(); k++) {
                double below = sections.get(k).denominator().at(frequency).abs();
                double own = sections.get(k).numerator().at(frequency).abs() / below;
                error = error * own + gain * (errors[k][0] + own * errors[k][1]) / below;
                gain *= own;
            }
            return error;
        });
    }

    static boolean isInRange(Section section) {
        return Arrays.stream(section.row())
                .map(Math::abs)
                .allMatch(size -> size <= LARGEST && (size == 0 || size >= 1 / LARGEST));
    }

    private static List<Numbers.Row> rows(SectionsText text, Node node) {
        List<Numbers.Row> rows =
                text.rows().stream().flatMap(SectionsReader::unfolded).toList();
        if (rows.isEmpty()) {
            throw new BadValue(node.at(), "sections is an empty list", "add an entry, or remove the key");
        }
        if (rows.size() > Limits.ORDER / 2) {
            throw new BadValue(
                    node.at(),
                    "sections has " + rows.size() + " entries, which is over the limit",
                    "give at most " + Limits.ORDER / 2);
        }
        return rows;
    }

    /** YAML folds the lines of a pasted matrix into one. An a0 of 1 in every row shows where they were. */
    private static Stream<Numbers.Row> unfolded(Numbers.Row row) {
        int count = row.numbers().size() / WIDTH;
        boolean isFolded = row.spaced()
                && count > 1
                && row.numbers().size() % WIDTH == 0
                && IntStream.range(0, count)
                        .allMatch(k -> row.numbers().get(WIDTH * k + 3).compareTo(BigDecimal.ONE) == 0);
        return isFolded
                ? IntStream.range(0, count)
                        .mapToObj(k -> new Numbers.Row(
                                row.at(), row.numbers().subList(WIDTH * k, WIDTH * (k + 1)), true, true))
                : Stream.of(row);
    }

    private static Section section(Numbers.Row row) {
        double[] typed =
                row.numbers().stream().mapToDouble(BigDecimal::doubleValue).toArray();
        double[] c = switch (typed.length) {
            case 4 -> new double[] {typed[0], typed[1], 0, typed[2], typed[3], 0};
            case 5 -> throw ambiguous(row);
            case WIDTH -> typed;
            default ->
                throw new BadValue(
                        row.at(),
                        "a row of sections must be six numbers, or four for first order, and this one has "
                                + typed.length,
                        "write it as " + ROW + " or [b0, b1, a0, a1], with decimal points");
        };
        if (c[3] == 0) {
            throw new BadValue(row.at(), "a0 is 0 in this section", "check that the row is " + ROW);
        }
        Section section = Section.of(new Quadratic(c[0], c[1], c[2]), new Quadratic(c[3], c[4], c[5]));
        if (!isInRange(section)) {
            throw new BadValue(
                    row.at(),
                    "a coefficient of this section is past the limit",
                    "divided by a0, each must be 0 or from 1e-30 to 1e30 in size: spread the gain over the sections");
        }
        if (c[0] == 0 && c[1] == 0 && c[2] == 0) {
            throw new BadValue(row.at(), "this section passes nothing", "check that the row is " + ROW);
        }
        if (!section.isStable()) {
            throw new BadValue(
                    row.at(),
                    "this section is unstable: a pole lies on or outside the unit circle",
                    "check that the row is " + ROW + ", with the signs of a0 + a1/z + a2/z^2 as in SciPy");
        }
        if (!section.isClearlyStable()) {
            throw new BadValue(
                    row.at(),
                    "this section is all but unstable: a pole lies within 1e-14 of the unit circle, where a double cannot hold its response",
                    "move the pole inward, or check that no digits are wrong");
        }
        return section;
    }

    /** Tools that leave out a0 disagree on the signs of the other two. */
    private static BadValue ambiguous(Numbers.Row row) {
        List<String> readings = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<BigDecimal> c = new ArrayList<>(row.numbers().subList(0, 3));
            c.add(BigDecimal.ONE);
            row.numbers().subList(3, 5).forEach(a -> c.add(sign > 0 ? a : a.negate()));
            boolean stable =
                    new Section(1, 0, 0, c.get(4).doubleValue(), c.get(5).doubleValue()).isStable();
            readings.add(c.stream().map(BigDecimal::toString).collect(Collectors.joining(", ", "[", "]"))
                    + (sign > 0
                            ? " if your source subtracts the feedback as SciPy does"
                            : " if it adds it as CMSIS-DSP does")
                    + (stable ? ", which is stable" : ", which is unstable"));
        }
        return new BadValue(
                row.at(),
                "a row of five numbers is ambiguous, as tools differ on the signs of a1 and a2",
                "write six numbers: " + String.join(", or ", readings));
    }

    /** As MATLAB's scale values: one before each section, and perhaps one after the last. */
    private static Cascade scaled(List<Section> sections, Node node, Problems problems) {
        List<BigDecimal> factors = Numbers.list(Key.SCALE, node);
        int count = sections.size();
        if (factors.size() != 1 && factors.size() != count && factors.size() != count + 1) {
            throw new BadValue(
                    node.at(),
                    "scale has " + factors.size() + " values for " + count + " sections",
                    "give one, or one for each section, or one more than that");
        }
        List<Section> scaled = new ArrayList<>(sections);
        for (int k = 0; k < factors.size(); k++) {
            int at = Math.min(k, count - 1);
            scaled.set(at, scaled.get(at).times(factors.get(k).doubleValue()));
            if (factors.get(k).doubleValue() == 0 || !isInRange(scaled.get(at))) {
                throw new BadValue(
                        node.at(),
                        "scale takes a section to 0, or past the limit of 1e-30 to 1e30",
                        "check its values");
            }
        }
        double doubt = factors.stream()
                .mapToDouble(factor -> Rounding.of(List.of(factor)) / Math.abs(factor.doubleValue()))
                .sum();
        if (doubt > Rounding.TRUSTED_ERROR) {
            problems.warn(node.at(), Rounding.warning("the scale values", doubt), MORE_DIGITS);
        }
        return new Cascade(scaled);
    }
}
