package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.measure.Design;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A class with {@code process} methods that work in place. */
final class FilterApi {
    private FilterApi() {}

    static Template of(Frame frame) {
        boolean allCascades = frame.designs().stream()
                .allMatch(design -> design.structure().asCascade().isPresent());
        boolean steps = frame.spec().channels() == 1 || allCascades;
        Map<Design, StageCode> inFloats = new IdentityHashMap<>();
        frame.designs()
                .forEach(design ->
                        frame.emitters(design).filterWithFloatLanes().ifPresent(code -> inFloats.put(design, code)));
        boolean floatLanes = inFloats.size() == frame.designs().size();
        String sections = allCascades && frame.designs().size() > 1 ? "double[][] sos() {\nreturn SECTIONS;\n}" : "";
        return OneRate.template(
                        frame,
                        !allCascades,
                        emitters -> (floatLanes
                                        ? Objects.requireNonNull(inFloats.get(emitters.design()))
                                        : emitters.filter(steps))
                                .and(sections))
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
