package dev.iir.emit.kernel;

import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The {@code portable} and {@code fma} kernels: {@link SectionCode} in unrolled loops, with the state in locals. */
final class ScalarKernel implements CascadeKernel {
    /** More sections than this in one loop spill their state from the registers, and would outgrow the JIT. */
    static final int SECTIONS_PER_PASS = 8;

    /** A method with more than this is too long for the JIT to inline, which costs a single sample a fifth more. */
    private static final int SECTIONS_PER_STEP = 4;

    private static final int LONGEST_FLUSH_INTERVAL = 512;

    /** Between flushes a state may fall by this many powers of ten, and still be far from subnormal. */
    private static final double SAFE_DECADES = 180;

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
            /** One sample would not repay taking the state into locals. */
            ${entry}
            double step${suffix}(double sample) {
                double[] state = states[0];
                double x = sample;
                ${calls}
                if (++sinceFlush == FLUSH_INTERVAL) {
                    flush();
                }
                return x;
            }

            ${pieces}

            """;

    private static final String PIECE = """
            static double stepSections${range}(double[] state, double ${input}) {
                ${stepsInPlace}
                return ${output};
            }
            """;

    private static final String PASS = """
            static void runSections${range}(double[] state, double[] samples, int first, int frames) {
                ${loads}
                for (int i = first, end = first + frames * CHANNELS; i < end; i += CHANNELS) {
                    double ${input} = samples[i];
                    ${steps}
                    samples[i] = ${output};
                }
                ${stores}
            }
            """;

    private final List<Section> sections;
    private final SectionCode code;
    private final SectionCode singleSampleCode;
    private final boolean monic;

    /** Single samples and blocks take the same arithmetic, so the bits do not depend on how the input is split. */
    ScalarKernel(Cascade cascade, boolean fused) {
        this(cascade, fused, fused);
    }

    private ScalarKernel(Cascade cascade, boolean fusedBlocks, boolean fusedSamples) {
        sections = cascade.sections();
        code = new SectionCode(sections, fusedBlocks, "", "");
        singleSampleCode = new SectionCode(sections, fusedSamples, "", "");
        monic = code.isMonic();
    }

    /** Vectors promise no exact bits, so each call takes the faster arithmetic: single samples are not fused. */
    static ScalarKernel besideVectors(Cascade cascade) {
        return new ScalarKernel(cascade, true, false);
    }

    @Override
    public String members(EngineOptions options) {
        return members(options, "");
    }

    /** With a {@code suffix} on their names, the methods are another kernel's to call. */
    String members(EngineOptions options, String suffix) {
        List<String> leading = IntStream.rangeClosed(1, sections.size())
                .mapToObj(k -> "B0_" + k)
                .toList();
        Template template = new Template()
                .with("suffix", suffix)
                .with("override", options.override())
                .with("entry", suffix.isEmpty() ? options.override() : "")
                .with("timesGain", monic ? "GAIN * " : "")
                .with("calls", inRanges(SECTIONS_PER_STEP, "x = stepSections${range}(state, x);", ""))
                .with("pieces", inRanges(SECTIONS_PER_STEP, PIECE, "\n"));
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
                .with(
                        "calls",
                        inRanges(SECTIONS_PER_PASS, "runSections${range}(states[channel], samples, first, count);", ""))
                .with("passes", inRanges(SECTIONS_PER_PASS, PASS, "\n"))
                .with("overLeading", monic ? " / c[0]" : "")
                .with("timesLeading", monic ? "" : "c[0] * ")
                .fill(MEMBERS);
    }

    /** Fills the text once for each of the fewest even ranges of at most so many sections. */
    private String inRanges(int most, String text, String separator) {
        int ranges = (sections.size() + most - 1) / most;
        StringJoiner filled = new StringJoiner(separator);
        for (int range = 0; range < ranges; range++) {
            int first = range * sections.size() / ranges + 1;
            int last = (range + 1) * sections.size() / ranges;
            filled.add(new Template()
                    .with("range", ranges == 1 ? "" : first + "To" + last)
                    .with("input", code.input(first - 1))
                    .with("output", code.output(last))
                    .with("loads", code.loads(first, last))
                    .with("steps", code.stepsOnLocals(first, last))
                    .with("stepsInPlace", singleSampleCode.stepsInPlace(first, last))
                    .with("stores", code.stores(first, last))
                    .fill(text));
        }
        return filled.toString();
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
