package dev.iir.testing;

/** The streaming API of a generated crossover. */
public interface Crossover extends Splitter {
    void split(float[] in, float[] low, float[] high);

    void split(float[] in, int inOffset, float[] low, int lowOffset, float[] high, int highOffset, int length);

    void split(double[] in, double[] low, double[] high);
}
