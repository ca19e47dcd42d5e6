package dev.iir;

import static dev.iir.testing.Recipes.call;
import static dev.iir.testing.Recipes.floats;
import static dev.iir.testing.Recipes.instance;
import static dev.iir.testing.Recipes.tone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.testing.Oracle;
import dev.iir.testing.Player;
import dev.iir.testing.Processor;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import dev.iir.testing.Tone;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the recipes for a running app. */
class LiveRecipesTest {
    @Test
    void theSlidersAndTheCurveAreWhatATonePlaysAt() throws Exception {
        Object equaliser = call("Player", "forSampleRate", 44_100.0, 2);
        double[] sliders =
                IntStream.range(0, 10).mapToDouble(k -> 7 * k % 11 - 5).toArray();
        call("Recipes", "drag", equaliser, sliders);
        double headroom = new Running(equaliser).number("peakGain");
        for (int k = 0; k < 10; k++) {
            assertThat(new Running(equaliser).number("gainAt", 31.25 * (1 << k)))
                    .isCloseTo(sliders[k], within(0.25));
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
                    .isCloseTo(curve[x] - headroom, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 250})
    void theMainChannelStaysInStepWithTheSubwoofer(double cutoff) throws Exception {
        Running sub = new Running(instance("Sub"));
        Object mains = instance("Mains");
        float[] in = floats(tone(cutoff / 2 / 48_000, 1, 48_000));

        float[] bass = new float[480];
        float[] main = bass;
        sub.call("setCutoff", cutoff);
        for (int at = 0; at < in.length; at += 480) {
            main = Arrays.copyOfRange(in, at, at + 480);
            call("Recipes", "feedSubwoofer", sub.instance(), mains, main, bass);
        }

        // Half the ripple, and a degree.
        assertThat(Oracle.distance(main, bass)).isLessThan(0.04);
    }

    @ParameterizedTest
    @CsvSource({"8000, 1, true", "44100, 2, false", "96000, 6, true"})
    void theMedia3EqualiserPlaysAnImportedPresetAtAnyRate(int rate, int channels, boolean floats) throws Exception {
        Object processor = instance("Equalising");
        Method load = processor.getClass().getDeclaredMethod("load", String.class);
        load.setAccessible(true);
        load.invoke(
                processor,
                "\ufeffPreamp: -1,5 dB\r\nFilter 1: ON PK Fc 1000 Hz Gain -6 dB Q 2\r\nFilter 2: ON PK Fc 15000 Hz Gain -1 dB Q 9\r\n");
        double[] mono = tone(1000.0 / rate, 9000, 3000);
        float[] out = ((Processor) processor)
                .play(
                        floats(IntStream.range(0, 3000 * channels)
                                .mapToDouble(i -> Math.rint(mono[i / channels]))
                                .toArray()),
                        rate,
                        channels,
                        floats);

        assertThat(out).hasSize(3000 * channels);
        assertThat(Decibels.ofGain(Tone.fit(
                                        Oracle.doubles(Specs.channel(out, channels - 1, channels)),
                                        1500,
                                        2 * Math.PI * 1000 / rate)
                                .size()
                        / 9000))
                .isCloseTo(-7.5, within(0.01));
    }

    /** A tone of 1.6 kHz lies two octaves under the cutoff at first, then on its resonance, and at last three octaves over it. */
    @Test
    void theSynthesisersFilterFollowsItsEnvelope() throws Exception {
        float[] note = floats(tone(1 / 30.0, 1, 48_000));
        call("Recipes", "pluck", call("Vcf", "forSampleRate", 48_000.0), note, 1.0);
        double[] levels = IntStream.range(0, 1600)
                .mapToDouble(cycle -> Tone.fit(
                                Oracle.doubles(Arrays.copyOfRange(note, 30 * cycle, 30 * cycle + 30)), 0, Math.PI / 15)
                        .size())
                .toArray();

        assertThat(levels[3]).isCloseTo(1.07, within(0.05));
        assertThat(levels[(int) (160 * Math.log(5 / 3.0))]).isCloseTo(4, within(0.2));
        assertThat(levels[1599]).isCloseTo(1 / 63.0, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-24, -5, 0, 7, 24})
    void aSamplePlaysAtItsPitchAndEndsInSilence(double semitones) throws Exception {
        Object voice = call("Voice", "forRates", 44_100.0, 48_000.0);
        float[] recording = floats(tone(440 / 44_100.0, 1, 22_050));
        float[] block = new float[64];
        FloatBuffer out = FloatBuffer.allocate(64 * 1600);
        for (int place = 0; out.hasRemaining(); out.put(block)) {
            place = (int) call("Recipes", "playNote", voice, recording, place, semitones, new float[300], block);
        }
        Tone heard = Tone.fit(
                Oracle.doubles(Arrays.copyOf(out.array(), 5000)),
                2000,
                2 * Math.PI * 440 * Math.pow(2, semitones / 12) / 48_000);

        assertThat(heard.size()).isCloseTo(1, within(0.006));
        assertThat(heard.rest()).isLessThan(1e-4);
        assertThat(block).containsExactly(new float[64], within(1e-6f));
    }

    @Test
    void aBlockAfterASeekIsTheOneThatWouldHavePlayedAndThePresetStays() throws Exception {
        float[] track = Specs.noise(5000);
        float[] block = new float[500];
        Running equaliser = player(2);
        float[] uncut = equaliser.copy().run(track);
        Object index = call("Recipes", "index", equaliser.instance(), track, block);
        call("Recipes", "seek", equaliser.instance(), index, 6, track, block);
        assertThat(block).isEqualTo(Arrays.copyOfRange(uncut, 3000, 3500));

        Object chosen = new Player(equaliser).set("Preamp: -3 dB").filter().call("preset");
        call("Recipes", "seek", equaliser.instance(), index, 2, track, block);
        assertThat(equaliser.call("preset")).isEqualTo(chosen);
    }

    @Test
    void floatBytesAreFilteredAsFloatsAndAnEmptyReadIsNotTheEnd() throws Exception {
        float[] samples = Specs.noise(1000);
        ByteBuffer bytes = ByteBuffer.allocate(4000);
        bytes.asFloatBuffer().put(samples);
        // Three bytes are less than a frame, so the audio stream's own read gives 0.
        InputStream trickle = new ByteArrayInputStream(bytes.array()) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(3, length));
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        call(
                "Recipes",
                "filterBytes",
                player(1).instance(),
                new AudioInputStream(
                        trickle, new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, 48_000, 32, 1, 4, 48_000, true), 1000),
                out);

        assertThat(ByteBuffer.wrap(out.toByteArray()).asFloatBuffer())
                .isEqualTo(FloatBuffer.wrap(player(1).run(samples)));
    }

    @ParameterizedTest
    @CsvSource({"8000, 1, true", "44100, 2, false", "96000, 6, true", "48000, 2, false"})
    void theMedia3ProcessorGivesTheWholeStreamAndEnds(int rate, int channels, boolean floats) throws Exception {
        float[] signal =
                floats(DoubleStream.of(tone(0.01, 9000, 6000)).map(Math::rint).toArray());
        Running direct = new Running(call("ToDevice", "forSampleRate", (double) rate, channels));
        float[] body = direct.run(signal);
        float[] tail = new float[direct.count("flushLength")];
        direct.call("flush", (Object) tail);

        assertThat(((Processor) instance("Resampling")).play(signal, rate, channels, floats))
                .containsExactly(
                        FloatBuffer.allocate(body.length + tail.length)
                                .put(body)
                                .put(tail)
                                .array(),
                        within(floats ? 0f : 0.501f));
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
                player(1).instance(),
                new AudioInputStream(
                        new ByteArrayInputStream(bytes.array()), new AudioFormat(48_000, 16, 1, true, false), 1000),
                out);
        player(1).call("process", (Object) samples);

        assertThat(ByteBuffer.wrap(out.toByteArray())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asShortBuffer())
                .isEqualTo(ShortBuffer.wrap(samples));
    }

    private static Running player(int channels) throws Exception {
        return new Player(new Running(call("Player", "forSampleRate", 48_000.0, channels)))
                .start("Filter: ON LSC Fc 150 Hz Gain 6 dB Q 0.7")
                .filter();
    }
}
