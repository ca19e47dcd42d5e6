package dev.iir.emit.kernel;

import dev.iir.emit.text.Template;
import dev.iir.math.Section;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The statements that take a sample through sections in transposed direct form II. Section k takes x(k-1) to x(k), with
 * the states p(k) and q(k). With monic numerators and one gain, a section takes four multiplications.
 *
 * @param fused whether to use fused multiply-add
 * @param owner opens the name of each constant: empty inside the cascade's own engine
 * @param tag ends the name of each local, so that two cascades can share a loop
 */
record SectionCode(List<Section> sections, boolean fused, String owner, String tag) {
    /** Monic sections raise the signal by the inverse of the gain, which must leave room for the signal itself. */
    private static final double LARGEST_MONIC_SCALE = 1e100;

    boolean isMonic() {
        double scale = 1;
        for (Section section : sections) {
            scale *= Math.abs(section.b0());
            if (!(scale > 1 / LARGEST_MONIC_SCALE && scale < LARGEST_MONIC_SCALE)) {
                return false;
            }
        }
        return true;
    }

    /** The local that section k + 1 takes. */
    String input(int k) {
        return "x" + k + tag;
    }

    /** What comes out of section k. After the last, that has the gain. */
    String output(int k) {
        return (k == sections.size() && isMonic() ? owner + "GAIN * " : "") + input(k);
    }

    /** Takes the states of a range of sections into locals. */
    String loads(int first, int last) {
        List<String> feedback = IntStream.rangeClosed(first, last)
                .filter(k -> !fused && sections.get(k - 1).a1() != 0)
                .mapToObj(k -> "a1_" + k + tag + " = " + owner + "SECTIONS[" + (k - 1) + "][4]")
                .toList();
        return each(
                        first,
                        last,
                        k -> "double p" + k + tag + " = " + cell(k, 0)
                                + (isSecondOrder(k) ? ", q" + k + tag + " = " + cell(k, 1) : "") + ";\n")
                + (feedback.isEmpty()
                        ? ""
                        : "// Read from the table, these stay in registers. A constant is loaded again for each sample.\n"
                                + Template.wrap("double ", feedback, ", ", ";\n"));
    }

    String stepsOnLocals(int first, int last) {
        return each(
                first, last, k -> step(k, "p" + k + tag, "q" + k + tag, fused ? owner + "A1_" + k : "a1_" + k + tag));
    }

    String stores(int first, int last) {
        return each(
                first,
                last,
                k -> cell(k, 0) + " = p" + k + tag + ";\n"
                        + (isSecondOrder(k) ? cell(k, 1) + " = q" + k + tag + ";\n" : ""));
    }

    /** The same arithmetic on the state where it lies. */
    String stepsInPlace(int first, int last) {
        return each(first, last, k -> step(k, cell(k, 0), cell(k, 1), owner + "A1_" + k));
    }

    private String cell(int k, int which) {
        return "state" + tag + "[" + (2 * k - 2 + which) + "]";
    }

    private boolean isSecondOrder(int k) {
        return sections.get(k - 1).b2() != 0 || sections.get(k - 1).a2() != 0;
    }

    private String step(int k, String near, String far, String a1) {
        Section section = sections.get(k - 1);
        String steps = "double " + input(k) + " = " + forward(k, "B0_", section.b0(), near) + ";\n" + near + " = "
                + backward(k, a1, section.a1(), forward(k, "B1_", section.b1(), isSecondOrder(k) ? far : "")) + ";\n";
        return isSecondOrder(k)
                ? steps + far + " = "
                        + backward(k, owner + "A2_" + k, section.a2(), forward(k, "B2_", section.b2(), "")) + ";\n"
                : steps;
    }

    /** The numerator's term plus {@code rest}. Coefficients of 0 and 1 cost nothing. Empty stands for zero. */
    private String forward(int k, String name, double value, String rest) {
        if (value == 0) {
            return rest;
        }
        String in = input(k - 1);
        String plusRest = rest.isEmpty() ? "" : " + " + rest;
        if (value == (isMonic() ? sections.get(k - 1).b0() : 1)) {
            return in + plusRest;
        }
        String factor = owner + name + k + (isMonic() ? " / " + owner + "B0_" + k : "");
        return fused && !rest.isEmpty()
                ? "Math.fma(" + factor + ", " + in + ", " + rest + ")"
                : factor + " * " + in + plusRest;
    }

    /** {@code rest} minus the denominator's term. That comes last, since the next sample waits for it. */
    private String backward(int k, String name, double value, String rest) {
        if (value == 0) {
            return rest.isEmpty() ? "0" : rest;
        }
        if (rest.isEmpty()) {
            return "-" + name + " * " + input(k);
        }
        return fused
                ? "Math.fma(-" + name + ", " + input(k) + ", " + rest + ")"
                : rest + " - " + name + " * " + input(k);
    }

    private static String each(int first, int last, IntFunction<String> statements) {
        return IntStream.rangeClosed(first, last).mapToObj(statements).collect(Collectors.joining());
    }
}
