package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Player;
import dev.iir.testing.Recipes;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The listener's equaliser as it runs. */
class PresetsTest {
    private static final String BASS = "Filter: ON PK Fc 80 Hz Gain 12 dB Q 4\n";
    private static final double[] OCTAVES =
            IntStream.range(0, 10).mapToDouble(k -> 31.25 * (1 << k)).toArray();

    @ParameterizedTest
    @ValueSource(strings = {"portable", "fma", "vector"})
    void atRestItIsTheCompilersFilterForTheSameText(String kernel) throws Exception {
        String text = Player.randomText(new Random(kernel.length()), 24);
        double[] noise = new Random(1).doubles(8000, -1, 1).toArray();
        double[] wanted = Running.of("sampleRate: 44.1 kHz\nchannels: 2\nequalizer: |\n" + text.indent(2))
                .run(noise);
        Player player = Player.of(Player.SPEC + "kernel: " + kernel, 44_100, 2)
                .start(BASS)
                .set(text);
        player.run(new double[4 * 882]);
        assertThat(player.run(noise)).containsExactly(wanted, within(1e-7));
    }

    /** For a minute, in pieces of any size and from saved states, some of them in the middle of a fade. */
    @ParameterizedTest
    @ValueSource(strings = {"portable", "fma"})
    void randomPresetsGiveTheSameBitsHoweverTheInputIsSplit(String kernel) throws Exception {
        Random random = new Random(3);
        String yaml = Player.SPEC + "kernel: " + kernel;
        Player whole = Player.of(yaml, 8000, 2);
        Player pieces = Player.of(yaml, 8000, 2);
        for (int frames = 0; frames < 60 * 8000; ) {
            String text = Player.randomText(random, random.nextInt(16));
            double[] in = random.doubles(2L * random.nextInt(random.nextBoolean() ? 200 : 3000), -1, 1)
                    .toArray();
            frames += in.length / 2;
            double[] wanted = whole.set(text).run(in);
            pieces.set(text);
            DoubleBuffer got = DoubleBuffer.allocate(in.length);
            while (got.hasRemaining()) {
                pieces = random.nextInt(8) == 0 ? new Player(pieces.filter().copy()) : pieces;
                got.put(pieces.run(Arrays.copyOfRange(
                        in, got.position(), got.position() + Math.min(got.remaining(), 2 * random.nextInt(300)))));
            }
            assertThat(Arrays.mismatch(got.array(), wanted)).isEqualTo(-1);
            assertThat(peak(wanted)).isLessThan(1e4);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Filter: ON NO Fc 1000 Hz Q 25                                  | Filter: ON NO Fc 1000 Hz Q 1                                    | 0.1
    Filter: ON PK Fc 1000 Hz Gain 6 dB Q 7                         | Filter: ON PK Fc 1000 Hz Gain 6 dB Q 0.7                        | 6.3
    Filter: ON AP Fc 1000 Hz Q 50                                  | Filter: ON AP Fc 1000 Hz Q 0.1                                  | 1
    Filter: ON BP Fc 1000 Hz Q 50                                  | Filter: ON BP Fc 1000 Hz Q 0.5                                  | 0.5
    Filter: ON LSC Fc 9000 Hz Gain 12 dB Q 0.7                     | Filter: ON HSC Fc 100 Hz Gain 12 dB Q 0.7                       | 12.3
    Preamp: 0 dB                                                   | Preamp: -12 dB/Filter: ON PK Fc 1000 Hz Gain 12 dB Q 1          | 0.3
    Filter: ON PK Fc 60 Hz Gain 9 dB Q 2                           | Filter: ON PK Fc 9000 Hz Gain 9 dB Q 2                          | 0.3
    """)
    void noChangeBursts(String from, String to, double decibels) throws Exception {
        double[] tone = Recipes.tone(1 / 48.0, 1, 24_000);
        for (List<String> way : List.of(List.of(from, to), List.of(to, from))) {
            Player player = Player.at(48_000, 1).start(way.get(0).replace('/', '\n'));
            player.run(tone);
            assertThat(20
                            * Math.log10(peak(
                                    player.set(way.get(1).replace('/', '\n')).run(tone))))
                    .as("%s", way)
                    .isLessThan(decibels);
        }
    }

    @Test
    void aDragDoesNotClickAndLeavesTheOtherBandsAlone() throws Exception {
        Player player = Player.at(48_000, 1).start(BASS);
        double[] tone = Recipes.tone(80 / 48e3, 1, 96_000);
        DoubleBuffer out = DoubleBuffer.allocate(tone.length);
        for (int at = 0; at < tone.length; at += 800) {
            out.put(player.set(
                            BASS + "Filter: ON PK Fc " + (3000 + at / 20) + " Hz Gain " + (at / 8000.0 - 6) + " dB Q 2")
                    .run(Arrays.copyOfRange(tone, at, at + 800)));
        }
        assertThat(Arrays.copyOfRange(out.array(), 48_000, 96_000))
                .containsExactly(Recipes.tone(80 / 48e3, Math.pow(10, 0.6), 48_000), within(0.05));
        assertThat(click(out.array())).isLessThan(-80);
    }

    @Test
    void aSwapDoesNotClick() throws Exception {
        Player player = Player.at(48_000, 1).start(BASS);
        double[] tone = Recipes.tone(80 / 48e3, 1, 48_000);
        DoubleBuffer out = DoubleBuffer.allocate(tone.length).put(player.run(Arrays.copyOf(tone, 30_100)));
        out.put(player.set("Filter: ON LSC Fc 150 Hz Gain -12 dB Q 0.7\nFilter: ON HSC Fc 3000 Hz Gain 5 dB Q 0.7")
                .run(Arrays.copyOfRange(tone, 30_100, 48_000)));
        assertThat(click(out.array())).isLessThan(-80);
    }

    /** Each preset has a gain of 0 dB at 0 Hz as a whole, and half of one has not. The two channels must stay alike too. */
    @Test
    void anotherThreadNeverGivesHalfAPreset() throws Exception {
        Player player = Player.of(Player.SPEC + "glide: 0 ms", 48_000, 2);
        List<Object> presets = Stream.of(-12, 0, 9)
                .map(gain -> player.parse(
                        "Channel: L R\nPreamp: " + -gain + " dB\nFilter: ON LS1 Fc 30000 Hz Gain " + gain + " dB"))
                .toList();
        AtomicBoolean isOver = new AtomicBoolean();
        CompletableFuture<Integer> setter = CompletableFuture.supplyAsync(() -> {
            int count = 0;
            do {
                player.filter().call("setPreset", presets.get(count++ % 3));
            } while (!isOver.get());
            return count;
        });
        try {
            for (int block = 0; block < 20_000; block++) {
                assertThat(player.run(new double[] {1, 1, 1, 1})).containsOnly(new double[] {1}, within(1e-9));
            }
        } finally {
            isOver.set(true);
        }
        assertThat(setter.get()).isPositive();
    }

    @Test
    void tooManyBandsChangeNothingAndAbsentChannelsDoNotCount() throws Exception {
        Player player = Player.at(48_000, 1).start(BASS + "Channel: R\n" + BASS.repeat(45));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> player.set(BASS.repeat(41)))
                .withMessageContaining("41 bands");
        assertThat(player.filter().number("gainAt", 80)).isCloseTo(12, within(1e-9));
    }

    @Test
    void aSeekKeepsTheListenersPreset() throws Exception {
        Player player = Player.at(48_000, 1).start(BASS);
        player.run(new Random(1).doubles(500).toArray());
        double[] state = player.filter().saved();
        Object quiet = player.start("Preamp: -20 dB").filter().call("preset");
        player.filter().call("loadStateKeepingKnobs", (Object) state);
        assertThat(player.filter().call("preset")).isSameAs(quiet);
        assertThat(player.run(new double[] {1, 1, 1, 1, 1, 1})[5]).isCloseTo(0.1, within(1e-12));
        player.filter().call("loadState", (Object) state);
        assertThat(player.filter().call("preset")).isEqualTo(player.parse(BASS));
    }

    @Test
    void anEditorBuildsAPresetBandByBand() throws Exception {
        Player player = Player.at(48_000, 2);
        Class<?> type = player.nested("Preset$Type");
        Running band = new Running(player.nested("Preset$Band")
                .getConstructor(type, double.class, double.class, double.class)
                .newInstance(type.getField("PEAK").get(null), 80, 12, 4));
        Running two =
                new Running(new Running(new Running(player.parse("")).call("withBand", band.call("forChannel", 1)))
                        .call("withBand", band.instance()));
        assertThat(two.call("withoutBand", 0)).isEqualTo(player.parse(BASS));
        assertThat(two.call("withPreamp", 1, -3))
                .isEqualTo(player.parse("Channel: R\nPreamp: -3 dB\n" + BASS + "Channel: all\n" + BASS));
        assertThat(new Running(((List<?>) two.call("bands")).get(0)).count("channel"))
                .isEqualTo(1);
        assertThat(band.number("gain")).isEqualTo(12);
        assertThatIllegalArgumentException().isThrownBy(() -> two.call("withPreamp", Double.NaN));
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 44_100, 192_000})
    void slidersGiveTheirValuesInAnyLayout(int rate) throws Exception {
        Random random = new Random(rate);
        Running player = Player.at(rate, 1).filter();
        for (int round = 0; round < 200; round++) {
            double[] hertz = round % 2 == 0
                    ? OCTAVES
                    : random.doubles(1 + random.nextInt(31))
                            .map(share -> 20 * Math.pow(1000, share))
                            .sorted()
                            .toArray();
            int reach = round % 8 == 0 ? 20 : 12;
            double[] decibels = random.doubles(hertz.length, -1, 1)
                    .map(share -> reach * (random.nextBoolean() ? Math.signum(share) : share))
                    .toArray();
            player.call("setPreset", player.call("sliders", hertz, decibels));
            for (int k = 0; k < hertz.length && hertz[k] < rate / 2.0; k++) {
                assertThat(player.number("gainAt", hertz[k])).isCloseTo(decibels[k], within(0.25));
            }
        }
    }

    @Test
    void slidersOutOfOrderEqualOrNotFiniteThrow() throws Exception {
        Running player = Player.at(48_000, 1).filter();
        for (double[][] sliders : new double[][][] {
            {{2, 1}, {0, 0}},
            {{5, 5}, {0, 0}},
            {{0, 5}, {0, 0}},
            {{5, Double.NaN}, {0, 0}},
            {{5, Double.POSITIVE_INFINITY}, {0, 0}},
            {{5, 9e4}, {0, Double.NaN}},
            {{5, 9}, {0}}
        }) {
            assertThatIllegalArgumentException().isThrownBy(() -> player.call("sliders", sliders[0], sliders[1]));
        }
    }

    @Test
    void headroomLowersTheWholeChainByItsPeak() throws Exception {
        Player player = Player.of(
                "sampleRate: 48 kHz\nchain: [{ equalizer: { maxBands: 4 }, headroom: auto }, { gain: { min: -30 dB, max: 6 dB, start: 3 dB } }]",
                48_000,
                1);
        double[] tone = Recipes.tone(80 / 48e3, 1, 48_000);
        assertThat(peak(player.run(tone))).isCloseTo(1, within(1e-3));
        for (double gain : new double[] {6, -18}) {
            player.start(BASS).filter().call("setGain", gain);
            player.run(tone);
            assertThat(player.filter().number("peakGain")).isCloseTo(12 + gain, within(0.05));
            assertThat(20 * Math.log10(peak(player.run(tone)))).isCloseTo(Math.min(0, 12 + gain), within(0.05));
        }
    }

    @Test
    void headroomKeepsStepWithAKnobOfItsOwnGlide() throws Exception {
        String yaml = "sampleRate: 48 kHz\nchain: [{ equalizer: { maxBands: 4 }, headroom: auto },\n"
                + "  { gain: { min: -30 dB, max: 12 dB }, glide: 500 ms }]";
        assertThat(Specs.read(yaml).warnings()).singleElement().asString().contains(":3:", "'glide: 20 ms'");

        String mended = yaml.replace("500 ms", "20 ms");
        assertThat(Specs.read(mended).warnings()).isEmpty();
        Player player = Player.of(mended, 48_000, 1);
        for (double gain : new double[] {12, 0, 12, -30, 12}) {
            player.filter().call("setGain", gain);
            assertThat(20 * Math.log10(peak(player.run(Recipes.tone(1 / 48.0, 1, 4800)))))
                    .isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chain: [{ outputRate: 16 kHz, outputChannels: 1 }, PRESET]",
                "outputs: { wet: [PRESET], dry: [] }"
            })
    void itMayBeAStepOfAnyChain(String steps) throws Exception {
        String yaml = "sampleRate: 48 kHz\nchannels: 2\n" + steps;
        double[] noise = new Random(1).doubles(3000).toArray();
        assertThat(Player.of(yaml.replace("PRESET", "{ equalizer: { maxBands: 1 } }"), 48_000, 2)
                        .start(BASS)
                        .filter()
                        .outputs(noise)[0])
                .containsExactly(
                        Running.of(yaml.replace(
                                        "PRESET", "{ equalizer: { type: peak, frequency: 80 Hz, gain: 12 dB, q: 4 } }"))
                                .outputs(noise)[0],
                        within(1e-9));
    }

    /** In dB: the peak of all above 2 kHz, once the start has died away. */
    private static double click(double[] samples) throws Exception {
        return 20
                * Math.log10(peak(Arrays.copyOfRange(
                        Running.of("sampleRate: 48 kHz\nfamily: butterworth\norder: 10\npassband: { from: 2 kHz }")
                                .run(samples),
                        20_000,
                        samples.length)));
    }

    private static double peak(double[] samples) {
        return Arrays.stream(samples).map(Math::abs).max().orElse(0);
    }
}
