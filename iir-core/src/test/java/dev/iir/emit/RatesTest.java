package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.iir.model.HalfBand;
import dev.iir.testing.Compiled;
import dev.iir.testing.Oracle;
import dev.iir.testing.RateChanger;
import dev.iir.testing.Recipes;
import dev.iir.testing.Specs;
import dev.iir.testing.Tone;
import dev.iir.testing.Tones;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs resamplers of every structure as their users do, and measures them with tones. */
class RatesTest {
    private static final String ANY = "sampleRate: any\noutputRate: any\n";

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (String folder : List.of("rates", "stages", "quality")) {
            for (Arguments row : Specs.expected(folder).toList()) {
                cases.add(Arguments.of(Specs.ofCase(folder + "/" + row.get()[0]), row.get()[1], row.get()[2]));
            }
        }
        return cases.stream();
    }

    static Stream<Arguments> kinds() throws IOException {
        return Stream.of(
                Arguments.of(ANY, 44_100, 16_000),
                Arguments.of(ANY, 8000, 44_101),
                Arguments.of(ANY, 16_000, 16_000),
                Arguments.of(ANY + "kernel: fma\n", 1_789_773, 48_000),
                Arguments.of(ANY + "kernel: vector\n", 47_993, 48_000),
                Arguments.of(ANY + "kernel: vector\n", 8000, 48_000),
                Arguments.of(ANY + "family: elliptic\n", 44_100, 32_000),
                Arguments.of(Specs.ofCase("rates/TwoClocks"), 48_000, 48_000),
                Arguments.of(Specs.ofCase("resample/CdTo48"), 44_100, 48_000),
                Arguments.of(Specs.ofCase("stages/Up4"), 48_000, 192_000),
                Arguments.of(Specs.ofCase("stages/Down4"), 192_000, 48_000));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseKeepsItsLimitsOnTones(String yaml, double from, double to) throws Exception {
        if (from == to && !yaml.contains("drift")) {
            assertThat(Compiled.of(yaml).forRates(from, to).process(Specs.noise(100)))
                    .isEqualTo(Specs.noise(100));
        } else {
            Tones.assertKeepsItsLimits(yaml, from, to);
        }
    }

    @ParameterizedTest
    @CsvSource({"44100, 16000", "8000, 44101", "47993, 48000", "96000, 1000", "44100.5, 32000"})
    void anyRateKeepsItsLimitsOnTones(double from, double to) throws Exception {
        Tones.assertKeepsItsLimits(ANY, from, to);
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(ints = {40, 120, 140})
    void anyRateHoldsAtAnyDepth(int depth) throws Exception {
        Tones.assertKeepsItsLimits(ANY + "stopband: { attenuation: " + depth + " }\n", 44_100, 48_001);
        Tones.assertKeepsItsLimits(ANY + "stopband: { attenuation: " + depth + " }\n", 192_001, 8000);
    }

    @Tag("sweep")
    @Test
    void aDeepResamplerBuildsWithNoMaxOrder() throws Exception {
        Tones.assertKeepsItsLimits(Specs.ofCase("reported/DeepResampler"), 44_100, 48_000);
    }

    static Stream<Arguments> listedDelays() throws IOException {
        return Specs.expected("stages").filter(row -> !row.get()[3].equals(""));
    }

    @ParameterizedTest
    @MethodSource("listedDelays")
    void noChainIsLaterThanItsListedDelay(String name, double from, double to, double delay) throws Exception {
        assertThat(Compiled.of(Specs.ofCase("stages/" + name))
                        .forRates(from, to)
                        .groupDelay())
                .isLessThanOrEqualTo(delay);
    }

    /** The orders are those that the released compiler reached. */
    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({
        "resample/SpeechDown, 15",
        "quality/PlainHalf, 17",
        "quality/PlainTwice, 18",
        "rates/AnyToAny, 36",
        "quality/HighAny, 29",
        "quality/BestAny, 33"
    })
    void aDefaultResamplerKeepsItsOrder(String name, int order) throws Exception {
        assertThat(Specs.design(Specs.ofCase(name)).structure().order()).isLessThanOrEqualTo(order);
    }

    @Test
    void soDoesTheDefaultForAnyRate() throws Exception {
        assertThat(Specs.design("sampleRate: any\noutputRate: any").structure().order())
                .isLessThanOrEqualTo(20);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aWholeSignalIsTheStreamLessExactlyItsDelay(String yaml, int from, int to) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        RateChanger resampler = compiled.forRates(from, to);
        double hertz = 0.37 * Math.min(from, to);
        double[] tone = IntStream.range(0, 4000 * Math.max(1, from / to))
                .mapToDouble(n -> Math.sin(2 * Math.PI * hertz * n / from))
                .toArray();
        double[] whole =
                (double[]) compiled.type().getMethod("resample", double[].class).invoke(resampler, (Object) tone);
        Function<double[], Tone> fit = output ->
                Tone.fit(Arrays.copyOf(output, output.length * 3 / 4), output.length / 2, 2 * Math.PI * hertz / to);
        Tone streamed = fit.apply(resampler.process(tone));
        assertThat(fit.apply(whole).size()).isCloseTo(streamed.size(), within(1e-5));
        // A classic filter is lined up at 0 Hz, where most of a signal lies.
        if (!yaml.contains("family")) {
            double turn =
                    fit.apply(whole).phase() - streamed.phase() - 2 * Math.PI * hertz * resampler.groupDelay() / from;
            assertThat(Math.toDegrees(Math.IEEEremainder(turn, 2 * Math.PI))).isCloseTo(0, within(0.001));
        }
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("kinds")
    void noCallAfterAPullWritesMoreThanTheMost(String yaml, int from, int to) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        RateChanger resampler = compiled.forRates(from, to);
        Method most = compiled.type().getMethod("maxOutputLength", int.class);
        for (int call = 0; call < 400; call++) {
            resampler.pull(new float[1000], 0, new float[7], 0, call % 7);
            assertThat(resampler.outputLength(call % 11)).isLessThanOrEqualTo((int) most.invoke(resampler, call % 11));
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("randomRates", 8));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("seeds")
    void randomResamplersKeepTheirLimits(int seed) throws Exception {
        Random random = new Random(seed * 7919L);
        int[] rates = {8000, 11_025, 16_000, 32_000, 44_100, 48_000, 96_000, 384_000};
        int from = rates[random.nextInt(rates.length)];
        int to = random.nextBoolean()
                ? from * (2 << random.nextInt(4))
                : rates[random.nextInt(rates.length)] + random.nextInt(2);
        int pass = 40 + random.nextInt(45);
        int stop = random.nextBoolean() ? 100 : 200 - pass - random.nextInt(10);
        boolean swaps = random.nextBoolean();
        String yaml =
                "sampleRate: %d\noutputRate: %d\npassband: { to: %d %%, ripple: %s }\nstopband: { from: %d %%, attenuation: %d }\n"
                        .formatted(
                                swaps ? to : from,
                                swaps ? from : to,
                                pass,
                                random.nextBoolean() ? 0.01 : 0.3,
                                stop,
                                50 + random.nextInt(70));

        everyCaseKeepsItsLimitsOnTones(yaml, swaps ? to : from, swaps ? from : to);
    }

    @Test
    void equalRatesCopy() throws Exception {
        float[] input = Specs.noise(100);
        assertThat(Compiled.of("sampleRate: 48k\noutputRate: 48k")
                        .create(RateChanger.class)
                        .process(input))
                .isEqualTo(input);
    }

    @Test
    void anEllipticResamplerPutsASlowPulseOnTime() throws Exception {
        Compiled compiled = Compiled.of(Specs.ofCase("reported/EllipticWhole"));
        double[] pulse = IntStream.range(0, 4000)
                .mapToDouble(n -> Math.exp(-Math.pow((n - 2000) / 200.0, 2)))
                .toArray();

        double[] output =
                (double[]) compiled.type().getMethod("resample", double[].class).invoke(null, (Object) pulse);

        double centre = IntStream.range(0, output.length)
                        .mapToDouble(m -> m * output[m])
                        .sum()
                / Arrays.stream(output).sum();
        assertThat(centre * (double) compiled.constant("SAMPLE_RATE") / (double) compiled.constant("OUTPUT_RATE"))
                .isCloseTo(2000, within(0.5));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("kinds")
    void aConstantStaysConstant(String yaml, int from, int to) throws Exception {
        RateChanger resampler = Compiled.of(yaml).forRates(from, to);
        resampler.reset(0.5);

        DoubleSummaryStatistics output = Arrays.stream(resampler.process(
                        DoubleStream.generate(() -> 0.5).limit(5000).toArray()))
                .summaryStatistics();

        assertThat(output.getMax() - output.getMin()).isLessThan(1e-10);
        assertThat(output.getMax()).isCloseTo(0.5, within(0.006));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void pullsBlocksAndBuffersInAnyMixGiveOneStream(String yaml, int from, int to) throws Exception {
        Compiled compiled = Compiled.of(yaml + "channels: 2\n");
        float[] input = Specs.noise(40_000);
        float[] whole = compiled.forRates(from, to).process(input);
        assertThat(whole).hasSize(2 * (int) ((20_000L * to + from - 1) / from));

        RateChanger resampler = compiled.forRates(from, to);
        FloatBuffer in = FloatBuffer.wrap(input);
        FloatBuffer out = FloatBuffer.allocate(whole.length);
        for (Random random = new Random(1); in.remaining() > 8000; ) {
            int length = 2 * random.nextInt(40);
            switch (random.nextInt(3)) {
                case 0 -> {
                    int needed = resampler.inputLength(length);
                    assertThat(needed == 0 || resampler.outputLength(needed - 2) < length)
                            .isTrue();
                    resampler.pull(
                            Arrays.copyOf(input, in.position() + needed),
                            in.position(),
                            out.array(),
                            out.position(),
                            length);
                    in.position(in.position() + needed);
                    out.position(out.position() + length);
                }
                case 1 -> {
                    out.position(out.position()
                            + resampler.process(input, in.position(), out.array(), out.position(), length));
                    in.position(in.position() + length);
                }
                default -> {
                    resampler.process(in, out.limit(out.position() + length));
                    out.limit(whole.length);
                }
            }
        }
        resampler.process(in, out);

        assertThat(out.remaining()).isZero();
        assertThat(Oracle.distance(out.array(), whole)).isLessThanOrEqualTo(yaml.contains("vector") ? 1e-6 : 0);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void flushWritesTheTailAndStartsAgain(String yaml, int from, int to) throws Exception {
        RateChanger resampler = Compiled.of(yaml).forRates(from, to);
        float[] input = Specs.noise(1001);
        float[] padded = Compiled.of(yaml)
                .forRates(from, to)
                .process(Arrays.copyOf(input, input.length + (int) Math.ceil(resampler.groupDelay())));

        float[] body = resampler.process(input);
        float[] tail = new float[resampler.flushLength()];

        assertThat(resampler.flush(tail)).isEqualTo(tail.length);
        assertThat(tail).containsExactly(Arrays.copyOfRange(padded, body.length, padded.length), within(1e-6f));
        assertThat(resampler.process(input)).isEqualTo(body);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void silenceEndsInZerosAndANanInSilence(String yaml, int from, int to) throws Exception {
        RateChanger resampler = Compiled.of(yaml).forRates(from, to);
        resampler.process(Specs.noise(500));
        resampler.process(new double[20_000 * Math.max(1, from / to)]);
        assertThat(resampler.process(new double[500])).containsOnly(0);

        resampler.process(new float[] {1, Float.NaN});
        assertThat(resampler.process(new double[500])).containsOnly(0);
    }

    @Test
    void planesAreTheChannelsOfAnInterleavedStream() throws Exception {
        Compiled compiled = Compiled.of(ANY + "channels: 2\n");
        float[] input = Specs.noise(3000);
        float[] whole = compiled.forRates(44_100, 48_000).process(input);
        float[][] out = new float[2][whole.length / 2];

        Object frames = compiled.type()
                .getMethod("process", float[][].class, int.class, float[][].class, int.class, int.class)
                .invoke(
                        compiled.forRates(44_100, 48_000),
                        new float[][] {Specs.channel(input, 0, 2), Specs.channel(input, 1, 2)},
                        0,
                        out,
                        0,
                        1500);

        assertThat(frames).isEqualTo(whole.length / 2);
        assertThat(out).isDeepEqualTo(new float[][] {Specs.channel(whole, 0, 2), Specs.channel(whole, 1, 2)});
    }

    @Test
    void anAdjustedRateMovesTheOutputsWithNoClick() throws Exception {
        Compiled compiled = Compiled.of(Specs.ofCase("rates/TwoClocks"));
        RateChanger resampler = compiled.create(RateChanger.class);
        Method adjust = compiled.type().getMethod("adjustRate", double.class);
        double step = 0.05;
        double time = 0;
        double delay = resampler.groupDelay();
        for (int block = 0; block < 20; block++) {
            double factor = 1 + 0.005 * Math.cos(block);
            adjust.invoke(resampler, factor);
            for (double sample : resampler.process(IntStream.range(block * 500, block * 500 + 500)
                    .mapToDouble(n -> Math.sin(step * n))
                    .toArray())) {
                assertThat(block == 0 ? 0 : sample - Math.sin(step * (time - delay)))
                        .isCloseTo(0, within(0.012));
                time += 1 / factor;
            }
        }
        for (double factor : new double[] {1.006, 0.994, Double.NaN}) {
            assertThatThrownBy(() -> adjust.invoke(resampler, factor))
                    .cause()
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("0.995");
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 16000", "-8000, 16000", "NaN, 16000", "Infinity, 16000", "1, 16000", "1e9, 16000", "48000, 8000"})
    void ratesOutsideTheSpecAreRefused(double from, double to) throws Exception {
        Compiled compiled = Compiled.of("sampleRate: any\noutputRate: 16 kHz\n");
        assertThatThrownBy(() -> compiled.forRates(from, to))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("from any rate to 16 kHz");
    }

    @Tag("sweep")
    @Test
    void theCountsHoldPastTwoToThe32Frames() throws Exception {
        RateChanger resampler = Compiled.of(
                        ANY + "family: butterworth\npassband: { to: 10 %, ripple: 3 }\nstopband: { attenuation: 50 }\n")
                .forRates(1_789_773, 1000);
        double[] in = new double[1 << 14];
        double[] out = new double[16];
        long written = 0;
        long frames = 0;
        for (; frames < (1L << 32) + 100_000; frames += in.length) {
            written += resampler.process(in, out);
        }
        assertThat(written).isEqualTo((frames * 1000 + 1_789_772) / 1_789_773);
    }

    /** The delay is measured with a tone, and the cost against the same spec with a free delay. */
    @ParameterizedTest
    @CsvSource({"stages/Up4, 48000, 192000", "stages/Down4, 192000, 48000"})
    void aWholeDelayCostsLittleMore(String name, double from, double to) throws Exception {
        String free = Specs.ofCase(name).replaceAll("(?m)^groupDelay.*\n", "");
        String whole = free + "groupDelay: { target: whole }";
        double toLowerRate = 48_000 / from;
        double delay = Compiled.of(whole).forRates(from, to).groupDelay() * toLowerRate;
        double[] out = Compiled.of(whole).forRates(from, to).process(Recipes.tone(9000 / from, 1, 4000));

        assertThat(delay)
                .isEqualTo(Math.rint(delay))
                .isLessThan(Compiled.of(free).forRates(from, to).groupDelay() * toLowerRate + 4);
        assertThat(Math.toDegrees(Math.IEEEremainder(
                        Tone.fit(out, out.length / 2, 2 * Math.PI * 9000 / to).phase()
                                + 2 * Math.PI * 9000 / 48_000 * delay,
                        2 * Math.PI)))
                .isCloseTo(0, within(1.0));
        assertThat(Specs.design(whole).structure().stagesOf(HalfBand.class))
                .hasSameSizeAs(Specs.design(free).structure().stagesOf(HalfBand.class));
        assertThat(Specs.design(whole).structure().order())
                .isLessThanOrEqualTo((int) (1.4 * Specs.design(free).structure().order()));
    }
}
