package dev.iir.model;

/** The values of {@code effort}. */
public enum Effort implements Choice {
    QUICK,
    NORMAL,
    THOROUGH
}
