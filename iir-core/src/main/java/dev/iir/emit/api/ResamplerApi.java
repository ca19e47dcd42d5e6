package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.model.Conversion;
import dev.iir.model.Units;
import java.util.Collections;
import java.util.Comparator;

/** A resampler's class, whose methods write another number of samples than they read. */
final class ResamplerApi {
    private ResamplerApi() {}

    static Template of(Scaffold frame) {
        RatePairs rates = new RatePairs(frame);
        double drift = rates.all().get(0).drift();
        Conversion steepest = Collections.max(
                rates.all(), Comparator.comparingDouble(each -> each.ratios().max()));
        return rates.template()
                .using(ResamplerApi.class)
                .with("drift", drift)
                .with("driftRange", Units.typed(1 - drift) + " to " + Units.typed(1 + drift))
                .with(
                        "knowsSteepest",
                        steepest.ratio().isPresent()
                                || !(steepest.inputs().isEmpty()
                                        || steepest.outputs().isEmpty()))
                .with("steepest", steepest.ratios().max())
                .with(
                        "steepestTerms",
                        steepest.ratio()
                                .filter(unused -> drift == 0)
                                .map(ratio ->
                                        ratio.up() + "L, " + (ratio.largerTerm() - 1) + "L, " + ratio.down() + "L")
                                .orElse(""));
    }
}
