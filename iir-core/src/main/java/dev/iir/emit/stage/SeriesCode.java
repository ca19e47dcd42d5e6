package dev.iir.emit.stage;

import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.HalfBand;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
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

    /**
     * Stages in any order. A delay line may run the cascade after it in its own loop.
     *
     * @param isWatched whether a stage before them keeps any NaN in its state. If none does, the first delay line watches for one.
     */
    static SeriesCode of(Stages emitters, String name, List<Stage> stages, boolean isWatched) {
        List<StageCode> codes = new ArrayList<>();
        for (int i = 0, taken; i < stages.size(); i += taken) {
            taken = 1;
            if (stages.get(i) instanceof DelayLine line) {
                Optional<Cascade> series = Structure.of(
                                stages.stream().skip(i + 1L).limit(1).toList())
                        .asCascade()
                        .filter(next -> DelayLineCode.canRunWith(line, next, emitters.kernel()));
                codes.add(DelayLineCode.of(emitters, line, series, !isWatched && !keepsNaN(stages.subList(0, i))));
                taken += series.isPresent() ? 1 : 0;
            } else {
                codes.add(stages.get(i).match(emitters));
            }
        }
        return of(emitters, name, codes);
    }

    static boolean keepsNaN(List<? extends Stage> stages) {
        return Structure.of(stages).storedFrames() > 0 || Structure.of(stages).poleRadius() > 0;
    }

    /** The whole series as one stage. With {@code pairs} it also runs two channels at once. */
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
                        .template(emitters.classes())
                        .with("rewinds", changesRate)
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
