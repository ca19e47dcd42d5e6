package dev.iir.store;

import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.List;
import java.util.stream.Stream;

/**
 * A structure as fields of a JSON object, in locks and in the cache. docs/reference/goals.md gives the format. A shape that an older
 * format version has is written as it is there, so that older releases go on reading it.
 *
 * @param version the lowest format version that has these fields
 */
record StructureJson(int version, List<String> fields) {
    static StructureJson of(Structure structure) {
        List<DelayLine> lines = structure.stagesOf(DelayLine.class);
        if (structure.outputs().isEmpty() && !lines.isEmpty()) {
            return new StructureJson(
                    2,
                    Stream.concat(
                                    Stream.of(
                                            StageJson.kind("delay-line"),
                                            Json.array(
                                                    "stages",
                                                    lines.stream()
                                                            .map(line -> Json.object(StageJson.lineFields(line)))
                                                            .toList())),
                                    structure.stagesOf(Cascade.class).stream().map(StageJson::sos))
                            .toList());
        }
        if (lines.size() == 1 && structure.equals(Structure.ofSplits(lines))) {
            DelayLine.Branch low = lines.get(0).branches().get(0);
            return new StructureJson(
                    2,
                    List.of(
                            StageJson.kind("crossover"),
                            "\"delay\": " + lines.get(0).delay(),
                            "\"tap\": " + low.tap(),
                            StageJson.sos(low.cascade())));
        }
        if (structure.outputs().isEmpty() && structure.stages().size() == 1) {
            return structure.stages().get(0).match(new StageJson());
        }
        List<String> outputs = structure.outputs().stream()
                .map(output -> Json.object(List.of("\"position\": " + output.position(), row(output.stages()))))
                .toList();
        return new StructureJson(
                3, List.of(StageJson.kind("stages"), row(structure.stages()), Json.array("outputs", outputs)));
    }

    static Structure read(Json json) {
        return switch (StageJson.kindOf(json)) {
            case "delay-line" ->
                Structure.of(Stream.<Stage>concat(
                                json.get("stages").items().stream().map(StageJson::readLine),
                                json.find("sos").map(StageJson::readCascade).stream())
                        .toList());
            case "crossover" ->
                Structure.ofSplits(
                        List.of(new DelayLine(json.get("delay").whole(), List.of(StageJson.readBranch(json)), 1)));
            case "stages" ->
                new Structure(
                        readRow(json),
                        json.get("outputs").items().stream()
                                .map(output -> new Structure.Output(
                                        output.get("position").whole(), readRow(output)))
                                .toList());
            default -> Structure.of(StageJson.read(json));
        };
    }

    private static String row(List<Stage> stages) {
        return Json.array(
                "stages",
                stages.stream()
                        .map(stage -> Json.object(stage.match(new StageJson()).fields))
                        .toList());
    }

    private static List<Stage> readRow(Json json) {
        return json.get("stages").items().stream().map(StageJson::read).toList();
    }
}
