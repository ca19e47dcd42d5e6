package dev.iir.spec;

import dev.iir.model.Goal;
import dev.iir.model.HilbertGoal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Objective;
import dev.iir.model.Timing;
import dev.iir.spec.yaml.Fields;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads a Hilbert pair. */
final class HilbertReader implements GoalReader {
    private static final String EXAMPLE = "'hilbert: { from: 20 Hz, to: 20 kHz, maxError: 0.5 deg }'";
    private static final double USUAL_ERROR = Math.PI / 180;

    private final Document document;
    private final Fields hilbert;
    private final FlatSearch search;
    private final boolean isFlat;
    private final OptionalDouble maxError;

    HilbertReader(Document document) {
        this.document = document;

        int before = document.problems.count();
        hilbert = document.spec.child(Key.HILBERT);
        document.refuseIf(
                document.problems.count() == before && !(hilbert.has(Key.FROM) && hilbert.has(Key.TO)),
                Key.HILBERT,
                "hilbert needs both edges of its band",
                "write it as in " + EXAMPLE);
        boolean namesDelay = document.spec.has(Key.GROUP_DELAY);
        search = FlatSearch.read(document, !namesDelay || document.groupDelay.has(Key.MAX_DEVIATION));
        isFlat = namesDelay || (search.objective() != Objective.ORDER && search.objective() != Objective.PHASE);
        OptionalDouble usual =
                search.objective() == Objective.PHASE ? OptionalDouble.empty() : OptionalDouble.of(USUAL_ERROR);
        maxError = hilbert.read(Key.MAX_ERROR, Values::phaseError).orElse(usual);
        if (maxError.isEmpty() && usual.isPresent()) {
            document.problems.add(
                    hilbert.at(Key.MAX_ERROR),
                    "with no limit on its error, any two outputs would pass as a Hilbert pair",
                    "give an angle, as in 'maxError: 1 deg'");
        }
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing timing = (isFlat ? search.timing(document, rate) : Timing.NONE).withPhaseLimit(maxError);
        timing.target()
                .ifPresent(target -> document.refuseIf(
                        target != Math.rint(target) || target > Limits.DELAY_LINE / 2,
                        Key.TARGET,
                        "the real output is a delay line, so the target must be a whole number of samples up to "
                                + Limits.DELAY_LINE / 2,
                        "write 'target: " + Math.min(Limits.DELAY_LINE / 2, (long) Math.ceil(target)) + " samples'"));
        return MaskReader.span(Key.HILBERT, hilbert, rate, document.problems)
                .filter(unused -> document.isSound())
                .map(span -> {
                    boolean low = MaskReader.isTooNarrow(span.from());
                    if (low || MaskReader.isTooNarrow(Math.PI - span.to())) {
                        document.problems.add(
                                hilbert.at(low ? Key.FROM : Key.TO),
                                "at " + (low ? "0 Hz" : "Nyquist") + " two real signals cannot be 90 degrees apart",
                                low
                                        ? "start the band higher, as with 'from: "
                                                + rate.units().roughly(span.to() / 1000) + "'"
                                        : "end the band lower, as with 'to: "
                                                + rate.units().roughly(0.9 * Math.PI) + "'");
                    }
                    return document.withFlatBandChecked(new HilbertGoal(
                            rate.units(), span, timing, search.orders(), search.objective(), search.effort()));
                });
    }
}
