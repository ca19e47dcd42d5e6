package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.iir.testing.PhaseCheck;
import dev.iir.testing.Specs;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded specs of each kind whose point is its phase. {@code -DrandomPhases=20} draws the full sets. */
@Tag("sweep")
class RandomPhaseTest {
    private static final int COUNT = Integer.getInteger("randomPhases", 2);

    @ParameterizedTest
    @ValueSource(strings = {"delay", "curve", "slope", "allpass", "hilbert", "flat hilbert"})
    void everyOneBuildsAndHolds(String kind) throws Exception {
        Random random = new Random(kind.hashCode());

        double slowest = 0;
        for (int i = 0; i < COUNT; i++) {
            String yaml = "sampleRate: 48 kHz\n" + draw(kind, random);
            long start = System.nanoTime();
            assertThatCode(() -> Specs.design(yaml)).as(yaml).doesNotThrowAnyException();
            slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
            assertThatCode(() -> PhaseCheck.assertHolds(yaml)).as(yaml).doesNotThrowAnyException();
        }
        System.out.printf(Locale.ROOT, "%s: the slowest of %d took %.1f s%n", kind, COUNT, slowest);
    }

    private static String draw(String kind, Random random) {
        return switch (kind) {
            case "delay" ->
                format(
                        "passband: { to: %.0f Hz }\ngroupDelay: { target: %.3f samples }\nphase: { maxError: %.3f deg }",
                        random.nextDouble(2000, 22_000), between(2, 5000, random), between(0.02, 2, random));
            case "curve" -> curve(random);
            case "slope" -> slope(random);
            case "allpass" -> allpass(random);
            case "hilbert" ->
                format(
                        "hilbert: { from: %.1f Hz, to: %.0f Hz, maxError: %.3f deg }",
                        between(5, 1000, random), random.nextDouble(3000, 23_500), between(0.01, 3, random));
            default ->
                format(
                        "hilbert: { from: %.0f Hz, to: %.0f Hz, maxError: %.2f deg }\ngroupDelay: { maxDeviation: %.1f %% }",
                        between(1000, 5000, random),
                        random.nextDouble(8000, 22_000),
                        between(0.2, 3, random),
                        between(1, 10, random));
        };
    }

    /** A random walk in steps of an octave, perhaps with a stopband above. */
    private static String curve(Random random) {
        double top = between(3000, 20_000, random);
        StringJoiner points = new StringJoiner(", ");
        double level = 0;
        for (double frequency = top / 8; frequency <= top; frequency *= 2) {
            points.add(format("[%.0f Hz, %.2f dB]", frequency, level));
            level += random.nextDouble(-3, 3);
        }
        return format(
                        "curve: { to: %.0f Hz, tolerance: %.2f dB, points: [%s] }\n",
                        top, between(0.1, 0.5, random), points)
                + stopband(top, random)
                + limit(random, "");
    }

    private static String slope(Random random) {
        double top = between(500, 21_000, random);
        return format(
                        "curve: { name: differentiator, to: %.0f Hz, tolerance: %.3f dB }\n",
                        top, between(0.01, 0.3, random))
                + stopband(top, random)
                + limit(random, "");
    }

    private static String allpass(Random random) {
        double edge = between(200, 15_000, random);
        int order = random.nextInt(2, 9);
        String filter = switch (random.nextInt(4)) {
            case 0 -> format("family: butterworth\norder: %d\npassband: { to: %.0f Hz }", order, edge);
            case 1 -> format("family: chebyshev1\norder: %d\npassband: { to: %.0f Hz, ripple: 0.2 dB }", order, edge);
            case 2 ->
                format(
                        "family: elliptic\norder: %d\npassband: { to: %.0f Hz, ripple: 0.1 dB }\nstopband: { attenuation: 60 dB }",
                        order, edge);
            default ->
                format(
                        "equalizer: { type: peak, frequency: %.0f Hz, gain: %.1f dB, q: %.1f }",
                        edge / 2, random.nextDouble(-9, 9), random.nextDouble(0.5, 3));
        };
        return filter
                + (random.nextBoolean() ? "\nallpass: add\n" : "\nallpass: only\n")
                + limit(random, format("to: %.0f Hz", edge * random.nextDouble(0.7, 1)));
    }

    private static String stopband(double top, Random random) {
        double from = top * random.nextDouble(1.3, 2);
        return from < 23_000 && random.nextBoolean()
                ? format("stopband: { from: %.0f Hz, attenuation: %.0f dB }\n", from, random.nextDouble(30, 70))
                : "";
    }

    private static String limit(Random random, String edge) {
        return random.nextBoolean()
                ? format("phase: { maxError: %.2f deg }", between(0.2, 3, random))
                        + (edge.isEmpty() ? "" : "\ngroupDelay: { " + edge + " }")
                : format(
                        "groupDelay: { maxDeviation: %.1f %%%s }",
                        between(0.5, 5, random), edge.isEmpty() ? "" : ", " + edge);
    }

    /** Even on a logarithmic scale. */
    private static double between(double low, double high, Random random) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
