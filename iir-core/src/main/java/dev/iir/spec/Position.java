package dev.iir.spec;

/** A place in a spec file, counted from 1. */
public record Position(int line, int column) {
    static final Position START = new Position(1, 1);
}
