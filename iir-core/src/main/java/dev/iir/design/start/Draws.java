package dev.iir.design.start;

import java.util.Random;

/** What a start draws, from its number alone. */
final class Draws {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Draws() {}

    /** Neighbouring seeds give java.util.Random like first draws, so the index is scrambled. */
    static Random random(int index, int order) {
        return new Random(((index + 1 + 1000L * order) * 0x9E3779B97F4A7C15L) >>> 16);
    }

    /** From 0 to 1. The golden ratio spreads any number of them evenly. */
    static double spread(int index) {
        return (0.5 + index * GOLDEN) % 1;
    }
}
