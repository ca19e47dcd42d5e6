package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Format;
import dev.iir.model.Samples;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cascade in transposed direct form II, unrolled, with the state in locals. Section k takes x(k-1) to x(k), with the
 * states p(k) and q(k). With monic numerators and one gain, a section takes four multiplications.
 *
 * @param joinAfter for a delay line's branch and the cascade in series, the sections of the branch; else 0
 * @param lineGain the factor on the branch less the line
 */
record ScalarCascade(Cascade cascade, int joinAfter, double lineGain) {
    /** More sections than this in one loop spill their state from the registers, and would outgrow the JIT. */
    private static final int SECTIONS_PER_PASS = 8;

    /** A method with more than this is too long for the JIT to inline, which costs a single sample a fifth more. */
    private static final int SECTIONS_PER_STEP = 4;

    /** So many keep the multipliers busy, and their states and factors nearly fit the registers. */
    private static final int SECTIONS_IN_LANES = 4;

    /** Up to this many spend their time waiting for their own feedback, and not multiplying. */
    private static final int WAITING_SECTIONS = 3;

    /** Poles that raise rounding more than this keep the plain form, so that a locked class's output stays within 1e-12. */
    private static final double LOUDEST_ROUNDING = 1000;

    /** Monic sections raise the signal by the inverse of the gain, which must leave room for the signal itself. */
    private static final double LARGEST_MONIC_SCALE = 1e100;

    /** In powers of ten a frame. Few cascades decay faster, so nearly all in tables are flushed alike, and can share. */
    private static final double SHARED_DECAY = 0.7;

    /** A section's factors, in the order of a table's row. */
    private static final List<String> FACTORS = List.of("b0", "b1", "b2", "a1", "a2");

    ScalarCascade(Cascade cascade) {
        this(cascade, 0, 1);
    }

    /** One loop for series(gain x (samples - branch(tapped))). */
    static ScalarCascade joining(Cascade branch, double gain, Cascade series) {
        return new ScalarCascade(
                Structure.of(List.of(branch, series)).allSections(),
                branch.sections().size(),
                -gain);
    }

    /** Whether a join has the single pass and the monic sections that it needs. */
    boolean canRun() {
        return fitsOnePass() && isMonic();
    }

    boolean fitsOnePass() {
        return count() <= SECTIONS_PER_PASS;
    }

    boolean isShort() {
        return count() <= WAITING_SECTIONS;
    }

    boolean hasTheCodeOf(ScalarCascade other) {
        return Stream.of(this, other)
                        .map(each -> each.template(
                                        new NestedClasses("", false),
                                        Arithmetic.PLAIN,
                                        Arithmetic.PLAIN,
                                        Offers.NOTHING,
                                        true,
                                        true)
                                .part("members"))
                        .distinct()
                        .count()
                == 1;
    }

    /** Single samples and blocks take the same arithmetic, so the bits do not depend on how the input is split. */
    StageCode code(Stages emitters, Offers offers) {
        boolean inTable = emitters.mayShare(cascade);
        Format format = emitters.spec().format();
        Template template = template(
                        emitters.classes(),
                        emitters.arithmetic(),
                        emitters.arithmetic(),
                        offers,
                        inTable,
                        format.mayBeOdd())
                .with("givesSos", offers.sos() && emitters.isOneOfSeveral())
                .with("mono", format.has(1))
                .with("anyChannels", format.channels().isEmpty());
        StageCode code = StageCode.of("Sections", template);
        return inTable
                ? code.withArguments(template.part("tableArguments"))
                : code.withConstants(template.part("coefficients"));
    }

    /** {@code inTable}, its constructor takes the numbers, so that cascades of one shape share a class. */
    Template template(
            NestedClasses classes,
            Arithmetic forBlocks,
            Arithmetic forSamples,
            Offers offers,
            boolean inTable,
            boolean mayBeAlone) {
        List<Boolean> sides = !offers.pairs() ? List.of(false) : mayBeAlone ? List.of(false, true) : List.of(true);
        int gainAt = FACTORS.size() * count();
        Template template = State.ofPairs(count(), Math.max(State.fastestDecay(cascade), inTable ? SHARED_DECAY : 0))
                .template(classes)
                .using(ScalarCascade.class)
                .with("arithmetic", forBlocks)
                .with("steps", offers.steps())
                .with("givesSos", false)
                .with("inTable", inTable)
                .with("gainAt", gainAt)
                .with("joinAt", gainAt + 1)
                .with("factorCount", gainAt + (!isMonic() ? 0 : joinAfter > 0 ? 2 : 1))
                .with("monic", isMonic())
                .with("shortWait", waitsLess())
                .with("gain", leading(count()))
                .with("floors", floors())
                .with("joins", joinAfter > 0)
                .with("joinAfter", joinAfter)
                .with("lineGain", lineGain)
                .with("branchGain", leading(joinAfter))
                .withRows(
                        "arrays",
                        offers.arrays(),
                        (row, kind) -> row.with("element", kind.spelling()).with("isPcm", kind == Samples.SHORT))
                .withRows(
                        "pairedBlocks",
                        0,
                        offers.pairsBlocks() && isShort() ? 1 : 0,
                        (row, k) -> row.with("sideBySide", true))
                .withRows("sides", sides, (row, two) -> row.with("sideBySide", two))
                .withRows(
                        "sections",
                        1,
                        count() + 1,
                        (row, k) -> section(row, k, inTable, forBlocks == Arithmetic.PLAIN));
        withRanges(
                template,
                "passes",
                SECTIONS_PER_PASS,
                forBlocks,
                (row, k) -> section(row, k, inTable, forBlocks == Arithmetic.PLAIN));
        withRanges(template, "lanePasses", SECTIONS_IN_LANES, forBlocks, (row, k) -> section(row, k, inTable, false));
        return withRanges(
                template, "pieces", SECTIONS_PER_STEP, forSamples, (row, k) -> section(row, k, inTable, false));
    }

    /** How many times larger a section's state is here than with the numerators as they are. */
    double stateScale(int section) {
        return cascade.sections().stream()
                .limit(isMonic() ? section + 1 : 0)
                .mapToDouble(Section::b0)
                .reduce(1, (scale, b0) -> scale / b0);
    }

    /** The fewest even ranges of at most so many sections. */
    private Template withRanges(
            Template template, String name, int most, Arithmetic arithmetic, BiConsumer<Template, Integer> section) {
        int ranges = (count() + most - 1) / most;
        return template.withRows(name, 0, ranges, (range, r) -> {
            int from = r * count() / ranges;
            int to = (r + 1) * count() / ranges;
            range.with("range", ranges == 1 ? "" : (from + 1) + "To" + to)
                    .with("from", from)
                    .with("to", to)
                    .with("endsCascade", to == count())
                    .with("arithmetic", arithmetic)
                    .withRows("sections", from + 1, to + 1, section);
        });
    }

    /** With {@code loadsFeedback} A1 is read from the table, and so stays in a register. A constant is loaded for each sample. */
    private void section(Template row, int k, boolean inTable, boolean loadsFeedback) {
        Section section = cascade.sections().get(k - 1);
        double[] values = {section.b0(), section.b1(), section.b2(), section.a1(), section.a2()};
        List<String> variables = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            String name = FACTORS.get(i) + "_" + k;
            boolean isDivided = i < 3 && isMonic();
            double factor = isDivided ? values[i] / section.b0() : values[i];
            boolean isLead = i == 1 && waitsLess();
            // Rounding decides whether B1 of a zero at Nyquist is exactly 1, and that must not keep cascades from
            // sharing.
            boolean isTrivial = !isLead && (factor == 0 || Math.abs(factor) == 1) && !(inTable && (i == 1 || i == 3));
            boolean isVariable = !isTrivial && (inTable || (i == 3 && loadsFeedback));
            String constant = isLead ? "LEAD_" + k : name.toUpperCase(Locale.ROOT) + (isDivided ? " / B0_" + k : "");
            row.with(FACTORS.get(i), values[i])
                    .with(
                            FACTORS.get(i).toUpperCase(Locale.ROOT),
                            isTrivial ? String.valueOf((int) factor) : isVariable ? name : constant);
            if (isVariable) {
                variables.add(name + " = "
                        + (inTable
                                ? "factors[" + (FACTORS.size() * (k - 1) + i) + "]"
                                : "SECTIONS[" + (k - 1) + "][4]"));
            }
        }
        row.withRows("factors", variables, (each, variable) -> each.with("variable", variable))
                .with("first", 2 * k - 2)
                .with("second", 2 * k - 1)
                .with("isSecondOrder", section.b2() != 0 || section.a2() != 0)
                .with("isJoin", k == joinAfter);
    }

    /** Whether p's next value comes from p itself, and not from the output, which saves an addition's time. */
    private boolean waitsLess() {
        return isShort()
                && cascade.sections().stream()
                        .allMatch(section -> (1 - section.a2())
                                        * ((1 + section.a2()) * (1 + section.a2()) - section.a1() * section.a1())
                                        * LOUDEST_ROUNDING
                                        * LOUDEST_ROUNDING
                                > 1 + section.a2());
    }

    /** Silence, times the peak gain from the input to each section, as a power of ten. */
    private String floors() {
        double[] frequencies = new Sweep(cascade).frequencies(Interval.ALL);
        double[] gains = DoubleStream.of(frequencies).map(unused -> 1).toArray();
        StringJoiner floors = new StringJoiner(", ");
        for (Section section : cascade.sections()) {
            Cascade alone = new Cascade(List.of(section));
            double scale = isMonic() ? Math.abs(section.b0()) : 1;
            Arrays.setAll(gains, i -> gains[i] * Math.sqrt(alone.power(frequencies[i])) / scale);
            floors.add("1e"
                    + (Math.round(StrictMath.log10(Arrays.stream(gains).max().orElseThrow())) - 30));
        }
        return floors.toString();
    }

    private boolean isMonic() {
        double[] scales = cascade.sections().stream()
                .mapToDouble(section -> Math.abs(section.b0()))
                .toArray();
        for (int k = 1; k < scales.length; k++) {
            scales[k] *= scales[k - 1];
        }
        return DoubleStream.of(scales)
                .allMatch(scale -> scale > 1 / LARGEST_MONIC_SCALE && scale < LARGEST_MONIC_SCALE);
    }

    private int count() {
        return cascade.sections().size();
    }

    private static String leading(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> "B0_" + k).collect(Collectors.joining(" * "));
    }
}
