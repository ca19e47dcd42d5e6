package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.math.Section;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.Conversion;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Mask;
import dev.iir.model.Ratio;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.StructureChoice;
import dev.iir.model.Timing;
import dev.iir.model.Units;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a resampler: the ratio, and through another reader the lowpass at the common rate. */
final class ResamplerReader implements GoalReader {
    private final Document document;
    private final GoalReader lowpass;
    private final Optional<BigDecimal> outputRate;

    ResamplerReader(Document document, GoalReader lowpass) {
        this.document = document;
        this.lowpass = lowpass;
        outputRate = document.spec.read(Key.OUTPUT_RATE, ResamplerReader::outputRate);
        document.refuseIf(
                !document.spec.has(Key.SAMPLE_RATE),
                Key.OUTPUT_RATE,
                "outputRate needs the rate of the input",
                "add it, as in 'sampleRate: 48 kHz'");
    }

    static BigDecimal outputRate(Node node) {
        return Rate.single(Quantity.of(Key.OUTPUT_RATE, node, "16 kHz"));
    }

    @Override
    public Optional<Goal> read(Rate rate) {
        if (rate.hertz().isEmpty() || outputRate.isEmpty()) {
            return Optional.empty();
        }
        BigDecimal input = rate.hertz().get();
        BigDecimal output = outputRate.get();
        int scale = Math.max(input.scale(), output.scale());
        BigInteger common =
                input.setScale(scale).unscaledValue().gcd(output.setScale(scale).unscaledValue());
        BigInteger up = output.setScale(scale).unscaledValue().divide(common);
        BigInteger down = input.setScale(scale).unscaledValue().divide(common);
        if (up.max(down).compareTo(BigInteger.valueOf(Limits.RATIO)) > 0) {
            document.refuseIf(
                    true,
                    Key.OUTPUT_RATE,
                    "the ratio of " + Units.hertz(output.doubleValue()) + " to " + Units.hertz(input.doubleValue())
                            + " is " + up + "/" + down + ", and each term may be at most " + Limits.RATIO,
                    nearby(input, output));
            return Optional.empty();
        }
        Optional<Goal> filter = up.equals(down)
                ? Optional.of(new GivenGoal(
                        rate.units(),
                        Mask.NONE,
                        Timing.NONE,
                        OptionalDouble.empty(),
                        new Cascade(List.of(new Section(1, 0, 0, 0, 0)))))
                : atCommonRate(new Rate(rate.hertz(), Optional.of(new Rate.Change(up.intValue(), input.min(output)))));
        return filter.map(goal -> new ResamplerGoal(
                new Conversion(
                        List.of(input.doubleValue()),
                        List.of(output.doubleValue()),
                        Optional.of(new Ratio(up.longValue(), down.longValue())),
                        0),
                false,
                goal,
                false,
                false));
    }

    private Optional<Goal> atCommonRate(Rate rate) {
        Optional<Goal> goal = lowpass.read(rate);
        goal.ifPresent(read -> checkStopband(read, rate.lowerNyquist().orElseThrow()));
        return goal.map(read -> read instanceof BandsGoal bands ? bands.as(StructureChoice.CASCADE) : read);
    }

    /** What lies at f comes out at the lower rate less f too, so the stopband must start by the passband's mirror image. */
    private void checkStopband(Goal goal, double lowerNyquist) {
        Mask mask = goal.mask();
        if (mask.stopbands().isEmpty()) {
            return;
        }
        double mirror = 2 * lowerNyquist
                - mask.passbands().stream()
                        .mapToDouble(band -> band.span().to())
                        .max()
                        .orElse(0);
        List<Interval> open = new Interval(Math.min(Math.PI, mirror * (1 + 1e-12)), Math.PI)
                .without(mask.stopbands().stream().map(Band::span).toList());
        if (!open.isEmpty()) {
            Units units = goal.units();
            boolean startsLate = open.get(0).from() < mirror * (1 + 1e-9);
            document.refuseIf(
                    true,
                    Key.STOPBAND,
                    "no stopband covers " + units.span(open.get(0))
                            + ", from where aliases or images would reach the passband",
                    startsLate
                            ? "start it lower, as with 'from: " + units.frequency(mirror) + "', or remove 'from'"
                            : "let the stopbands touch, and give the last no 'to'");
        }
    }

    /** The nearest rate that fits and that can be written down: the input's times a fraction with a short decimal. */
    private static String nearby(BigDecimal input, BigDecimal output) {
        double ratio = output.doubleValue() / input.doubleValue();
        if (ratio > Limits.RATIO || ratio < 1.0 / Limits.RATIO) {
            return "change the rate in two steps, with a spec for each";
        }
        return IntStream.rangeClosed(1, Limits.RATIO)
                .boxed()
                .flatMap(down -> {
                    long up = Math.max(1, Math.min(Limits.RATIO, Math.round(ratio * down)));
                    BigDecimal product = input.multiply(BigDecimal.valueOf(up));
                    BigDecimal rate = product.divide(BigDecimal.valueOf(down), MathContext.DECIMAL64)
                            .stripTrailingZeros();
                    return Stream.of(rate)
                            .filter(exact ->
                                    exact.multiply(BigDecimal.valueOf(down)).compareTo(product) == 0);
                })
                .min(Comparator.comparing(rate -> rate.subtract(output).abs()))
                .map(rate -> "choose a rate nearby that fits, as in 'outputRate: " + rate.toPlainString() + " Hz'")
                .orElse("round the two rates");
    }
}
