package dev.iir.model;

import dev.iir.math.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Shows figures in the user's terms: hertz and milliseconds if there is a sample rate, else pi and samples.
 *
 * @param upsampling a resampler is designed at this many times {@code sampleRate}, and its delay is shown in samples of
 *     the input
 * @param lowerNyquist for a resampler with no one rate, whose frequencies are shown in percent of this; else 0
 * @param samples what its delays count
 */
public record Units(OptionalDouble sampleRate, double upsampling, double lowerNyquist, String samples) {
    /** Enough digits to give back what a person typed, few enough to hide the rounding of a conversion. */
    private static final int TYPED_DIGITS = 10;

    /** Rounds to significant digits, the same on every JDK and in every locale. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15)
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** Shows a number that came from the spec. */
    public static String typed(double value) {
        return number(value, TYPED_DIGITS);
    }

    /** The shortest decimal that reads back as {@code value}. Double.toString differs between JDKs. */
    public static String exact(double value) {
        int digits = 15;
        while (digits < 17 && Double.parseDouble(number(value, digits)) != value) {
            digits++;
        }
        String text = number(value, digits);
        return text.contains(".") || text.contains("e") ? text : text + ".0";
    }

    public static String hertz(double hertz) {
        return hertz >= 1000 ? typed(hertz / 1000) + " kHz" : typed(hertz) + " Hz";
    }

    /** Shows a measured level, to the 0.0001 dB within which limits are held. */
    public static String decibels(double level) {
        return number(Math.rint(level * 1e4) / 1e4, 7) + " dB";
    }

    public static String percent(double share) {
        return number(100 * share, 3) + " %";
    }

    public static String degrees(double radians) {
        return number(radians * 180 / Math.PI, 3) + " deg";
    }

    public String frequency(double radians) {
        double ofNyquist = radians / Math.PI;
        if (sampleRate.isPresent()) {
            return hertz(ofNyquist * sampleRate.getAsDouble() * upsampling / 2);
        }
        if (lowerNyquist > 0) {
            return typed(inHertzOrPi(radians)) + " %";
        }
        String inRadians = typed(radians);
        String inPi = typed(ofNyquist);
        return inRadians.length() < inPi.length() ? inRadians + " rad" : inPi + " pi";
    }

    public double inHertzOrPi(double radians) {
        return lowerNyquist > 0
                ? 100 * radians / lowerNyquist
                : radians / Math.PI * sampleRate.orElse(2) * upsampling / 2;
    }

    /** For a rate that is known. */
    public double radians(double hertz) {
        return 2 * Math.PI * hertz / (sampleRate.orElseThrow() * upsampling);
    }

    /** The same the other way, with the rounding of the conversion taken off. */
    public double inHertz(double radians) {
        return Double.parseDouble(number(inHertzOrPi(radians), 14));
    }

    /** The unit of {@link #inHertzOrPi}. */
    public String frequencyUnit() {
        return sampleRate.isPresent() ? "Hz" : lowerNyquist > 0 ? "% of half the lower rate" : "pi rad per sample";
    }

    /** A frequency that the compiler proposes, to four digits. */
    public String roughly(double radians) {
        double value = Double.parseDouble(number(inHertzOrPi(radians), 4));
        return sampleRate.isPresent() ? hertz(value) : typed(value) + (lowerNyquist > 0 ? " %" : " pi");
    }

    public String roughly(Interval span) {
        return roughly(span.from()) + " to " + roughly(span.to());
    }

    public String span(Interval span) {
        return frequency(span.from()) + " to " + frequency(span.to());
    }

    public double inInputSamples(double delay) {
        return delay / upsampling;
    }

    public String delay(double delay) {
        double count = inInputSamples(delay);
        String inSamples = number(count, Math.abs(count) < 1e4 ? 4 : 6) + " " + samples;
        return sampleRate.isPresent()
                ? inSamples + " (" + number(1000 * count / sampleRate.getAsDouble(), 4) + " ms)"
                : inSamples;
    }

    public String deviation(DeviationLimit limit) {
        return limit.relative() ? typed(100 * limit.value()) + " %" : delay(limit.value());
    }
}
