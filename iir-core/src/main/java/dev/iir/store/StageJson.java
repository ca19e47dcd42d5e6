package dev.iir.store;

import dev.iir.math.Section;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.HalfBand;
import dev.iir.model.Interpolator;
import dev.iir.model.Limits;
import dev.iir.model.Resampler;
import dev.iir.model.Stage;
import dev.iir.model.Trim;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One stage as fields of a JSON object. A section has a line to itself, so that a diff shows what changed. */
final class StageJson implements Stage.Cases<StructureJson> {
    @Override
    public StructureJson cascade(Cascade cascade) {
        return new StructureJson(1, List.of(sos(cascade)));
    }

    @Override
    public StructureJson delayLine(DelayLine line) {
        return new StructureJson(
                3,
                Stream.concat(Stream.of(kind("delay")), lineFields(line).stream())
                        .toList());
    }

    @Override
    public StructureJson resampler(Resampler resampler) {
        List<String> fields = new ArrayList<>(
                List.of(kind("resampler"), "\"up\": " + resampler.up(), "\"down\": " + resampler.down()));
        if (resampler.lacksTrim()) {
            fields.add("\"trim\": \"none\"");
        }
        fields.add(sos(resampler.lowpass()));
        return new StructureJson(2, fields);
    }

    @Override
    public StructureJson interpolator(Interpolator interpolator) {
        List<String> fields = new ArrayList<>(List.of(kind("interpolator"), "\"rows\": " + interpolator.rows()));
        if (interpolator.steepestFall() < Limits.RATIO) {
            fields.add("\"steepestFall\": " + interpolator.steepestFall());
        }
        fields.add(sos(interpolator.prototype()));
        return new StructureJson(3, fields);
    }

    @Override
    public StructureJson halfBand(HalfBand halfBand) {
        return new StructureJson(
                3,
                List.of(
                        kind("half-band"),
                        "\"up\": " + halfBand.up(),
                        "\"even\": " + Json.object(List.of(sos(halfBand.even()))),
                        "\"odd\": " + Json.object(List.of(sos(halfBand.odd())))));
    }

    static Stage read(Json json) {
        return switch (kindOf(json)) {
            case "cascade" -> readCascade(json.get("sos"));
            case "delay" -> readLine(json);
            case "interpolator" ->
                new Interpolator(
                        readCascade(json.get("sos")),
                        json.get("rows").whole(),
                        json.find("steepestFall").map(Json::whole).orElse(Limits.RATIO));
            case "half-band" ->
                new HalfBand(
                        json.get("up").whole() == 2,
                        readCascade(json.get("even").get("sos")),
                        readCascade(json.get("odd").get("sos")));
            case "resampler" ->
                new Resampler(
                        json.get("up").whole(),
                        json.get("down").whole(),
                        readCascade(json.get("sos")),
                        json.find("trim").isPresent() ? Trim.NONE : Trim.EACH_OUTPUT);
            default -> throw json.get("structure").damaged();
        };
    }

    static String kind(String name) {
        return "\"structure\": \"" + name + '"';
    }

    static String kindOf(Json json) {
        return json.find("structure").map(Json::text).orElse("cascade");
    }

    static List<String> lineFields(DelayLine line) {
        List<String> branches = line.branches().stream()
                .map(branch -> Json.object(List.of("\"tap\": " + branch.tap(), sos(branch.cascade()))))
                .toList();
        return List.of(
                "\"delay\": " + line.delay(),
                "\"gain\": " + Units.exact(line.gain()),
                Json.array("branches", branches));
    }

    static String sos(Cascade cascade) {
        return Json.array(
                "sos",
                cascade.sections().stream()
                        .map(section -> Arrays.stream(section.row())
                                .mapToObj(Units::exact)
                                .collect(Collectors.joining(", ", "[", "]")))
                        .toList());
    }

    static DelayLine readLine(Json json) {
        return new DelayLine(
                json.get("delay").whole(),
                json.get("branches").items().stream().map(StageJson::readBranch).toList(),
                json.get("gain").number());
    }

    static DelayLine.Branch readBranch(Json json) {
        return new DelayLine.Branch(json.get("tap").whole(), readCascade(json.get("sos")));
    }

    static Cascade readCascade(Json rows) {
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
