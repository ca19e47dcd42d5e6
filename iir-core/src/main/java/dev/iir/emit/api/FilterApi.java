package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.Offers;
import dev.iir.emit.stage.StageCode;
import dev.iir.emit.stage.Stages;
import dev.iir.model.Format;
import dev.iir.model.Samples;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A class with {@code process} methods that work in place. */
final class FilterApi {
    private FilterApi() {}

    static Template of(Scaffold scaffold) {
        Format format = scaffold.spec().format();
        boolean hasEngines = !scaffold.wiring().engines.isEmpty();
        boolean tuned = hasEngines && !scaffold.wiring().live.isEmpty();
        boolean fixedCascades = hasEngines
                && scaffold.emitters()
                        .allMatch(emitters -> emitters.structure().asCascade().isPresent());
        boolean allCascades = tuned || fixedCascades;
        boolean steps = hasEngines && format.takes(Samples.FLOAT) && (format.has(1) || fixedCascades);
        Offers usual = new Offers(steps, fixedCascades, List.of(), false, false);
        List<StageCode> inFloats = format.samples().equals(Set.of(Samples.DOUBLE))
                ? List.of()
                : scaffold.emitters()
                        .flatMap(emitters -> emitters.filterWithFloatLanes(usual).stream())
                        .toList();
        boolean floatLanes =
                hasEngines && inFloats.size() == scaffold.wiring().engines.size();
        Offers offers = !hasEngines
                ? usual
                : Stages.offers(
                        scaffold.spec(),
                        scaffold.emitters().map(Stages::structure).toList(),
                        usual);
        List<StageCode> engines = floatLanes
                ? inFloats
                : scaffold.emitters().map(emitters -> emitters.filter(offers)).toList();
        boolean floatsInLanes =
                floatLanes && format.takes(Samples.FLOAT) && format.channels().orElse(1) <= 2;
        List<SampleType> direct = scaffold.types().stream()
                .filter(type -> type.isArray() && offers.arrays().contains(type.kind))
                .toList();
        List<SampleType> inBlocks = scaffold.types().stream()
                .filter(type -> !direct.contains(type)
                        && !(type == SampleType.FLOATS
                                && floatsInLanes
                                && format.channels().isPresent()))
                .toList();
        List<Boolean> blocksAreFloats = Stream.of(true, false)
                .filter(floats -> inBlocks.stream()
                        .anyMatch(type -> (floatLanes && type == SampleType.BYTES)
                                || floats == (floatLanes && type != SampleType.DOUBLES)))
                .toList();
        boolean onlyPlanes = inBlocks.equals(List.of(SampleType.PLANES));
        return OneRate.template(scaffold, engines, onlyPlanes ? List.of() : inBlocks)
                .using(FilterApi.class)
                .with("allCascades", allCascades)
                .with("tuned", tuned)
                .with("steps", offers.steps())
                .with("stepsFewFrames", offers.steps() && fixedCascades)
                .with("onlyPlanes", onlyPlanes)
                .with("floatLanes", floatLanes)
                .with("floatsInLanes", floatsInLanes)
                .with("pairs", offers.pairs())
                .withRows("direct", direct, (row, type) -> type.into(row, false, false))
                .withRows("filters", blocksAreFloats, (row, floats) -> row.with("inFloats", floats))
                .withRows(
                        "arrays",
                        scaffold.types().stream().filter(SampleType::isArray).toList(),
                        (row, type) -> {
                            type.into(row, false, false);
                            row.with(
                                    "filter",
                                    type == SampleType.FLOATS && offers.steps() && fixedCascades
                                            ? "filterFloats"
                                            : method(type, inBlocks, floatLanes));
                        })
                .withRows(
                        "buffers",
                        scaffold.types().stream()
                                .filter(type -> type.kind == Samples.BUFFERS)
                                .toList(),
                        (row, type) -> {
                            type.into(row, false, false);
                            row.with(
                                    "takesItsArray",
                                    format.takes(type == SampleType.FLOAT_BUFFER ? Samples.FLOAT : Samples.SHORT));
                        })
                .with("manyFloats", floatsInLanes ? "filterDirectly" : method(SampleType.FLOATS, inBlocks, floatLanes))
                .with("filterBuffer", floatLanes ? "filterInFloats" : "filter");
    }

    private static String method(SampleType type, List<SampleType> inBlocks, boolean floatLanes) {
        return !inBlocks.contains(type)
                ? "filterDirectly"
                : floatLanes && type != SampleType.DOUBLES ? "filterInFloats" : "filter";
    }
}
