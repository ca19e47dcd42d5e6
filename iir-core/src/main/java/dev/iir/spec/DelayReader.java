package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.Band;
import dev.iir.model.DelayGoal;
import dev.iir.model.Family;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Timing;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads a plain delay: a target with no stopband. */
final class DelayReader implements GoalReader {
    private final Document document;
    private final FlatSearch search;

    DelayReader(Document document) {
        this.document = document;

        search = FlatSearch.read(
                document, document.phaseLimit.isPresent() || !document.groupDelay.has(Key.MAX_DEVIATION));
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing asked = search.timing(document, rate);
        document.refuseIf(
                asked.target().orElse(0) > Limits.DELAY_LINE,
                Key.TARGET,
                "the delay is over the limit of a delay line, " + Limits.DELAY_LINE + " samples",
                "lower it, and give the rest to another step under chain, with the key delay");
        // A flat delay alone would leave the sign and the place of a waveform open.
        Timing timing =
                asked.withPhaseLimit(OptionalDouble.of(asked.phaseLimit().orElse(Limits.DELAY_LINE_PHASE)));
        return new MaskReader(document, Optional.of(rate), Family.NEARLY_LINEAR_PHASE)
                .read()
                .map(mask -> mask.passbands().isEmpty()
                        ? List.of(Interval.ALL)
                        : mask.passbands().stream().map(Band::span).toList())
                .map(bands -> document.withFlatBandChecked(new DelayGoal(
                        rate.units(), bands, timing, search.orders(), search.objective(), search.effort())));
    }
}
