package dev.iir.spec;

import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * One sample rate, or the lack of one, and the reading of the values that depend on it.
 *
 * @param change present for a resampler, whose values are read at the common rate
 */
record Rate(Optional<BigDecimal> hertz, Optional<Change> change) {
    /** {@code lowerRate} is that of the input or of the output, whichever is lower. */
    record Change(int up, BigDecimal lowerRate) {}

    static final Rate NONE = new Rate(Optional.empty(), Optional.empty());

    /** From this rate up, a bare edge below 1 is far more likely a share of Nyquist than a frequency in hertz. */
    private static final double AUDIO_RATE = 4000;

    /** Reads {@code sampleRate}, lowest first. */
    static List<Rate> listed(Node node) {
        Set<BigDecimal> rates = new TreeSet<>();
        Node previous = node;
        for (Node item : Values.list(Key.SAMPLE_RATE, node, Limits.SAMPLE_RATES)) {
            if (previous instanceof Node.Scalar head
                    && item instanceof Node.Scalar tail
                    && head.isCutFrom(tail)
                    && head.text().length() <= 3) {
                throw new BadValue(
                        head.at(),
                        "sampleRate '" + head.text() + "," + tail.text()
                                + "' has a comma, which could make one rate or two",
                        "write decimals with a point, thousands with no separator, and a space after the comma between rates");
            }
            Quantity typed = Quantity.of(Key.SAMPLE_RATE, item, "48 kHz");
            BigDecimal rate = single(typed);
            if (!rates.add(rate)) {
                throw typed.refuse("is listed twice", "keep one");
            }
            previous = item;
        }
        return rates.stream()
                .map(rate -> new Rate(Optional.of(rate), Optional.empty()))
                .toList();
    }

    static BigDecimal single(Quantity typed) {
        BigDecimal rate = inHertz(typed).orElseThrow(() -> typed.wrongUnit("Hz or kHz"));
        if (rate.doubleValue() < Limits.MIN_SAMPLE_RATE || rate.doubleValue() > Limits.MAX_SAMPLE_RATE) {
            throw typed.refuse(
                    rate.signum() <= 0 ? "is not positive" : "is past the limit",
                    "give a rate from 1e-6 Hz to 1e12 Hz");
        }
        return rate;
    }

    /** For a resampler, half the lower rate, in radians per sample. */
    Optional<Double> lowerNyquist() {
        return change.map(known -> Math.PI
                * known.lowerRate
                        .divide(hertz.orElseThrow().multiply(BigDecimal.valueOf(known.up)), MathContext.DECIMAL128)
                        .doubleValue());
    }

    private int upsampling() {
        return change.map(Change::up).orElse(1);
    }

    Units units() {
        return new Units(hertz.stream().mapToDouble(BigDecimal::doubleValue).findFirst(), upsampling());
    }

    /** Reads a band edge, in radians per sample. */
    double frequency(Key key, Node node) {
        Quantity typed = Quantity.of(key, node, "6 kHz or 0.25 pi");
        double radians = radians(typed);

        if (radians > Math.PI && change.isPresent()) {
            throw typed.refuse(
                    "is above every frequency that these two rates can hold: half the lower rate is "
                            + units().frequency(lowerNyquist().orElseThrow()),
                    "lower it");
        }
        if (radians > Math.PI) {
            throw typed.refuse(
                    "is above Nyquist, which is half the sample rate: " + units().frequency(Math.PI),
                    hertz.isPresent() ? "lower it, or check sampleRate" : "lower it");
        }
        return radians;
    }

    /** Reads a frequency that may lie above Nyquist, in radians per sample. */
    double radians(Quantity typed) {
        if (change.isPresent() && inHertz(typed).isEmpty()) {
            throw typed.wrongUnit("Hz or kHz, since a resampler has two rates");
        }
        double radians = switch (typed.unit()) {
            case "pi", "pirad", "pirad/sample" -> Math.PI * typed.value();
            case "rad", "rad/sample" -> typed.value();
            default -> Math.PI * shareOfNyquist(typed);
        };
        if (radians < 0) {
            throw typed.refuse("is negative", "give a frequency from 0 up to Nyquist");
        }
        return radians;
    }

    /** For a rate that is known. */
    double radians(double frequency) {
        return 2 * Math.PI * frequency / hertz.orElseThrow().doubleValue();
    }

    /** Reads a positive time, in samples. {@code units} are offered if it has another unit or none. */
    double samples(Quantity typed, String units) {
        BigDecimal samples = switch (typed.unit()) {
            case "samples", "sample" -> typed.number();
            case "s" -> typed.number().multiply(required(typed, "samples"));
            case "ms" -> typed.number().multiply(required(typed, "samples")).movePointLeft(3);
            case "us" -> typed.number().multiply(required(typed, "samples")).movePointLeft(6);
            default -> throw typed.wrongUnit(units);
        };
        if (!(samples.doubleValue() > 0)) {
            throw typed.refuse("is not positive", "give a time above zero");
        }
        if (samples.doubleValue() > Limits.DELAY_SAMPLES) {
            throw typed.refuse("is over the limit", "give at most 1e9 samples");
        }
        return samples.multiply(BigDecimal.valueOf(upsampling())).doubleValue();
    }

    private double shareOfNyquist(Quantity typed) {
        BigDecimal frequency = inHertz(typed).orElseThrow(() -> typed.wrongUnit("Hz, kHz, pi or rad"));
        if (frequency.signum() == 0) {
            return 0;
        }
        BigDecimal rate = required(typed, "pi or rad");
        if (typed.unit().isEmpty() && typed.value() > 0 && typed.value() < 1 && rate.doubleValue() >= AUDIO_RATE) {
            String number = Units.typed(typed.value());
            throw typed.refuse(
                    "would be in Hz, but is probably a normalised frequency",
                    "write '" + number + " pi' for that share of Nyquist, or '" + number + " Hz' if that is meant");
        }
        return shareOfNyquist(frequency, rate);
    }

    /** To the last bit as if it were typed into the spec. For a rate that is known. */
    double radiansAsTyped(double frequency) {
        return Math.PI * shareOfNyquist(new BigDecimal(frequency, new MathContext(15)), hertz.orElseThrow());
    }

    private double shareOfNyquist(BigDecimal frequency, BigDecimal rate) {
        return frequency
                .add(frequency)
                .divide(rate.multiply(BigDecimal.valueOf(upsampling())), MathContext.DECIMAL128)
                .doubleValue();
    }

    private BigDecimal required(Quantity typed, String otherUnits) {
        return hertz.orElseThrow(() -> typed.refuse(
                "needs a sampleRate", "add one, as in 'sampleRate: 48 kHz', or give this in " + otherUnits));
    }

    private static Optional<BigDecimal> inHertz(Quantity typed) {
        return switch (typed.unit()) {
            case "", "hz" -> Optional.of(typed.number());
            case "k", "khz" -> Optional.of(typed.number().movePointRight(3));
            case "mhz" -> Optional.of(typed.number().movePointRight(megahertzOrMillihertz(typed)));
            default -> Optional.empty();
        };
    }

    /** The one unit whose letter case counts. */
    private static int megahertzOrMillihertz(Quantity typed) {
        return typed.source().text().contains("mHz") ? -3 : 6;
    }
}
