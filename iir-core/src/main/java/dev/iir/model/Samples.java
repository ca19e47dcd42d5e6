package dev.iir.model;

/** The values of {@code samples}: what a class takes. */
public enum Samples implements Choice {
    FLOAT,
    DOUBLE,
    SHORT,
    BUFFERS,
    BYTES;

    public boolean isArray() {
        return this != BUFFERS && this != BYTES;
    }
}
