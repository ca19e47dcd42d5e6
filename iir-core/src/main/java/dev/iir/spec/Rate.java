package dev.iir.spec;

import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Place;
import dev.iir.model.Units;
import dev.iir.spec.yaml.BadValue;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Quantity;
import dev.iir.spec.yaml.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * One sample rate, or the lack of one, and the reading of the values that depend on it.
 *
 * @param change present for a resampler, whose values are read at the common rate
 * @param standsForAny whether it is only the rate at which a filter for any rate is measured
 */
record Rate(Optional<BigDecimal> hertz, Optional<Change> change, boolean standsForAny) {
    /** The rates at which a filter for any rate may be measured, in the order in which they are tried. */
    static final List<Double> STAND_INS = IntStream.concat(
                    IntStream.rangeClosed(0, 12), IntStream.rangeClosed(1, 12).map(power -> -power))
            .mapToObj(power -> Math.scalb(48_000.0, 2 * power))
            .toList();

    Rate(Optional<BigDecimal> hertz, Optional<Change> change) {
        this(hertz, change, false);
    }

    /**
     * @param upsampling the rate at which the lowpass is designed, over the input's
     * @param ticks that rate over the lower one
     * @param example a rate to turn an edge in Hz into a share of, for a message
     */
    record Change(BigDecimal upsampling, int ticks, String samples, BigDecimal example) {}

    static final Rate NONE = new Rate(Optional.empty(), Optional.empty());

    /** From this rate up, a bare edge below 1 is far more likely a share of Nyquist than a frequency in hertz. */
    private static final double AUDIO_RATE = 4000;

    static Rate standingFor(Place any) {
        return new Rate(Optional.of(BigDecimal.valueOf(any.rate(0))), Optional.empty(), true);
    }

    /** Reads {@code sampleRate}, lowest first. */
    static List<Rate> listed(Node node) {
        return listed(Key.SAMPLE_RATE, node).stream()
                .map(rate -> new Rate(Optional.of(rate), Optional.empty()))
                .toList();
    }

    static List<BigDecimal> listed(Key key, Node node) {
        Set<BigDecimal> rates = new TreeSet<>();
        Node previous = node;
        for (Node item : Values.list(key, node, Limits.SAMPLE_RATES)) {
            if (previous instanceof Node.Scalar head
                    && item instanceof Node.Scalar tail
                    && head.isCutFrom(tail)
                    && head.text().length() <= 3) {
                throw new BadValue(
                        head.at(),
                        key + " '" + head.text() + "," + tail.text()
                                + "' has a comma, which could make one rate or two",
                        "write decimals with a point, thousands with no separator, and a space after the comma between rates");
            }
            if (isAny(item)) {
                throw new BadValue(item.at(), key + ": any stands alone", "list the rates, as in [44.1 kHz, 48 kHz]");
            }
            Quantity typed = Quantity.of(key, item, "48 kHz");
            BigDecimal rate = single(typed);
            if (!rates.add(rate)) {
                throw typed.refuse("is listed twice", "keep one");
            }
            previous = item;
        }
        return List.copyOf(rates);
    }

    static boolean isAny(Node node) {
        return node instanceof Node.Scalar scalar
                && Spelling.fold(scalar.text()).equals("any");
    }

    private static BigDecimal single(Quantity typed) {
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
        return change.map(known -> ofLowerNyquist(BigDecimal.ONE, known));
    }

    double ofLowerNyquist(BigDecimal share) {
        return ofLowerNyquist(share, change.orElseThrow());
    }

    private static double ofLowerNyquist(BigDecimal share, Change known) {
        return Math.PI
                * share.divide(BigDecimal.valueOf(known.ticks), MathContext.DECIMAL128)
                        .doubleValue();
    }

    private BigDecimal upsampling() {
        return change.map(Change::upsampling).orElse(BigDecimal.ONE);
    }

    Units units() {
        return new Units(
                hertz.stream().mapToDouble(BigDecimal::doubleValue).findFirst(),
                upsampling().doubleValue(),
                lowerNyquist().filter(unused -> hertz.isEmpty()).orElse(0.0),
                change.map(Change::samples).orElse("samples"));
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
        if (standsForAny && inHertz(typed).isEmpty()) {
            throw typed.wrongUnit("Hz or kHz, since with any rate a frequency stays where it is");
        }
        if (standsForAny && shareOfNyquist(typed) >= 1) {
            throw typed.refuse(
                    "is too high for sampleRate: any",
                    "lower it: with any rate, all frequencies must lie within a factor of a million, and under 1e11 Hz");
        }
        change.filter(unused -> !typed.unit().equals("%")).ifPresent(known -> checkIsInHertz(typed, known));
        double radians = switch (typed.unit()) {
            case "%" ->
                ofLowerNyquist(
                        typed.number().movePointLeft(2),
                        change.orElseThrow(() -> typed.wrongUnit("Hz, kHz, pi or rad")));
            case "pi", "pirad", "pirad/sample" -> Math.PI * typed.value();
            case "rad", "rad/sample" -> typed.value();
            default -> Math.PI * shareOfNyquist(typed);
        };
        if (radians < 0) {
            throw typed.refuse("is negative", "give a frequency from 0 up to Nyquist");
        }
        return radians;
    }

    private void checkIsInHertz(Quantity typed, Change known) {
        BigDecimal frequency =
                inHertz(typed).orElseThrow(() -> typed.wrongUnit("Hz, kHz or %, since a resampler has two rates"));
        if (hertz.isEmpty() && frequency.signum() != 0) {
            String percent = typed.unit().isEmpty() && typed.value() < 200
                    ? Units.typed(typed.value())
                    : Units.number(200 * frequency.doubleValue() / known.example.doubleValue(), 4);
            throw typed.refuse(
                    "is in Hz, but with any rate or speed an edge is a share of half the lower rate",
                    "write '" + percent + " %', which where that rate is " + Units.hertz(known.example.doubleValue())
                            + " is " + Units.hertz(Double.parseDouble(percent) / 200 * known.example.doubleValue()));
        }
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
        return samples.multiply(upsampling()).doubleValue();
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
                .divide(rate.multiply(upsampling()), MathContext.DECIMAL128)
                .doubleValue();
    }

    private BigDecimal required(Quantity typed, String otherUnits) {
        return hertz.orElseThrow(() -> typed.refuse(
                change.isPresent() ? "needs rates that are known" : "needs a sampleRate",
                (change.isPresent() ? "" : "add one, as in 'sampleRate: 48 kHz', or ") + "give this in " + otherUnits));
    }

    static Optional<BigDecimal> inHertz(Quantity typed) {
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
