package dev.iir.emit.stage;

import static java.util.stream.Collectors.joining;

import dev.iir.emit.code.Template;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Structure;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Stages as the parts of a class, each in a field of its own. */
record Row(List<Part> parts) {
    record Part(String field, StageCode code) {}

    /** The fields are {@code name} with a number. */
    static Row of(String name, List<StageCode> codes) {
        return new Row(IntStream.range(0, codes.size())
                .mapToObj(i -> new Part(name + (i + 1), codes.get(i)))
                .toList());
    }

    /** The row that takes a class's input. Its first delay line watches for a NaN, and its last may run a cascade after it. */
    static Row of(Stages emitters, Structure structure) {
        List<DelayLine> lines = structure.stagesOf(DelayLine.class);
        Optional<Cascade> series = structure.stagesOf(Cascade.class).stream()
                .findFirst()
                .filter(cascade -> !lines.isEmpty()
                        && DelayLineCode.canRunWith(lines.get(lines.size() - 1), cascade, emitters.kernel()));
        return of(
                "stage",
                IntStream.range(0, structure.stages().size() - (series.isPresent() ? 1 : 0))
                        .mapToObj(i -> i < lines.size()
                                ? DelayLineCode.of(
                                        emitters,
                                        lines.get(i),
                                        i == lines.size() - 1 ? series : Optional.empty(),
                                        i == 0)
                                : structure.stages().get(i).match(emitters))
                        .toList());
    }

    /** The whole row as one stage. */
    static StageCode chain(Stages emitters, Structure structure, boolean changesRate) {
        Row row = of(emitters, structure);
        double ratio = structure.stages().stream()
                .mapToDouble(stage -> (double) stage.up() / stage.down())
                .reduce(1, (a, b) -> a * b);
        return row.parts.size() == 1
                ? row.parts.get(0).code
                : StageCode.of(row.template().with("changesRate", changesRate).with("spare", (int) Math.ceil(ratio)));
    }

    Template template() {
        return new Template()
                .using(Row.class)
                .with("count", parts.size())
                .withRows("parts", parts, Row::into)
                .with(
                        "finite",
                        parts.stream().map(part -> part.field + ".isFinite()").collect(joining(" && ")));
    }

    static void into(Template row, Part part) {
        part.code
                .into(row, "$" + Character.toUpperCase(part.field.charAt(0)) + part.field.substring(1))
                .with("field", part.field);
    }
}
