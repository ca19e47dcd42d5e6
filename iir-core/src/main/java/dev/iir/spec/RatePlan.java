package dev.iir.spec;

import dev.iir.model.Conversion;
import dev.iir.model.Interpolator;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Ratio;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the rates of a resampler, and groups their pairs by the design that serves them.
 *
 * @param inputs in Hz; empty for {@code any}
 * @param outputs likewise, or if there is a factor
 */
record RatePlan(
        List<BigDecimal> inputs,
        List<BigDecimal> outputs,
        Optional<Ratio> factor,
        double drift,
        Optional<Conversion.Speed> speed) {
    /** The pairs of one design, and the rate at which its bands are read. */
    record Group(Conversion rates, boolean continuous, Rate rate) {}

    private static final double MOST_DRIFT = 0.1;
    private static final BigDecimal USUAL_RATE = BigDecimal.valueOf(48_000);
    private static final Pattern FACTOR =
            Pattern.compile("(?i)(\\d{1,15}\\.?\\d{0,15}|\\.\\d{1,15}) *(?:/ *(\\d{1,15}) *)?[x\\u00d7]");

    /** The clock of a class counts in longs, and keeps some bits to spare. */
    private static final int TERM_BITS = 50;

    /** Returns nothing if any part was refused. */
    static Optional<RatePlan> read(Document document) {
        Fields spec = document.spec;
        int before = document.problems.count();
        Optional<Ratio> factor = spec.read(Key.OUTPUT_RATE, RatePlan::factor).flatMap(Function.identity());
        boolean hasFactor = factor.isPresent() || document.problems.count() > before;
        List<BigDecimal> inputs = rates(spec, Key.SAMPLE_RATE);
        List<BigDecimal> outputs = hasFactor ? List.of() : rates(spec, Key.OUTPUT_RATE);
        double drift = spec.read(Key.DRIFT, RatePlan::drift).orElse(0.0);
        Optional<Conversion.Speed> speed = speed(document);
        document.refuseIf(
                speed.isPresent() && spec.has(Key.DRIFT),
                Key.DRIFT,
                "drift does not go with speed",
                "remove it: playAt moves the ratio as finely");
        int most = new Conversion(List.of(), List.of(), factor, drift, speed).mostRatio();
        document.refuseIf(
                factor.filter(ratio -> !isWithin(most, ratio.value())).isPresent(),
                Key.OUTPUT_RATE,
                "with speed, the rates may be at most " + most + " times apart",
                "change the rate in two classes, with a spec for each");
        document.refuseIf(
                !spec.has(Key.SAMPLE_RATE) && !hasFactor,
                Key.OUTPUT_RATE,
                "outputRate needs the rate of the input",
                "add it, as in 'sampleRate: 48 kHz', or write sampleRate: any");
        for (BigDecimal input : inputs) {
            outputs.forEach(output -> document.refuseIf(
                    !isWithin(most, output.doubleValue() / input.doubleValue()),
                    Key.OUTPUT_RATE,
                    Units.hertz(input.doubleValue()) + " and " + Units.hertz(output.doubleValue()) + " are over " + most
                            + " times apart",
                    "change the rate in two classes, with a spec for each"));
        }
        boolean isRead = document.problems.count() == before
                && Stream.of(Key.SAMPLE_RATE, Key.OUTPUT_RATE)
                        .allMatch(key -> !spec.has(key) || spec.node(key).isPresent());
        return isRead ? Optional.of(new RatePlan(inputs, outputs, factor, drift, speed)) : Optional.empty();
    }

    /**
     * An exact ratio has a design of its own, which is the cheapest to run. All pairs share one if a rate is not known, or if
     * the edges are in percent and that costs no speed, or saves a great many designs.
     */
    List<Group> groups(boolean edgesAreRelative) {
        boolean continuous =
                drift > 0 || pairs().anyMatch(pair -> pair.ratio().orElseThrow().largerTerm() > Limits.RATIO);
        boolean takesAny = inputs.isEmpty() || (outputs.isEmpty() && factor.isEmpty());
        boolean shares = edgesAreRelative
                && pairs().count() > 1
                && (continuous || factor.isPresent() || (inputs.size() > 1 && outputs.size() > 1));
        if (takesAny || shares || speed.isPresent()) {
            Conversion all = new Conversion(
                    inHertz(inputs),
                    inHertz(outputs),
                    speed.isPresent() && pairs().count() == 1
                            ? pairs().findFirst().flatMap(Conversion::ratio)
                            : factor,
                    drift,
                    speed);
            return List.of(group(
                    all,
                    all.moves() || factor.map(Ratio::largerTerm).orElse(Long.MAX_VALUE) > Limits.RATIO,
                    Optional.empty()));
        }
        return pairs().map(pair -> group(
                        pair,
                        continuous,
                        Optional.of(
                                inputs.get(inHertz(inputs).indexOf(pair.inputs().get(0))))))
                .toList();
    }

    private Group group(Conversion rates, boolean continuous, Optional<BigDecimal> input) {
        Ratio ratio = rates.designedRatio().orElse(new Ratio(1, 1));
        // Equal rates have no common rate above their own, but their bands are checked all the same.
        Ratio designed = !continuous && ratio.up() == ratio.down() ? new Ratio(Interpolator.TICKS, 1) : ratio;
        BigDecimal upsampling = continuous
                ? BigDecimal.valueOf(Interpolator.TICKS * Math.min(ratio.up(), ratio.down()))
                        .divide(BigDecimal.valueOf(ratio.down()), MathContext.DECIMAL128)
                : BigDecimal.valueOf(designed.up());
        String samples = rates.designedRatio().isEmpty()
                ? "samples of the lower rate"
                : upsampling.compareTo(BigDecimal.ONE) == 0 ? "samples" : "input samples";
        BigDecimal example = Stream.concat(inputs.stream(), outputs.stream())
                .min(Comparator.naturalOrder())
                .orElse(USUAL_RATE);
        return new Group(
                rates,
                continuous,
                new Rate(
                        input,
                        Optional.of(new Rate.Change(
                                upsampling,
                                continuous ? Interpolator.TICKS : (int) designed.largerTerm(),
                                samples,
                                example))));
    }

    private Stream<Conversion> pairs() {
        return inputs.stream()
                .flatMap(input -> Stream.concat(
                        factor.stream()
                                .map(ratio -> pair(input, input.doubleValue() * ratio.up() / ratio.down(), ratio)),
                        outputs.stream().map(output -> pair(input, output.doubleValue(), ratio(output, input)))));
    }

    private Conversion pair(BigDecimal input, double output, Ratio ratio) {
        return new Conversion(List.of(input.doubleValue()), List.of(output), Optional.of(ratio), drift, speed);
    }

    /** Terms that are too long lose their last bits, which moves the ratio by less than a double can tell. */
    private static Ratio ratio(BigDecimal output, BigDecimal input) {
        int scale = Math.max(input.scale(), output.scale());
        BigInteger up = output.setScale(scale).unscaledValue();
        BigInteger down = input.setScale(scale).unscaledValue();
        BigInteger common = up.gcd(down);
        int spare = Math.max(0, up.max(down).divide(common).bitLength() - TERM_BITS);
        return new Ratio(
                up.divide(common).shiftRight(spare).longValue(),
                down.divide(common).shiftRight(spare).longValue());
    }

    private static List<BigDecimal> rates(Fields spec, Key key) {
        return spec.read(key, node -> Rate.isAny(node) ? List.<BigDecimal>of() : Rate.listed(key, node))
                .orElse(List.of());
    }

    /** Empty if the value is no factor. */
    private static Optional<Ratio> factor(Node node) {
        Matcher typed = FACTOR.matcher(
                node instanceof Node.Scalar scalar ? scalar.text().strip() : "");
        if (!typed.matches()) {
            return Optional.empty();
        }
        BigDecimal up = new BigDecimal(typed.group(1));
        BigDecimal down = new BigDecimal(Objects.requireNonNullElse(typed.group(2), "1"));
        if (!isWithin(Limits.RATIO, up.doubleValue() / down.doubleValue())) {
            throw new BadValue(
                    node.at(),
                    "the factor " + typed.group() + " is out of range",
                    "give from 1/" + Limits.RATIO + "x to " + Limits.RATIO + "x");
        }
        return Optional.of(ratio(up, down));
    }

    private static boolean isWithin(int most, double ratio) {
        return ratio >= 1.0 / most && ratio <= most;
    }

    /** It starts at 1, or as near to that as its range allows. */
    private static Optional<Conversion.Speed> speed(Document document) {
        int before = document.problems.count();
        Fields range = document.spec.child(Key.SPEED);
        Optional<Double> min = range.read(Key.MIN, RatePlan::speed);
        Optional<Double> max = range.read(Key.MAX, RatePlan::speed);
        Optional<Double> given = range.read(Key.START, RatePlan::speed);
        if (!document.spec.has(Key.SPEED) || document.problems.count() > before) {
            return Optional.empty();
        }
        double start = given.orElse(Math.max(min.orElse(1.0), Math.min(max.orElse(1.0), 1)));
        boolean isSound =
                min.isPresent() && max.isPresent() && min.get() < max.get() && min.get() <= start && start <= max.get();
        document.refuseIf(
                !isSound,
                Key.SPEED,
                "speed needs a min below its max, and any start between them",
                "write it as in 'speed: { min: 0.5, max: 2 }'");
        return isSound
                ? Optional.of(new Conversion.Speed(min.orElseThrow(), max.orElseThrow(), start))
                : Optional.empty();
    }

    private static double speed(Node node) {
        Matcher fraction = Pattern.compile("1 */ *([1-9]\\d?)")
                .matcher(Node.scalar(Key.SPEED, node, "0.5").text().strip());
        double speed = fraction.matches()
                ? 1.0 / Integer.parseInt(fraction.group(1))
                : timesAsFast(Quantity.of(Key.SPEED, node, "0.5"));
        if (!isWithin(Limits.SPEED, speed)) {
            throw new BadValue(
                    node.at(),
                    "a speed of " + Units.typed(speed) + " is out of range",
                    "give from 1/" + Limits.SPEED + " to " + Limits.SPEED);
        }
        return speed;
    }

    private static double timesAsFast(Quantity typed) {
        return switch (typed.unit()) {
            case "", "x" -> typed.value();
            case "%", "percent" -> typed.number().movePointLeft(2).doubleValue();
            default -> throw typed.refuse("has the wrong unit", "write it as in 0.5, 0.5x or 50 %");
        };
    }

    private static double drift(Node node) {
        Quantity typed = Quantity.of(Key.DRIFT, node, "0.5 % or 200 ppm");
        double share = typed.number()
                .movePointLeft(
                        switch (typed.unit()) {
                            case "%", "percent" -> 2;
                            case "ppm" -> 6;
                            default -> throw typed.wrongUnit("% or ppm");
                        })
                .doubleValue();
        if (!(share > 0 && share <= MOST_DRIFT)) {
            throw typed.refuse("is out of range", "give over 0 and up to 10 %, or remove it");
        }
        return share;
    }

    private static List<Double> inHertz(List<BigDecimal> rates) {
        return rates.stream().map(BigDecimal::doubleValue).toList();
    }
}
