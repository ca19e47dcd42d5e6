package dev.iir.emit.stage;

import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.HalfBand;
import dev.iir.model.Structure;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Stages as the parts of a class, each in a field of its own. */
record SeriesCode(Stages emitters, List<Part> parts) {
    record Part(String field, StageCode code) {}

    /** The fields are {@code name} with a number. */
    static SeriesCode of(Stages emitters, String name, List<StageCode> codes) {
        return new SeriesCode(
                emitters,
                IntStream.range(0, codes.size())
                        .mapToObj(i -> new Part(name + (i + 1), codes.get(i)))
                        .toList());
    }

    /** The row that takes a class's input. Its first delay line watches for a NaN, and its last may run a cascade after it. */
    static SeriesCode of(Stages emitters, Structure structure) {
        List<DelayLine> lines = structure.stagesOf(DelayLine.class);
        Optional<Cascade> series = structure.stagesOf(Cascade.class).stream()
                .findFirst()
                .filter(cascade -> !lines.isEmpty()
                        && DelayLineCode.canRunWith(lines.get(lines.size() - 1), cascade, emitters.kernel()));
        return of(
                emitters,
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

    /** The whole row as one stage. With {@code pairs} it also runs two channels at once. */
    StageCode chain(Structure structure, boolean changesRate, boolean pairs) {
        if (parts.size() == 1) {
            return parts.get(0).code;
        }
        double ratio = structure.stages().stream()
                .mapToDouble(stage -> (double) stage.up() / stage.down())
                .reduce(1, (a, b) -> a * b);
        return StageCode.of(
                "Chain",
                declaredIn(new State())
                        .template(changesRate)
                        .using(SeriesCode.class)
                        .with("count", parts.size())
                        .withRows(
                                "parts",
                                0,
                                parts.size(),
                                (row, k) -> row.with("field", parts.get(k).field)
                                        .with("isHalfBand", structure.stages().get(k) instanceof HalfBand))
                        .with("inPairs", pairs)
                        .with("spare", (int) Math.ceil(ratio)));
    }

    State declaredIn(State state) {
        parts.forEach(part -> state.stage(part.field, emitters.classes().add(part.code), part.code.arguments()));
        return state;
    }
}
