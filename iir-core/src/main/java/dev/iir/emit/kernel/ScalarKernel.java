package dev.iir.emit.kernel;

import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.filter.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The {@code portable} and {@code fma} kernels: transposed direct form II, unrolled, with the state in locals. With
 * monic numerators and one gain, a section takes four multiplications.
 */
final class ScalarKernel implements CascadeKernel {
    /** More sections than this in one loop spill their state from the registers, and would outgrow the JIT. */
    private static final int SECTIONS_PER_PASS = 8;

    private static final int LONGEST_FLUSH_INTERVAL = 512;

    /** Between flushes a state may fall by this many powers of ten, and still be far from subnormal. */
    private static final double SAFE_DECADES = 180;

    /** Monic sections raise the signal by the inverse of the gain, which must leave room for the signal itself. */
    private static final double LARGEST_MONIC_SCALE = 1e100;

    private static final String MEMBERS = """
            ${coefficients}

            ${gain}
            /** The size at which each section's state stands for silence. */
            ${floors}

            /** The state is flushed at fixed counts of frames, so the output does not depend on the size of the blocks. */
            static final int FLUSH_INTERVAL = ${interval};

            final double[][] states = new double[CHANNELS][2 * SECTIONS.length];
            int sinceFlush;

            ${entry}
            void run${suffix}(double[] samples, int offset, int frames) {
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

            ${step}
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

            ${override}
            void rewind() {
                sinceFlush = 0;
            }

            /** Returns the level that comes out. */
            ${entry}
            double reset${suffix}(int channel, double level) {
                double x = level;
                for (int k = 0; k < SECTIONS.length; k++) {
                    double[] c = SECTIONS[k];
                    double y = x * (c[0] + c[1] + c[2])${overLeading} / (1 + c[4] + c[5]);
                    states[channel][2 * k] = y - ${timesLeading}x;
                    states[channel][2 * k + 1] = c[2]${overLeading} * x - c[5] * y;
                    x = y;
                }
                return ${timesGain}x;
            }

            ${entry}
            boolean isSpoilt${suffix}(int channel) {
                double[] state = states[channel];
                double sum = 0;
                for (int i = 0; i < 2 * SECTIONS.length; i += 2) {
                    sum += state[i] + state[i + 1];
                }
                return !Double.isFinite(sum);
            }
            """;

    private static final String ONE_SAMPLE = """
            /** The same arithmetic on the state where it lies, since one sample would not repay loading it. */
            ${entry}
            double step${suffix}(double x0) {
                double[] state = states[0];
                ${steps}
                if (++sinceFlush == FLUSH_INTERVAL) {
                    flush();
                }
                return ${timesGain}x${last};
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

    ScalarKernel(Cascade cascade, boolean fused) {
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

    @Override
    public String members(EngineOptions options) {
        return members(options, "");
    }

    /** With a {@code suffix} on their names, the methods are another kernel's to call. */
    String members(EngineOptions options, String suffix) {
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
        Template template = new Template()
                .with("suffix", suffix)
                .with("override", options.override())
                .with("entry", suffix.isEmpty() ? options.override() : "")
                .with("timesGain", monic ? "GAIN * " : "")
                .with("last", count)
                .with(
                        "steps",
                        IntStream.rangeClosed(1, count)
                                .mapToObj(k ->
                                        step(k, "state[" + (2 * k - 2) + "]", "state[" + (2 * k - 1) + "]", "A1_" + k))
                                .collect(Collectors.joining()));
        return template.with("step", options.takesSingleSamples() ? template.fill(ONE_SAMPLE) : "")
                .with("coefficients", coefficients())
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
            boolean second = isSecondOrder(section);
            Template names = new Template().with("k", k).with("p", 2 * k - 2).with("q", 2 * k - 1);
            loads.append(names.fill("double p${k} = state[${p}]" + (second ? ", q${k} = state[${q}];" : ";")));
            if (!fused && section.a1() != 0) {
                feedback.add("a1_" + k + " = SECTIONS[" + (k - 1) + "][4]");
            }
            stores.append(names.fill("state[${p}] = p${k};" + (second ? "\nstate[${q}] = q${k};" : "")));
            steps.append(step(k, "p" + k, "q" + k, (fused ? "A1_" : "a1_") + k));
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

    /** One sample through section k, given the names of its two states and of its a1. */
    private String step(int k, String near, String far, String a1) {
        Section section = sections.get(k - 1);
        String in = "x" + (k - 1);
        String out = "x" + k;
        boolean second = isSecondOrder(section);
        String steps = "double " + out + " = " + forward("B0_" + k, section.b0(), section, k, in, near) + ";\n" + near
                + " = "
                + backward(a1, section.a1(), out, forward("B1_" + k, section.b1(), section, k, in, second ? far : ""))
                + ";\n";
        return second
                ? steps + far + " = "
                        + backward("A2_" + k, section.a2(), out, forward("B2_" + k, section.b2(), section, k, in, ""))
                        + ";\n"
                : steps;
    }

    private static boolean isSecondOrder(Section section) {
        return section.b2() != 0 || section.a2() != 0;
    }

    /** How many times larger a section's state is here than with the numerators as they are. */
    double stateScale(int section) {
        return monic
                ? sections.subList(0, section + 1).stream()
                        .mapToDouble(Section::b0)
                        .reduce(1, (scale, b0) -> scale / b0)
                : 1;
    }

    private String coefficients() {
        StringBuilder constants =
                new StringBuilder("// Section k is (B0_k + B1_k / z + B2_k / z^2) / (1 + A1_k / z + A2_k / z^2).\n");
        StringBuilder rows = new StringBuilder("static final double[][] SECTIONS = {\n");
        for (int k = 1; k <= sections.size(); k++) {
            Section section = sections.get(k - 1);
            Template values = new Template()
                    .with("k", k)
                    .with("b0", Units.exact(section.b0()))
                    .with("b1", Units.exact(section.b1()))
                    .with("b2", Units.exact(section.b2()))
                    .with("a1", Units.exact(section.a1()))
                    .with("a2", Units.exact(section.a2()));
            constants
                    .append(values.fill("static final double B0_${k} = ${b0}, B1_${k} = ${b1}, B2_${k} = ${b2};"))
                    .append(values.fill("static final double A1_${k} = ${a1}, A2_${k} = ${a2};"));
            rows.append(values.fill("    {B0_${k}, B1_${k}, B2_${k}, 1, A1_${k}, A2_${k}},"));
        }
        return constants + "\n" + rows + "};";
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
