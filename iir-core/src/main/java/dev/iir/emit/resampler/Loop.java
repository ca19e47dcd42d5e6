package dev.iir.emit.resampler;

import dev.iir.emit.text.Template;

/** The inner loop of a resampler, around the statements that a form gives for an input and for an output. */
final class Loop {
    static final String ARGUMENTS = "(state, phase, in, first, frames, out, at);";

    private static final String SIGNATURE =
            "void ${name}(double[] state, int phase, double[] in, int first, int frames, double[] out, int at) {";

    private static final String UP = """
            ${signature}
                ${load}
                for (int i = first, end = first + frames * CHANNELS; i < end; i += CHANNELS) {
                    double x = in[i];
                    ${input}
                    do {
                        int row = phase * ROW;
                        ${output}
                        at += CHANNELS;
                        phase += DOWN;
                    } while (phase < UP);
                    phase -= UP;
                }
                ${store}
            }
            """;

    /** The same as a counted loop. Scalar code gains a tenth by it, but vectors would be boxed across its branch. */
    private static final String UP_BY_OUTPUTS = """
            ${signature}
                ${load}
                int end = at + (frames * UP - phase + DOWN - 1) / DOWN * CHANNELS;
                double x = 0;
                for (phase += UP; at < end; at += CHANNELS, phase += DOWN) {
                    if (phase >= UP) {
                        phase -= UP;
                        x = in[first];
                        first += CHANNELS;
                        ${input}
                    }
                    int row = phase * ROW;
                    ${output}
                }
                ${store}
            }
            """;

    private static final String DOWN = """
            ${signature}
                ${load}
                for (int i = first, end = first + frames * CHANNELS; i < end; i += CHANNELS) {
                    double x = in[i];
                    int row = phase * ROW;
                    ${input}
                    if (phase < UP) {
                        ${output}
                        at += CHANNELS;
                        phase += DOWN;
                    }
                    phase -= UP;
                }
                ${store}
            }
            """;

    private Loop() {}

    /** {@code parts} has {@code load}, {@code input}, {@code output} and {@code store}. */
    static String of(String name, boolean goesUp, Template parts) {
        return parts.with("signature", signature(name)).fill(goesUp ? UP : DOWN);
    }

    static String ofScalars(String name, boolean goesUp, Template parts) {
        return parts.with("signature", signature(name)).fill(goesUp ? UP_BY_OUTPUTS : DOWN);
    }

    /** A method with the loop's parameters, and these statements. */
    static String method(String name, String body) {
        return signature(name) + body.indent(4) + "}\n";
    }

    private static String signature(String name) {
        return new Template().with("name", name).fill(SIGNATURE);
    }
}
