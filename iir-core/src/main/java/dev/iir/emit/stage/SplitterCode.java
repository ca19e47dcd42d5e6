package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A row of stages, and the outputs that leave it. */
record SplitterCode(Stages emitters, Structure structure) {
    private static final String MEMBERS = """
            ${fields}

            /** Gives band k of the block, which it takes on down the row. So the bands must be asked for in turn. */
            double[] band(int k, double[] block, int frames) {
                switch (k) {
                    ${cases}
                }
            }

            void reset(double level) {
                ${resets}
            }

            boolean isFinite() {
                return ${finite};
            }

            ${classes}
            """;

    StageCode code() {
        Row row = Row.of(emitters, structure.stages());
        List<Row> rows = new ArrayList<>(List.of(row));
        StringBuilder cases = new StringBuilder();
        StringBuilder resets = new StringBuilder();
        boolean copies = false;
        for (Structure.Output output : structure.outputs()) {
            int k = output.position();
            Row own = Row.named("band" + k + "Stage", emitters, output.stages());
            rows.add(own);
            if (k == structure.stages().size()) {
                cases.append("default:\n" + (own.runs("block") + "return block;").indent(4));
                resets.append(own.resets("level"));
                continue;
            }
            boolean forks = structure.subtractedAt(k).isEmpty();
            copies |= forks;
            String band = forks ? "copy" : row.field(k) + ".branch";
            cases.append("case " + k + ":\n"
                    + ((forks ? "$System.arraycopy(block, 0, copy, 0, frames);\n" : "") + row.field(k)
                                    + ".run(block, frames);\n" + own.runs(band) + "return " + band + ";")
                            .indent(4));
            resets.append(output.stages().isEmpty() ? "" : "double band" + k + " = level;\n")
                    .append("level = " + row.field(k) + ".reset(level);\n")
                    .append(forks || output.stages().isEmpty() ? "" : "band" + k + " -= level;\n")
                    .append(own.resets("band" + k));
        }
        return new StageCode(
                "The splits in a row, and what each band passes after it has left them.",
                new Template()
                        .with(
                                "fields",
                                join(rows, Row::fields) + (copies ? "final double[] copy = new double[BLOCK];" : ""))
                        .with("cases", cases)
                        .with("resets", resets)
                        .with("finite", rows.stream().flatMap(Row::finiteTests).collect(Collectors.joining(" && ")))
                        .with("classes", join(rows, Row::classes))
                        .fill(MEMBERS));
    }

    private static String join(List<Row> rows, Function<Row, String> text) {
        return rows.stream().map(text).collect(Collectors.joining());
    }
}
