package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.RandomChain;
import dev.iir.testing.Running;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The judge measures structures, so it cannot see a class that is wired wrongly. This can. */
class RandomChainsTest {
    private static final int FRAMES = 3000;

    static IntStream few() {
        return IntStream.range(0, 10);
    }

    static IntStream many() {
        return IntStream.range(10, Integer.getInteger("randomChains", 120));
    }

    @ParameterizedTest
    @MethodSource("many")
    @Tag("sweep")
    void moreOfThem(int seed) throws Exception {
        aChainIsItsStepsOneByOne(seed);
    }

    @ParameterizedTest
    @MethodSource("few")
    void aChainIsItsStepsOneByOne(int seed) throws Exception {
        RandomChain chain = new RandomChain(seed);
        Random random = new Random(seed);
        int channels = chain.channels;
        double[][] input = Stream.generate(() -> random.doubles(FRAMES, -1, 1).toArray())
                .limit(channels)
                .toArray(double[][]::new);
        List<double[]> wanted = chain.oneByOne(input).stream()
                .map(RandomChainsTest::interleaved)
                .toList();
        double[] in = interleaved(input);
        List<DoubleBuffer> got =
                wanted.stream().map(own -> DoubleBuffer.allocate(own.length)).toList();
        Running whole = chain.instance();
        // The spare one has heard other input, all of which a loaded state must replace.
        Running spare = chain.instance();
        spare.outputs(random.doubles(channels * 77L).toArray());
        for (int at = 0, length; at < in.length; at += length) {
            length = Math.min(in.length - at, channels * random.nextInt(random.nextBoolean() ? 700 : 5));
            double[][] outputs = whole.outputs(Arrays.copyOfRange(in, at, at + length));
            IntStream.range(0, outputs.length).forEach(k -> got.get(k).put(outputs[k]));
            spare.call("loadState", (Object) whole.saved());
            Running used = whole;
            whole = spare;
            spare = used;
        }
        for (int k = 0; k < wanted.size(); k++) {
            assertThat(got.get(k).array()).as(chain.yaml()).containsExactly(wanted.get(k), within(1e-8));
        }
        assertRestsAndRecovers(chain);
    }

    /** After {@code reset(level)} that level makes no transient, and a NaN spoils no later call. */
    private static void assertRestsAndRecovers(RandomChain chain) throws Exception {
        Running whole = chain.instance();
        int channels = chain.channels;
        double[] levels = IntStream.range(0, channels)
                .mapToDouble(channel -> 0.5 - 0.3 * channel)
                .toArray();
        Object level = whole.has("channels") || channels > 1 ? levels : (Object) levels[0];
        whole.call("reset", level);
        double[] constant = IntStream.range(0, 600 * channels)
                .mapToDouble(i -> levels[i % channels])
                .toArray();
        int width = chain.yaml().contains("outputChannels") ? 1 : channels;
        for (double[] output : whole.outputs(constant)) {
            assertThat(output)
                    .as(chain.yaml())
                    .containsExactly(
                            IntStream.range(0, output.length)
                                    .mapToDouble(i -> output[i % width])
                                    .toArray(),
                            within(1e-7));
        }
        double[] spoilt = constant.clone();
        spoilt[spoilt.length - 1] = Double.NaN;
        whole.outputs(spoilt);
        assertThat(Stream.of(whole.outputs(constant))
                        .flatMapToDouble(Arrays::stream)
                        .sum())
                .as(chain.yaml())
                .isFinite();
    }

    private static double[] interleaved(double[][] channels) {
        return IntStream.range(0, channels.length * channels[0].length)
                .mapToDouble(i -> channels[i % channels.length][i / channels.length])
                .toArray();
    }
}
