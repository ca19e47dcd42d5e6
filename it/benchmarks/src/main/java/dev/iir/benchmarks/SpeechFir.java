package dev.iir.benchmarks;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The FIR filter for the README's lowpass: 85 equiripple taps, which SciPy's remez gave for 0.1 dB to 6 kHz and 80 dB from 8
 * kHz. Each channel is copied out of the frames and back.
 */
public abstract class SpeechFir implements BlockFilter {
    /** Up to the middle one. */
    protected static final float[] HALF = {
        -6.711743e-05f,
        5.8574056e-05f,
        0.00038744704f,
        0.0009004643f,
        0.0013179f,
        0.0012396729f,
        0.00045036248f,
        -0.00077846844f,
        -0.0016875754f,
        -0.0014761371f,
        2.37643e-05f,
        0.0019678131f,
        0.002869631f,
        0.001658745f,
        -0.0012756826f,
        -0.003975276f,
        -0.0041198423f,
        -0.0008942503f,
        0.0039073816f,
        0.0066977595f,
        0.004648431f,
        -0.0017420093f,
        -0.008234355f,
        -0.009471747f,
        -0.0031729296f,
        0.0072363005f,
        0.014110675f,
        0.010914262f,
        -0.0021220664f,
        -0.016581774f,
        -0.020806313f,
        -0.008647427f,
        0.014134107f,
        0.0314572f,
        0.027102208f,
        -0.0023682227f,
        -0.04103031f,
        -0.059504308f,
        -0.03161778f,
        0.047687035f,
        0.15488963f,
        0.24700728f,
        0.2832612f
    };

    protected static final int MIDDLE = HALF.length - 1;
    protected static final int HISTORY = 2 * MIDDLE;

    private final float[][] lines;
    private final float[] out;

    protected SpeechFir(int frames, int channels) {
        lines = new float[channels][HISTORY + frames];
        out = new float[frames];
    }

    protected abstract void filter(float[] line, float[] into);

    /** It is compiled as the benchmark runs, since javac warns of every use of the incubating module. */
    static SpeechFir inVectors(int frames, int channels) throws Exception {
        try (InputStream source = Objects.requireNonNull(SpeechFir.class.getResourceAsStream("VectorFir.java.txt"))) {
            return (SpeechFir) Generated.ofSource(new String(source.readAllBytes(), StandardCharsets.UTF_8))
                    .getConstructor(int.class, int.class)
                    .newInstance(frames, channels);
        }
    }

    @Override
    public void process(float[] samples) {
        if (lines.length == 1) {
            System.arraycopy(samples, 0, lines[0], HISTORY, out.length);
            filter(lines[0], samples);
        } else {
            processStereo(samples);
        }
        for (float[] line : lines) {
            System.arraycopy(line, out.length, line, 0, HISTORY);
        }
    }

    private void processStereo(float[] samples) {
        for (int channel = 0; channel < 2; channel++) {
            float[] line = lines[channel];
            for (int i = 0; i < out.length; i++) {
                line[HISTORY + i] = samples[2 * i + channel];
            }
            filter(line, out);
            for (int i = 0; i < out.length; i++) {
                samples[2 * i + channel] = out[i];
            }
        }
    }

    /** JDK 17 vectorises a loop only if every index is plain i, so the shifted inputs are copied first. */
    static final class Plain extends SpeechFir {
        private final float[][] shifted;

        Plain(int frames, int channels) {
            super(frames, channels);
            shifted = new float[4][frames];
        }

        @Override
        protected void filter(float[] line, float[] into) {
            System.arraycopy(line, MIDDLE, into, 0, into.length);
            for (int i = 0; i < into.length; i++) {
                into[i] *= HALF[MIDDLE];
            }
            for (int tap = 0; tap < MIDDLE; tap += 2) {
                System.arraycopy(line, tap, shifted[0], 0, into.length);
                System.arraycopy(line, HISTORY - tap, shifted[1], 0, into.length);
                System.arraycopy(line, tap + 1, shifted[2], 0, into.length);
                System.arraycopy(line, HISTORY - tap - 1, shifted[3], 0, into.length);
                addTwoPairs(HALF[tap], HALF[tap + 1], into);
            }
        }

        private void addTwoPairs(float first, float second, float[] into) {
            float[] a = shifted[0];
            float[] b = shifted[1];
            float[] c = shifted[2];
            float[] d = shifted[3];
            for (int i = 0; i < into.length; i++) {
                into[i] += first * (a[i] + b[i]) + second * (c[i] + d[i]);
            }
        }
    }
}
