package dev.iir.emit.kernel;

import dev.iir.emit.text.Template;
import dev.iir.filter.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * The {@code portable} and {@code fma} kernels: transposed direct form II, unrolled, with the state in locals. With
 * monic numerators and one gain, a section takes four multiplications.
 */
public final class ScalarKernel {
    /** More sections than this in one loop spill their state from the registers, and would outgrow the JIT. */
    private static final int SECTIONS_PER_PASS = 8;

    private static final int LONGEST_FLUSH_INTERVAL = 512;

    /** Between flushes a state may fall by this many powers of ten, and still be far from subnormal. */
    private static final double SAFE_DECADES = 180;

    /** Monic sections raise the signal by the inverse of the gain, which must leave room for the signal itself. */
    private static final double LARGEST_MONIC_SCALE = 1e100;

    private static final String MEMBERS = """
            ${gain}
            /** The size at which each section's state stands for silence. */
            ${floors}

            /** The state is flushed at fixed counts of frames, so the output does not depend on the size of the blocks. */
            static final int FLUSH_INTERVAL = ${interval};

            final double[][] states = new double[CHANNELS][2 * SECTIONS.length];
            int sinceFlush;

            @Override
            void run(double[] samples, int offset, int frames) {
                for (int done = 0; done < frames; ) {
                    int count = Math.min(frames - done, FLUSH_INTERVAL - sinceFlush);
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        int first = offset + done * CHANNELS + channel;
                        ${calls}
                    }
                    done += count;
                    sinceFlush += count;
                    if (sinceFlush == FLUSH_INTERVAL) {
                        flush();
                    }
                }
            }

            ${passes}

            /** A section's two states go together: zeroing only one would kick the section into ringing. */
            void flush() {
                sinceFlush = 0;
                for (double[] state : states) {
                    for (int k = 0; k < FLOORS.length; k++) {
                        if (Math.abs(state[2 * k]) + Math.abs(state[2 * k + 1]) < FLOORS[k]) {
                            state[2 * k] = 0;
                            state[2 * k + 1] = 0;
                        }
                    }
                }
            }

            @Override
            void reset(int channel, double level) {
                sinceFlush = 0;
                double x = level;
                for (int k = 0; k < SECTIONS.length; k++) {
                    double[] c = SECTIONS[k];
                    double y = x * (c[0] + c[1] + c[2])${overLeading} / (1 + c[4] + c[5]);
                    states[channel][2 * k] = y - ${timesLeading}x;
                    states[channel][2 * k + 1] = c[2]${overLeading} * x - c[5] * y;
                    x = y;
                }
            }

            @Override
            void recover() {
                for (double[] state : states) {
                    double sum = 0;
                    for (int i = 0; i < state.length; i += 2) {
                        sum += state[i] + state[i + 1];
                    }
                    if (!Double.isFinite(sum)) {
                        java.util.Arrays.fill(state, 0);
                    }
                }
            }
            """;

    private static final String PASS = """
            static void ${pass}(double[] state, double[] samples, int first, int frames) {
                ${loads}
                ${feedback}
                for (int i = first, end = first + frames * CHANNELS; i < end; i += CHANNELS) {
                    double ${input} = samples[i];
                    ${steps}
                    samples[i] = ${output};
                }
                ${stores}
            }
            """;

    private final List<Section> sections;
    private final boolean fused;
    private final boolean monic;

    private ScalarKernel(Cascade cascade, boolean fused) {
        this.sections = cascade.sections();
        this.fused = fused;
        double scale = 1;
        boolean inRange = true;
        for (Section section : sections) {
            scale *= Math.abs(section.b0());
            inRange &= scale > 1 / LARGEST_MONIC_SCALE && scale < LARGEST_MONIC_SCALE;
        }
        monic = inRange;
    }

    public static String members(Cascade cascade, boolean fused) {
        return new ScalarKernel(cascade, fused).members();
    }

    private String members() {
        int count = sections.size();
        int passCount = (count + SECTIONS_PER_PASS - 1) / SECTIONS_PER_PASS;
        StringJoiner passes = new StringJoiner("\n");
        StringJoiner calls = new StringJoiner("\n");
        for (int pass = 0; pass < passCount; pass++) {
            int first = pass * count / passCount + 1;
            int last = (pass + 1) * count / passCount;
            String name = passCount == 1 ? "runSections" : "runSections" + first + "To" + last;
            passes.add(pass(name, first, last));
            calls.add(name + "(states[channel], samples, first, count);");
        }
        List<String> leading =
                IntStream.rangeClosed(1, count).mapToObj(k -> "B0_" + k).toList();
        return new Template()
                .with(
                        "gain",
                        monic
                                ? "/** The loop divides each numerator by its B0, which the compiler does once, and applies this last. */\n"
                                        + Template.wrap("static final double GAIN = ", leading, " * ", ";\n\n")
                                : "")
                .with("floors", Template.wrap("static final double[] FLOORS = {", floors(), ", ", "};"))
                .with("interval", flushInterval())
                .with("calls", calls)
                .with("passes", passes)
                .with("overLeading", monic ? " / c[0]" : "")
                .with("timesLeading", monic ? "" : "c[0] * ")
                .fill(MEMBERS);
    }

    /** Section k takes x(k-1) to x(k), with the states p(k) and q(k). */
    private String pass(String name, int first, int last) {
        StringBuilder loads = new StringBuilder();
        List<String> feedback = new ArrayList<>();
        StringBuilder steps = new StringBuilder();
        StringBuilder stores = new StringBuilder();
        for (int k = first; k <= last; k++) {
            Section section = sections.get(k - 1);
            String in = "x" + (k - 1);
            String out = "x" + k;
            boolean second = section.b2() != 0 || section.a2() != 0;
            Template names = new Template().with("k", k).with("p", 2 * k - 2).with("q", 2 * k - 1);
            loads.append(names.fill("double p${k} = state[${p}]" + (second ? ", q${k} = state[${q}];" : ";")));
            if (!fused && section.a1() != 0) {
                feedback.add("a1_" + k + " = SECTIONS[" + (k - 1) + "][4]");
            }
            stores.append(names.fill("state[${p}] = p${k};" + (second ? "\nstate[${q}] = q${k};" : "")));

            String direct = forward("B0_" + k, section.b0(), section, k, in, "p" + k);
            steps.append("double " + out + " = " + direct + ";\n");
            String near = forward("B1_" + k, section.b1(), section, k, in, second ? "q" + k : "");
            steps.append("p" + k + " = " + backward((fused ? "A1_" : "a1_") + k, section.a1(), out, near) + ";\n");
            if (second) {
                String far = forward("B2_" + k, section.b2(), section, k, in, "");
                steps.append("q" + k + " = " + backward("A2_" + k, section.a2(), out, far) + ";\n");
            }
        }
        return new Template()
                .with("pass", name)
                .with("loads", loads)
                .with(
                        "feedback",
                        feedback.isEmpty()
                                ? ""
                                : "// Read from the table, these stay in registers. A constant is loaded again for each sample.\n"
                                        + Template.wrap("double ", feedback, ", ", ";"))
                .with("input", "x" + (first - 1))
                .with("steps", steps)
                .with("output", (monic && last == sections.size() ? "GAIN * x" : "x") + last)
                .with("stores", stores)
                .fill(PASS);
    }

    /** The numerator's term plus {@code rest}. Coefficients of 0 and 1 cost nothing. Empty stands for zero. */
    private String forward(String name, double value, Section section, int k, String in, String rest) {
        if (value == 0) {
            return rest;
        }
        String plusRest = rest.isEmpty() ? "" : " + " + rest;
        if (value == (monic ? section.b0() : 1)) {
            return in + plusRest;
        }
        String factor = monic ? name + " / B0_" + k : name;
        return fused && !rest.isEmpty()
                ? "Math.fma(" + factor + ", " + in + ", " + rest + ")"
                : factor + " * " + in + plusRest;
    }

    /** {@code rest} minus the denominator's term. That comes last, since the next sample waits for it. */
    private String backward(String name, double value, String out, String rest) {
        if (value == 0) {
            return rest.isEmpty() ? "0" : rest;
        }
        if (rest.isEmpty()) {
            return "-" + name + " * " + out;
        }
        return fused ? "Math.fma(-" + name + ", " + out + ", " + rest + ")" : rest + " - " + name + " * " + out;
    }

    /** Silence, times the peak gain from the input to each section, as a power of ten. */
    private List<String> floors() {
        double[] frequencies = new Sweep(new Cascade(sections)).frequencies(Interval.ALL);
        double[] gains = new double[frequencies.length];
        Arrays.fill(gains, 1);
        List<String> floors = new ArrayList<>();
        for (Section section : sections) {
            Cascade alone = new Cascade(List.of(section));
            double scale = monic ? Math.abs(section.b0()) : 1;
            Arrays.setAll(gains, i -> gains[i] * Math.sqrt(alone.power(frequencies[i])) / scale);
            floors.add("1e"
                    + (Math.round(StrictMath.log10(Arrays.stream(gains).max().orElseThrow())) - 30));
        }
        return floors;
    }

    /** The fastest section to decay decides. */
    private int flushInterval() {
        double fastest = sections.stream()
                .mapToDouble(section -> section.denominator().radius())
                .filter(radius -> radius > 0)
                .min()
                .orElse(0.5);
        return Integer.highestOneBit(
                (int) Math.max(1, Math.min(LONGEST_FLUSH_INTERVAL, SAFE_DECADES / -StrictMath.log10(fastest))));
    }
}
