package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.DeviationLimit;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Timing;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import dev.iir.spec.yaml.Spelling;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads {@code groupDelay} and {@code phase} at one sample rate. */
final class TimingReader {
    private TimingReader() {}

    /** For a filter whose delay counts only if the spec has the key. With an allpass, that key is for the two together. */
    static Timing read(Document document, Rate rate) {
        return document.spec.has(Key.ALLPASS)
                ? Timing.NONE
                : read(document, rate, document.spec.has(Key.GROUP_DELAY) || document.phaseLimit.isPresent(), false);
    }

    static Timing readForOptimiser(Document document, Rate rate, boolean limitedByDefault) {
        return read(document, rate, true, limitedByDefault);
    }

    private static Timing read(Document document, Rate rate, boolean counts, boolean limitedByDefault) {
        Fields delay = document.groupDelay;
        Interval span =
                MaskReader.span(Key.GROUP_DELAY, delay, rate, document.problems).orElse(Interval.ALL);
        boolean isWhole = delay.node(Key.TARGET).filter(TimingReader::isWhole).isPresent();
        document.refuseIf(
                isWhole && !document.spec.has(Key.OUTPUT_RATE),
                Key.TARGET,
                "target: whole is for a resampler",
                "give a number, as in 'target: 12 samples'");
        Optional<Double> target = isWhole
                ? Optional.empty()
                : delay.read(
                        Key.TARGET, node -> rate.samples(Quantity.of(Key.TARGET, node, "12 samples"), "samples or ms"));
        Optional<DeviationLimit> limit = delay.read(Key.MAX_DEVIATION, node -> limit(node, rate));
        return new Timing(
                counts,
                span,
                target.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                limitedByDefault ? limit.or(() -> Optional.of(DeviationLimit.DEFAULT)) : limit,
                // A whole delay is for lining up with a dry signal, which a flat group delay alone does not ensure.
                isWhole && !document.spec.has(Key.PHASE)
                        ? OptionalDouble.of(Limits.DELAY_LINE_PHASE)
                        : document.phaseLimit,
                isWhole);
    }

    static boolean isWhole(Node node) {
        return node instanceof Node.Scalar scalar
                && Spelling.fold(scalar.text()).equals("whole");
    }

    private static DeviationLimit limit(Node node, Rate rate) {
        Quantity typed = Quantity.of(Key.MAX_DEVIATION, node, "1%");
        if (!typed.unit().equals("%") && !typed.unit().equals("percent")) {
            return new DeviationLimit(rate.samples(typed, "%, samples or ms"), false);
        }
        if (!(typed.value() >= 1e-6 && typed.value() <= 100)) {
            throw typed.refuse(
                    "is out of range", "give from 0.000001% to 100%; only an FIR filter has no deviation at all");
        }
        return new DeviationLimit(typed.number().movePointLeft(2).doubleValue(), true);
    }
}
