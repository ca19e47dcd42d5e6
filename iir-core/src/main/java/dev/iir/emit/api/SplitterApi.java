package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.Design;
import dev.iir.model.HilbertGoal;

/** A class with {@code split} methods, which give each band an array of its own. */
final class SplitterApi {
    private SplitterApi() {}

    static Template of(Scaffold frame) {
        Design first = frame.designs().get(0);
        int bands = first.structure().outputs().size();
        boolean isPair = first.goal() instanceof HilbertGoal;
        return OneRate.template(
                        frame,
                        first.structure().storedFrames() > 0,
                        frame.emitters().map(Stages::splitter).toList(),
                        frame.types())
                .using(SplitterApi.class)
                .with("bands", bands)
                .with("twoBands", bands == 2)
                .with("isPair", isPair)
                .with("low", isPair ? "real" : "low")
                .with("high", isPair ? "imaginary" : "high")
                .with("outputNoun", isPair ? "part" : "band")
                .with("isBank", !first.goal().centresInHertz().isEmpty())
                .with("centres", first.goal().centresInHertz().stream().mapToDouble(Double::doubleValue));
    }
}
