package dev.iir.benchmarks;

/** Four times up or down by two unrolled FIR half-bands in floats. SciPy's remez gave the taps: 104 and 112 dB down. */
final class FirHalfBands implements BlockResampler {
    /** The taps on one side that are not zero. */
    private static final int SHARP = 19;

    private static final int OUTER = 8;

    private final boolean goesUp;
    private final float[] sharpEven;
    private final float[] sharpOdd;
    private final float[] outerEven;
    private final float[] outerOdd;

    FirHalfBands(boolean goesUp, int blockFrames) {
        this.goesUp = goesUp;
        sharpEven = new float[2 * SHARP + blockFrames];
        sharpOdd = new float[2 * SHARP + blockFrames];
        outerEven = new float[2 * OUTER + 2 * blockFrames];
        outerOdd = new float[2 * OUTER + 2 * blockFrames];
    }

    @Override
    public int process(float[] in, float[] out) {
        return goesUp ? up(in, out) : down(in, out);
    }

    private int up(float[] in, float[] out) {
        int frames = in.length;
        System.arraycopy(in, 0, sharpEven, 2 * SHARP - 1, frames);
        for (int i = 0; i < frames; i++) {
            outerEven[2 * OUTER - 1 + 2 * i] = sharp(sharpEven, i);
            outerEven[2 * OUTER + 2 * i] = sharpEven[i + SHARP];
        }
        for (int i = 0; i < 2 * frames; i++) {
            out[2 * i] = outer(outerEven, i);
            out[2 * i + 1] = outerEven[i + OUTER];
        }
        System.arraycopy(sharpEven, frames, sharpEven, 0, 2 * SHARP - 1);
        System.arraycopy(outerEven, 2 * frames, outerEven, 0, 2 * OUTER - 1);
        return 4 * frames;
    }

    private int down(float[] in, float[] out) {
        int frames = in.length / 4;
        for (int i = 0; i < 2 * frames; i++) {
            outerOdd[OUTER - 1 + i] = in[2 * i];
            outerEven[2 * OUTER - 1 + i] = in[2 * i + 1];
        }
        for (int i = 0; i < frames; i++) {
            sharpOdd[SHARP - 1 + i] = outer(outerEven, 2 * i) + outerOdd[2 * i];
            sharpEven[2 * SHARP - 1 + i] = outer(outerEven, 2 * i + 1) + outerOdd[2 * i + 1];
        }
        for (int i = 0; i < frames; i++) {
            out[i] = 0.25f * (sharp(sharpEven, i) + sharpOdd[i]);
        }
        System.arraycopy(outerEven, 2 * frames, outerEven, 0, 2 * OUTER - 1);
        System.arraycopy(outerOdd, 2 * frames, outerOdd, 0, OUTER - 1);
        System.arraycopy(sharpEven, frames, sharpEven, 0, 2 * SHARP - 1);
        System.arraycopy(sharpOdd, frames, sharpOdd, 0, SHARP - 1);
        return frames;
    }

    private static float sharp(float[] x, int i) {
        return (0.000032081316f * (x[i] + x[i + 37])
                        + 0.00095343066f * (x[i + 4] + x[i + 33])
                        + 0.006763785f * (x[i + 8] + x[i + 29])
                        + 0.028335689f * (x[i + 12] + x[i + 25])
                        + 0.11764473f * (x[i + 16] + x[i + 21]))
                + (-0.00009799416f * (x[i + 1] + x[i + 36])
                        + -0.0016802404f * (x[i + 5] + x[i + 32])
                        + -0.009999667f * (x[i + 9] + x[i + 28])
                        + -0.03923918f * (x[i + 13] + x[i + 24])
                        + -0.2062662f * (x[i + 17] + x[i + 20]))
                + (0.00023910297f * (x[i + 2] + x[i + 35])
                        + 0.0027936616f * (x[i + 6] + x[i + 31])
                        + 0.014406249f * (x[i + 10] + x[i + 27])
                        + 0.054625083f * (x[i + 14] + x[i + 23])
                        + 0.63461703f * (x[i + 18] + x[i + 19]))
                + (-0.00050215406f * (x[i + 3] + x[i + 34])
                        + -0.0044316673f * (x[i + 7] + x[i + 30])
                        + -0.020342965f * (x[i + 11] + x[i + 26])
                        + -0.077844135f * (x[i + 15] + x[i + 22]));
    }

    private static float outer(float[] x, int i) {
        return (-0.00017168475f * (x[i] + x[i + 15]) + -0.03584716f * (x[i + 4] + x[i + 11]))
                + (0.0011989309f * (x[i + 1] + x[i + 14]) + 0.08000362f * (x[i + 5] + x[i + 10]))
                + (-0.0048242765f * (x[i + 2] + x[i + 13]) + -0.17993268f * (x[i + 6] + x[i + 9]))
                + (0.0144379055f * (x[i + 3] + x[i + 12]) + 0.62513286f * (x[i + 7] + x[i + 8]));
    }
}
