package dev.iir.emit.code;

/** A private member that a class gets only if some piece of it asks, by the mark {@code $name}. */
enum Helper {
    SILENCE("SILENCE", """
            /** Signal below this, 600 dB down, counts as silence. That keeps slow subnormal numbers out. */
            private static final double SILENCE = 1e-30;
            """),
    FLUSH_TO_ZERO("flushToZero", """
            private static double flushToZero(double value) {
                return $Math.abs(value) < $SILENCE ? 0 : value;
            }
            """),
    // Android has neither Double.isFinite nor Math.toIntExact below API level 24.
    FINITE("finite", """
            private static boolean finite(double value) {
                return $Math.abs(value) <= $Double.MAX_VALUE;
            }
            """),
    TO_LENGTH("toLength", """
            private static int toLength(long samples) {
                if (samples != (int) samples) {
                    throw new $ArithmeticException(samples + " samples do not fit an array");
                }
                return (int) samples;
            }
            """),
    TO_PCM("toPcm", """
            private static short toPcm(double sample) {
                return (short) $Math.max($Short.MIN_VALUE, $Math.min($Short.MAX_VALUE, (int) $Math.rint(sample)));
            }
            """),
    FLOOR_OF("floorOf", """
            /** The floor of (count * scale + offset) / divisor. The product may overflow, since only a small rest of it counts. */
            private static long floorOf(long count, long scale, long offset, long divisor) {
                long under = (long) (((double) count * scale + offset) / divisor) - 2;
                return under + (count * scale + offset - under * divisor) / divisor;
            }
            """),
    RING("Ring", """
            /** A ring buffer, with room for a block beyond its delay. */
            private static final class $Ring {
                final double[] samples;

                /** Where the block that was written last starts, and where the next will. */
                int start, end;

                $Ring(int delay) {
                    samples = new double[delay + BLOCK];
                }

                void write(double[] block, int frames) {
                    start = end;
                    int first = $Math.min(frames, samples.length - start);
                    $System.arraycopy(block, 0, samples, start, first);
                    $System.arraycopy(block, first, samples, 0, frames - first);
                    end = first < frames ? frames - first : start + frames;
                }

                /** Copies the block that was written last, as it was so many frames earlier. */
                void read(int delay, double[] block, int frames) {
                    int from = start < delay ? start - delay + samples.length : start - delay;
                    int first = $Math.min(frames, samples.length - from);
                    $System.arraycopy(samples, from, block, 0, first);
                    $System.arraycopy(samples, 0, block, first, frames - first);
                }
            }
            """);

    final String name;
    final String source;

    Helper(String name, String source) {
        this.name = name;
        this.source = source;
    }
}
