package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * A cascade in transposed direct form II, unrolled, with the state in locals. Section k takes x(k-1) to x(k), with the
 * states p(k) and q(k). With monic numerators and one gain, a section takes four multiplications.
 */
final class ScalarCascade {
    /** More sections than this in one loop spill their state from the registers, and would outgrow the JIT. */
    private static final int SECTIONS_PER_PASS = 8;

    /** A method with more than this is too long for the JIT to inline, which costs a single sample a fifth more. */
    private static final int SECTIONS_PER_STEP = 4;

    /** Monic sections raise the signal by the inverse of the gain, which must leave room for the signal itself. */
    private static final double LARGEST_MONIC_SCALE = 1e100;

    private static final String MEMBERS = """
            /** The size at which each section's state stands for silence. */
            static final double[] FLOORS = {${floors}};

            ${fields}

            void run(${arrays}, int frames) {
                ${loop}
            }

            ${passes}
            ${step}

            double reset(double level${delayedLevel}) {
                double x = level;
                for (int k = 0; k < SECTIONS.length; k++) {
                    ${join}
                    double[] c = SECTIONS[k];
                    double y = x * (c[0] + c[1] + c[2])${overLeading} / (1 + c[4] + c[5]);
                    state[2 * k] = y - ${timesLeading}x;
                    state[2 * k + 1] = c[2]${overLeading} * x - c[5] * y;
                    x = y;
                }
                return ${timesGain}x;
            }

            ${methods}
            """;

    private static final String PASS = """
            static void runSections${range}(double[] state, ${arrays}, int from, int to) {
                ${loads}
                for (int i = from; i < to; i++) {
                    double x${before} = ${source}[i];
                    ${steps}
                    samples[i] = ${output};
                }
                ${stores}
            }

            """;

    private static final String STEP = """
            /** One sample would not repay taking the state into locals. */
            double step(double x) {
                ${calls}
                if (--untilFlush == 0) {
                    flush();
                }
                return x;
            }

            ${pieces}
            """;

    private static final String PIECE = """
            static double stepSections${range}(double[] state, double x${before}) {
                ${stepsInPlace}
                return ${output};
            }

            """;

    private final Cascade cascade;
    private final List<Section> sections;
    private final boolean monic;
    private final Arithmetic forBlocks;
    private final Arithmetic forSamples;

    /** For a delay line's branch and the cascade in series: the sections of the branch. Else 0. */
    private final int joinAfter;

    private final double lineGain;

    /** Single samples and blocks take the same arithmetic, so the bits do not depend on how the input is split. */
    ScalarCascade(Cascade cascade, Arithmetic arithmetic) {
        this(cascade, arithmetic, arithmetic, 0, 1);
    }

    private ScalarCascade(
            Cascade cascade, Arithmetic forBlocks, Arithmetic forSamples, int joinAfter, double lineGain) {
        this.cascade = cascade;
        sections = cascade.sections();
        monic = isMonic(sections);
        this.forBlocks = forBlocks;
        this.forSamples = forSamples;
        this.joinAfter = joinAfter;
        this.lineGain = lineGain;
    }

    /** Vectors promise no exact bits, so each call takes the faster arithmetic: single samples are not fused. */
    static ScalarCascade besideVectors(Cascade cascade) {
        return new ScalarCascade(cascade, Arithmetic.FUSED, Arithmetic.PLAIN, 0, 1);
    }

    static boolean canJoin(Cascade branch, Cascade series) {
        List<Section> both = Structure.of(List.of(branch, series)).allSections().sections();
        return both.size() <= SECTIONS_PER_PASS && isMonic(both);
    }

    /** One loop for series(gain x (samples - branch(tapped))). */
    static StageCode joined(Cascade branch, double gain, Cascade series, Arithmetic arithmetic) {
        ScalarCascade both = new ScalarCascade(
                Structure.of(List.of(branch, series)).allSections(),
                arithmetic,
                arithmetic,
                branch.sections().size(),
                gain);
        return new StageCode(
                "The branch, up to section " + both.joinAfter
                        + ", and the sections that follow its difference from the line.",
                both.code(false).members());
    }

    StageCode code(boolean steps) {
        return new StageCode("The sections, and the state of one channel.", constants() + "\n" + members(steps));
    }

    String constants() {
        int count = sections.size();
        return "// Section k is (B0_k + B1_k / z + B2_k / z^2) / (1 + A1_k / z + A2_k / z^2).\n"
                + Template.each(1, count + 1, k -> {
                    Section section = sections.get(k - 1);
                    return "static final double " + constant("B0_", k, section.b0()) + ", "
                            + constant("B1_", k, section.b1()) + ", "
                            + constant("B2_", k, section.b2()) + ";\nstatic final double "
                            + constant("A1_", k, section.a1())
                            + ", " + constant("A2_", k, section.a2()) + ";\n";
                })
                + "\nstatic final double[][] SECTIONS = {\n"
                + Template.each(
                        1, count + 1, k -> "    {B0_#, B1_#, B2_#, 1, A1_#, A2_#},\n".replace("#", String.valueOf(k)))
                + "};\n\n"
                + (monic
                        ? "/** The loop divides each numerator by its B0, which the compiler does once, and applies this last. */\n"
                                + "static final double GAIN = " + (joinAfter > 0 ? Units.exact(-lineGain) + " * " : "")
                                + leading(count) + ";\n"
                        : "")
                + (joinAfter > 0
                        ? "\n/** Brings the line's output to the scale of the branch's. */\nstatic final double JOIN = 1 / ("
                                + leading(joinAfter) + ");\n"
                        : "");
    }

    String members(boolean steps) {
        State state = State.of(sections.size(), "FLOORS[k]", State.fastestDecay(cascade));
        String step = new Template()
                .with("calls", inRanges(SECTIONS_PER_STEP, "x = stepSections${range}(state, x);"))
                .with("pieces", inRanges(SECTIONS_PER_STEP, PIECE))
                .fill(STEP);
        return new Template()
                .with("floors", floors())
                .with("fields", state.fields())
                .with("arrays", arrays())
                .with(
                        "loop",
                        State.loop(inRanges(
                                SECTIONS_PER_PASS,
                                "runSections${range}(state, " + arrays().replace("double[] ", "") + ", from, to);")))
                .with("passes", inRanges(SECTIONS_PER_PASS, PASS))
                .with("step", steps ? step : "")
                .with("delayedLevel", joinAfter > 0 ? ", double delayed" : "")
                .with("join", joinAfter > 0 ? "x -= k == " + joinAfter + " ? JOIN * delayed : 0;" : "")
                .with("overLeading", monic ? " / c[0]" : "")
                .with("timesLeading", monic ? "" : "c[0] * ")
                .with("timesGain", monic ? "GAIN * " : "")
                .with("methods", state.methods())
                .fill(MEMBERS);
    }

    /** How many times larger a section's state is here than with the numerators as they are. */
    double stateScale(int section) {
        return sections.stream()
                .limit(monic ? section + 1 : 0)
                .mapToDouble(Section::b0)
                .reduce(1, (scale, b0) -> scale / b0);
    }

    /** Fills the text once for each of the fewest even ranges of at most so many sections. */
    private String inRanges(int most, String text) {
        int ranges = (sections.size() + most - 1) / most;
        return Template.each(0, ranges, range -> {
            int first = range * sections.size() / ranges + 1;
            int end = (range + 1) * sections.size() / ranges + 1;
            return new Template()
                    .with("range", ranges == 1 ? "" : first + "To" + (end - 1))
                    .with("arrays", arrays())
                    .with("source", joinAfter > 0 ? "tapped" : "samples")
                    .with("before", first - 1)
                    .with("output", (monic && range == ranges - 1 ? "GAIN * x" : "x") + (end - 1))
                    .with("loads", loads(first, end))
                    .with(
                            "steps",
                            Template.each(
                                    first, end, k -> forBlocks.print(step(k, "p" + k, "q" + k, loadsFeedback(k)))))
                    .with(
                            "stepsInPlace",
                            Template.each(first, end, k -> forSamples.print(step(k, cell(k, 0), cell(k, 1), false))))
                    .with(
                            "stores",
                            Template.each(
                                    first,
                                    end,
                                    k -> cell(k, 0) + " = p" + k + ";\n"
                                            + (isSecondOrder(k) ? cell(k, 1) + " = q" + k + ";\n" : "")))
                    .fill(text);
        });
    }

    /** The denominator's terms come last, since the next sample waits for them. */
    private List<Expr.Assignment> step(int k, String near, String far, boolean fromLocal) {
        Section section = sections.get(k - 1);
        Expr x = Expr.of("x" + (k - 1));
        Expr y = Expr.of("x" + k);
        Expr a1 = fromLocal ? Expr.of("a1_" + k) : new Expr.Constant("A1_" + k, section.a1());
        List<Expr.Assignment> statements = new ArrayList<>();
        statements.add(
                numerator("B0_", k, section.b0()).times(x).plus(Expr.of(near)).declaring("x" + k));
        statements.add(numerator("B1_", k, section.b1())
                .times(x)
                .plus(isSecondOrder(k) ? Expr.of(far) : Expr.zero())
                .minus(a1.times(y))
                .into(near));
        if (isSecondOrder(k)) {
            statements.add(numerator("B2_", k, section.b2())
                    .times(x)
                    .minus(new Expr.Constant("A2_" + k, section.a2()).times(y))
                    .into(far));
        }
        if (k == joinAfter) {
            statements.add(y.minus(Expr.of("JOIN").times(Expr.of("samples[i]"))).into("x" + k));
        }
        return statements;
    }

    private Expr numerator(String name, int k, double value) {
        return new Expr.Constant(
                name + k + (monic ? " / B0_" + k : ""),
                monic ? value / sections.get(k - 1).b0() : value);
    }

    private String loads(int first, int end) {
        String feedback =
                Template.each(first, end, k -> loadsFeedback(k) ? ", a1_" + k + " = SECTIONS[" + (k - 1) + "][4]" : "");
        return Template.each(
                        first,
                        end,
                        k -> "double p" + k + " = " + cell(k, 0)
                                + (isSecondOrder(k) ? ", q" + k + " = " + cell(k, 1) : "") + ";\n")
                + (feedback.isEmpty()
                        ? ""
                        : "// Read from the table, these stay in registers. A constant is loaded again for each sample.\ndouble"
                                + feedback.substring(1) + ";");
    }

    private boolean loadsFeedback(int k) {
        return forBlocks == Arithmetic.PLAIN && sections.get(k - 1).a1() != 0;
    }

    private boolean isSecondOrder(int k) {
        return sections.get(k - 1).b2() != 0 || sections.get(k - 1).a2() != 0;
    }

    private String arrays() {
        return joinAfter > 0 ? "double[] samples, double[] tapped" : "double[] samples";
    }

    /** Silence, times the peak gain from the input to each section, as a power of ten. */
    private String floors() {
        double[] frequencies = new Sweep(cascade).frequencies(Interval.ALL);
        double[] gains = new double[frequencies.length];
        Arrays.fill(gains, 1);
        StringJoiner floors = new StringJoiner(", ");
        for (Section section : sections) {
            Cascade alone = new Cascade(List.of(section));
            double scale = monic ? Math.abs(section.b0()) : 1;
            Arrays.setAll(gains, i -> gains[i] * Math.sqrt(alone.power(frequencies[i])) / scale);
            floors.add("1e"
                    + (Math.round(StrictMath.log10(Arrays.stream(gains).max().orElseThrow())) - 30));
        }
        return floors.toString();
    }

    private static boolean isMonic(List<Section> sections) {
        double scale = 1;
        for (Section section : sections) {
            scale *= Math.abs(section.b0());
            if (!(scale > 1 / LARGEST_MONIC_SCALE && scale < LARGEST_MONIC_SCALE)) {
                return false;
            }
        }
        return true;
    }

    private static String leading(int count) {
        return Template.each(1, count + 1, k -> " * B0_" + k).substring(3);
    }

    private static String constant(String name, int k, double value) {
        return name + k + " = " + Units.exact(value);
    }

    private static String cell(int k, int which) {
        return "state[" + (2 * k - 2 + which) + "]";
    }
}
