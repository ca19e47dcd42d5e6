package dev.iir.benchmarks;

/**
 * A resampler for any ratio as one would write it with care: a Kaiser window for the same bands and depth, floats, a row of
 * taps for each of many phases, and the sums of two rows interpolated.
 */
final class WindowedSinc implements BlockResampler {
    private static final int PHASES = 256;

    private final float[][] rows;
    private final float[] window;
    private final double step;
    private double time;

    WindowedSinc(Conversion conversion, int blockFrames) {
        step = (double) conversion.from / conversion.to;
        double depth = conversion.decibels + 3;
        double transition = 2 * Math.PI * (conversion.stopEdge - conversion.passEdge) / conversion.from;
        double cutoff = Math.PI * (conversion.stopEdge + conversion.passEdge) / conversion.from;
        int length = 4 * (int) Math.ceil((depth - 8) / (2.285 * transition) / 4);
        double beta = 0.1102 * (depth - 8.7);
        rows = new float[PHASES + 1][length];
        for (int k = 0; k <= PHASES; k++) {
            for (int j = 0; j < length; j++) {
                double at = j + (double) k / PHASES - length / 2.0;
                double taper = bessel(beta * Math.sqrt(1 - 4 * at * at / length / length)) / bessel(beta);
                rows[k][length - 1 - j] = (float) (taper * (at == 0 ? cutoff : Math.sin(cutoff * at) / at) / Math.PI);
            }
        }
        window = new float[length - 1 + blockFrames];
    }

    @Override
    public int process(float[] in, float[] out) {
        int kept = rows[0].length - 1;
        System.arraycopy(in, 0, window, kept, in.length);
        int written = 0;
        for (; time < in.length; time += step) {
            int n = (int) time;
            double phase = (time - n) * PHASES;
            int k = (int) phase;
            float early = PolyphaseFir.dot(rows[k], window, n);
            out[written++] = early + (float) (phase - k) * (PolyphaseFir.dot(rows[k + 1], window, n) - early);
        }
        time -= in.length;
        System.arraycopy(window, in.length, window, 0, kept);
        return written;
    }

    /** The modified Bessel function of order 0. */
    private static double bessel(double x) {
        double sum = 0;
        double term = 1;
        for (int k = 1; k < 40; k++) {
            sum += term;
            term *= x * x / (4.0 * k * k);
        }
        return sum;
    }
}
