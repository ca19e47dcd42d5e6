package dev.iir.emit.stage;

import dev.iir.emit.code.Arithmetic;
import dev.iir.emit.code.Expr;
import dev.iir.emit.code.Template;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Kernel;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A delay line: a ring buffer, and a nested class for each branch.
 *
 * @param series a cascade after it, which runs in its last branch's loop. Apart, each of two short cascades would wait on
 *     its own feedback, and they would take half as long again.
 * @param isFirst whether it takes the class's input
 */
record DelayLineCode(Stages emitters, DelayLine line, Optional<Cascade> series, boolean isFirst) {
    private static final String MEMBERS = """
            final $Ring line = new $Ring(${delay});
            ${fields}

            void run(double[] samples, int frames) {
                ${watch}
                line.write(samples, frames);
                line.read(${delay}, samples, frames);
                ${branches}
            }

            double reset(double level) {
                ${unwatch}
                $Arrays.fill(line.samples, level);
                return ${level};
            }

            boolean isFinite() {
                return ${finite};
            }

            ${classes}
            """;

    private static final String WATCH = """
            for (int i = 0; i < frames; i++) {
                inputIsFinite &= $finite(samples[i]);
            }
            """;

    private static final String BRANCH = """
            line.read(${tap}, branch, frames);
            ${part}.run(branch, frames);
            for (int i = 0; i < frames; i++) {
                samples[i] = ${difference};
            }
            """;

    static boolean canRunWith(DelayLine line, Cascade series, Kernel kernel) {
        return kernel != Kernel.VECTOR
                && ScalarCascade.canJoin(line.cascades().get(line.branches().size() - 1), series);
    }

    StageCode code() {
        int last = line.branches().size() - 1;
        List<StageCode> parts = new ArrayList<>();
        for (Cascade cascade : line.cascades()) {
            parts.add(
                    parts.size() == last && series.isPresent()
                            ? ScalarCascade.joined(
                                    cascade, line.gain(), series.get(), Arithmetic.ofScalars(emitters.kernel()))
                            : emitters.cascade(cascade));
        }
        Row row = new Row("branch", List.copyOf(line.cascades()), parts);
        StringBuilder runs = new StringBuilder();
        Expr level = Expr.of("level");
        for (int b = 0; b <= last; b++) {
            Template template =
                    new Template().with("tap", line.branches().get(b).tap()).with("part", row.field(b));
            if (b == last && series.isPresent()) {
                runs.append(template.fill("line.read(${tap}, branch, frames);\n${part}.run(samples, branch, frames);"));
                level = Expr.of(row.field(b) + ".reset(level, " + Arithmetic.PLAIN.print(level) + ")");
            } else {
                Expr gain = new Expr.Constant(Units.exact(line.gain()), b == last ? line.gain() : 1);
                Expr difference = gain.times(Expr.of("samples[i]").minus(Expr.of("branch[i]")));
                runs.append(template.with("difference", Arithmetic.PLAIN.print(difference))
                        .fill(BRANCH));
                level = gain.times(level.minus(Expr.of(row.field(b) + ".reset(level)")));
            }
        }
        // A branch with no tap holds a NaN in its state from the moment that it arrives. Without one, the line would
        // hide it.
        boolean watches = isFirst
                && line.branches().stream()
                        .noneMatch(
                                branch -> branch.tap() == 0 && branch.cascade().poleRadius() > 0);
        String finite = Stream.concat(Stream.of("inputIsFinite").filter(unused -> watches), row.finiteTests())
                .collect(Collectors.joining(" && "));
        return new StageCode(
                "The input " + line.delay() + " frames late" + (last < 0 ? "." : ", less what its branches pass."),
                new Template()
                        .with("delay", line.delay())
                        .with(
                                "fields",
                                row.fields()
                                        + (last < 0 ? "" : "final double[] branch = new double[BLOCK];\n")
                                        + (watches ? "boolean inputIsFinite = true;" : ""))
                        .with("watch", watches ? WATCH : "")
                        .with("unwatch", watches ? "inputIsFinite = true;" : "")
                        .with("branches", runs)
                        .with("level", Arithmetic.PLAIN.print(level))
                        .with("finite", finite.isEmpty() ? "true" : finite)
                        .with("classes", row.classes())
                        .fill(MEMBERS));
    }
}
