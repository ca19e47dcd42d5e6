package dev.iir.emit;

import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;

/** {@code zeroPhase} and {@code sos}, which only a filter that is one cascade has. */
final class SectionMethods {
    static final String ABSTRACT = "abstract double[][] sections();";

    private static final String OF_ENGINE = """

            @Override
            double[][] sections() {
                return SECTIONS;
            }
            """;

    private static final String METHODS = """
            /**
             * Filters a whole signal forward and backward, as SciPy's {@code sosfiltfilt} does: no delay, and twice the
             * ripple and attenuation. It allocates, and leaves the state of every instance alone.
             *
             * @param signal the input, and then the output
             */
            public ${static}void zeroPhase(float[] signal) {
                checkRange(signal.length, 0, signal.length);
                if (signal.length == 0) {
                    return;
                }
                // SciPy pads by three times the length of the filter's longer polynomial.
                int zeros = 0, poles = 0;
                for (double[] section : ${sections}) {
                    zeros += section[2] == 0 ? 1 : 2;
                    poles += section[5] == 0 ? 1 : 2;
                }
                int frames = signal.length / CHANNELS;
                int padding = Math.min(3 * (Math.max(zeros, poles) + 1), frames - 1);
                double[] padded = new double[(frames + 2 * padding) * CHANNELS];
                for (int i = 0; i < padded.length; i++) {
                    // Past each end, the signal goes on as its own image through the end point.
                    int frame = i / CHANNELS - padding;
                    int end = Math.max(0, Math.min(frames - 1, frame));
                    double image = signal[(2 * end - frame) * CHANNELS + i % CHANNELS];
                    padded[i] = audible(2.0 * signal[end * CHANNELS + i % CHANNELS] - image);
                }
                ${Engine} offline = ${newInstance}.engine;
                for (int direction = 0; direction < 2; direction++) {
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        offline.reset(channel, padded[channel]);
                    }
                    offline.run(padded, 0, padded.length / CHANNELS);
                    for (int head = 0, tail = padded.length - 1; head < tail; head++, tail--) {
                        double sample = padded[head];
                        padded[head] = padded[tail];
                        padded[tail] = sample;
                    }
                }
                for (int i = 0; i < signal.length; i++) {
                    signal[i] = (float) padded[padding * CHANNELS + i];
                }
            }

            /**
             * Returns a copy of the second-order sections.
             *
             * @return rows {b0, b1, b2, 1, a1, a2}, which include the gain
             */
            public ${static}double[][] sos() {
                double[][] rows = ${sections}.clone();
                for (int k = 0; k < rows.length; k++) {
                    rows[k] = rows[k].clone();
                }
                return rows;
            }
            """;

    private SectionMethods() {}

    static String of(Rates rates) {
        return new Template()
                .with("static", rates.modifier())
                .with("Engine", rates.engineType())
                .with("newInstance", rates.newInstance())
                .with("sections", rates.areListed() ? "engine.sections()" : rates.engineType() + ".SECTIONS")
                .fill(METHODS);
    }

    static String ofEngine(EngineOptions options) {
        return options.extendsBase() ? OF_ENGINE : "";
    }
}
