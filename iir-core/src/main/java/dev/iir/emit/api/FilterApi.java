package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import java.util.List;
import java.util.stream.Stream;

/** A class with {@code process} methods that work in place. */
final class FilterApi {
    private FilterApi() {}

    static Template of(Frame frame) {
        boolean allCascades = frame.designs().stream()
                .allMatch(design -> design.structure().asCascade().isPresent());
        boolean steps = frame.spec().channels() == 1 || allCascades;
        List<StageCode> inFloats = frame.emitters()
                .flatMap(emitters -> emitters.filterWithFloatLanes().stream())
                .toList();
        boolean floatLanes = inFloats.size() == frame.designs().size();
        Stream<StageCode> engines =
                floatLanes ? inFloats.stream() : frame.emitters().map(emitters -> emitters.filter(steps));
        return OneRate.template(frame, !allCascades, engines.toList())
                .using(FilterApi.class)
                .with("allCascades", allCascades)
                .with("steps", steps)
                .with("floatLanes", floatLanes)
                .withRows(
                        "filters",
                        floatLanes ? List.of(true, false) : List.of(false),
                        (row, floats) -> row.with("inFloats", floats));
    }
}
