package dev.iir.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A polyphase FIR resampler as one would write it with care: floats, a row of taps for each phase, and four sums. */
final class PolyphaseFir implements BlockResampler {
    /** A prototype for many phases is stored with this many, and interpolated over this many of its taps on each side. */
    private static final int STORED_PHASES = 8;

    private static final int REACH = 16;

    private final int up;
    private final int down;
    private final float[][] rows;
    private final float[] window;
    private int phase;

    PolyphaseFir(Conversion conversion, int blockFrames) throws IOException {
        up = conversion.to / conversion.commonDivisor();
        down = conversion.from / conversion.commonDivisor();
        double[] stored;
        try (InputStream in =
                Objects.requireNonNull(PolyphaseFir.class.getResourceAsStream("/" + conversion.title + ".taps"))) {
            stored = new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
        int length = up == 1 ? stored.length : (stored.length + 2 * REACH) / STORED_PHASES;
        rows = new float[up][length];
        for (int k = 0; k < up; k++) {
            for (int j = 0; j < length; j++) {
                rows[k][length - 1 - j] = (float)
                        (up == 1
                                ? stored[j]
                                : STORED_PHASES * interpolated(stored, (j + (double) k / up) * STORED_PHASES - REACH));
            }
        }
        window = new float[length - 1 + blockFrames];
    }

    @Override
    public int process(float[] in, float[] out) {
        int length = rows[0].length;
        System.arraycopy(in, 0, window, length - 1, in.length);
        int written = 0;
        int k = phase;
        for (int n = 0; n < in.length; n++, k -= up) {
            for (; k < up; k += down) {
                out[written++] = dot(rows[k], window, n);
            }
        }
        phase = k;
        System.arraycopy(window, in.length, window, 0, length - 1);
        return written;
    }

    static float dot(float[] taps, float[] samples, int at) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        for (int j = 0; j < taps.length; j += 4) {
            a += taps[j] * samples[at + j];
            b += taps[j + 1] * samples[at + j + 1];
            c += taps[j + 2] * samples[at + j + 2];
            d += taps[j + 3] * samples[at + j + 3];
        }
        return (a + b) + (c + d);
    }

    /** By a sinc under a Gaussian. */
    private static double interpolated(double[] taps, double at) {
        double sum = 0;
        for (int j = Math.max(0, (int) Math.ceil(at - REACH)); j < taps.length && j <= at + REACH; j++) {
            double distance = at - j;
            sum += taps[j]
                    * (distance == 0 ? 1 : Math.sin(Math.PI * distance) / (Math.PI * distance))
                    * Math.exp(-16 * distance * distance / (REACH * REACH));
        }
        return sum;
    }
}
