package dev.iir.model;

/** The values of {@code kernel}. */
public enum Kernel implements Choice {
    PORTABLE,
    FMA,
    VECTOR
}
