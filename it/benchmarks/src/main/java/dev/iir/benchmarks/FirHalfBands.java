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
        return (3.20813152e-05f * (x[i] + x[i + 37])
                        + 9.53430656e-04f * (x[i + 4] + x[i + 33])
                        + 6.76378501e-03f * (x[i + 8] + x[i + 29])
                        + 2.83356889e-02f * (x[i + 12] + x[i + 25])
                        + 1.17644728e-01f * (x[i + 16] + x[i + 21]))
                + (-9.79941622e-05f * (x[i + 1] + x[i + 36])
                        + -1.68024035e-03f * (x[i + 5] + x[i + 32])
                        + -9.99966755e-03f * (x[i + 9] + x[i + 28])
                        + -3.92391776e-02f * (x[i + 13] + x[i + 24])
                        + -2.06266197e-01f * (x[i + 17] + x[i + 20]))
                + (2.39102975e-04f * (x[i + 2] + x[i + 35])
                        + 2.79366148e-03f * (x[i + 6] + x[i + 31])
                        + 1.44062491e-02f * (x[i + 10] + x[i + 27])
                        + 5.46250829e-02f * (x[i + 14] + x[i + 23])
                        + 6.34617039e-01f * (x[i + 18] + x[i + 19]))
                + (-5.02154029e-04f * (x[i + 3] + x[i + 34])
                        + -4.43166716e-03f * (x[i + 7] + x[i + 30])
                        + -2.03429653e-02f * (x[i + 11] + x[i + 26])
                        + -7.78441387e-02f * (x[i + 15] + x[i + 22]));
    }

    private static float outer(float[] x, int i) {
        return (-1.71684741e-04f * (x[i] + x[i + 15]) + -3.58471597e-02f * (x[i + 4] + x[i + 11]))
                + (1.19893091e-03f * (x[i + 1] + x[i + 14]) + 8.00036206e-02f * (x[i + 5] + x[i + 10]))
                + (-4.82427668e-03f * (x[i + 2] + x[i + 13]) + -1.79932678e-01f * (x[i + 6] + x[i + 9]))
                + (1.44379059e-02f * (x[i + 3] + x[i + 12]) + 6.25132878e-01f * (x[i + 7] + x[i + 8]));
    }
}
