package dev.iir.benchmarks;

/** What the generated classes and their peers have in common. */
public interface BlockFilter {
    void process(float[] samples);

    /** A class with one channel, called a sample at a time. */
    interface Single {
        float process(float sample);
    }
}
