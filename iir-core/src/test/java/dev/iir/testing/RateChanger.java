package dev.iir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;

/** The streaming API of a generated resampler. */
public interface RateChanger {
    int outputLength(int length);

    int process(float[] in, float[] out);

    int process(float[] in, int inOffset, float[] out, int outOffset, int length);

    int process(double[] in, double[] out);

    int process(short[] in, short[] out);

    int process(double[] in, int inOffset, double[] out, int outOffset, int length);

    int process(FloatBuffer in, FloatBuffer out);

    int inputLength(int outputLength);

    void pull(float[] in, int inOffset, float[] out, int outOffset, int outputLength);

    int flushLength();

    int flush(float[] out);

    double groupDelay();

    void reset();

    void reset(double level);

    default float[] process(float[] in) {
        float[] out = new float[outputLength(in.length)];
        assertThat(process(in, out)).isEqualTo(out.length);
        return out;
    }

    default double[] process(double[] in) {
        double[] out = new double[outputLength(in.length)];
        assertThat(process(in, out)).isEqualTo(out.length);
        return out;
    }
}
