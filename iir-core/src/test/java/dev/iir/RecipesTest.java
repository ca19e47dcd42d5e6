package dev.iir;

import static dev.iir.testing.Recipes.call;
import static dev.iir.testing.Recipes.floats;
import static dev.iir.testing.Recipes.instance;
import static dev.iir.testing.Recipes.tone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.testing.Oracle;
import dev.iir.testing.Recipes;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import dev.iir.testing.Tone;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the recipes for bands, rates and levels. */
class RecipesTest {
    @TempDir
    static Path folder;

    @Test
    void theThreeBandsRemixToADelay() throws Exception {
        float[] block = Specs.noise(2000);
        int delay = (int) Recipes.type("ThreeWay").getField("GROUP_DELAY").getDouble(null);

        call("Recipes", "remix", instance("ThreeWay"), block, new float[3][2000], new float[] {1, 1, 1});

        assertThat(Oracle.distance(
                        Arrays.copyOfRange(block, delay, 2000), Arrays.copyOf(Specs.noise(2000), 2000 - delay)))
                .isLessThan(1e-6);
    }

    /** The A-weightings are those of IEC 61672-1. */
    @ParameterizedTest
    @CsvSource({"100, 6, -19.1", "1000, 16, 0", "10000, 26, -2.5"})
    void theMeterReadsATone(double hertz, int band, double weighting) throws Exception {
        double[] levels = (double[]) call("Recipes", "levels", wav(48_000, tone(hertz / 48_000, 0.1, 144_000)));

        assertThat(levels[band]).isCloseTo(-20, within(0.15));
        assertThat(levels[band + 2]).isLessThan(-50);
        assertThat(levels[30]).isCloseTo(weighting - 20, within(0.1));
    }

    /** Twenty equal tones in each third octave are pink, and their level is known exactly. */
    @Test
    void theMeterReadsPinkNoiseAsLevel() throws Exception {
        double[] noise = new double[3 * 48_000];
        Random phases = new Random(1);
        for (int k = 0; k < 20 * 24; k++) {
            double frequency = 2 * Math.PI * Math.pow(10, 1.95 + (k + 0.5) / 200) / 48_000;
            Complex turn = Complex.polar(1, frequency);
            Complex value = Complex.polar(0.005, 2 * Math.PI * phases.nextDouble());
            for (int n = 0; n < noise.length; n++, value = value.times(turn)) {
                noise[n] += value.im();
            }
        }

        double[] levels = (double[]) call("Recipes", "levels", wav(48_000, noise));

        for (int band = 7; band < 29; band++) {
            assertThat(levels[band]).isCloseTo(10 * Math.log10(20 * 0.005 * 0.005), within(0.4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 16_000, 44_100, 37_801})
    void aFileAtAnyRateComesOutWholeAndOnTime(int rate) throws Exception {
        double[] speech =
                Oracle.doubles((float[]) call("Recipes", "toSpeech", wav(rate, tone(1000.0 / rate, 0.5, rate))));

        assertThat(speech).hasSize(16_000);
        assertThat(Oracle.distance(
                        Arrays.copyOfRange(speech, 100, 15_900),
                        Arrays.copyOfRange(tone(1 / 16.0, 0.5, 16_000), 100, 15_900)))
                .isLessThan(0.012);
        assertThat(Tone.fit(Arrays.copyOf(speech, 15_000), 1000, 2 * Math.PI / 16)
                        .rest())
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"441, 480", "30, 11", "9000, 3001", "64, 64"})
    void aLoopComesOutAsOneUnbrokenTone(int length, int newLength) throws Exception {
        float[] lap = (float[]) call("Recipes", "resampleLoop", floats(tone(3.0 / length, 1, length)), newLength);
        Tone twice = Tone.fit(
                IntStream.range(0, 2 * newLength)
                        .mapToDouble(n -> lap[n % newLength])
                        .toArray(),
                0,
                6 * Math.PI / newLength);

        assertThat(twice.size()).isCloseTo(1, within(0.006));
        assertThat(twice.rest()).isLessThan(1e-4);
    }

    @Test
    void aFloatFilePastFullScaleStaysWhole() throws Exception {
        ByteBuffer loud = ByteBuffer.allocate(4 * 44_100).order(ByteOrder.LITTLE_ENDIAN);
        loud.asFloatBuffer().put(floats(tone(1000.0 / 44_100, 1.05, 44_100)));
        Tone heard = speechOf(wav(new AudioInputStream(
                new ByteArrayInputStream(loud.array()),
                new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, 44_100, 32, 1, 4, 44_100, false),
                44_100)));
        assertThat(heard.size()).isCloseTo(1.05, within(0.007));
        assertThat(heard.rest()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"ULAW, 1", "ULAW, 2", "ALAW, 1", "ALAW, 2"})
    void compandedFilesAreRead(String encoding, int channels) throws Exception {
        double[] tone = tone(1000.0 / 48_000, 0.5, 48_000);
        byte[] frames = pcm(IntStream.range(0, channels * tone.length)
                .mapToDouble(i -> tone[i / channels])
                .toArray());
        File file = wav(AudioSystem.getAudioInputStream(
                new AudioFormat.Encoding(encoding),
                new AudioInputStream(
                        new ByteArrayInputStream(frames),
                        new AudioFormat(48_000, 16, channels, true, true),
                        tone.length)));
        assertThat(speechOf(file).size()).isCloseTo(0.5, within(0.01));
        assertThat(((double[]) call("Recipes", "levels", file))[30]).isCloseTo(-6.02, within(0.15));
    }

    /** IEC 61672-1 has them fall by 34.7 and 4.3 dB a second. */
    @Test
    void theNeedlesSettleOnAToneAndFallAtTheirRates() throws Exception {
        Object[] meter = {
            instance("AWeighting"), instance("Fast"), instance("Slow"), floats(tone(1 / 48.0, 0.1, 480_000))
        };
        assertThat((double[]) call("Recipes", "needles", meter)).containsExactly(new double[] {-20, -20}, within(0.1));
        meter[3] = new float[48_000];
        assertThat((double[]) call("Recipes", "needles", meter))
                .containsExactly(new double[] {-54.7, -24.3}, within(0.4));
    }

    /** The smaller room is less than the tail, and the input may end on half a frame. */
    @ParameterizedTest
    @CsvSource({"300, 0", "6, 0", "300, 1"})
    void buffersOfAnySizeCarryAStreamToItsEnd(int room, int strayBytes) throws Exception {
        Running resampler = new Running(call("AnyRate", "forRates", 44_100.0, 16_000.0));
        ByteBuffer in = ByteBuffer.wrap(Arrays.copyOf(pcm(tone(1000.0 / 44_100, 0.5, 44_100)), 2 * 44_100 + strayBytes))
                .limit(0);
        ByteBuffer out = ByteBuffer.allocate(40_000);

        int calls = 0;
        do {
            assertThat(calls++).isLessThan(6000);
            in.limit(Math.min(in.capacity(), in.limit() + 1000));
            out.limit(out.position() + room);
            resampler.call("process", in, out, 16);
            if (in.capacity() - in.position() < 2) {
                resampler.call("flush", out, 16);
            }
        } while (resampler.count("flushLength") > 0);
        assertIsTheTone(out.flip());
    }

    /** What {@code toSpeech} makes of a tone at 1 kHz. */
    private static Tone speechOf(File wav) throws Exception {
        return Tone.fit(
                Oracle.doubles(Arrays.copyOf((float[]) call("Recipes", "toSpeech", wav), 15_000)),
                1000,
                2 * Math.PI / 16);
    }

    @Test
    void aCallbackGetsAnUnbrokenTone() throws Exception {
        Object resampler = call("AnyRate", "forRates", 44_100.0, 48_000.0);
        FloatBuffer source = FloatBuffer.wrap(floats(tone(1000.0 / 44_100, 1, 20_000)));
        float[] scratch = new float
                [(int) resampler.getClass().getMethod("inputLength", int.class).invoke(resampler, 192 + 1)];
        double[] heard = new double[100 * 192];
        float[] device = new float[192];

        for (int at = 0; at < heard.length; at += 192) {
            call("Recipes", "render", resampler, source, scratch, device);
            System.arraycopy(Oracle.doubles(device), 0, heard, at, 192);
        }

        Tone fit = Tone.fit(heard, 2000, 2 * Math.PI / 48);
        assertThat(fit.size()).isCloseTo(1, within(0.006));
        assertThat(fit.rest()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-400e-6, 400e-6})
    void theQueueBetweenTwoClocksSettles(double error) throws Exception {
        Object resampler = instance("TwoClocks");
        Method needed = resampler.getClass().getMethod("inputLength", int.class);
        Method pull =
                resampler.getClass().getMethod("pull", float[].class, int.class, float[].class, int.class, int.class);
        double fill = 0;

        for (int block = 0; block < 5000; block++) {
            call("Recipes", "follow", resampler, fill, 300.0);
            fill += 480 * (1 + error) - (int) needed.invoke(resampler, 480);
            pull.invoke(resampler, new float[500], 0, new float[480], 0, 480);
        }

        assertThat(fill).isCloseTo(300 * (1 + error / 1e-3), within(3.0));
    }

    /** Every harmonic of 11 kHz lies above Nyquist, so all that is not the tone is an alias. */
    @Test
    void oversamplingTakesTheAliasesOffAWaveshaper() throws Exception {
        double[] tone = tone(11.0 / 48, 0.25, 9600);
        float[] wet = floats(tone);
        float[] dry = floats(tone(0.01, 1, 9600));

        call("Recipes", "saturate", instance("Up"), instance("Down"), wet, new float[4 * 9600], 1f);
        call("Recipes", "saturate", instance("Up"), instance("Down"), dry, new float[4 * 9600], 0f);

        Tone plain =
                Tone.fit(Arrays.stream(tone).map(x -> Math.tanh(4 * x) / 4).toArray(), 4800, 2 * Math.PI * 11 / 48);
        Tone oversampled = Tone.fit(Oracle.doubles(wet), 4800, 2 * Math.PI * 11 / 48);
        assertThat(Decibels.ofGain(plain.rest() / plain.size())).isGreaterThan(-25);
        assertThat(Decibels.ofGain(oversampled.rest() / oversampled.size())).isLessThan(-100);
        assertThat(-Tone.fit(Oracle.doubles(dry), 4800, 0.02 * Math.PI).phase() / (0.02 * Math.PI))
                .isCloseTo(((Long) call("Recipes", "latencyForTheHost")).doubleValue(), within(0.1));
    }

    /** One second of 1 kHz at 16 kHz and half scale, whose last cycle has come out. */
    private static void assertIsTheTone(ByteBuffer pcm) {
        double[] samples = IntStream.range(0, pcm.limit() / 2)
                .mapToDouble(n -> pcm.getShort(2 * n) / 32_768.0)
                .toArray();
        assertThat(samples.length).isBetween(16_000, 16_030);
        Tone fit = Tone.fit(Arrays.copyOf(samples, 15_990), 1000, 2 * Math.PI / 16);
        assertThat(fit.size()).isCloseTo(0.5, within(0.004));
        assertThat(fit.rest()).isLessThan(1e-4);
        assertThat(Arrays.stream(samples, samples.length - 16, samples.length)
                        .map(x -> x * x)
                        .sum())
                .isCloseTo(2, within(0.1));
    }

    private static byte[] pcm(double[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length);
        Arrays.stream(samples).forEach(sample -> bytes.putShort((short) Math.round(32_768 * sample)));
        return bytes.array();
    }

    private static File wav(int rate, double[] samples) throws IOException {
        return wav(new AudioInputStream(
                new ByteArrayInputStream(pcm(samples)), new AudioFormat(rate, 16, 1, true, true), samples.length));
    }

    private static File wav(AudioInputStream sound) throws IOException {
        File file = Files.createTempFile(folder, "sound", ".wav").toFile();
        AudioSystem.write(sound, AudioFileFormat.Type.WAVE, file);
        return file;
    }
}
