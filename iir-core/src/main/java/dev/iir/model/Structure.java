package dev.iir.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What was built for a goal, as a tree: stages in series, which may end in a split whose branches are structures again. */
public record Structure(List<Stage> stages, Optional<Split> split) {
    /**
     * Branches side by side, lowest band first.
     *
     * @param line if there is one, the first of two branches takes what it {@linkplain DelayLine#subtracted subtracts}, and the second what is left. Otherwise each takes the whole signal.
     */
    public record Split(Optional<DelayLine> line, List<Structure> branches) {}

    public Structure {
        stages = List.copyOf(stages);
    }

    public static Structure of(Stage stage) {
        return of(List.of(stage));
    }

    public static Structure of(List<? extends Stage> series) {
        return new Structure(List.copyOf(series), Optional.empty());
    }

    /** Branches that all take the input. */
    public static Structure parallel(List<Structure> branches) {
        return new Structure(List.of(), Optional.of(new Split(Optional.empty(), branches)));
    }

    public static Structure dividedBy(DelayLine line, Structure low, Structure high) {
        return new Structure(List.of(), Optional.of(new Split(Optional.of(line), List.of(low, high))));
    }

    /**
     * Crossovers one after another, each a delay line whose one branch is the low band. Every band is delayed to match
     * the last.
     */
    public static Structure ofSplits(List<DelayLine> lines) {
        if (lines.isEmpty()) {
            return of(lines);
        }
        List<DelayLine> later = lines.subList(1, lines.size());
        return dividedBy(
                lines.get(0),
                of(
                        later.isEmpty()
                                ? List.of()
                                : List.of(DelayLine.plain(of(later).storedFrames()))),
                ofSplits(later));
    }

    public static Structure ofBank(List<Cascade> bands) {
        return parallel(bands.stream().map(Structure::of).toList());
    }

    /** The same, with these stages before it. */
    public Structure after(List<? extends Stage> first) {
        return new Structure(Stream.concat(first.stream(), stages.stream()).toList(), split);
    }

    /** The same tree with other stages in each series. It takes them in the order of {@link #everyStage}. */
    public Structure with(UnaryOperator<List<Stage>> series) {
        return new Structure(
                series.apply(stages),
                split.map(own -> new Split(
                        own.line,
                        own.branches.stream().map(branch -> branch.with(series)).toList())));
    }

    /** The same tree with other stages after its last split. The function is given each output's own, lowest first. */
    public Structure withLeaves(UnaryOperator<List<Stage>> leaf) {
        return isSplit()
                ? new Structure(
                        stages,
                        split.map(own -> new Split(
                                own.line,
                                own.branches.stream()
                                        .map(branch -> branch.withLeaves(leaf))
                                        .toList())))
                : of(leaf.apply(stages));
    }

    /** For each output, all the stages from the input to it. */
    public List<List<Stage>> paths() {
        return split.map(own -> IntStream.range(0, own.branches.size())
                        .mapToObj(k -> own.branches
                                .get(k)
                                .after(own.line
                                        .map(line -> k == 0 ? line.subtracted() : List.<Stage>of(line))
                                        .orElse(List.of()))
                                .after(stages))
                        .flatMap(branch -> branch.paths().stream())
                        .toList())
                .orElse(List.of(stages));
    }

    public boolean isSplit() {
        return split.isPresent();
    }

    /** Whether it is only bandpasses side by side, whose sections all have the numerator 1 - 1 / z^2. */
    public boolean isBank() {
        return isSplit()
                && equals(ofBank(cascades()))
                && allSections().sections().stream()
                        .allMatch(section -> section.b0() != 0 && section.b1() == 0 && section.b2() == -section.b0());
    }

    /** Those of its splits. */
    public List<DelayLine> dividingLines() {
        return split.stream()
                .flatMap(own -> Stream.concat(
                        own.line.stream(), own.branches.stream().flatMap(branch -> branch.dividingLines().stream())))
                .toList();
    }

    public <S extends Stage> List<S> stagesOf(Class<S> kind) {
        return everyStage().filter(kind::isInstance).map(kind::cast).toList();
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
        return isSplit() ? cascades().stream().map(Structure::of).toList() : List.of(this);
    }

    public int storedFrames() {
        return everyStage().mapToInt(Stage::storedFrames).sum();
    }

    public double poleRadius() {
        return allSections().poleRadius();
    }

    public Stream<Stage> everyStage() {
        return Stream.concat(
                stages.stream(),
                split.stream()
                        .flatMap(own -> Stream.concat(
                                own.line.stream(), own.branches.stream().flatMap(Structure::everyStage))));
    }
}
