package dev.iir.spec;

/** The values of {@code kernel}. */
public enum Kernel implements Choice {
    PORTABLE,
    FMA,
    VECTOR
}
