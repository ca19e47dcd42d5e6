package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.iir.math.Decibels;
import dev.iir.testing.Recipes;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import dev.iir.testing.Tone;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A resampler whose speed of play changes as it runs. */
class SpeedTest {
    private static final String ANY = "sampleRate: any\noutputRate: any\nspeed: { min: 1/16, max: 16 }\n";

    private static Running deck(String yaml, double from, double to) throws Exception {
        return Running.of(yaml, "forRates", from, to);
    }

    /**
     * The default bands: flat within 0.1 dB up to 80 % of the lower Nyquist frequency as played, and 80 dB down from
     * all of it.
     */
    @ParameterizedTest
    @CsvSource({
        "portable, 44100, 48000, 0.0625",
        "portable, 44100, 48000, 0.5",
        "portable, 48000, 48000, 1",
        "portable, 44100, 48000, 1.0884",
        "portable, 8000, 48000, 7",
        "portable, 96000, 44100, 16",
        "fma, 44100, 48000, 2",
        "vector, 44100, 48000, 0.7",
        "vector, 44100, 48000, 3.3"
    })
    void theBandsFollowTheSpeed(String kernel, double from, double to, double speed) throws Exception {
        double nyquist = Math.min(from * speed, to) / 2;
        for (double share : new double[] {0.02, 0.41, 0.8, 1, 1.3}) {
            double heard = share * nyquist;
            if (heard >= from * speed / 2) {
                continue;
            }
            Running deck = deck(ANY + "kernel: " + kernel, from, to);
            deck.call("playAt", speed);
            double[] out = deck.outputs(
                            Recipes.tone(heard / speed / from, 1, (int) (3000 * Math.max(1, from * speed / to))))[0];
            Tone fit = Tone.fit(out, out.length / 2, 2 * Math.PI * heard / to);
            if (share <= 0.8) {
                assertThat(Decibels.ofGain(fit.size())).isCloseTo(0, within(0.051));
            }
            assertThat(Decibels.ofGain(Math.hypot(fit.rest(), share < 1 ? 0 : fit.size())))
                    .as("%s", share)
                    .isLessThan(-80);
        }
    }

    /** Each output lies one step of the speed behind the last, so the outputs' moments are a plain sum. */
    @Test
    void theLengthsStayExactAsTheSpeedJumps() throws Exception {
        Running deck = deck(ANY, 48_000, 48_000);
        Random random = new Random(1);
        double next = 0;
        int taken = 0;
        for (int call = 0; call < 500; call++) {
            double speed = (1 + random.nextInt(256)) / 16.0;
            deck.call("playAt", speed);
            int length = random.nextInt(100);
            taken += length;
            int due = (int) Math.max(0, Math.ceil((taken - next) / speed));
            next += due * speed;
            assertThat(deck.outputs(new double[length])[0]).hasSize(due);
            assertThat(deck.count("maxOutputLength", length)).isGreaterThanOrEqualTo(due);
            assertThat(deck.number("speed")).isEqualTo(speed);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ANY,
                ANY + "kernel: fma\n",
                "sampleRate: any\nchain: [{ equalizer: { type: peak, frequency: 1k, gain: 3 } }, { outputRate: 48 kHz, speed: { min: 1/16, max: 16 } }, { delay: 9 samples }]\n"
            })
    void pullsPiecesAndSavedStatesGiveOneStream(String spec) throws Exception {
        String yaml = spec + "channels: 2";
        Running whole = deck(yaml, 44_100, 48_000);
        Running pieces = deck(yaml, 44_100, 48_000);
        Random random = new Random(2);
        for (int call = 0; call < 200; call++) {
            double speed = Math.pow(16, 2 * random.nextDouble() - 1);
            whole.call("playAt", speed);
            pieces.call("playAt", speed);
            float[] wanted = new float[2 * random.nextInt(200)];
            float[] in = Specs.noise(whole.count("inputLength", wanted.length));
            whole.call("pull", in, 0, wanted, 0, wanted.length);

            float[] got = new float[wanted.length];
            int read = 0;
            for (int at = 0, length; at < got.length; at += length) {
                length = Math.min(got.length - at, 2 * random.nextInt(50));
                int needed = pieces.count("inputLength", length);
                pieces.call("pull", in, read, got, at, length);
                read += needed;
                double[] saved = pieces.saved();
                pieces = deck(yaml, 44_100, 48_000);
                pieces.call("loadState", (Object) saved);
            }
            assertThat(read).isEqualTo(in.length);
            assertThat(got).isEqualTo(wanted);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 9})
    void flushGivesTheLastClickAndKeepsTheSpeed(double speed) throws Exception {
        Running deck = deck(ANY, 44_100, 48_000);
        deck.call("playAt", speed);
        deck.call("reset");
        Running fresh = deck.copy();
        float[] click = new float[500];
        click[499] = 1;
        float[] endless = deck.copy().run(Arrays.copyOf(click, 5000));
        int body = deck.run(click).length;
        float[] tail = new float[deck.count("flushLength")];

        assertThat(deck.count("flush", (Object) tail)).isEqualTo(tail.length);
        assertThat(tail).isEqualTo(Arrays.copyOfRange(endless, body, body + tail.length));
        int loudest = IntStream.range(0, endless.length)
                .boxed()
                .max(Comparator.comparing(m -> endless[m]))
                .orElseThrow();
        assertThat(loudest).isBetween(body, body + tail.length);
        assertThat(deck.run(Specs.noise(300))).isEqualTo(fresh.run(Specs.noise(300)));
    }

    /** A slow tone stays smooth, so a high difference of the output shows any break in it. */
    @Test
    void aSweepOfTheSpeedDoesNotClick() throws Exception {
        Running deck = deck(ANY, 48_000, 48_000);
        float[] in = Recipes.floats(Recipes.tone(0.002, 1, 200_000));
        float[] out = new float[64 * 1000];
        for (int at = 0, read = 0; at < out.length; at += 64) {
            deck.call("playAt", Math.pow(2, 2 * Math.sin(at * 1e-4)));
            int needed = deck.count("inputLength", 64);
            deck.call("pull", in, read, out, at, 64);
            read += needed;
        }
        double roughest = IntStream.range(500, out.length)
                .mapToDouble(m -> Math.abs(out[m] - 3 * out[m - 1] + 3 * out[m - 2] - out[m - 3]))
                .max()
                .orElseThrow();
        assertThat(Decibels.ofGain(roughest)).isLessThan(-60);
    }

    @Test
    void noJumpOfTheSpeedBursts() throws Exception {
        Running deck = deck(ANY, 48_000, 48_000);
        Random random = new Random(4);
        deck.call("reset", 1.0);
        for (int call = 0; call < 2000; call++) {
            deck.call("playAt", random.nextBoolean() ? 16 : 1 / 16.0);
            for (double sample : deck.outputs(DoubleStream.generate(() -> 1)
                    .limit(random.nextInt(200))
                    .toArray())[0]) {
                assertThat(sample).isCloseTo(1, within(0.02));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2499, 4.001, 0, -1, Double.NaN})
    void aSpeedOutOfRangeThrowsAndChangesNothing(double speed) throws Exception {
        Running deck = Running.of(Specs.ofCase("live/Tape"));
        double[] before = deck.saved();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> deck.call("playAt", speed))
                .withMessageContaining("0.25");
        assertThat(deck.saved()).isEqualTo(before);
    }
}
