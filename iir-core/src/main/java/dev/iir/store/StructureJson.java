package dev.iir.store;

import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Stage;
import dev.iir.model.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A structure as fields of a JSON object, in locks and in the cache. docs/reference/goals.md gives the format. A shape
 * that an older format version has is written as it is there, so that older releases go on reading it.
 *
 * @param version the lowest format version that has these fields
 */
record StructureJson(int version, List<String> fields) {
    static StructureJson of(Structure structure) {
        List<DelayLine> lines = structure.stagesOf(DelayLine.class);
        if (!structure.isSplit() && !lines.isEmpty()) {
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
        if (!structure.isSplit() && structure.stages().size() == 1) {
            return structure.stages().get(0).match(new StageJson());
        }
        List<Stage> row = new ArrayList<>(structure.isSplit() ? List.of() : structure.stages());
        List<String> outputs = new ArrayList<>();
        if (structure.isSplit()) {
            flatten(structure, row, outputs);
        }
        return new StructureJson(3, List.of(StageJson.kind("stages"), row(row), Json.array("outputs", outputs)));
    }

    /** The format has one row, and outputs that leave it. The way through each split's last branch is that row. */
    private static void flatten(Structure tree, List<Stage> row, List<String> outputs) {
        List<Structure> branches = tree.split().map(Structure.Split::branches).orElse(List.of(tree));
        boolean goesOn = tree.isSplit() && !tree.isBank();
        branches.stream()
                .limit(goesOn ? 1 : branches.size())
                .forEach(leaf -> outputs.add(Json.object(List.of("\"position\": " + row.size(), row(leaf.stages())))));
        if (goesOn) {
            Structure rest = branches.get(1)
                    .after(tree.split().flatMap(Structure.Split::line).stream().toList());
            row.add(rest.stages().get(0));
            flatten(new Structure(rest.stages().subList(1, rest.stages().size()), rest.split()), row, outputs);
        }
    }

    /** The tree from a position of the row on. */
    private static Structure unflatten(List<Stage> row, List<Json> outputs, int position) {
        List<Structure> leaves = outputs.stream()
                .filter(output -> output.get("position").whole() == position)
                .map(output -> Structure.of(readRow(output)))
                .toList();
        if (position == row.size()) {
            return position > 0 && leaves.size() == 1 ? leaves.get(0) : Structure.parallel(leaves);
        }
        if (leaves.size() != 1) {
            throw outputs.get(0).damaged();
        }
        Structure rest = unflatten(row, outputs, position + 1);
        return row.get(position) instanceof DelayLine line && line.branches().size() == 1
                ? Structure.dividedBy(line, leaves.get(0), rest)
                : Structure.parallel(List.of(leaves.get(0), rest.after(row.subList(position, position + 1))));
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
                json.get("outputs").items().isEmpty()
                        ? Structure.of(readRow(json))
                        : unflatten(readRow(json), json.get("outputs").items(), 0);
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
