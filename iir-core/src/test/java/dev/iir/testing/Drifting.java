package dev.iir.testing;

/** What a class with {@code drift} has. */
public interface Drifting {
    void adjustRate(double factor);
}
