package dev.iir.testing;

/** What a class with a cutoff is made to implement. */
public interface Tunable {
    void setCutoff(double hertz);

    void process(float[] samples);
}
