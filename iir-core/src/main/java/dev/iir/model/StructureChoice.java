package dev.iir.model;

/** The values of {@code structure}. */
public enum StructureChoice implements Choice {
    AUTO,
    CASCADE,
    DELAY_LINE
}
