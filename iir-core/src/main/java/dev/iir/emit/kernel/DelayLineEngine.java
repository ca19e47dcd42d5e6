package dev.iir.emit.kernel;

import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.model.DelayLine;
import dev.iir.model.Goal;
import dev.iir.model.Split;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes the engine of a delay-line filter or of a crossover: ring buffers, and a nested engine for each cascade. */
public final class DelayLineEngine {
    private static final String MEMBERS = """
            ${fields}

            ${run}

            ${override}
            void rewind() {
                ${rewind}
            }

            /** Returns the level that comes out. */
            ${override}
            double reset(int channel, double level) {
                double x = level;
                ${reset}
                return x;
            }

            /** Resetting a spoilt channel empties its delay lines too, so that the NaN does not come back out. */
            ${override}
            boolean isSpoilt(int channel) {
                ${spoilt}
            }

            /** A ring buffer of interleaved frames, with room for a block beyond its delay. */
            static final class ${Ring} {
                final double[] samples;

                /** Where the block that was written last starts, and where the next will. */
                int start, end;

                ${Ring}(int delay) {
                    samples = new double[(delay + BLOCK) * CHANNELS];
                }

                void write(double[] block, int count) {
                    start = end;
                    int first = Math.min(count, samples.length - start);
                    System.arraycopy(block, 0, samples, start, first);
                    System.arraycopy(block, first, samples, 0, count - first);
                    end = first < count ? count - first : start + count;
                }

                /** Copies the block that was written last, as it was so many frames earlier. */
                void read(int delay, double[] block, int count) {
                    int from = start - delay * CHANNELS;
                    from += from < 0 ? samples.length : 0;
                    int first = Math.min(count, samples.length - from);
                    System.arraycopy(samples, from, block, 0, first);
                    System.arraycopy(samples, 0, block, first, count - first);
                }

                void fill(int channel, double level) {
                    for (int i = channel; i < samples.length; i += CHANNELS) {
                        samples[i] = level;
                    }
                }
            }
            ${parts}
            """;

    private static final String RUN = """
            final double[] branch = new double[BLOCK * CHANNELS];

            /** Filters at most a block. Its offset is 0, which lets the JIT use vectors for the differences. */
            ${override}
            void run(double[] samples, int offset, int frames) {
                int count = frames * CHANNELS;
                ${steps}
            }
            ${joint}
            ${step}
            """;

    private static final String ONE_SAMPLE = """

            final double[] single = new double[1];

            ${override}
            double step(double sample) {
                single[0] = sample;
                run(single, 0, 1);
                return single[0];
            }
            """;

    private static final String SPLIT = """
            /** Takes at most a block in {@code high}, and leaves the two outputs. */
            ${override}
            void split(double[] high, double[] low, int frames) {
                int count = frames * CHANNELS;
                ${steps}
            }
            """;

    private static final String WATCH = """
            for (int i = 0; i < count; i++) {
                if (!Double.isFinite(${main}[i])) {
                    spoilt[i % CHANNELS] = true;
                }
            }
            """;

    private static final String BRANCH = """
            line${s}.read(${tap}, ${branch}, count);
            part${p}.run(${branch}, 0, frames);
            for (int i = 0; i < count; i++) {
                ${main}[i] = ${difference};
            }
            """;

    private static final String PART = """

            static final class ${Part} {
                ${members}
            }
            """;

    private final DelayLine line;
    private final Goal goal;
    private final EngineOptions options;

    /** A branch with no tap holds a NaN in its state from the moment that it arrives. Without one, the input is watched. */
    private final boolean watchesInput;

    private DelayLineEngine(DelayLine line, Goal goal, EngineOptions options) {
        this.line = line;
        this.goal = goal;
        this.options = options;
        watchesInput = line.stages().get(0).branches().stream()
                .noneMatch(branch -> branch.tap() == 0 && branch.cascade().poleRadius() > 0);
    }

    public static String ofFilter(DelayLine line, Goal goal, EngineOptions options) {
        DelayLineEngine engine = new DelayLineEngine(line, goal, options);
        Template template = new Template().with("override", options.override());
        return engine.members(template.with("step", options.takesSingleSamples() ? template.fill(ONE_SAMPLE) : "")
                .with("steps", engine.steps("samples", "branch"))
                .with(
                        "joint",
                        JointLoop.suits(line, options.kernel())
                                ? JointLoop.method(
                                        line,
                                        options,
                                        difference -> scaled(
                                                line.stages().get(line.stages().size() - 1), difference))
                                : "")
                .fill(RUN));
    }

    public static String ofSplit(Split split, Goal goal, EngineOptions options) {
        DelayLineEngine engine = new DelayLineEngine(split.high(), goal, options);
        return engine.members(new Template()
                .with("override", options.override())
                .with("steps", engine.steps("high", "low"))
                .fill(SPLIT));
    }

    private String steps(String main, String branch) {
        Template template = new Template().with("main", main).with("branch", branch);
        StringBuilder steps = new StringBuilder(watchesInput ? template.fill(WATCH) : "");
        int part = 0;
        for (int s = 1; s <= line.stages().size(); s++) {
            DelayLine.Stage stage = line.stages().get(s - 1);
            steps.append(template.with("s", s)
                    .with("delay", stage.delay())
                    .fill("line${s}.write(${main}, count);\nline${s}.read(${delay}, ${main}, count);"));
            for (int b = 0; b < stage.branches().size(); b++) {
                if (JointLoop.suits(line, options.kernel())
                        && part == line.cascades().size() - 2) {
                    return steps
                            + template.with("tap", stage.branches().get(b).tap())
                                    .fill("line${s}.read(${tap}, branch, count);\nfinish(samples, frames);");
                }
                String difference = main + "[i] - " + branch + "[i]";
                steps.append(template.with("p", ++part)
                        .with("tap", stage.branches().get(b).tap())
                        .with("difference", b == stage.branches().size() - 1 ? scaled(stage, difference) : difference)
                        .fill(BRANCH));
            }
        }
        return steps + (line.series().isPresent() ? "part" + (part + 1) + ".run(" + main + ", 0, frames);" : "");
    }

    private String members(String run) {
        String ring = options.nestedName("Ring");
        StringJoiner fields = new StringJoiner("\n");
        StringJoiner reset = new StringJoiner("\n");
        List<String> spoilt = new ArrayList<>();
        if (watchesInput) {
            fields.add("final boolean[] spoilt = new boolean[CHANNELS];");
            reset.add("spoilt[channel] = false;");
            spoilt.add("spoilt[channel]");
        }
        int part = 0;
        for (int s = 1; s <= line.stages().size(); s++) {
            DelayLine.Stage stage = line.stages().get(s - 1);
            fields.add("final " + ring + " line" + s + " = new " + ring + "(" + stage.delay() + ");");
            StringBuilder difference = new StringBuilder("x");
            for (int b = 0; b < stage.branches().size(); b++) {
                difference.append(" - part").append(++part).append(".reset(channel, x)");
            }
            reset.add("line" + s + ".fill(channel, x);").add("x = " + scaled(stage, difference.toString()) + ";");
        }
        if (line.series().isPresent()) {
            reset.add("x = part" + (part + 1) + ".reset(channel, x);");
        }
        StringJoiner rewind = new StringJoiner("\n");
        StringBuilder parts = new StringBuilder();
        for (int p = 1; p <= line.cascades().size(); p++) {
            String type = options.nestedName("Part" + p);
            fields.add("final " + type + " part" + p + " = new " + type + "();");
            rewind.add("part" + p + ".rewind();");
            spoilt.add("part" + p + ".isSpoilt(channel)");
            parts.append(new Template()
                    .with("Part", type)
                    .with(
                            "members",
                            CascadeKernel.forDoubles(line.cascades().get(p - 1), goal, options.kernel())
                                    .members(options.forPart()))
                    .fill(PART));
        }
        return new Template()
                .with("override", options.override())
                .with("Ring", ring)
                .with("fields", fields)
                .with("run", run)
                .with("rewind", rewind)
                .with("reset", reset)
                .with("spoilt", Template.wrap("return ", spoilt, " || ", ";"))
                .with("parts", parts)
                .fill(MEMBERS);
    }

    private static String scaled(DelayLine.Stage stage, String difference) {
        return stage.gain() == 1 ? difference : Units.exact(stage.gain()) + " * (" + difference + ")";
    }
}
