package dev.iir.store;

import dev.iir.measure.Design;
import dev.iir.measure.Measurement;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A design as a JSON object, for a lock file. */
final class DesignJson {
    private static final int FIGURE_DIGITS = 6;

    private DesignJson() {}

    static String of(Design design) {
        Measurement measured = design.measurement();
        StringJoiner json = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        design.goal().units().sampleRate().ifPresent(rate -> json.add("\"sampleRate\": " + Units.typed(rate)));
        json.add("\"order\": " + design.cascade().order());
        json.add(figure("delaySamples", measured.delay()));
        measured.flatDelays().ifPresent(unused -> json.add(figure("deviationPercent", 100 * measured.deviation())));
        measured.phaseError().ifPresent(error -> json.add(figure("phaseErrorDegrees", error * 180 / Math.PI)));
        measured.ripple().ifPresent(ripple -> json.add(figure("rippleDb", ripple)));
        measured.attenuation().ifPresent(attenuation -> json.add(figure("attenuationDb", attenuation)));
        json.add(figure("poleRadius", measured.poleRadius()));
        json.add(design.cascade().sections().stream()
                .map(section ->
                        Arrays.stream(section.row()).mapToObj(Units::exact).collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining(",\n    ", "\"sos\": [\n    ", "\n  ]")));
        return json.toString();
    }

    private static String figure(String name, double value) {
        return '"' + name + "\": " + (Double.isFinite(value) ? Units.number(value, FIGURE_DIGITS) : "null");
    }
}
