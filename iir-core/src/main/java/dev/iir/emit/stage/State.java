package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.model.Cascade;

/**
 * The array {@code state} of a stage, which is kept clear of subnormal numbers. It holds pairs, and a pair is zeroed
 * together, since zeroing one of the two would kick it into ringing.
 *
 * @param second the index of pair k's second entry. The first is at {@code first}.
 * @param floor the size at which pair k stands for silence
 * @param fastestDecay in powers of ten for each frame
 */
record State(int pairs, String first, String second, String floor, double fastestDecay) {
    private static final int LONGEST_INTERVAL = 512;

    /** Between flushes a state may fall by this many powers of ten, and still be far from subnormal. */
    private static final double SAFE_DECADES = 180;

    private static final String FIELDS = """
            /** The state is flushed at fixed counts of frames, so the output does not depend on the size of the blocks. */
            static final int FLUSH_INTERVAL = ${interval};

            final double[] state = new double[${size}];
            int untilFlush = FLUSH_INTERVAL;
            """;

    private static final String LOOP = """
            for (int from = 0, to; from < frames; from = to) {
                to = $Math.min(frames, from + untilFlush);
                ${body}
                untilFlush -= to - from;
                if (untilFlush == 0) {
                    flush();
                }
            }
            """;

    private static final String METHODS = """
            /** Zeroes each pair of states that has died away. */
            void flush() {
                untilFlush = FLUSH_INTERVAL;
                ${more}
                for (int k = 0; k < ${pairs}; k++) {
                    if ($Math.abs(state[${first}]) + $Math.abs(state[${second}]) < ${floor}) {
                        state[${first}] = 0;
                        state[${second}] = 0;
                    }
                }
            }

            boolean isFinite() {
                double sum = 0;
                for (int k = 0; k < ${pairs}; k++) {
                    sum += state[${first}] + state[${second}];
                }
                return $finite(sum);
            }
            """;

    /** With the two entries of a pair side by side. */
    static State of(int pairs, String floor, double fastestDecay) {
        return new State(pairs, "2 * k", "2 * k + 1", floor, fastestDecay);
    }

    /** Of the section whose slower pole is the fastest. */
    static double fastestDecay(Cascade cascade) {
        return -StrictMath.log10(cascade.sections().stream()
                .mapToDouble(section -> section.denominator().radius())
                .filter(radius -> radius > 0)
                .min()
                .orElse(0.5));
    }

    /** Runs {@code body} on the frames from {@code from} to {@code to}, in stretches that end where a flush is due. */
    static String loop(String body) {
        return new Template().with("body", body).fill(LOOP);
    }

    /** A power of two. */
    static int flushInterval(double fastestDecay) {
        return Integer.highestOneBit((int) Math.max(1, Math.min(LONGEST_INTERVAL, SAFE_DECADES / fastestDecay)));
    }

    String fields() {
        return new Template()
                .with("interval", flushInterval(fastestDecay))
                .with("size", 2 * pairs)
                .fill(FIELDS);
    }

    String methods() {
        return methods("");
    }

    /** {@code alsoFlush} are statements for state outside the array. */
    String methods(String alsoFlush) {
        return new Template()
                .with("more", alsoFlush)
                .with("pairs", pairs)
                .with("first", first)
                .with("second", second)
                .with("floor", floor)
                .fill(METHODS);
    }
}
