package dev.iir;

import static dev.iir.testing.Recipes.call;
import static dev.iir.testing.Recipes.floats;
import static dev.iir.testing.Recipes.instance;
import static dev.iir.testing.Recipes.tone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.testing.Oracle;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import dev.iir.testing.Tone;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the recipes for a running app. */
class LiveRecipesTest {
    @Test
    void theCurveIsWhatATonePlaysAt() throws Exception {
        Object equaliser = call("TenBands", "forSampleRate", 44_100.0);
        List<?> sliders = (List<?>) call("Recipes", "sliders", equaliser);
        for (int k = 0; k < 10; k++) {
            ((DoubleConsumer) sliders.get(k)).accept(7 * k % 11 - 5);
        }
        double[] curve = (double[]) call("Recipes", "curve", equaliser, 7);

        for (int x = 0; x < curve.length; x++) {
            double cycles = 20 * Math.pow(1000, x / 6.0) / 44_100;
            double[] mono = tone(cycles, 1, 60_000);
            float[] out = new Running(equaliser)
                    .run(floats(IntStream.range(0, 120_000)
                            .mapToDouble(i -> mono[i / 2])
                            .toArray()));
            assertThat(Decibels.ofGain(Tone.fit(Oracle.doubles(Specs.channel(out, 1, 2)), 30_000, 2 * Math.PI * cycles)
                            .size()))
                    .isCloseTo(curve[x], within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 250})
    void theMainChannelStaysInStepWithTheSubwoofer(double cutoff) throws Exception {
        Running sub = new Running(instance("Sub"));
        int delay = (int) Math.round(sub.number("groupDelay"));
        float[] in = floats(tone(cutoff / 2 / 48_000, 1, 48_000));
        float[] history = new float[2000];
        float[] bass = new float[480];
        float[] main = bass;
        sub.call("setCutoff", cutoff);
        for (int at = 0; at < in.length; at += 480) {
            main = Arrays.copyOfRange(in, at, at + 480);
            delay = (int) call("Recipes", "feedSubwoofer", sub.instance(), main, bass, history, delay);
        }

        // Half the ripple, and a degree.
        assertThat(Oracle.distance(main, bass)).isLessThan(0.04);
    }

    @Test
    void aChangeOfPresetDoesNotClick() throws Exception {
        float[] in = floats(tone(80.0 / 48_000, 1, 19_200));
        Object[] arguments = {instance("Warm"), instance("Bright"), null, new float[480], 0.0, false};
        FloatBuffer out = FloatBuffer.allocate(in.length);
        for (int at = 0; at < in.length; at += 480) {
            arguments[2] = Arrays.copyOfRange(in, at, at + 480);
            arguments[5] = at >= 9600;
            arguments[4] = call("Recipes", "blend", arguments);
            out.put((float[]) arguments[2]);
        }
        float[] above = Running.of("sampleRate: 48k\nfamily: butterworth\norder: 8\npassband: { from: 1 kHz }")
                .run(out.array());

        assertThat(Oracle.distance(Arrays.copyOfRange(above, 4800, 19_200), new float[14_400]))
                .isLessThan(Decibels.toGain(-80));
        assertThat(Tone.fit(Oracle.doubles(out.array()), 14_400, 2 * Math.PI / 600)
                        .size())
                .isCloseTo(1, within(0.001));
    }

    @Test
    void aBlockAfterASeekIsTheOneThatWouldHavePlayed() throws Exception {
        float[] track = Specs.noise(5000);
        float[] block = new float[500];
        Object index = call("Recipes", "index", instance("Warm"), track, block);
        call("Recipes", "seek", instance("Warm"), index, 6, track, block);

        assertThat(block).isEqualTo(Arrays.copyOfRange(new Running(instance("Warm")).run(track), 3000, 3500));
    }

    @Test
    void bytesComeOutAsShortsWould() throws Exception {
        short[] samples = new short[1000];
        IntStream.range(0, samples.length).forEach(n -> samples[n] = (short) (n * n % 9000));
        ByteBuffer bytes = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        call(
                "Recipes",
                "filterBytes",
                instance("Warm"),
                new AudioInputStream(
                        new ByteArrayInputStream(bytes.array()), new AudioFormat(48_000, 16, 1, true, false), 1000),
                out);
        new Running(instance("Warm")).call("process", (Object) samples);

        assertThat(ByteBuffer.wrap(out.toByteArray())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asShortBuffer())
                .isEqualTo(ShortBuffer.wrap(samples));
    }
}
