package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.model.Conversion;
import dev.iir.model.Ratio;
import dev.iir.model.Units;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;

/** A resampler's class, whose methods write another number of samples than they read. */
final class ResamplerApi {
    private ResamplerApi() {}

    static Template of(Scaffold scaffold) {
        RatePairs rates = new RatePairs(scaffold);
        double drift = rates.all().get(0).drift();
        Optional<Conversion.Speed> speed = rates.all().get(0).speed();
        Conversion steepest = Collections.max(
                rates.all(), Comparator.comparingDouble(each -> each.ratios().max()));
        return rates.template()
                .using(ResamplerApi.class)
                .with("drift", drift)
                .with("minSpeed", speed.map(Conversion.Speed::min).orElse(1.0))
                .with("maxSpeed", speed.map(Conversion.Speed::max).orElse(1.0))
                .with("startSpeed", speed.map(Conversion.Speed::start).orElse(1.0))
                .with("driftRange", Units.typed(1 - drift) + " to " + Units.typed(1 + drift))
                .with(
                        "knowsSteepest",
                        steepest.ratio().isPresent()
                                || !(steepest.inputs().isEmpty()
                                        || steepest.outputs().isEmpty()))
                .with("steepest", steepest.ratios().max())
                .with("steepestIsExact", steepest.ratio().isPresent() && !steepest.moves())
                .with("steepestUp", steepest.ratio().map(Ratio::up).orElse(1L))
                .with("steepestDown", steepest.ratio().map(Ratio::down).orElse(1L))
                .with("mostLeftOver", steepest.ratio().map(Ratio::largerTerm).orElse(1L) - 1);
    }
}
