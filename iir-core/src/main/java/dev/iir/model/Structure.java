package dev.iir.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What was built for a goal: stages in a row, and outputs side by side that leave the row along the way.
 *
 * @param outputs lowest band first; empty if the end of the row is the only output
 */
public record Structure(List<Stage> stages, List<Output> outputs) {
    /**
     * One of several outputs.
     *
     * @param position it takes what the row's stage at this index {@linkplain Stage#subtracted subtracts}, or else that
     *     stage's input. Past the last stage, it takes the end of the row.
     * @param stages its own, which follow
     */
    public record Output(int position, List<Stage> stages) {}

    public Structure {
        stages = List.copyOf(stages);
    }

    public static Structure of(Stage stage) {
        return of(List.of(stage));
    }

    public static Structure of(List<? extends Stage> row) {
        return new Structure(List.copyOf(row), List.of());
    }

    /** Crossovers in a row, each a delay line whose one branch is the low band. Every band is delayed to match the last. */
    public static Structure ofSplits(List<DelayLine> splits) {
        List<Output> outputs = new ArrayList<>();
        for (int k = 0; k <= splits.size(); k++) {
            int later = splits.stream().skip(k + 1L).mapToInt(DelayLine::delay).sum();
            outputs.add(new Output(k, later == 0 ? List.of() : List.of(DelayLine.plain(later))));
        }
        return new Structure(List.copyOf(splits), outputs);
    }

    /** Filters side by side, which all take the input. */
    public static Structure ofBank(List<Cascade> bands) {
        return new Structure(
                List.of(),
                bands.stream().map(band -> new Output(0, List.of(band))).toList());
    }

    /** Two outputs side by side. The second is the end of the row, so that it needs no copy of the input. */
    public static Structure ofPair(List<Stage> first, Stage second, List<Stage> afterSecond) {
        return new Structure(List.of(second), List.of(new Output(0, first), new Output(1, afterSecond)));
    }

    /** For each output, all the stages from the input to it. */
    public List<List<Stage>> paths() {
        return outputs.isEmpty()
                ? List.of(stages)
                : outputs.stream()
                        .map(output -> Stream.of(
                                        stages.subList(0, output.position),
                                        subtractedAt(output.position),
                                        output.stages)
                                .flatMap(List::stream)
                                .toList())
                        .toList();
    }

    public List<Stage> subtractedAt(int position) {
        return position < stages.size() ? stages.get(position).subtracted() : List.of();
    }

    /** The row's stages of one kind. */
    public <S extends Stage> List<S> stagesOf(Class<S> kind) {
        return stages.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Empty if the structure is anything more than one cascade. */
    public Optional<Cascade> asCascade() {
        return stagesOf(Cascade.class).stream().findFirst().filter(cascade -> equals(of(cascade)));
    }

    public List<Cascade> cascades() {
        return everyStage().flatMap(stage -> stage.cascades().stream()).toList();
    }

    /** The sections of all its cascades. Only for a structure of one cascade is that its response. */
    public Cascade allSections() {
        return new Cascade(cascades().stream()
                .flatMap(cascade -> cascade.sections().stream())
                .toList());
    }

    public int order() {
        return cascades().stream().mapToInt(Cascade::order).sum();
    }

    /** What a limit on the order holds for: the whole, or with several outputs each cascade. */
    public List<Structure> parts() {
        return outputs.isEmpty()
                ? List.of(this)
                : cascades().stream().map(Structure::of).toList();
    }

    public int storedFrames() {
        return everyStage().mapToInt(Stage::storedFrames).sum();
    }

    public double poleRadius() {
        return allSections().poleRadius();
    }

    public Stream<Stage> everyStage() {
        return Stream.concat(stages.stream(), outputs.stream().flatMap(output -> output.stages.stream()));
    }
}
