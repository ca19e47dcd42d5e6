package dev.iir.testing;

import java.nio.FloatBuffer;
import java.nio.ShortBuffer;

/** The streaming API of a generated class, which it is made to implement. */
public interface Filter {
    void process(float[] samples);

    void process(float[] samples, int offset, int length);

    void process(float[] in, int inOffset, float[] out, int outOffset, int length);

    void process(double[] samples);

    void process(double[] samples, int offset, int length);

    void process(double[] in, int inOffset, double[] out, int outOffset, int length);

    void process(short[] samples);

    void process(short[] samples, int offset, int length);

    void process(short[] in, int inOffset, short[] out, int outOffset, int length);

    void process(FloatBuffer samples);

    void process(ShortBuffer samples);

    void reset();

    void reset(double level);

    /** What only a class with one channel has. */
    interface Mono extends Filter {
        float process(float sample);
    }
}
