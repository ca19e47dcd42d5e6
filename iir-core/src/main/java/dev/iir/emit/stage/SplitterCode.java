package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** A tree of stages, walked so that each band runs what the bands before it have not. */
final class SplitterCode {
    /** An array that holds a signal, and its place among the levels of a reset, which is that of its last band. */
    private record Signal(String samples, int level) {}

    private final Stages emitters;
    private final State state = new State();

    /** For each band its statements, as the values of a template's row. The last band is still open. */
    private final List<List<Consumer<Template>>> bands = new ArrayList<>(List.of(new ArrayList<>()));

    private final List<String> results = new ArrayList<>();
    private final Set<String> copies = new TreeSet<>();
    private int fields;

    private SplitterCode(Stages emitters) {
        this.emitters = emitters;
        state.following(emitters.knobs());
    }

    static StageCode of(Stages emitters) {
        SplitterCode code = new SplitterCode(emitters);
        int count = emitters.structure().paths().size();
        code.walk(emitters.structure(), new Signal("block", count - 1), false);
        return StageCode.of(
                        "Splits",
                        code.state
                                .template(emitters.classes())
                                .using(SplitterCode.class)
                                .with("count", count)
                                .with("lastBand", count - 1)
                                .withRows("copies", List.copyOf(code.copies), (row, name) -> row.with("name", name))
                                .withRows(
                                        "bands",
                                        0,
                                        count,
                                        (band, k) -> band.with("result", code.results.get(k))
                                                .withRows(
                                                        "steps",
                                                        code.bands.get(k),
                                                        (row, step) -> step.accept(row.with("field", "")
                                                                .with("source", "")
                                                                .with("copiesSource", false)
                                                                .with("subtracts", false)))))
                .withArguments(emitters.knobs().map(Control::field).orElse(""));
    }

    private void walk(Structure tree, Signal signal, boolean isWatched) {
        run(tree.stages(), signal, isWatched);
        if (!tree.isSplit()) {
            results.add(signal.samples);
            bands.add(new ArrayList<>());
            return;
        }
        Structure.Split split = tree.split().orElseThrow();
        boolean watched = isWatched || SeriesCode.keepsNaN(tree.stages());
        for (Structure branch : split.branches().subList(0, split.branches().size() - 1)) {
            boolean isCopy = split.line().isEmpty();
            Signal own = new Signal(
                    !isCopy
                            ? "stage" + (fields + 1) + ".branch"
                            : signal.samples.equals("block") ? "copy" : signal.samples.replace(".", "") + "Copy",
                    results.size() + branch.paths().size() - 1);
            add(
                    own,
                    row -> row.with("source", signal.samples)
                            .with("sourceLevel", signal.level)
                            .with("copiesSource", isCopy));
            if (isCopy) {
                copies.add(own.samples);
            } else {
                run(List.of(split.line().orElseThrow()), signal, watched);
                add(own, row -> row.with("subtracts", true).with("sourceLevel", signal.level));
                watched = true;
            }
            walk(branch, own, watched);
        }
        walk(split.branches().get(split.branches().size() - 1), signal, watched);
    }

    private void run(List<Stage> stages, Signal signal, boolean isWatched) {
        for (SeriesCode.Part part :
                SeriesCode.of(emitters, "", stages, isWatched).parts()) {
            String field = "stage" + ++fields;
            state.stage(field, emitters.classes().add(part.code()), part.code().arguments());
            add(signal, row -> row.with("field", field));
        }
    }

    private void add(Signal signal, Consumer<Template> step) {
        bands.get(bands.size() - 1)
                .add(row -> step.accept(row.with("samples", signal.samples).with("level", signal.level)));
    }
}
