package dev.iir.benchmarks;

/**
 * Four times up or down by two elliptic half-bands of allpasses, the cheapest of all: 112 and 103 dB down, with no flat
 * delay.
 */
final class EllipticHalfBands implements BlockResampler {
    private final boolean goesUp;
    private final double[] sharpState = new double[9];
    private final double[] outerState = new double[6];
    private final double[] twice;
    private final double[] fourTimes;

    EllipticHalfBands(boolean goesUp, int blockFrames) {
        this.goesUp = goesUp;
        twice = new double[2 * blockFrames];
        fourTimes = new double[4 * blockFrames];
    }

    @Override
    public int process(float[] in, float[] out) {
        return goesUp ? up(in, out) : down(in, out);
    }

    private int up(float[] in, float[] out) {
        for (int i = 0; i < in.length; i++) {
            twice[2 * i] = in[i];
            twice[2 * i + 1] = in[i];
        }
        sharp(twice, twice.length, sharpState);
        for (int i = 0; i < twice.length; i++) {
            fourTimes[2 * i] = twice[i];
            fourTimes[2 * i + 1] = twice[i];
        }
        outer(fourTimes, fourTimes.length, outerState);
        for (int i = 0; i < fourTimes.length; i++) {
            out[i] = (float) fourTimes[i];
        }
        return fourTimes.length;
    }

    private int down(float[] in, float[] out) {
        int frames = in.length / 4;
        for (int i = 0; i < in.length; i += 2) {
            fourTimes[i] = in[i + 1];
            fourTimes[i + 1] = in[i];
        }
        outer(fourTimes, in.length, outerState);
        for (int i = 0; i < frames; i++) {
            twice[2 * i] = fourTimes[4 * i + 2] + fourTimes[4 * i + 3];
            twice[2 * i + 1] = fourTimes[4 * i] + fourTimes[4 * i + 1];
        }
        sharp(twice, 2 * frames, sharpState);
        for (int i = 0; i < frames; i++) {
            out[i] = (float) (0.25 * (twice[2 * i] + twice[2 * i + 1]));
        }
        return frames;
    }

    /** Filters the pairs of {@code x} in place, the first of each by one allpass and the second by the other. */
    private static void sharp(double[] x, int length, double[] state) {
        double s0 = state[0];
        double s1 = state[1];
        double s2 = state[2];
        double s3 = state[3];
        double s4 = state[4];
        double s5 = state[5];
        double s6 = state[6];
        double s7 = state[7];
        double s8 = state[8];
        for (int i = 0; i < length; i += 2) {
            double y0 = x[i];
            double y1 = x[i + 1];
            double y2 = 0.033397507751963 * (y0 - s2) + s0;
            double y3 = 0.126292938978164 * (y1 - s3) + s1;
            double y4 = 0.260582948456778 * (y2 - s4) + s2;
            double y5 = 0.415885885622256 * (y3 - s5) + s3;
            double y6 = 0.577350269189626 * (y4 - s6) + s4;
            double y7 = 0.739707378355978 * (y5 - s7) + s5;
            double y8 = 0.908403153754176 * (y6 - s8) + s6;
            s0 = y0;
            s1 = y1;
            s2 = y2;
            s3 = y3;
            s4 = y4;
            s5 = y5;
            s6 = y6;
            s7 = y7;
            s8 = y8;
            x[i] = y8;
            x[i + 1] = y7;
        }
        state[0] = s0;
        state[1] = s1;
        state[2] = s2;
        state[3] = s3;
        state[4] = s4;
        state[5] = s5;
        state[6] = s6;
        state[7] = s7;
        state[8] = s8;
    }

    /** Filters the pairs of {@code x} in place, the first of each by one allpass and the second by the other. */
    private static void outer(double[] x, int length, double[] state) {
        double s0 = state[0];
        double s1 = state[1];
        double s2 = state[2];
        double s3 = state[3];
        double s4 = state[4];
        double s5 = state[5];
        for (int i = 0; i < length; i += 2) {
            double y0 = x[i];
            double y1 = x[i + 1];
            double y2 = 0.048148573838188 * (y0 - s2) + s0;
            double y3 = 0.189116488535894 * (y1 - s3) + s1;
            double y4 = 0.420341677505777 * (y2 - s4) + s2;
            double y5 = 0.763074289838771 * (y3 - s5) + s3;
            s0 = y0;
            s1 = y1;
            s2 = y2;
            s3 = y3;
            s4 = y4;
            s5 = y5;
            x[i] = y4;
            x[i + 1] = y5;
        }
        state[0] = s0;
        state[1] = s1;
        state[2] = s2;
        state[3] = s3;
        state[4] = s4;
        state[5] = s5;
    }
}
