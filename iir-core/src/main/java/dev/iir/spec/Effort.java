package dev.iir.spec;

/** The values of {@code effort}. */
public enum Effort implements Choice {
    QUICK,
    NORMAL,
    THOROUGH
}
