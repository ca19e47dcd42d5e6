package dev.iir.emit.stage;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Template;
import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A cascade in transposed direct form II, unrolled, with the state in locals. Section k takes x(k-1) to x(k), with the
 * states p(k) and q(k). With monic numerators and one gain, a section takes four multiplications.
 *
 * @param joinAfter for a delay line's branch and the cascade in series, the sections of the branch; else 0
 */
record ScalarCascade(Cascade cascade, int joinAfter) {
    /** More sections than this in one loop spill their state from the registers, and would outgrow the JIT. */
    private static final int SECTIONS_PER_PASS = 8;

    /** A method with more than this is too long for the JIT to inline, which costs a single sample a fifth more. */
    private static final int SECTIONS_PER_STEP = 4;

    /** Monic sections raise the signal by the inverse of the gain, which must leave room for the signal itself. */
    private static final double LARGEST_MONIC_SCALE = 1e100;

    ScalarCascade(Cascade cascade) {
        this(cascade, 0);
    }

    static boolean canJoin(Cascade branch, Cascade series) {
        ScalarCascade both = join(branch, series);
        return both.count() <= SECTIONS_PER_PASS && both.isMonic();
    }

    /** One loop for series(gain x (samples - branch(tapped))). */
    static StageCode joined(Cascade branch, double gain, Cascade series, Arithmetic arithmetic) {
        return StageCode.ofCascade(
                join(branch, series).template(arithmetic, arithmetic, false).with("lineGain", -gain));
    }

    Template template(Arithmetic forBlocks, Arithmetic forSamples, boolean steps) {
        Template template = State.template(count(), State.fastestDecay(cascade))
                .using(ScalarCascade.class)
                .with("steps", steps)
                .with("monic", isMonic())
                .with("gain", leading(count()))
                .with("floors", floors())
                .with("joins", joinAfter > 0)
                .with("joinAfter", joinAfter)
                .with("branchGain", leading(joinAfter))
                .withRows("sections", 1, count() + 1, (row, k) -> section(row, k, false, forBlocks));
        withRanges(template, "passes", SECTIONS_PER_PASS, true, forBlocks);
        return withRanges(template, "pieces", SECTIONS_PER_STEP, false, forSamples);
    }

    /** How many times larger a section's state is here than with the numerators as they are. */
    double stateScale(int section) {
        return cascade.sections().stream()
                .limit(isMonic() ? section + 1 : 0)
                .mapToDouble(Section::b0)
                .reduce(1, (scale, b0) -> scale / b0);
    }

    private static ScalarCascade join(Cascade branch, Cascade series) {
        return new ScalarCascade(
                Structure.of(List.of(branch, series)).allSections(),
                branch.sections().size());
    }

    /** The fewest even ranges of at most so many sections. */
    private Template withRanges(Template template, String name, int most, boolean inLocals, Arithmetic arithmetic) {
        int ranges = (count() + most - 1) / most;
        return template.withRows(name, 0, ranges, (range, r) -> {
            int from = r * count() / ranges;
            int to = (r + 1) * count() / ranges;
            range.with("range", ranges == 1 ? "" : (from + 1) + "To" + to)
                    .with("from", from)
                    .with("to", to)
                    .with("arithmetic", arithmetic)
                    .withRows("sections", from + 1, to + 1, (row, k) -> section(row, k, inLocals, arithmetic));
        });
    }

    private void section(Template row, int k, boolean inLocals, Arithmetic arithmetic) {
        Section section = cascade.sections().get(k - 1);
        boolean isSecondOrder = section.b2() != 0 || section.a2() != 0;
        boolean loadsFeedback = inLocals && arithmetic == Arithmetic.PLAIN && section.a1() != 0;
        double[] values = {section.b0(), section.b1(), section.b2(), section.a1(), section.a2()};
        for (int i = 0; i < values.length; i++) {
            String name = i < 3 ? "B" + i : "A" + (i - 2);
            boolean isDivided = i < 3 && isMonic();
            double factor = isDivided ? values[i] / section.b0() : values[i];
            row.with(name.toLowerCase(Locale.ROOT), values[i])
                    .with(
                            name,
                            factor == 0 || Math.abs(factor) == 1
                                    ? String.valueOf((int) factor)
                                    : name + "_" + k + (isDivided ? " / B0_" + k : ""));
        }
        row.with("near", "state[" + (2 * k - 2) + "]")
                .with("far", "state[" + (2 * k - 1) + "]")
                .with("inLocals", inLocals)
                .with("isSecondOrder", isSecondOrder)
                .with("loadsFeedback", loadsFeedback)
                .with("isJoin", k == joinAfter);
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
        return IntStream.rangeClosed(1, count).mapToObj(k -> "B0_" + k).collect(joining(" * "));
    }
}
