package dev.iir.emit.stage;

import dev.iir.model.Structure;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A row of stages, and the outputs that leave it. */
final class SplitterCode {
    private SplitterCode() {}

    static StageCode of(Stages emitters, Structure structure) {
        List<SeriesCode> own = structure.outputs().stream()
                .map(output -> SeriesCode.of(
                        emitters,
                        "band" + output.position() + "Stage",
                        output.stages().stream()
                                .map(stage -> stage.match(emitters))
                                .toList()))
                .toList();
        State state = SeriesCode.of(emitters, structure).declaredIn(new State());
        own.forEach(row -> row.declaredIn(state));
        IntPredicate forks =
                k -> k < structure.stages().size() && structure.subtractedAt(k).isEmpty();
        return StageCode.of(
                "Splits",
                state.template(false)
                        .using(SplitterCode.class)
                        .with("copies", IntStream.range(0, own.size()).anyMatch(forks))
                        .withRows(
                                "bands",
                                0,
                                own.size(),
                                (band, k) -> band.with("forks", forks.test(k))
                                        .with("band", forks.test(k) ? "copy" : "stage" + (k + 1) + ".branch")
                                        .with("hasOwn", !own.get(k).parts().isEmpty())
                                        .with("level", "band" + k)
                                        .withRows(
                                                "own",
                                                own.get(k).parts(),
                                                (row, part) -> row.with("field", part.field()))));
    }
}
