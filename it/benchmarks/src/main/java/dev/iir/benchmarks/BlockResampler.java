package dev.iir.benchmarks;

/** Takes a block, and returns the samples that it wrote. */
public interface BlockResampler {
    int process(float[] in, float[] out);
}
