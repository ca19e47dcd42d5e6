package dev.iir.benchmarks;

/** What the generated classes and their peers have in common. */
public interface BlockFilter {
    void process(float[] samples);
}
