package dev.iir.benchmarks;

/** What the generated classes and their peers have in common. */
public interface BlockFilter {
    void process(float[] samples);

    /** One that takes 16-bit PCM too. */
    interface Pcm extends BlockFilter {
        void process(short[] samples);
    }

    /** A class with one channel, called a sample at a time. */
    interface Single {
        float process(float sample);
    }
}
