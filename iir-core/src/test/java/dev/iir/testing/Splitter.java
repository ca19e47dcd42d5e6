package dev.iir.testing;

/** The streaming API of a generated class with any number of bands. */
public interface Splitter {
    void split(float[] in, float[][] bands);

    void split(double[] in, double[][] bands);

    void split(double[] in, int inOffset, double[][] bands, int bandOffset, int length);

    void reset();

    void reset(double level);
}
