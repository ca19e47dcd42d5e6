package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Random;

/** A media3 processor of the recipes, as its pipeline sees it. */
public interface Processor {
    void start(int rate, int channels, boolean floats) throws Exception;

    void queueInput(ByteBuffer in);

    void queueEndOfStream();

    ByteBuffer getOutput();

    boolean isEnded();

    /** Plays a stream in uneven buffers, some empty, and tells it of the end again and again. Shorts are on their own scale. */
    default float[] play(float[] signal, int rate, int channels, boolean floats) throws Exception {
        start(rate, channels, floats);
        Random random = new Random(rate);
        FloatBuffer played = FloatBuffer.allocate(8 * signal.length);
        for (int at = 0, calls = 0; !isEnded(); calls++) {
            assertThat(calls).isLessThan(signal.length);
            int count = Math.min(signal.length - at, channels * random.nextInt(3) * random.nextInt(300));
            ByteBuffer in = ByteBuffer.allocateDirect(count * (floats ? 4 : 2)).order(ByteOrder.nativeOrder());
            for (; in.hasRemaining(); at++) {
                if (floats) {
                    in.putFloat(signal[at]);
                } else {
                    in.putShort((short) signal[at]);
                }
            }
            in = in.flip().asReadOnlyBuffer().order(ByteOrder.nativeOrder());
            queueInput(in);
            assertThat(in.hasRemaining()).isFalse();
            if (at == signal.length) {
                queueEndOfStream();
            }
            for (ByteBuffer out = getOutput(); out.hasRemaining(); ) {
                played.put(floats ? out.getFloat() : out.getShort());
            }
        }
        return Arrays.copyOf(played.array(), played.position());
    }
}
