package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Compiled;
import dev.iir.testing.Filter;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Buffers and separate channels give what interleaved arrays give. */
class BuffersTest {
    static Stream<String> specs() throws IOException {
        return Stream.of(Specs.SPEECH, Specs.SPEECH + "kernel: vector\n", Specs.ofCase("waveform/Mains"))
                .map(yaml -> yaml + "channels: 2\n");
    }

    @ParameterizedTest
    @MethodSource("specs")
    void aBufferIsFilteredFromPositionToLimit(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        float[] floats = Specs.noise(5000);
        short[] shorts = new short[floats.length];
        for (int i = 0; i < shorts.length; i++) {
            shorts[i] = (short) (30_000 * floats[i]);
        }
        float[] expectedFloats = floats.clone();
        short[] expectedShorts = shorts.clone();
        compiled.create().process(expectedFloats, 3, 4000);
        compiled.create().process(expectedShorts, 3, 4000);
        List<Supplier<ByteBuffer>> memories = List.of(
                () -> ByteBuffer.allocate(20_000),
                () -> ByteBuffer.allocateDirect(20_000).order(ByteOrder.LITTLE_ENDIAN));
        for (FloatBuffer buffer : List.of(
                FloatBuffer.allocate(5007).position(7).slice(),
                memories.get(0).get().asFloatBuffer(),
                memories.get(1).get().asFloatBuffer())) {
            compiled.create().process(buffer.put(floats).position(3).limit(4003));
            assertThat(List.of(buffer.position(), buffer.limit())).containsExactly(3, 4003);
            float[] filtered = new float[floats.length];
            buffer.clear().get(filtered);
            assertThat(filtered).containsExactly(expectedFloats, within(2e-6f));
        }
        for (ShortBuffer buffer : List.of(
                ShortBuffer.allocate(5007).position(7).slice(),
                memories.get(0).get().asShortBuffer(),
                memories.get(1).get().asShortBuffer())) {
            compiled.create().process(buffer.put(shorts).position(3).limit(4003));
            assertThat(buffer.position(0).limit(5000)).isEqualTo(ShortBuffer.wrap(expectedShorts));
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void separateChannelsAreFilteredAsInterleavedOnesAre(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        float[] interleaved = Specs.noise(6000);
        float[][] channels = {Specs.channel(interleaved, 0, 2), Specs.channel(interleaved, 1, 2)};
        compiled.create().process(interleaved, 10, 5000);
        Method planar = compiled.type().getMethod("process", float[][].class, int.class, int.class);
        Filter filter = compiled.create();
        assertThatThrownBy(() -> planar.invoke(filter, new float[][] {channels[0], new float[9]}, 5, 2500))
                .hasCauseInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> planar.invoke(filter, new float[][] {channels[0]}, 5, 2500))
                .hasCauseInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> filter.process(FloatBuffer.wrap(Specs.noise(8)).asReadOnlyBuffer()))
                .isInstanceOf(ReadOnlyBufferException.class);
        assertThatThrownBy(() -> filter.process(ByteBuffer.allocate(6).asShortBuffer()))
                .hasMessageContaining("whole frames");
        planar.invoke(filter, channels, 5, 2500);
        for (int channel = 0; channel < 2; channel++) {
            assertThat(channels[channel]).containsExactly(Specs.channel(interleaved, channel, 2), within(2e-6f));
        }
    }
}
