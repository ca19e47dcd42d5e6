package dev.iir.benchmarks;

/** Splits a block into bands. */
public interface BlockSplitter {
    void split(float[] in, float[][] bands);
}
