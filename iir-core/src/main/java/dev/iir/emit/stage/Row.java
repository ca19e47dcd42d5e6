package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stages in a row, as the parts of a class.
 *
 * @param name opens the name of each part's field
 */
record Row(String name, List<Stage> stages, List<StageCode> parts) {
    private static final String MEMBERS = """
            ${fields}

            ${run}

            double reset(double level) {
                ${resets}
                return level;
            }

            boolean isFinite() {
                return ${finite};
            }

            ${classes}
            """;

    /** The row that takes a class's input. Its first delay line watches for a NaN, and its last may run a cascade after it. */
    static Row of(Stages emitters, List<Stage> stages) {
        List<DelayLine> lines = Structure.of(stages).stagesOf(DelayLine.class);
        Optional<Cascade> series = Structure.of(stages).stagesOf(Cascade.class).stream()
                .findFirst()
                .filter(cascade -> !lines.isEmpty()
                        && DelayLineCode.canRunWith(lines.get(lines.size() - 1), cascade, emitters.kernel()));
        List<StageCode> parts = new ArrayList<>();
        for (int i = 0; i < stages.size() - series.stream().count(); i++) {
            parts.add(
                    i < lines.size()
                            ? new DelayLineCode(
                                            emitters,
                                            lines.get(i),
                                            i == lines.size() - 1 ? series : Optional.empty(),
                                            i == 0)
                                    .code()
                            : stages.get(i).match(emitters));
        }
        return new Row("stage", stages, parts);
    }

    static Row named(String name, Stages emitters, List<Stage> stages) {
        return new Row(
                name,
                stages,
                stages.stream().map(stage -> stage.match(emitters)).toList());
    }

    /** As one stage at one rate. */
    StageCode inPlace() {
        return whole("", Template.block("void run(double[] samples, int frames)", runs("samples")));
    }

    /** As one stage that changes the rate. No part gives more frames than a block, or than the whole does. */
    StageCode acrossRates() {
        int last = parts.size() - 1;
        String calls =
                each(i -> (i < last ? "frames = " : "return ") + field(i) + ".run(" + (i == 0 ? "in" : "after" + i)
                        + ", frames, " + (i < last ? "after" + (i + 1) + ", 0);\n" : "out, at);\n"));
        return whole(
                Template.each(
                        1, parts.size(), i -> "final double[] after" + i + " = new double[BLOCK + " + spare() + "];\n"),
                Template.block("int run(double[] in, int frames, double[] out, int at)", calls) + "\n"
                        + Template.block("void rewind()", each(i -> field(i) + ".rewind();\n")));
    }

    String field(int i) {
        return name + (i + 1);
    }

    String fields() {
        return each(i -> "final " + type(i) + " " + field(i) + " = new " + type(i) + "();\n");
    }

    String runs(String block) {
        return each(i -> field(i) + ".run(" + block + ", frames);\n");
    }

    /** Passes a level through all parts, in the variable of this name. */
    String resets(String level) {
        return each(i -> level + " = " + field(i) + ".reset(" + level + ");\n");
    }

    Stream<String> finiteTests() {
        return IntStream.range(0, parts.size()).mapToObj(i -> field(i) + ".isFinite()");
    }

    String classes() {
        return each(i -> parts.get(i).declaration("static final class " + type(i)));
    }

    /** One frame of input may bring more output than a block holds. */
    private int spare() {
        return (int) Math.ceil(stages.stream()
                .mapToDouble(stage -> (double) stage.up() / stage.down())
                .reduce(1, (a, b) -> a * b));
    }

    private StageCode whole(String buffers, String run) {
        return parts.size() == 1
                ? parts.get(0)
                : new StageCode(
                        parts.size() + " stages in a row.",
                        new Template()
                                .with("fields", fields() + buffers)
                                .with("run", run)
                                .with("resets", resets("level"))
                                .with("finite", finiteTests().collect(Collectors.joining(" && ")))
                                .with("classes", classes())
                                .fill(MEMBERS));
    }

    private String type(int i) {
        return "$" + Character.toUpperCase(name.charAt(0)) + field(i).substring(1);
    }

    private String each(IntFunction<String> text) {
        return Template.each(0, parts.size(), text);
    }
}
