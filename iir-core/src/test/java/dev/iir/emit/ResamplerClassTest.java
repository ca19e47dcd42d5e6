package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.ResamplerForm;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Stage;
import dev.iir.testing.Compiled;
import dev.iir.testing.Jvm;
import dev.iir.testing.Oracle;
import dev.iir.testing.RateChanger;
import dev.iir.testing.Specs;
import dev.iir.testing.Spectrum;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs resamplers, in both directions, both forms and every kernel. */
class ResamplerClassTest {
    private static final double TOLERANCE = 2e-7;

    /** Its partial fractions would cancel by ten digits. */
    private static final String CROWDED = "family: butterworth\norder: 41\npassband: { to: 5 kHz }\n";

    private static final String FEW_POLES =
            "passband: { to: 3 kHz, ripple: 0.5 }\nstopband: { attenuation: 40 }\norder: 14\ndenominatorOrder: 4\neffort: quick\n";

    static Stream<String> specs() throws IOException {
        Stream<String> inFractions = Stream.of(
                        Specs.ofCase("resample/SpeechDown"),
                        Specs.ofCase("resample/CdTo48"),
                        Specs.ofCase("resample/CdToSpeech"),
                        Specs.ofCase("stages/Up4"),
                        Specs.ofCase("stages/Down4"),
                        Specs.ofCase("stages/Tuner"),
                        "sampleRate: 8k\noutputRate: 48k\nfamily: elliptic\norder: 5\npassband: { to: 2k, ripple: 1 }\nstopband: { attenuation: 50 }\n")
                .flatMap(
                        yaml -> Stream.of(Kernel.values()).map(kernel -> yaml + "kernel: " + kernel.spelling() + "\n"));
        return Stream.concat(
                inFractions,
                Stream.of(
                        Specs.ofCase("resample/Oversample4"),
                        Specs.ofCase("resample/CdTo48Elliptic"),
                        "sampleRate: 48k\noutputRate: 32k\n" + CROWDED,
                        "sampleRate: 32k\noutputRate: 48k\nkernel: vector\n" + CROWDED,
                        "sampleRate: 48k\noutputRate: 16k\n" + FEW_POLES,
                        "sampleRate: 16k\noutputRate: 32k\n" + FEW_POLES,
                        "sampleRate: 48k\noutputRate: 48k\n" + CROWDED));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("specs")
    void followsTheDefinitionHoweverTheInputIsSplit(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        Design design = Specs.design(yaml);
        ResamplerGoal goal = (ResamplerGoal) design.goal();
        float[] input = Specs.noise(5000);
        Arrays.fill(input, 1000, 4000, 0);
        float[] whole = compiled.create(RateChanger.class).process(input);
        double[] exact = Oracle.resample(design, input);
        assertThat(whole).hasSize(exact.length);
        assertThat(Oracle.error(whole, exact)).isLessThan(TOLERANCE);

        RateChanger resampler = compiled.create(RateChanger.class);
        float[] inBlocks = new float[whole.length];
        Random sizes = new Random(1);
        for (int at = 0, written = 0; at < input.length; ) {
            int length = Math.min(sizes.nextInt(sizes.nextBoolean() ? 4 : 300), input.length - at);
            int expected = resampler.outputLength(length);
            assertThat(expected).isLessThanOrEqualTo((int)
                    compiled.type().getMethod("maxOutputLength", int.class).invoke(null, length));
            assertThat(resampler.process(input, at, inBlocks, written, length)).isEqualTo(expected);
            at += length;
            written += expected;
            assertThat(written).isEqualTo((at * goal.up() + goal.down() - 1) / goal.down());
        }
        assertThat(inBlocks).isEqualTo(whole);
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("specs")
    void resetLeavesNoTransientAndSilenceEndsInZeros(String yaml) throws Exception {
        RateChanger resampler = Compiled.of(yaml).create(RateChanger.class);
        Design design = Specs.design(yaml);
        ResamplerGoal goal = (ResamplerGoal) design.goal();
        long settling = Math.max(6000, 1000L * goal.down() / goal.up());
        double[] level = DoubleStream.generate(() -> 0.75)
                .limit(goal.down() * (1 + settling / goal.down()))
                .toArray();
        resampler.process(level);
        double[] settled = resampler.process(level);
        resampler.process(Specs.noise(101));
        resampler.reset(0.75);
        assertThat(Oracle.distance(resampler.process(level), settled)).isLessThan(1e-9);
        double[] output = settled;
        for (int call = 0; call < 20; call++) {
            output = resampler.process(new double[level.length]);
            assertThat(Arrays.stream(output).map(Math::abs).noneMatch(size -> size > 0 && size < Double.MIN_NORMAL))
                    .isTrue();
        }
        assertThat(Arrays.stream(output).allMatch(sample -> sample == 0)).isTrue();
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("specs")
    void aNanSpoilsOnlyTheRestOfItsCallInItsChannel(String yaml) throws Exception {
        RateChanger resampler = Compiled.of(yaml + "channels: 3\n").create(RateChanger.class);
        Design design = Specs.design(yaml);
        // After this many frames, every stage's clock is where it started.
        int period = design.structure().stages().stream().mapToInt(Stage::down).reduce(1, (a, b) -> a * b);
        int frames = period * (1 + 500 / period);
        float[] input = Specs.noise(3 * frames);
        float[] spoilt = input.clone();
        spoilt[3 * (frames - 1)] = Float.NaN;
        float[] first = resampler.process(spoilt);
        for (int channel = 0; channel < 3; channel++) {
            float[] own = Arrays.copyOf(Specs.channel(input, channel, 3), channel == 0 ? frames - 1 : frames);
            assertThat(Oracle.error(Specs.channel(first, channel, 3), Oracle.resample(design, own)))
                    .isLessThan(TOLERANCE);
        }
        assertThat(Oracle.error(
                        Specs.channel(resampler.process(input), 0, 3),
                        Oracle.resample(design, Specs.channel(input, 0, 3))))
                .isLessThan(TOLERANCE);
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("cases")
    void theRunningClassKeepsItsMask(String name) throws Exception {
        assertKeepsItsMask(Specs.ofCase("resample/" + name));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("cases")
    void oneStageNeedsNoMoreThanTheListedOrder(String name, int order) throws Exception {
        // A given maxOrder holds each image alone, which is how the table's orders were found.
        String yaml = Specs.ofCase("resample/" + name) + "structure: cascade\nmaxOrder: " + order + "\n";
        assertThat(Specs.design(yaml).structure().order()).isLessThanOrEqualTo(order);
    }

    static Stream<Arguments> cases() throws IOException {
        return Specs.expected("resample");
    }

    @ParameterizedTest
    @CsvSource({"elliptic, 150, InFractions", "chebyshev2, 100, InFractions", "butterworth, 140, InLattice"})
    void aDeepStopbandHoldsInEitherForm(String family, int depth, String form) throws Exception {
        String yaml = "sampleRate: 32k\noutputRate: 48k\nfamily: " + family
                + "\npassband: { to: 10k, ripple: 0.1 }\nstopband: { attenuation: " + depth + " }\n";
        assertKeepsItsMask(yaml);
        Design design = Specs.design(yaml);
        assertThat(ResamplerForm.of(
                                (Resampler) design.structure().stages().get(0),
                                design.structure(),
                                design.measurement().gains())
                        .orElseThrow()
                        .getClass()
                        .getSimpleName())
                .isEqualTo(form);
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({
        "4095, 4096, portable, chebyshev1",
        "4096, 1, vector, chebyshev1",
        "1, 4096, portable, chebyshev1",
        "4096, 4095, portable, butterworth"
    })
    void theLargestRatioAndOrderFitAClassFile(int from, int to, String kernel, String family) throws Exception {
        String yaml =
                "sampleRate: %d\noutputRate: %d\nkernel: %s\nfamily: %s\norder: 80\npassband: { to: %s Hz, ripple: 0.1 }\n"
                        .formatted(from, to, kernel, family, 0.4 * Math.min(from, to));
        float[] input = Specs.noise(from > 1000 * to ? 300_000 : 100);
        assertThat(Oracle.error(
                        Compiled.of(yaml).create(RateChanger.class).process(input),
                        Oracle.resample(Specs.design(yaml), input)))
                .isLessThan(2e-6);
    }

    @Test
    void theImagesOfAToneDoNotAddUpToClicks() throws Exception {
        String yaml = Specs.ofCase("resample/CdTo48");
        double[] tone = IntStream.range(0, 44_100)
                .mapToDouble(n -> Math.sin(2 * Math.PI * 20_000 * n / 44_100))
                .toArray();
        double[] output = Compiled.of(yaml).create(RateChanger.class).process(tone);
        // This three-point sum is 0 for the tone itself, and leaves a click at least as large as it was.
        double twiceCos = 2 * Math.cos(2 * Math.PI * 20_000 / 48_000);
        double click = IntStream.range(24_000, 47_000)
                .mapToDouble(m -> Math.abs(output[m - 1] - twiceCos * output[m] + output[m + 1]))
                .max()
                .orElseThrow();
        assertThat(Specs.design(yaml).measurement().aliasing().orElseThrow().together())
                .isGreaterThan(100);
        assertThat(click).isLessThan(3e-4);
    }

    @Test
    void aBadRangeChangesNothing() throws Exception {
        Compiled compiled = Compiled.of(Specs.ofCase("resample/CdTo48") + "channels: 2\n");
        RateChanger resampler = compiled.create(RateChanger.class);
        float[] input = Specs.noise(600);
        assertThatThrownBy(() -> resampler.process(input, new float[resampler.outputLength(600) - 1]))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContaining("needs 654 samples");
        assertThatThrownBy(() -> resampler.process(input, 2, new float[999], 0, 600))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> resampler.process(input, 0, new float[999], -2, 600))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> resampler.process(input, 0, new float[999], 0, 3))
                .hasMessageContaining("whole frames");
        assertThatThrownBy(() -> resampler.process(input, 0, input, 0, 100)).hasMessageContaining("overwrite");
        assertThatThrownBy(() -> resampler.outputLength(Integer.MAX_VALUE - 1)).isInstanceOf(ArithmeticException.class);
        assertThat(resampler.process(input))
                .isEqualTo(compiled.create(RateChanger.class).process(Specs.noise(600)));
    }

    @Test
    void goingDownWorksInPlaceAndOnPcm() throws Exception {
        Compiled compiled = Compiled.of(Specs.ofCase("resample/SpeechDown"));
        float[] signal = new float[9000];
        short[] pcm = new short[signal.length];
        for (int n = 0; n < pcm.length; n++) {
            pcm[n] = n % 200 < 100 ? Short.MAX_VALUE : Short.MIN_VALUE;
            signal[n] = pcm[n];
        }
        float[] apart = compiled.create(RateChanger.class).process(signal);
        assertThat(Arrays.copyOf(signal, compiled.create(RateChanger.class).process(signal, signal)))
                .isEqualTo(apart);
        compiled.create(RateChanger.class).process(pcm, pcm);
        for (int m = 0; m < apart.length; m++) {
            assertThat((float) pcm[m]).isCloseTo(Math.max(-32_768, Math.min(32_767, apart[m])), within(0.51f));
        }
    }

    @Test
    void aWholeSignalComesOutOnTimeAtEachListedRate() throws Exception {
        Class<?> type = Compiled.of(
                        "sampleRate: [11025, 16k, 44.1k]\noutputRate: 16k\npassband: { to: 3k, ripple: 0.05 }\nstopband: { attenuation: 60 }\nphase: { maxError: 0.2 deg }\n")
                .type();
        DoubleUnaryOperator pulse =
                time -> Math.cos(2 * Math.PI * 1000 * time) * Math.exp(-Math.pow((time - 0.0365) / 0.001, 2));
        for (int rate : new int[] {11_025, 16_000, 44_100}) {
            float[] input = new float[rate / 25];
            for (int n = 0; n < input.length; n++) {
                input[n] = (float) pulse.applyAsDouble((double) n / rate);
            }
            Object resampler = type.getMethod("forSampleRate", double.class).invoke(null, rate);
            float[] output = (float[]) type.getMethod("resample", float[].class).invoke(resampler, (Object) input);
            assertThat(output).hasSize(640);
            assertThat(Oracle.error(
                            output,
                            IntStream.range(0, 640)
                                    .mapToDouble(m -> pulse.applyAsDouble(m / 16_000.0))
                                    .toArray()))
                    .isLessThan(rate == 16_000 ? 1e-7 : 0.006);
            assertThat((float[]) type.getMethod("resample", float[].class).invoke(resampler, (Object) new float[0]))
                    .isEmpty();
        }
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({
        "SpeechDown, portable, 64",
        "CdTo48, portable, 64",
        "CdTo48, vector, 64",
        "CdToSpeech, vector, 32",
        "CdTo48, vector, 16"
    })
    void streamingAllocatesNothingAtAnyWidthOfVector(String name, String kernel, int bytes) throws Exception {
        String yaml = Specs.ofCase("resample/" + name) + "kernel: " + kernel + "\n";
        Jvm.Result result = Jvm.run(
                Jvm.THIS_JDK,
                Compiled.of(yaml).folder(),
                "--add-modules=jdk.incubator.vector",
                "-XX:MaxVectorSize=" + bytes,
                Allocation.class.getName());
        assertThat(result.output())
                .containsPattern(kernel.equals("vector") ? "clean after \\d+ rounds" : "clean after 0 rounds");
        assertThat(Double.parseDouble(
                        result.output().replaceAll("(?s).*sample ", "").strip()))
                .isCloseTo(Oracle.resample(Specs.design(yaml), Specs.noise(480))[100], within(1e-6));
    }

    static final class Allocation {
        private Allocation() {}

        public static void main(String[] arguments) throws ReflectiveOperationException {
            RateChanger resampler = Class.forName("test.Filter")
                    .asSubclass(RateChanger.class)
                    .getConstructor()
                    .newInstance();
            float[] floats = Specs.noise(480);
            float[] out = new float[600];
            short[] shorts = new short[480];
            short[] shortsOut = new short[600];
            Jvm.runUntilNothingIsAllocated(() -> {
                resampler.process(shorts, shortsOut);
                resampler.reset();
                resampler.process(floats, out);
            });
            System.out.println("sample " + out[100]);
        }
    }

    /** Output m after an impulse at input n is sample m x down - n x up of the response at the common rate. */
    private static void assertKeepsItsMask(String yaml) throws Exception {
        Design design = Specs.design(yaml);
        ResamplerGoal goal = (ResamplerGoal) design.goal();
        double[] impulse = new double[Compiled.lengthOfResponse(design)];
        for (int n = 0; n < goal.down(); n++) {
            double[] input = new double[n + 2 + impulse.length / goal.up()];
            input[n] = 1;
            double[] output = Compiled.of(yaml).create(RateChanger.class).process(input);
            for (int m = 0; m < output.length; m++) {
                int at = m * goal.down() - n * goal.up();
                if (at >= 0 && at < impulse.length) {
                    impulse[at] = output[m] / goal.up();
                }
            }
        }
        Spectrum spectrum = new Spectrum(impulse);
        spectrum.assertWithin(design.goal().mask());
        for (Interval band : design.goal().flatBands()) {
            double delay = goal.up() * (double) Compiled.of(yaml).constant("GROUP_DELAY");
            assertThat(List.of(
                            spectrum.delays(band).getMin(),
                            spectrum.delays(band).getMax()))
                    .allSatisfy(end -> assertThat(end).isCloseTo(delay, withinPercentage(1)));
        }
    }
}
