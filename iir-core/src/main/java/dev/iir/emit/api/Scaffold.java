package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.NestedClasses;
import dev.iir.emit.stage.StageCode;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.model.Format;
import dev.iir.model.Interpolator;
import dev.iir.model.Limits;
import dev.iir.model.Samples;
import dev.iir.wording.Title;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What every kind of class has around its engines: an engine for each channel, resets, saved state and the types of sample. */
record Scaffold(FilterSpec spec, List<Design> designs, NestedClasses classes) {
    /** Samples converted at a time: enough to hide the cost of a pass, few enough for the first-level cache. */
    private static final int BLOCK_SAMPLES = 1024;

    private static final int LEAST_BLOCK_FRAMES = 128;

    /** With knobs, each frame of a block has factors of its own. */
    private static final int KNOB_BLOCK_FRAMES = 64;

    /** {@code engines} has one for each design, and {@code types} are those that the class reads and writes. */
    Template template(List<StageCode> engines, List<SampleType> types) {
        Format format = spec.format();
        List<String> creations = classes.addEngines(engines);
        boolean oneEngine = format.has(1) || format.mixesDown();
        BiConsumer<Template, SampleType> describe = (row, type) -> type.into(row, oneEngine);
        return classes.into(new Template())
                .using(Scaffold.class)
                .with("mono", format.has(1))
                .with("anyChannels", format.channels().isEmpty())
                .with("channels", format.channels().orElse(0))
                .with("mostChannels", Limits.CHANNELS)
                .with("mixes", format.mixesDown())
                .with("oneEngine", oneEngine)
                .with("mayBeOdd", format.mayBeOdd())
                .with(
                        "block",
                        hasKnobs()
                                ? KNOB_BLOCK_FRAMES
                                : Math.max(
                                        LEAST_BLOCK_FRAMES,
                                        BLOCK_SAMPLES
                                                / Integer.highestOneBit(
                                                        oneEngine
                                                                ? 1
                                                                : format.channels()
                                                                        .orElse(2))))
                .with("several", designs.size() > 1)
                .with("fingerprint", fingerprint(creations))
                .withRows(
                        "designs",
                        0,
                        designs.size(),
                        (row, k) -> row.with("creation", creations.get(k))
                                .with("sections", engines.get(k).constants())
                                .with(
                                        "title",
                                        Title.rates(List.of(designs.get(k).goal()))
                                                .strip()))
                .with("creation", creations.get(0))
                .with("takesFloats", format.takes(Samples.FLOAT))
                .with("takesArrays", types().stream().anyMatch(SampleType::isArray))
                .with("takesBuffers", format.takes(Samples.BUFFERS))
                .with("takesBytes", format.takes(Samples.BYTES))
                .with("takesPlanes", types().contains(SampleType.PLANES))
                .with("continuous", isContinuous())
                .with("readsBlocks", !types.isEmpty())
                .with("severalTypes", types.size() > 1)
                .with(
                        "checksRanges",
                        !spec.format().samples().equals(Set.of(Samples.BYTES))
                                || designs.get(0).goal().conversion().isPresent())
                .with("hasBlocks", !types.isEmpty() || !format.has(1) || format.takes(Samples.FLOAT))
                .withRows("types", types, describe)
                .withRows("arrays", types().stream().filter(SampleType::isArray).toList(), describe)
                .withRows(
                        "buffers",
                        types().stream()
                                .filter(type -> type.kind == Samples.BUFFERS)
                                .toList(),
                        describe);
    }

    boolean hasKnobs() {
        return spec.tuned().filter(goal -> !goal.tuning().knobs().isEmpty()).isPresent();
    }

    List<SampleType> types() {
        boolean hasPlanes =
                !spec.format().has(1) && designs.get(0).structure().outputs().isEmpty();
        return Stream.of(SampleType.values())
                .filter(type -> spec.format().takes(type.kind) && (hasPlanes || type != SampleType.PLANES))
                .toList();
    }

    Stream<Stages> emitters() {
        return designs.stream().map(design -> new Stages(design, spec, classes));
    }

    /** Whether its engines learn their ratio as they are made. */
    boolean isContinuous() {
        return !designs.get(0).structure().stagesOf(Interpolator.class).isEmpty();
    }

    /** It differs between any two classes whose saved states mean different things. */
    private String fingerprint(List<String> creations) {
        CRC32 checksum = new CRC32();
        checksum.update((classes.text()
                        + creations
                        + spec.format().channels()
                        + spec.format().mixesDown()
                        + designs.stream()
                                .map(design -> design.goal().units().sampleRate())
                                .toList())
                .getBytes(StandardCharsets.UTF_8));
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((int) checksum.getValue());
    }
}
