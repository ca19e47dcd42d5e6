package dev.iir.emit.stage;

/** Pieces of an array index in the generated code, with no term of 0 and no factor of 1. */
final class Indices {
    private Indices() {}

    /** What follows a variable, to add the offset to it. */
    static String plus(int offset) {
        return offset == 0 ? "" : " + " + offset;
    }

    /** Where a vector of that number starts in an array. */
    static String timesLanes(int vector) {
        return vector == 0 ? "0" : vector == 1 ? "LANES" : vector + " * LANES";
    }
}
