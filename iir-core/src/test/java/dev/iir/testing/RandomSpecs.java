package dev.iir.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Seeded specs of every band shape: 250 Hz to 384 kHz, edges from 0.0005 of the rate to near Nyquist, 20 to 140 dB. */
public final class RandomSpecs {
    private static final double[] RATES = {250, 1000, 8000, 16_000, 44_100, 48_000, 96_000, 192_000, 384_000};

    /** P is a passband and S a stopband, from DC up. Two S in a row make a stepped mask. */
    private static final List<String> SHAPES = List.of("PS", "SP", "SPS", "PSP", "PSS", "PS", "SPS", "PSPS");

    private RandomSpecs() {}

    public static String draw(int seed) {
        Random random = new Random(seed * 7919L + 13);
        random.nextLong();
        String shape = SHAPES.get(seed % SHAPES.size());
        double rate = RATES[random.nextInt(RATES.length)];
        double attenuation = 20 + 120 * random.nextDouble();

        // Edges are drawn as tan(w/2), where a ratio means the same near DC and near Nyquist.
        double lowest = StrictMath.tan(Math.PI * 0.0005);
        double edge = random.nextBoolean()
                ? between(random, lowest, 0.3)
                : between(random, 0.2, shape.length() == 2 ? 12 : 2);
        double scale = shape.length() > 2 && random.nextInt(3) == 0 ? between(random, 0.03, 0.5) : 1;
        List<String> passbands = new ArrayList<>();
        List<String> stopbands = new ArrayList<>();
        String flat = "";
        double from = 0;
        for (int i = 0; i < shape.length(); i++) {
            boolean last = i == shape.length() - 1;
            String span = (i == 0 ? "" : "from: " + hertz(from, rate) + ", ")
                    + (last ? "" : "to: " + hertz(edge, rate) + ", ");
            if (shape.charAt(i) == 'P') {
                passbands.add(
                        String.format(Locale.ROOT, "  - { %sripple: %.3f dB }\n", span, between(random, 0.01, 1.5)));
                boolean hasNarrowEdge = shape.startsWith("PSP") || (last && from < 0.4);
                if (passbands.size() == 1 && random.nextInt(10) < (hasNarrowEdge ? 8 : 2)) {
                    flat = ", to: " + hertz(last ? from * between(random, 1.5, 4) : from + (edge - from) * 0.8, rate);
                }
            } else {
                stopbands.add(String.format(Locale.ROOT, "  - { %sattenuation: %.1f dB }\n", span, attenuation));
                attenuation = Math.max(20, Math.min(140, attenuation + 40 * random.nextDouble() - 20));
            }
            boolean touches = !last && shape.charAt(i) == shape.charAt(i + 1);
            from = touches ? edge : edge * StrictMath.pow(between(random, 1.2, 2.5), scale);
            edge = from * StrictMath.pow(between(random, 1.3, 3), scale);
        }
        return String.format(
                Locale.ROOT,
                "sampleRate: %.0f Hz\npassband:\n%sstopband:\n%sgroupDelay: { maxDeviation: %.2f%%%s }\n",
                rate,
                String.join("", passbands),
                String.join("", stopbands),
                between(random, 0.2, 5),
                flat);
    }

    /**
     * A highpass for an even seed and a bandstop for an odd one, with no key but the bands. The passbands' edges lie from
     * 0.001 to 0.3 of the rate, and each transition is 15 to 60 % of its edge. Every other bandstop has edges that are
     * drawn apart, so its stopband may span decades.
     */
    public static String stopping(int seed, double leastDecibels, double mostDecibels) {
        Random random = new Random(seed * 7919L + 17);
        random.nextLong();
        double attenuation = leastDecibels + (mostDecibels - leastDecibels) * random.nextDouble();
        double ripple = between(random, 0.1, 1);
        while (true) {
            double upper = 48_000 * between(random, 0.001, 0.3);
            double stopTo = upper * (0.85 - 0.45 * random.nextDouble());
            if (seed % 2 == 0) {
                return String.format(
                        Locale.ROOT,
                        "sampleRate: 48 kHz\npassband: { from: %.2f, ripple: %.2f }\nstopband: { to: %.2f, attenuation: %.1f }\n",
                        upper,
                        ripple,
                        stopTo,
                        attenuation);
            }
            double rise = 1.15 + 0.45 * random.nextDouble();
            double lower =
                    seed % 4 == 1 ? 48_000 * between(random, 0.001, 0.3) : stopTo / between(random, 1.02, 2) / rise;
            if (lower >= 48 && lower * rise < stopTo / 1.01) {
                return String.format(
                        Locale.ROOT,
                        "sampleRate: 48 kHz\npassband: [{ to: %.2f, ripple: %.2f }, { from: %.2f, ripple: %.2f }]\nstopband: { from: %.2f, to: %.2f, attenuation: %.1f }\n",
                        lower,
                        ripple,
                        upper,
                        ripple,
                        lower * rise,
                        stopTo,
                        attenuation);
            }
        }
    }

    private static double between(Random random, double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    private static String hertz(double tangent, double rate) {
        return String.format(Locale.ROOT, "%.6f Hz", StrictMath.atan(tangent) / Math.PI * rate);
    }
}
