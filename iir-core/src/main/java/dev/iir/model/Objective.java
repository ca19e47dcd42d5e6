package dev.iir.model;

/** The values of {@code minimize}. */
public enum Objective implements Choice {
    ORDER,
    DEVIATION,
    RMS_DEVIATION,
    DELAY,
    PHASE
}
