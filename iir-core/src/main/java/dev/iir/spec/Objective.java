package dev.iir.spec;

/** The values of {@code minimize}. */
public enum Objective implements Choice {
    ORDER,
    DEVIATION,
    RMS_DEVIATION,
    DELAY
}
