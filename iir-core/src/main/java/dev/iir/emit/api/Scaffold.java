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
import dev.iir.model.Units;
import dev.iir.wording.Title;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What every kind of class has around its engines: an engine for each channel, resets, saved state and the types of sample. */
record Scaffold(FilterSpec spec, Wiring wiring, NestedClasses classes) {
    /** Samples converted at a time: enough to hide the cost of a pass, few enough for the first-level cache. */
    private static final int BLOCK_SAMPLES = 1024;

    private static final int LEAST_BLOCK_FRAMES = 128;

    /** With knobs, each frame of a block has factors of its own. */
    private static final int KNOB_BLOCK_FRAMES = 64;

    /** {@code engines} has one for each design, and {@code types} are those that the class reads and writes. */
    Template template(List<StageCode> engines, List<SampleType> types) {
        Format format = spec.format();
        Template paths = PathsCode.of(wiring, classes, format);
        List<String> creations = classes.addEngines(engines);
        List<LiveStep> moving = wiring.live.stream().filter(LiveStep::moves).toList();
        boolean resamples = spec.chain().resampler().isPresent();
        boolean oneEngine = format.has(1) || format.mixesDown();
        BiConsumer<Template, SampleType> describe = (row, type) -> type.into(row, format.has(1), oneEngine);
        return new GainApi(wiring)
                .into(classes.into(new Template()))
                .using(Scaffold.class)
                .with("mono", format.has(1))
                .with("anyChannels", format.channels().isEmpty())
                .with("channels", format.channels().orElse(0))
                .with("mostChannels", Limits.CHANNELS)
                .with("mixes", format.mixesDown())
                .with("oneEngine", oneEngine)
                .with("mayBeOdd", format.mayBeOdd())
                .with("leavesHeadroom", spec.chain().leavesHeadroom())
                .with(
                        "block",
                        moving.size() > spec.chain().presets().stream().count()
                                ? KNOB_BLOCK_FRAMES
                                : Math.max(
                                        LEAST_BLOCK_FRAMES,
                                        BLOCK_SAMPLES
                                                / Integer.highestOneBit(
                                                        oneEngine
                                                                ? 1
                                                                : format.channels()
                                                                        .orElse(2))))
                .with(
                        "several",
                        (resamples ? engines.size() : spec.chain().input().count()) > 1)
                .with("hasEngines", !engines.isEmpty())
                .with("hasPaths", !wiring.paths.isEmpty())
                .with("hasKnobs", hasKnobs())
                .with("hasLive", !wiring.live.isEmpty())
                .with("makePaths", paths.part("makePaths"))
                .with("pathMethods", paths.part("pathMethods"))
                .withRows("live", wiring.live, (row, step) -> step.into(row))
                .withRows(
                        "moving",
                        moving,
                        (row, step) ->
                                step.into(row.with("isLate", spec.chain().late().contains(step.step()))))
                .with("fingerprint", fingerprint(creations + paths.part("pathMethods")))
                .withRows(
                        "designs",
                        0,
                        engines.size(),
                        (row, k) -> row.with("creation", creations.get(k))
                                .with("sections", engines.get(k).constants())
                                .with(
                                        "title",
                                        resamples
                                                ? Title.rates(List.of(conversions()
                                                                .get(k)
                                                                .goal()))
                                                        .strip()
                                                : "at "
                                                        + Units.hertz(spec.chain()
                                                                .input()
                                                                .rate(k))))
                .with("creation", creations.isEmpty() ? "" : creations.get(0))
                .with("takesFloats", format.takes(Samples.FLOAT))
                .with("takesArrays", types().stream().anyMatch(SampleType::isArray))
                .with("takesBuffers", format.takes(Samples.BUFFERS))
                .with("takesBytes", format.takes(Samples.BYTES))
                .with("takesPlanes", types().contains(SampleType.PLANES))
                .with("continuous", isContinuous())
                .with("readsBlocks", !types.isEmpty())
                .with("severalTypes", types.size() > 1)
                .with("checksRanges", !spec.format().samples().equals(Set.of(Samples.BYTES)) || resamples)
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
        return wiring.hasKnobs();
    }

    List<SampleType> types() {
        boolean hasPlanes = !spec.format().has(1);
        return Stream.of(SampleType.values())
                .filter(type -> spec.format().takes(type.kind)
                        && type != SampleType.WHOLE_SIGNAL
                        && (hasPlanes || type != SampleType.PLANES))
                .toList();
    }

    Stream<Stages> emitters() {
        return wiring.engines.stream();
    }

    /** The designs of the step that changes the rate. */
    List<Design> conversions() {
        return spec.chain().resampler().map(wiring.whole::of).orElse(List.of());
    }

    /** Whether its engines learn their ratio as they are made. */
    boolean isContinuous() {
        return conversions().stream()
                .anyMatch(design ->
                        !design.structure().stagesOf(Interpolator.class).isEmpty());
    }

    /** It differs between any two classes whose saved states mean different things. */
    private String fingerprint(String creations) {
        CRC32 checksum = new CRC32();
        checksum.update((classes.text()
                        + creations
                        + spec.format().channels()
                        + spec.format().mixesDown()
                        + spec.chain().input())
                .getBytes(StandardCharsets.UTF_8));
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((int) checksum.getValue());
    }
}
