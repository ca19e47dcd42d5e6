package dev.iir.emit.resampler;

import dev.iir.emit.text.Template;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The loops of a {@link FractionsForm} in plain Java: unrolled over a few terms at a time, with their states in locals. */
final class ScalarLoops {
    /** With more terms than this in one loop, the JIT spills from the sixteen registers of AVX2. */
    private static final int TERMS_PER_PASS = 4;

    /** For each term, the factor on its second state; 0 if it needs only one. */
    private final double[] far;

    private final int width;
    private final boolean goesUp;
    private final boolean fused;

    ScalarLoops(double[] far, int width, boolean goesUp, boolean fused) {
        this.far = far;
        this.width = width;
        this.goesUp = goesUp;
        this.fused = fused;
    }

    String named(String name) {
        int passes = Math.max(1, (far.length + TERMS_PER_PASS - 1) / TERMS_PER_PASS);
        StringJoiner methods = new StringJoiner("\n");
        StringJoiner calls = new StringJoiner("\n");
        for (int pass = 0; pass < passes; pass++) {
            int from = pass * far.length / passes;
            int to = (pass + 1) * far.length / passes;
            String own = passes == 1 ? name : "terms" + from + "To" + (to - 1);
            methods.add(pass(own, from, to));
            calls.add(own + Loop.ARGUMENTS);
        }
        String constants = far.length == 0
                ? ""
                : "// As constants, these need no registers.\n"
                        + each(0, far.length, "static final double NEAR_${k} = NEAR[${k}]", ", FAR_${k} = FAR[${k}]")
                        + "\n";
        return constants + (passes == 1 ? "" : Loop.method(name, calls.toString()) + "\n") + methods;
    }

    /** Term k has the states p(k) and q(k). The first pass sets the output, and the others add to it. */
    private String pass(String name, int from, int to) {
        StringBuilder advance = new StringBuilder();
        StringBuilder taps = new StringBuilder();
        StringBuilder sum = new StringBuilder(from == 0 ? "TAPS[row + " + 2 * width + "] * x" : "out[at]");
        boolean hasSecondSum = false;
        for (int k = from; k < to; k++) {
            boolean pair = far[k] != 0;
            String p = "p" + k;
            String q = "q" + k;
            String nearTap = "TAPS[row + " + k + "]";
            String farTap = "TAPS[row + " + (width + k) + "]";
            if (goesUp) {
                advance.append(
                        pair
                                ? "double w" + k + " = " + plus("NEAR_" + k, p, plus("FAR_" + k, q, "x")) + ";\n" + q
                                        + " = " + p + ";\n" + p + " = w" + k + ";\n"
                                : p + " = " + plus("NEAR_" + k, p, "x") + ";\n");
                // Two sums, so that the additions need not all wait for each other.
                taps.append("y = " + plus(nearTap, p, "y") + ";\n"
                        + (!pair
                                ? ""
                                : hasSecondSum
                                        ? "z = " + plus(farTap, q, "z") + ";\n"
                                        : "double z = " + farTap + " * " + q + ";\n"));
                hasSecondSum |= pair;
            } else {
                taps.append(p + " = " + plus(nearTap, "x", p) + ";\n"
                        + (pair ? q + " = " + plus(farTap, "x", q) + ";\n" : ""));
                advance.append(
                        pair
                                ? "double w" + k + " = " + plus("NEAR_" + k, p, q) + ";\n" + q + " = FAR_" + k + " * "
                                        + p + ";\n" + p + " = w" + k + ";\n"
                                : p + " *= NEAR_" + k + ";\n");
                sum.append(" + ").append(p);
            }
        }
        return Loop.ofScalars(
                name,
                goesUp,
                new Template()
                        .with("load", each(from, to, "double p${k} = state[${k}]", ", q${k} = state[${second}]"))
                        .with("input", goesUp ? advance : taps)
                        .with(
                                "output",
                                goesUp
                                        ? "double y = " + sum + ";\n" + taps + "out[at] = y"
                                                + (hasSecondSum ? " + z;" : ";")
                                        : "out[at] = " + sum + ";\n" + advance)
                        .with("store", each(from, to, "state[${k}] = p${k}", ";\nstate[${second}] = q${k}")));
    }

    /** A statement for each term, which is longer for a pair of poles. */
    private String each(int from, int to, String start, String forPair) {
        return IntStream.range(from, to)
                .mapToObj(k -> new Template()
                        .with("k", k)
                        .with("second", width + k)
                        .fill(start + (far[k] != 0 ? forPair : "") + ";"))
                .collect(Collectors.joining());
    }

    /** The code for {@code rest + factor * value}. */
    private String plus(String factor, String value, String rest) {
        return fused ? "Math.fma(" + factor + ", " + value + ", " + rest + ")" : rest + " + " + factor + " * " + value;
    }
}
