package dev.iir;

import static dev.iir.testing.Recipes.call;
import static dev.iir.testing.Recipes.floats;
import static dev.iir.testing.Recipes.instance;
import static dev.iir.testing.Recipes.tone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import dev.iir.testing.Tone;
import java.lang.reflect.Method;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the recipes for signal paths. */
class ChainRecipesTest {
    @ParameterizedTest
    @CsvSource({
        "44100, 2, 1000, -0.1, 0.1",
        "8000, 1, 1000, -0.1, 0.1",
        "48000, 4, 150, -999, -60",
        "48000, 1, 20, -49, -47"
    })
    void theRecogniserHearsSpeechAndNoHumOrRumble(double rate, int channels, double hertz, double least, double most)
            throws Exception {
        double[] mono = tone(hertz / rate, 30_000, 3 * (int) rate);
        short[] captured = new short[mono.length * channels];
        IntStream.range(0, captured.length).forEach(i -> captured[i] = (short) Math.round(mono[i / channels]));
        short[] speech = new short[48_000];

        assertThat(call(
                        "Recipes",
                        "listen",
                        call("Recogniser", "forSampleRate", rate, channels),
                        captured,
                        captured.length,
                        speech))
                .isEqualTo(48_000);
        assertThat(Decibels.ofGain(1e-9
                        + Tone.fit(
                                                IntStream.range(0, 48_000)
                                                        .mapToDouble(n -> speech[n])
                                                        .toArray(),
                                                32_000,
                                                2 * Math.PI * hertz / 16_000)
                                        .size()
                                / 30_000))
                .isBetween(least, most);
    }

    /** The levels are those of the analog prototypes, worked out by hand. The tone is in the right channel alone. */
    @ParameterizedTest
    @CsvSource({"5, 0, 9.3", "900, 1, -2.4", "20000, 2, -3.0"})
    void eachDriverGetsItsBandAtItsLevel(double hertz, int driver, double decibels) throws Exception {
        double[] mono = tone(hertz / 48_000, 1, 48_000);
        float[] stereo = floats(
                IntStream.range(0, 96_000).mapToDouble(i -> i % 2 * mono[i / 2]).toArray());
        float[] card = new float[3 * stereo.length];
        call("Recipes", "feedDrivers", instance("Speaker"), stereo, new float[3][stereo.length], card);

        for (int socket = 0; socket < 6; socket++) {
            double level = level(Specs.channel(card, socket, 6), hertz);
            assertThat(level)
                    .isBetween(
                            socket == 3 + driver ? decibels - 0.15 : -999,
                            socket == 3 + driver ? decibels + 0.15 : socket < 3 ? -200 : -30);
        }
    }

    /** A side of 9 dB less leaves (1 - 0.355) / 2 of a low tone in the other ear, which its preamp turns down by 4 dB. */
    @Test
    void theOtherEarHearsTheBassAlone() throws Exception {
        double[] crossed = new double[2];
        double[] hertz = {20, 18_000};
        for (int k = 0; k < 2; k++) {
            double[] mono = tone(hertz[k] / 48_000, 1, 24_000);
            float[] stereo = floats(IntStream.range(0, 48_000)
                    .mapToDouble(i -> (1 - i % 2) * mono[i / 2])
                    .toArray());
            call("Recipes", "listenTo", stereo, 48_000.0);
            crossed[k] = level(Specs.channel(stereo, 1, 2), hertz[k]);
        }
        assertThat(crossed[0]).isCloseTo(-13.83, within(0.05));
        assertThat(crossed[1]).isLessThan(-40);
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 700, 3000, 12_000, 19_900})
    void theSaturatorsMixIsFlatWithNoDrive(double hertz) throws Exception {
        for (float mix : new float[] {0, 0.5f, 1}) {
            assertThat(level(saturated(hertz, 0, mix), hertz)).isCloseTo(0, within(0.01));
        }
    }

    @Test
    void withDriveItDistorts() throws Exception {
        assertThat(level(saturated(1000, 4, 1), 3000)).isGreaterThan(-30);
    }

    private static float[] saturated(double hertz, float drive, float mix) throws Exception {
        Object saturator = instance("Saturator");
        Method process = saturator.getClass().getDeclaredMethod("process", float[].class, float[].class, float.class);
        process.setAccessible(true);
        float[] in = floats(tone(hertz / 48_000, 1, 9600));
        FloatBuffer out = FloatBuffer.allocate(in.length);
        while (out.hasRemaining()) {
            float[] block = Arrays.copyOfRange(in, out.position(), out.position() + 480);
            process.invoke(saturator, block, new float[] {drive, drive, drive}, mix);
            out.put(block);
        }
        return out.array();
    }

    private static double level(float[] signal, double hertz) {
        return Decibels.ofGain(1e-12
                + Tone.fit(Oracle.doubles(signal), signal.length / 2, 2 * Math.PI * hertz / 48_000)
                        .size());
    }
}
