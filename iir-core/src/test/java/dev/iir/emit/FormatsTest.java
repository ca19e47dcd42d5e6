package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Compiled;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Channels that are chosen at run time, their mean, bytes, and the choice of types. */
class FormatsTest {
    private static final String BIQUAD = "sampleRate: 48 kHz\nfamily: butterworth\norder: 2\npassband: { to: 8 kHz }\n";
    private static final String TO_SPEECH = "sampleRate: 48 kHz\noutputRate: 16 kHz\n";
    private static final String TWICE = "sampleRate: 8 kHz\noutputRate: 16 kHz\nchannels: 2\n";

    static Stream<String> kinds() throws IOException {
        return Stream.of(
                        BIQUAD,
                        Specs.SPEECH,
                        Specs.SPEECH + "kernel: vector\n",
                        Specs.ofCase("bands/LiveThreeWay"),
                        Specs.ofCase("stages/Up4") + "kernel: vector\n",
                        Specs.ofCase("stages/Down4") + "kernel: vector\n",
                        Specs.ofCase("stages/Tuner") + "kernel: vector\n")
                .map(yaml -> yaml.replaceAll("channels:.*\n", ""));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void anyCountOfChannelsIsSoManyMonoStreams(String yaml) throws Exception {
        for (int channels : new int[] {1, 2, 3, 6}) {
            Running all = Running.of(yaml + "channels: any\n", "forChannels", channels);
            List<Running> each = new ArrayList<>();
            while (each.size() < channels) {
                each.add(Running.of(yaml));
            }
            assertThat(all.count("channels")).isEqualTo(channels);
            for (int frames : new int[] {1301, 3, 200, 77}) {
                float[] in = Specs.noise(frames * channels);
                float[] out = all.run(in);
                for (int channel = 0; channel < channels; channel++) {
                    assertThat(Specs.channel(out, channel, channels))
                            .containsExactly(
                                    each.get(channel).run(Specs.channel(in, channel, channels)),
                                    within(yaml.contains("vector") ? 2e-6f : 0f));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 257})
    void aCountOutOfRangeIsRefusedWithTheRange(int channels) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Running.of(BIQUAD + "channels: any\n", "forChannels", channels))
                .withMessageContaining("from 1 to 256");
    }

    @Test
    void oneOutputChannelIsTheMeanOfTheInputs() throws Exception {
        Running mixing = Running.of(TO_SPEECH + "channels: any\noutputChannels: 1\n", "forRates", 48_000, 16_000, 6);
        Running mono = Running.of(TO_SPEECH);
        float[] in = Specs.noise(6 * 1000);
        float[] mean = new float[1000];
        IntStream.range(0, in.length).forEach(i -> mean[i / 6] += in[i] / 6);
        float[][] planes = IntStream.range(0, 6)
                .mapToObj(channel -> Specs.channel(in, channel, 6))
                .toArray(float[][]::new);
        float[][] fromPlanes = new float[1][334];

        assertThat((float[]) mixing.call("resample", (Object) in))
                .containsExactly((float[]) mono.call("resample", (Object) mean), within(1e-6f));
        assertThat(mixing.count("inputLength", 5)).isEqualTo(6 * mono.count("inputLength", 5));
        assertThat(mixing.copy().count("process", planes, 0, fromPlanes, 0, 1000))
                .isEqualTo(334);
        assertThat(mixing.run(in)).containsExactly(fromPlanes[0]).containsExactly(mono.run(mean), within(1e-6f));
        assertThat(mixing.count("flushLength")).isEqualTo(mono.count("flushLength"));
    }

    static Stream<Arguments> layouts() {
        return Stream.of(16, 24, 32)
                .flatMap(bits -> Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                        .map(order -> Arguments.of(bits, order)));
    }

    /** A square wave at full scale, which any lowpass overshoots. */
    private static double[] fullScale(int bits) {
        double top = Math.scalb(1.0, bits - 1);
        return IntStream.range(0, 1200)
                .mapToDouble(i -> i / 100 % 2 == i % 2 ? top - 1 : -top)
                .toArray();
    }

    /** Byte by byte, after a byte that is to stay as it is. */
    private static ByteBuffer encode(double[] samples, int bits, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocateDirect(1 + samples.length * bits / 8)
                .order(order)
                .put((byte) 7);
        double top = Math.scalb(1.0, bits - 1);
        for (double sample : samples) {
            long value = (long) Math.max(-top, Math.min(top - 1, Math.rint(sample)));
            for (int shift = 0; shift < bits; shift += 8) {
                bytes.put((byte) (value >> (order == ByteOrder.BIG_ENDIAN ? bits - 8 - shift : shift)));
            }
        }
        return bytes.position(1);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void bytesAreFilteredAsDoublesThenRoundedAndSaturated(int bits, ByteOrder order) throws Exception {
        String yaml = BIQUAD + "channels: 2\n";
        ByteBuffer bytes = encode(fullScale(bits), bits, order);
        Running filter = Running.of(yaml);

        assertThatThrownBy(() -> filter.call("process", bytes.asReadOnlyBuffer(), bits))
                .isInstanceOf(ReadOnlyBufferException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> filter.call("process", bytes.slice(1, bits / 8), bits));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> filter.call("process", bytes, 8))
                .withMessageContaining("16, 24 or 32");
        filter.call("process", bytes, bits);

        assertThat(bytes).isEqualTo(encode(Running.of(yaml).run(fullScale(bits)), bits, order));
        assertThat(bytes.get(0)).isEqualTo((byte) 7);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void bytesAreResampledAndFlushedInPiecesOfAnySize(int bits, ByteOrder order) throws Exception {
        Running whole = Running.of(TWICE);
        double[] wanted = new double[whole.count("outputLength", 1198)];
        whole.call("process", Arrays.copyOf(fullScale(bits), 1198), wanted);
        double[] tail = new double[whole.count("flushLength")];
        whole.call("flush", (Object) tail);
        ByteBuffer expected = encode(
                DoubleStream.concat(DoubleStream.of(wanted), DoubleStream.of(tail))
                        .toArray(),
                bits,
                order);
        ByteBuffer in = encode(fullScale(bits), bits, order).asReadOnlyBuffer().order(order);
        in.limit(in.limit() - 1);
        ByteBuffer out = ByteBuffer.allocate(expected.remaining()).order(order).limit(0);
        Running pieces = Running.of(TWICE);
        Random random = new Random(bits);

        while (in.remaining() >= bits / 4) {
            pieces.call("process", in, out.limit(Math.min(out.capacity(), out.position() + random.nextInt(50))), bits);
        }
        while (out.position() < out.capacity()) {
            assertThat(pieces.count("flushLength")).isEqualTo((out.capacity() - out.position()) / (bits / 8));
            pieces.call("flush", out.limit(Math.min(out.capacity(), out.position() + random.nextInt(20))), bits);
        }

        assertThat(in.remaining()).isEqualTo(bits / 4 - 1);
        assertThat(out.flip()).isEqualTo(expected);
        assertThat(pieces.count("flushLength")).isZero();
        Running fresh = Running.of(TWICE);
        assertThat(pieces.run(Specs.noise(2))).isEqualTo(fresh.run(Specs.noise(2)));
        assertThat(pieces.saved()).isEqualTo(fresh.saved());
    }

    @Test
    void theTailIsTheSameInPlanesAndBuffers() throws Exception {
        Running stream = Running.of(TWICE);
        stream.run(Specs.noise(100));
        float[] tail = new float[stream.count("flushLength")];
        float[][] planes = new float[2][tail.length / 2 + 1];
        FloatBuffer buffer = FloatBuffer.allocate(tail.length + 3);

        assertThatIndexOutOfBoundsException().isThrownBy(() -> stream.call("flush", planes, 2));
        assertThat(stream.copy().count("flush", planes, 1)).isEqualTo(tail.length / 2);
        assertThat(stream.copy().count("flush", buffer)).isEqualTo(stream.count("flush", (Object) tail));

        assertThat(buffer.flip()).isEqualTo(FloatBuffer.wrap(tail));
        assertThat(planes[1]).endsWith(Specs.channel(tail, 1, 2));
    }

    @Test
    void aBiquadForFloatsAloneHasAtMostTwoThirdsOfTheLines() throws Exception {
        for (String yaml : List.of(BIQUAD, BIQUAD + "channels: 2\n")) {
            assertThat(3
                            * Compiled.bare(yaml + "samples: float\n")
                                    .source()
                                    .lines()
                                    .count())
                    .isLessThanOrEqualTo(
                            2 * Compiled.bare(yaml).source().lines().count());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "float, float[]",
        "double, double[]",
        "short, short[]",
        "buffers, FloatBuffer ShortBuffer",
        "bytes, ByteBuffer"
    })
    void aClassTakesWhatItsSpecListsAndNothingElse(String kind, String types) throws Exception {
        for (String yaml : List.of(BIQUAD, BIQUAD + "kernel: vector\nchannels: 2\n", TO_SPEECH)) {
            assertThat(Stream.of(Compiled.bare(yaml + "samples: " + kind).type().getMethods())
                            .filter(method -> method.getName().equals("process"))
                            .map(method -> method.getParameterTypes()[0].getSimpleName())
                            .filter(type -> !(kind.equals("float")
                                    && List.of("float", "float[][]").contains(type))))
                    .containsOnly(types.split(" ", -1));
        }
    }
}
