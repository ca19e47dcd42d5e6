package dev.iir.spec;

import dev.iir.model.BandsGoal;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Objective;
import dev.iir.model.StructureChoice;
import dev.iir.model.Timing;
import java.util.Optional;

/** Reads a nearly linear-phase filter. */
final class BandsReader implements GoalReader {
    private final Document document;
    private final FlatSearch search;
    private final StructureChoice structure;

    BandsReader(Document document) {
        this.document = document;
        boolean hasOneBand = document.spec.has(Key.PASSBAND) || document.spec.has(Key.STOPBAND);
        // A classic family would only be refused for its limit on the delay.

        String classic = hasOneBand && !document.limitsTiming() && !document.spec.has(Key.FAMILY)
                ? ", or for a plain cutoff add 'family: butterworth'"
                        + (document.spec.has(Key.ORDER) ? "" : " and 'order: 4'")
                : "";
        document.require(Key.PASSBAND, "a design", classic);
        document.require(Key.STOPBAND, "a design", classic);

        search = FlatSearch.read(document, document.phaseLimit.isPresent());
        structure = document.choice(Key.STRUCTURE, StructureChoice.values()).orElse(StructureChoice.AUTO);
        if (structure == StructureChoice.DELAY_LINE) {
            String cure = "remove it, or remove structure";
            document.refuseIf(
                    document.spec.has(Key.OUTPUT_RATE),
                    Key.STRUCTURE,
                    "a resampler has no delay line",
                    "remove structure");
            document.refuseIf(
                    document.spec.has(Key.DENOMINATOR_ORDER),
                    Key.DENOMINATOR_ORDER,
                    "only a cascade can have denominatorOrder",
                    cure);
            document.refuseIf(
                    search.objective() == Objective.RMS_DEVIATION,
                    Key.MINIMIZE,
                    "only a cascade can have minimize: rms-deviation",
                    cure);
        }
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing timing = search.timing(document, rate);
        return new MaskReader(document, Optional.of(rate), Family.NEARLY_LINEAR_PHASE)
                .read()
                .map(mask -> document.withFlatBandChecked(new BandsGoal(
                        rate.units(), mask, timing, search.orders(), search.objective(), search.effort(), structure)));
    }

    @Override
    public void checkWithoutRate() {
        new MaskReader(document, Optional.empty(), Family.NEARLY_LINEAR_PHASE).read();
    }
}
