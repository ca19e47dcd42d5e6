package dev.iir.spec;

import dev.iir.form.SectionLayout;
import dev.iir.math.Complex;
import dev.iir.math.Polynomial;
import dev.iir.math.Quadratic;
import dev.iir.math.Roots;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads {@code b} and {@code a}, and factors them into sections with the same response. */
record PolynomialsReader(Fields spec, Problems problems) {
    /** Lines of one length up to this are sections. Longer ones may be one list, broken evenly. */
    private static final int SECTION_WIDTH = 3;

    private static final String MORE_DIGITS =
            "paste all 17 digits, or better give second-order sections, as from SciPy's output='sos' or MATLAB's zp2sos";

    /** Returns nothing if any part was refused. */
    Optional<Cascade> read() {
        Optional<List<BigDecimal>> b = spec.read(Key.B, node -> polynomial(Key.B, node));
        Optional<List<BigDecimal>> a = spec.has(Key.A)
                ? spec.read(Key.A, node -> polynomial(Key.A, node))
                : Optional.of(List.of(BigDecimal.ONE));
        if (!spec.has(Key.B)) {
            problems.add(spec.at(Key.A), "a has no numerator", "add one, as in 'b: [1]'");
        }
        return b.flatMap(
                numerator -> a.flatMap(denominator -> problems.attempt(() -> checked(numerator, denominator))));
    }

    /** Without the zeros at its end. */
    private List<BigDecimal> polynomial(Key key, Node node) {
        List<BigDecimal> numbers = Numbers.list(key, node);
        checkIsNoMatrix(key, node);
        int length = IntStream.range(0, numbers.size())
                        .filter(k -> numbers.get(k).signum() != 0)
                        .max()
                        .orElse(-1)
                + 1;
        if (length == 0 || (key == Key.A && numbers.get(0).signum() == 0)) {
            throw new BadValue(
                    node.at(),
                    key == Key.A ? "a starts with 0" : "b is all zeros, and passes nothing",
                    key == Key.A ? "start it with a0, which is usually 1" : MORE_DIGITS);
        }
        if (length > Limits.ORDER + 1) {
            throw new BadValue(
                    node.at(),
                    key + " has " + length + " coefficients, which is over the limit",
                    "give at most " + (Limits.ORDER + 1));
        }
        if (numbers.stream()
                .anyMatch(number -> number.signum() != 0 && Math.abs(number.precision() - number.scale()) > 100)) {
            throw new BadValue(
                    node.at(),
                    "a coefficient of " + key + " is past the limit",
                    "each must be 0 or from 1e-100 to 1e100 in size");
        }
        return numbers.subList(0, length);
    }

    /** To MATLAB, the rows of a matrix are filters in series. Joined, they would make another filter. */
    private void checkIsNoMatrix(Key key, Node node) {
        List<Numbers.Row> rows = Numbers.rows(key, node);
        IntSummaryStatistics widths =
                rows.stream().mapToInt(row -> row.numbers().size()).summaryStatistics();
        boolean delimited = rows.get(0).delimited();
        if (rows.size() == 1 || widths.getMax() == 1 || (!delimited && widths.getMin() < widths.getMax())) {
            return;
        }
        String cure =
                "for filters in series, give each row of b with its row of a under sections, as [b0, b1, b2, a0, a1, a2]; for one polynomial, write it on one line";
        if (delimited || widths.getMax() <= SECTION_WIDTH) {
            throw new BadValue(
                    node.at(), key + " is a matrix of " + rows.size() + " rows, and not one polynomial", cure);
        }
        problems.warn(node.at(), "the " + rows.size() + " lines of " + key + " are joined into one polynomial", cure);
    }

    private Cascade checked(List<BigDecimal> b, List<BigDecimal> a) {
        List<Complex> poles = Polynomial.exact(a).roots();
        double radius = poles.stream().mapToDouble(Complex::abs).max().orElse(0);
        if (!Roots.quadratics(poles).stream()
                .allMatch(factor -> Section.of(Quadratic.ONE, factor).isClearlyStable())) {
            throw new BadValue(
                    spec.at(Key.A),
                    "a is unstable: it has a root of radius " + Units.number(radius, 6)
                            + (a.size() > 3 ? ", as happens when too few digits are given" : ""),
                    "check that its signs are those of a0 + a1/z + ..., as in SciPy and MATLAB, and " + MORE_DIGITS);
        }
        Cascade cascade = Math.max(b.size(), a.size()) <= 3
                ? new Cascade(List.of(Section.of(quadratic(b), quadratic(a))))
                : factored(b, a.get(0), poles);
        if (cascade.sections().size() > Limits.ORDER / 2
                || !cascade.sections().stream()
                        .allMatch(section -> Arrays.stream(section.row()).allMatch(c -> Math.abs(c) < 1e100))) {
            throw new BadValue(
                    spec.at(Key.B),
                    "b and a give sections past the limits",
                    "remove any zeros at the start of b, or give the filter as sections");
        }
        double doubt = doubt(cascade, b, a);
        if (doubt > Rounding.TRUSTED_ERROR && cascade.order() > 1) {
            problems.warn(spec.at(spec.has(Key.A) ? Key.A : Key.B), Rounding.warning("b and a", doubt), MORE_DIGITS);
        }
        return cascade;
    }

    private static Quadratic quadratic(List<BigDecimal> coefficients) {
        double[] c = Arrays.copyOf(
                coefficients.stream().mapToDouble(BigDecimal::doubleValue).toArray(), 3);
        return new Quadratic(c[0], c[1], c[2]);
    }

    /** Zeros at the start of b are a plain delay, which has no roots. */
    private static Cascade factored(List<BigDecimal> b, BigDecimal a0, List<Complex> poles) {
        int delay = (int) b.stream().takeWhile(number -> number.signum() == 0).count();
        Roots roots = new Roots(Polynomial.exact(b.subList(delay, b.size())).roots(), poles);
        List<Section> sections = new ArrayList<>();
        if (!roots.zeros().isEmpty() || !poles.isEmpty()) {
            sections.addAll(SectionLayout.arrange(roots, 1, 1).sections());
        }
        double gain = b.get(delay).divide(a0, MathContext.DECIMAL128).doubleValue()
                / sections.stream().mapToDouble(Section::b0).reduce(1, (product, b0) -> product * b0);
        for (int left = delay; left > 0; left -= 2) {
            sections.add(new Section(0, left == 1 ? 1 : 0, left == 1 ? 0 : 1, 0, 0));
        }
        sections.add(sections.remove(sections.size() - 1).times(gain));
        return new Cascade(sections);
    }

    /** To first order, errors db and da in the coefficients move the response by (sum |db| + |H| sum |da|) / |A|. */
    private static double doubt(Cascade cascade, List<BigDecimal> b, List<BigDecimal> a) {
        Cascade overA = new Cascade(cascade.sections().stream()
                .map(section -> Section.of(Quadratic.ONE, section.denominator()))
                .toList());
        double inB = Rounding.of(b);
        double inA = Rounding.of(a.subList(1, a.size()));
        return Rounding.shareOfPeak(
                        cascade,
                        frequency ->
                                (inB + Math.sqrt(cascade.power(frequency)) * inA) * Math.sqrt(overA.power(frequency)))
                / Math.abs(a.get(0).doubleValue());
    }
}
