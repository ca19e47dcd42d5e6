package dev.iir.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.design.support.DesignException;
import dev.iir.measure.Design;
import dev.iir.testing.Specs;
import dev.iir.testing.Tones;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Demanding resamplers, at exact ratios, at any rate and with drift. Each builds, or is refused with advice that builds when
 * it is followed. {@code -DrandomQualities=60} draws the full set.
 */
@Tag("sweep")
class RandomResamplersTest {
    private static final List<String> RATES = List.of(
            "sampleRate: any\noutputRate: any\n",
            "sampleRate: 48 kHz\noutputRate: 48 kHz\ndrift: 200 ppm\n",
            "sampleRate: 44.1 kHz\noutputRate: 48 kHz\n",
            "sampleRate: any\noutputRate: 16 kHz\n",
            "sampleRate: 48 kHz\noutputRate: 44.1 kHz\ndrift: 1 %\n",
            "sampleRate: 96 kHz\noutputRate: 48 kHz\n");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("randomQualities", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itBuildsOrItsAdviceDoes(int seed) throws Exception {
        Random random = new Random(((seed + 1) * 0x9E3779B97F4A7C15L) >>> 16);
        int pass = 97 - random.nextInt(random.nextBoolean() ? 8 : 28);
        String yaml = RATES.get(seed % RATES.size())
                + "passband: { to: %d %%, ripple: %s dB }\nstopband: { from: %d %%, attenuation: %d dB }\n"
                        .formatted(
                                pass,
                                List.of(0.01, 0.05, 0.1).get(random.nextInt(3)),
                                random.nextInt(3) == 0 ? 200 - pass : 100,
                                145 - random.nextInt(random.nextBoolean() ? 25 : 70));
        long start = System.nanoTime();
        String outcome = "built";
        try {
            Specs.design(yaml);
        } catch (DesignException refusal) {
            outcome = "refused";
            assertThat(refusal)
                    .hasMessageContaining("'groupDelay: { to: 80 % }'")
                    .hasMessageNotContaining("0.97");
            yaml += "groupDelay: { to: 80 % }\n";
            if (refusal.getMessage().contains("'attenuation: 140 dB'")) {
                yaml = yaml.replaceAll("attenuation: \\d+", "attenuation: 140");
            }
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Design design = Specs.design(yaml);
        System.out.printf(
                "%s in %.0f s, order %d: %s%n",
                outcome, seconds, design.structure().order(), yaml.replace('\n', ' '));

        double from = yaml.contains("sampleRate: 96") ? 96_000 : yaml.contains("sampleRate: 48") ? 48_000 : 44_100;
        double to = yaml.contains("outputRate: 16") ? 16_000 : yaml.contains("outputRate: 44.1") ? 44_100 : 48_000;
        Tones.assertKeepsItsLimits(yaml, from, to);
    }
}
