package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.model.Kernel;
import dev.iir.model.Structure;
import dev.iir.testing.Compiled;
import dev.iir.testing.Filter;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for a cascade's class holds for a delay line's, with every kernel. */
class DelayLineClassTest {
    private static final String PLAIN =
            "passband: { from: 0.02 pi, ripple: 0.2 }\nstopband: { to: 0.008 pi, attenuation: 40 }\nstructure: delay-line\n";

    /** One branch; a padded line, whose branch is fed late; two branches; and a cascade in series. */
    static Stream<String> specs() throws IOException {
        return Stream.of(
                        PLAIN,
                        PLAIN + "groupDelay: { target: 2500 samples }\n",
                        "passband: [{ to: 0.02 pi, ripple: 1 }, { from: 0.6 pi, ripple: 1 }]\nstopband: { from: 0.04 pi, to: 0.4 pi, attenuation: 30 }\nstructure: delay-line\n",
                        Specs.ofCase("waveform/EcgMonitor"))
                .flatMap(
                        yaml -> Stream.of(Kernel.values()).map(kernel -> yaml + "kernel: " + kernel.spelling() + "\n"));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("specs")
    void followsItsStructureHoweverTheInputIsSplit(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        float[] input = Specs.noise(12_000);
        double[] exact = Oracle.filter(Specs.design(yaml).structure(), input);
        float[] whole = input.clone();
        compiled.create().process(whole);
        float[] inBlocks = input.clone();
        Filter.Mono filter = compiled.mono();
        Random sizes = new Random(1);
        for (int at = 0, length; at < input.length; at += length) {
            length = Math.min(1 + sizes.nextInt(2) * sizes.nextInt(1500), input.length - at);
            if (length == 1) {
                inBlocks[at] = filter.process(input[at]);
            } else {
                filter.process(inBlocks, at, length);
            }
        }
        assertThat(Oracle.error(whole, exact)).isLessThan(2e-7);
        assertThat(Oracle.error(inBlocks, exact)).isLessThan(2e-7);
        if (!yaml.contains("vector")) {
            assertThat(inBlocks).isEqualTo(whole);
        }
        assertThat(compiled.type().getMethods()).extracting(Method::getName).doesNotContain("sos", "zeroPhase");
        assertThat(compiled.constant("DELAY_LINE"))
                .isEqualTo(Specs.design(yaml).structure().storedFrames());
    }

    @ParameterizedTest
    @MethodSource("specs")
    void aNanNeverComesBackOutAndSparesOtherChannels(String yaml) throws Exception {
        Filter filter = Compiled.of(yaml + "channels: 2\n").create();
        Structure line = Specs.design(yaml).structure();
        float[] mono = Specs.noise(6000);
        float[] stereo = new float[2 * mono.length];
        for (int i = 0; i < stereo.length; i++) {
            stereo[i] = mono[i / 2];
        }
        stereo[2 * 99] = Float.NaN;
        filter.process(stereo, 0, 200);
        filter.process(stereo, 200, stereo.length - 200);
        assertThat(Oracle.error(Specs.channel(stereo, 1, 2), Oracle.filter(line, mono)))
                .isLessThan(2e-7);
        assertThat(Oracle.error(
                        Arrays.copyOfRange(Specs.channel(stereo, 0, 2), 100, mono.length),
                        Oracle.filter(line, Arrays.copyOfRange(mono, 100, mono.length))))
                .isLessThan(2e-7);
    }

    @ParameterizedTest
    @MethodSource("specs")
    void resetLeavesNoTransientAndSilenceEndsInZeros(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        double gain =
                Arrays.stream(compiled.impulseResponse(Specs.design(yaml))).sum();
        Filter filter = compiled.create();
        filter.process(Specs.noise(3000));
        filter.reset(0.75);
        double[] block = new double[4000];
        Arrays.fill(block, 0.75);
        filter.process(block);
        assertThat(Arrays.stream(block)
                        .map(sample -> Math.abs(sample - 0.75 * gain))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-8);
        for (int call = 0; call < 30; call++) {
            Arrays.fill(block, Double.MIN_VALUE);
            filter.process(block);
            assertThat(Arrays.stream(block).map(Math::abs).noneMatch(size -> size > 0 && size < Double.MIN_NORMAL))
                    .isTrue();
        }
        assertThat(Arrays.stream(block).allMatch(sample -> sample == 0)).isTrue();
    }

    @Tag("sweep")
    @ParameterizedTest
    @EnumSource
    void streamingAllocatesNothing(Kernel kernel) throws Exception {
        KernelTest.assertAllocatesNothing(Specs.ofCase("waveform/EcgMonitor"), kernel);
    }

    @Test
    void aListOfRatesMayMixStructures() throws Exception {
        Class<?> type = Compiled.of(
                        "sampleRate: [200, 48k]\npassband: { from: 40, ripple: 0.5 }\nstopband: { to: 10, attenuation: 30 }\n")
                .type();
        for (double rate : new double[] {200, 48_000}) {
            Filter filter =
                    (Filter) type.getMethod("forSampleRate", double.class).invoke(null, rate);
            assertThat((int) type.getMethod("delayLine").invoke(filter) > 0).isEqualTo(rate > 200);
            double[] level = new double[20_000];
            Arrays.fill(level, 1);
            filter.process(level);
            assertThat(Math.abs(level[19_999])).isLessThan(0.0317);
        }
    }
}
