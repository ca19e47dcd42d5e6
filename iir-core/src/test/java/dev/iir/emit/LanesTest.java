package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Player;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With many channels, the {@code vector} kernel runs one in each lane. It must do what {@code fma} does to each alone. */
class LanesTest {
    private static final String BAND =
            "equalizer: { name: mid, type: peak, gain: 9 dB, frequency: { min: 200, max: 4k, start: 1k }, q: { min: 0.5, max: 9, start: 8 } }";

    static Stream<String> kinds() {
        return Stream.of(
                "sampleRate: 48 kHz\nfamily: elliptic\norder: 15\npassband: { to: 6 kHz, ripple: 0.1 }\nstopband: { attenuation: 80 }",
                "sampleRate: [44.1 kHz, 48 kHz]\nfamily: butterworth\norder: 3\npassband: { from: 20 Hz }",
                "sampleRate: any\n" + BAND,
                "sampleRate: 48 kHz\nfamily: linkwitz-riley\norder: 4\ncrossover: [300 Hz, 3 kHz]",
                "sampleRate: any\nfamily: linkwitz-riley\norder: 4\ncrossover: [{ name: mid, min: 200, max: 4k, start: 1k }, 9 kHz]",
                "sampleRate: any\nequalizer: { maxBands: 9 }",
                "sampleRate: 48 kHz\nchain:\n- equalizer: { maxBands: 9 }\n- { family: butterworth, order: 5, passband: { to: 9 kHz } }\n- "
                        + BAND);
    }

    /** The counts fill a vector, leave a few channels over, leave many, and are too few. */
    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("kinds")
    void everyChannelIsAsItWouldBeAlone(String yaml) throws Exception {
        for (int channels : new int[] {8, 9, 15, 3}) {
            Running lanes = Running.at(yaml + "\nchannels: any\nkernel: vector", 48_000, channels);
            Running alone = Running.at(yaml + "\nchannels: any\nkernel: fma", 48_000, channels);
            Random random = new Random(channels);
            for (int call = 0; call < 60; call++) {
                long seed = random.nextLong();
                disturb(alone, new Random(seed));
                disturb(lanes, new Random(seed));
                lanes = random.nextInt(9) == 0 ? lanes.copy() : lanes;
                double[] in = random.doubles(channels * (long) random.nextInt(random.nextBoolean() ? 9 : 1500), -1, 1)
                        .toArray();
                double[][] wanted = alone.outputs(in);
                double[][] got = lanes.outputs(in);
                for (int band = 0; band < got.length; band++) {
                    assertThat(distance(got[band], wanted[band]))
                            .as("%d channels, call %d", channels, call)
                            .isLessThan(1e-7);
                }
            }
        }
    }

    /** Floats move as vectors that are longer than a frame's share, so a mistake would show beside the range. */
    @ParameterizedTest
    @MethodSource("kinds")
    void aRangeOfFloatsIsFilteredAndNothingBesideIt(String yaml) throws Exception {
        for (int channels : new int[] {4, 8, 9, 15, 16, 20}) {
            Running lanes = Running.at(yaml + "\nchannels: any\nkernel: vector", 48_000, channels);
            Running alone = Running.at(yaml + "\nchannels: any\nkernel: fma", 48_000, channels);
            for (int frames : new int[] {1, 2, 3, 8, 129, 300}) {
                for (int margin : new int[] {0, 19}) {
                    assertThat(filterRange(lanes, channels * frames, margin))
                            .as("%d channels, %d frames", channels, frames)
                            .containsExactly(filterRange(alone, channels * frames, margin), within(1e-5f));
                }
            }
        }
    }

    /** Of a splitter, the second band. The output array starts as noise, with so many samples on each side of the range. */
    private static float[] filterRange(Running filter, int length, int margin) {
        float[] samples = Specs.noise(length + 2 * margin);
        if (filter.has("split")) {
            float[][] bands = {samples.clone(), samples, samples.clone()};
            filter.call("split", Specs.noise(length), 0, bands, margin, length);
        } else {
            filter.call("process", samples, margin, length);
        }
        return samples;
    }

    private static void disturb(Running filter, Random random) {
        switch (random.nextInt(12)) {
            case 0 -> filter.call("reset", 0.25);
            case 1, 2 -> {
                if (filter.has("setMidFrequency")) {
                    filter.call("setMidFrequency", 200 + random.nextInt(3000));
                }
                if (filter.has("setMidQ")) {
                    filter.call("setMidQ", 1 + random.nextInt(8));
                }
            }
            case 3, 4 -> {
                if (filter.has("setPreset")) {
                    new Player(filter).set(Player.randomText(random, 9));
                }
            }
            default -> {}
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aNanStaysInItsChannelAndSilenceEndsInZeros(String yaml) throws Exception {
        Running clean = Running.at(yaml + "\nchannels: any\nkernel: vector", 48_000, 8);
        if (clean.has("setPreset")) {
            new Player(clean).start("Filter: ON PK Fc 500 Hz Gain 6 dB Q 1");
        }
        Running spoilt = clean.copy();
        float[] noise = Specs.noise(8 * 100);
        float[] bad = noise.clone();
        bad[8 * 50 + 5] = Float.NaN;
        clean.run(noise);
        spoilt.run(bad);

        float[] wanted = clean.run(noise);
        float[] got = spoilt.run(noise);

        for (int i = 0; i < got.length; i++) {
            assertThat(got[i]).isCloseTo(wanted[i], within(i % 8 == 5 ? 10f : 1e-6f));
        }
        spoilt.run(new float[8 * 200_000]);
        assertThat(spoilt.outputs(new double[8 * 10])[0]).containsOnly(0);
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElse(0);
    }
}
