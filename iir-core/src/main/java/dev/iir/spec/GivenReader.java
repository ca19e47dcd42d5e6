package dev.iir.spec;

import dev.iir.model.Cascade;
import dev.iir.model.Family;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Timing;
import dev.iir.spec.yaml.Fields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads given coefficients, and the limits to check them against. */
final class GivenReader implements GoalReader {
    private final Document document;
    private final Cascade cascade;
    private final OptionalDouble maxPoleRadius;

    GivenReader(Document document) {
        this.document = document;
        Fields spec = document.spec;
        cascade = new Cascade(spec.read(Key.SECTIONS, node -> SectionsReader.read(node, document.problems))
                .orElse(List.of()));
        maxPoleRadius = document.maxPoleRadius();
        for (Key key : List.of(
                Key.FAMILY,
                Key.ORDER,
                Key.MAX_ORDER,
                Key.DENOMINATOR_ORDER,
                Key.MINIMIZE,
                Key.EFFORT,
                Key.OUTPUT_RATE)) {
            document.refuseIf(
                    spec.has(key),
                    key,
                    key + " is for a design, but sections gives the coefficients",
                    "remove one of the two");
        }
        document.refuseIf(
                spec.node(Key.SAMPLE_RATE)
                        .map(node -> node.oneOrMany().size() > 1)
                        .orElse(false),
                Key.SAMPLE_RATE,
                "sections fit one sample rate, but several are listed",
                "write one spec for each rate");
        document.refuseIf(
                spec.has(Key.TRANSITION) && !spec.has(Key.PASSBAND) && !spec.has(Key.STOPBAND),
                Key.TRANSITION,
                "transition has no bands to lie between",
                "add a passband or a stopband, or remove it");
        document.requirePassbandForTiming();
        document.refuseDelayLine("a filter of given coefficients");
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        Timing timing = TimingReader.read(document, rate);
        return new MaskReader(document, Optional.of(rate), Family.NEARLY_LINEAR_PHASE)
                .read()
                .map(mask -> document.withFlatBandChecked(
                        new GivenGoal(rate.units(), mask, timing, maxPoleRadius, cascade)));
    }

    @Override
    public void checkWithoutRate() {
        new MaskReader(document, Optional.empty(), Family.NEARLY_LINEAR_PHASE).read();
    }
}
