package dev.iir.store;

import dev.iir.measure.Design;
import dev.iir.measure.Measurement;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;

/** A design as a JSON object, for a lock file. */
final class DesignJson {
    private static final int FIGURE_DIGITS = 6;

    private DesignJson() {}

    static String of(Design design) {
        Measurement measured = design.measurement();
        List<String> json = new ArrayList<>();
        design.goal().units().sampleRate().ifPresent(rate -> json.add("\"sampleRate\": " + Units.typed(rate)));
        json.add("\"order\": " + design.structure().order());
        json.add(figure("delaySamples", design.goal().units().inInputSamples(measured.delay())));
        measured.flatDelays().ifPresent(unused -> json.add(figure("deviationPercent", 100 * measured.deviation())));
        measured.phaseError().ifPresent(error -> json.add(figure("phaseErrorDegrees", error * 180 / Math.PI)));
        measured.curveError().ifPresent(error -> json.add(figure("curveErrorDb", error)));
        measured.ripple().ifPresent(ripple -> json.add(figure("rippleDb", ripple)));
        measured.attenuation().ifPresent(attenuation -> json.add(figure("attenuationDb", attenuation)));
        json.add(figure("poleRadius", measured.poleRadius()));
        json.addAll(StructureJson.of(design.structure()).fields());
        return Json.object(json);
    }

    private static String figure(String name, double value) {
        return '"' + name + "\": " + (Double.isFinite(value) ? Units.number(value, FIGURE_DIGITS) : "null");
    }
}
