package dev.iir.store;

import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.Resampler;
import dev.iir.model.Split;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A structure as fields of a JSON object, in locks and in the cache. docs/goals.md gives the format. */
final class StructureJson implements Structure.Cases<List<String>> {
    private StructureJson() {}

    /** One section to a line, so that a diff shows what changed. */
    static List<String> fields(Structure structure) {
        return structure.match(new StructureJson());
    }

    static String object(List<String> fields) {
        return "{\n" + String.join(",\n", fields).indent(2) + "}";
    }

    static String array(String name, List<String> items) {
        return '"' + name + "\": [\n" + String.join(",\n", items).indent(2) + "]";
    }

    static Structure read(Json json) {
        return switch (json.find("structure").map(Json::text).orElse("cascade")) {
            case "cascade" -> readCascade(json.get("sos"));
            case "delay-line" ->
                new DelayLine(
                        json.get("stages").items().stream()
                                .map(StructureJson::readStage)
                                .toList(),
                        json.find("sos").map(StructureJson::readCascade));
            case "crossover" -> new Split(json.get("delay").whole(), readBranch(json));
            case "resampler" ->
                new Resampler(json.get("up").whole(), json.get("down").whole(), readCascade(json.get("sos")));
            default -> throw json.get("structure").damaged();
        };
    }

    /** As in format version 1. */
    @Override
    public List<String> cascade(Cascade cascade) {
        return List.of(sos(cascade));
    }

    @Override
    public List<String> delayLine(DelayLine line) {
        List<String> stages = line.stages().stream()
                .map(stage -> object(List.of(
                        "\"delay\": " + stage.delay(),
                        "\"gain\": " + Units.exact(stage.gain()),
                        array(
                                "branches",
                                stage.branches().stream()
                                        .map(branch ->
                                                object(List.of("\"tap\": " + branch.tap(), sos(branch.cascade()))))
                                        .toList()))))
                .toList();
        return Stream.concat(
                        Stream.of(kind("delay-line"), array("stages", stages)),
                        line.series().map(StructureJson::sos).stream())
                .toList();
    }

    @Override
    public List<String> split(Split split) {
        return List.of(
                kind("crossover"),
                "\"delay\": " + split.delay(),
                "\"tap\": " + split.low().tap(),
                sos(split.low().cascade()));
    }

    @Override
    public List<String> resampler(Resampler resampler) {
        return List.of(
                kind("resampler"),
                "\"up\": " + resampler.up(),
                "\"down\": " + resampler.down(),
                sos(resampler.lowpass()));
    }

    private static String kind(String name) {
        return "\"structure\": \"" + name + '"';
    }

    private static String sos(Cascade cascade) {
        return array(
                "sos",
                cascade.sections().stream()
                        .map(section -> Arrays.stream(section.row())
                                .mapToObj(Units::exact)
                                .collect(Collectors.joining(", ", "[", "]")))
                        .toList());
    }

    private static DelayLine.Stage readStage(Json json) {
        return new DelayLine.Stage(
                json.get("delay").whole(),
                json.get("branches").items().stream()
                        .map(StructureJson::readBranch)
                        .toList(),
                json.get("gain").number());
    }

    private static DelayLine.Branch readBranch(Json json) {
        return new DelayLine.Branch(json.get("tap").whole(), readCascade(json.get("sos")));
    }

    private static Cascade readCascade(Json rows) {
        return new Cascade(rows.items().stream()
                .map(row -> {
                    double[] c = row.items().stream().mapToDouble(Json::number).toArray();
                    if (c.length != 6 || c[3] != 1) {
                        throw row.damaged();
                    }
                    return new Section(c[0], c[1], c[2], c[4], c[5]);
                })
                .toList());
    }
}
