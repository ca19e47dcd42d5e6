package dev.iir.emit.api;

import dev.iir.emit.code.Template;

/** {@code zeroPhase} and {@code sos}, which only a filter that is one cascade has. */
final class SectionMethods {
    static final String SIGNATURE = "double[][] sos()";

    private static final String METHODS = """
            /**
             * Filters a whole signal forward and backward, as SciPy's {@code sosfiltfilt} does: no delay, and twice the
             * ripple and attenuation. It allocates, and leaves the state of every instance alone.
             *
             * @param signal the input, and then the output
             */
            public ${static}void zeroPhase(float[] signal) {
                checkRange(signal.length, 0, signal.length);
                int frames = signal.length${inFrames};
                if (frames == 0) {
                    return;
                }
                // SciPy pads by three times the length of the filter's longer polynomial.
                int zeros = 0, poles = 0;
                for (double[] section : sos()) {
                    zeros += section[2] == 0 ? 1 : 2;
                    poles += section[5] == 0 ? 1 : 2;
                }
                int padding = $Math.min(3 * ($Math.max(zeros, poles) + 1), frames - 1);
                double[] padded = new double[frames + 2 * padding];
                $Engine offline = ${twin}.${firstEngine};
                ${channels}
            }

            /**
             * The second-order sections, as SciPy has them.
             *
             * @return a copy, with rows {b0, b1, b2, 1, a1, a2} that include the gain
             */
            public ${static}double[][] sos() {
                double[][] rows = ${sections}.clone();
                for (int k = 0; k < rows.length; k++) {
                    rows[k] = rows[k].clone();
                }
                return rows;
            }

            /** Filters from the end to the start, and leaves the output reversed. */
            private static void filterBackward($Engine engine, double[] signal) {
                double[] input = signal.clone(), block = new double[BLOCK];
                engine.reset(input[input.length - 1]);
                for (int done = 0, count; done < signal.length; done += count) {
                    count = $Math.min(BLOCK, signal.length - done);
                    for (int i = 0; i < count; i++) {
                        block[i] = input[input.length - 1 - done - i];
                    }
                    engine.run(block, count);
                    $System.arraycopy(block, 0, signal, done, count);
                }
            }
            """;

    private static final String CHANNEL = """
            for (int i = 0; i < padded.length; i++) {
                // Reversed, and past each end the signal goes on as its own image through the end point.
                int frame = frames + padding - 1 - i, end = $Math.max(0, $Math.min(frames - 1, frame));
                padded[i] = $flushToZero(2.0 * signal[end${ofChannel}] - signal[${image}]);
            }
            filterBackward(offline, padded);
            filterBackward(offline, padded);
            for (int i = 0; i < frames; i++) {
                signal[i${ofChannel}] = (float) padded[frames + padding - 1 - i];
            }
            """;

    private SectionMethods() {}

    static String of(Frame frame, OneRate rate) {
        String firstEngine = frame.isMono() ? "engine" : "engines[0]";
        String ofChannel = frame.isMono() ? "" : " * CHANNELS + channel";
        return frame.template()
                .with("static", rate.modifier())
                .with("twin", rate.twin())
                .with("firstEngine", firstEngine)
                .with("sections", frame.designs().size() > 1 ? firstEngine + ".sos()" : "$Engine.SECTIONS")
                .with(
                        "channels",
                        frame.eachChannel(new Template()
                                .with("ofChannel", ofChannel)
                                .with("image", frame.isMono() ? "2 * end - frame" : "(2 * end - frame)" + ofChannel)
                                .fill(CHANNEL)))
                .fill(METHODS);
    }
}
