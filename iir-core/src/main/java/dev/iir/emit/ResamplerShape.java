package dev.iir.emit;

import dev.iir.emit.resampler.ResamplerEngine;
import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.measure.Design;
import dev.iir.model.Resampler;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.Units;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A resampler's class, whose {@code process} methods write another number of samples than they read. */
record ResamplerShape(EngineOptions options, List<Design> designs) implements ClassShape {
    private static final String LENGTHS = """
            /**
             * Tells how many samples the next call of {@code process} will write. That varies from call to call.
             *
             * @param length the samples that it will be given
             * @return exactly the samples that it will write
             */
            public int outputLength(int length) {
                checkRange(length, 0, length);
                return Math.toIntExact(engine.outputFrames(length / CHANNELS) * CHANNELS);
            }

            /**
             * Tells the most samples that any call of {@code process} can write, for sizing a buffer once.
             *
             * @param length the most samples that it will be given
             * @return the size that its output needs${atAnyRate}
             */
            public static int maxOutputLength(int length) {
                checkRange(length, 0, length);
                return Math.toIntExact(((long) (length / CHANNELS) * ${up} + ${downLessOne}) / ${down} * CHANNELS);
            }
            """;

    private static final String METHODS = """
            /**
             * Resamples ${what} into another array. The state carries over from call to call.
             *
             * @param in the input
             * @param out takes the output, and needs room for {@link #outputLength}
             * @return the samples written
             */
            public int process(${type}[] in, ${type}[] out) {
                return process(in, 0, out, 0, in.length);
            }

            /**
             * Resamples a range. The output may overlap it only where the rate falls, and the output starts no later.
             *
             * @param in the input
             * @param inOffset where its range starts
             * @param out takes the output, and needs room for {@link #outputLength}
             * @param outOffset where the output starts
             * @param length the samples of input
             * @return the samples written
             */
            public int process(${type}[] in, int inOffset, ${type}[] out, int outOffset, int length) {
                checkRanges(in.length, inOffset, out.length, outOffset, length, in == out);
                int written = 0;
                for (int done = 0; done < length; ) {
                    int count = Math.min(engine.longestRun() * CHANNELS, length - done);
                    for (int i = 0; i < count; i++) {
                        block[i] = ${load};
                    }
                    int made = engine.run(block, count / CHANNELS, outBlock) * CHANNELS;
                    for (int i = 0; i < made; i++) {
                        out[outOffset + written + i] = ${store};
                    }
                    done += count;
                    written += made;
                }
                recover();
                return written;
            }
            """;

    private static final String WHOLE_SIGNAL = """
            /**
             * Resamples a whole signal. The delay is taken out and the signal's end is kept, so output frame m stands for the
             * time m / {@link #OUTPUT_RATE}. It allocates, and leaves the state of every instance alone.
             *
             * @param signal the input
             * @return the output, which lasts as long
             */
            public ${static}float[] resample(float[] signal) {
                ${name} whole = ${newInstance};
                int length = whole.outputLength(signal.length);
                int skipped = whole.engine.skipDelay() * CHANNELS;
                float[] silence = new float[CHANNELS];
                float[] out = new float[skipped + length + maxOutputLength(CHANNELS)];
                for (int written = whole.process(signal, out); written < skipped + length; ) {
                    written += whole.process(silence, 0, out, written, CHANNELS);
                }
                return java.util.Arrays.copyOfRange(out, skipped, skipped + length);
            }

            private void checkRanges(int inSize, int inOffset, int outSize, int outOffset, int length, boolean same) {
                checkRange(inSize, inOffset, length);
                long needed = engine.outputFrames(length / CHANNELS) * CHANNELS;
                if (outOffset < 0 || needed > (long) outSize - outOffset) {
                    throw new IndexOutOfBoundsException(
                            "the output needs " + needed + " samples from " + outOffset + " in an array of " + outSize);
                }
                boolean overlap = same && inOffset < outOffset + needed && outOffset < inOffset + length;
                if (overlap && (outOffset > inOffset || ${sampleRate} < OUTPUT_RATE)) {
                    throw new IllegalArgumentException("the output would overwrite input that is still to be read");
                }
            }
            """;

    @Override
    public String noun() {
        return "resampler";
    }

    @Override
    public List<Property> properties() {
        return List.of(Property.groupDelay(designs));
    }

    @Override
    public String fields() {
        int frames = resamplers()
                .mapToInt(resampler -> ResamplerEngine.longestOutput(resampler, options))
                .max()
                .orElseThrow();
        return "private final double[] outBlock = new double[" + frames + " * CHANNELS];";
    }

    @Override
    public String constants() {
        return "/** Holds the sample rate of the output in Hz. */\npublic static final double OUTPUT_RATE = "
                + Units.exact(((ResamplerGoal) designs.get(0).goal()).outputRate()) + ";\n\n";
    }

    @Override
    public String methods(Rates rates) {
        // The lowest input rate comes first, and gives the most output.
        Resampler steepest = resamplers().findFirst().orElseThrow();
        StringJoiner methods = new StringJoiner("\n")
                .add(new Template()
                        .with("up", steepest.up())
                        .with("down", steepest.down())
                        .with("downLessOne", steepest.down() - 1)
                        .with("atAnyRate", rates.areListed() ? ", at any of the rates" : "")
                        .fill(LENGTHS));
        for (SampleType type : SampleType.values()) {
            methods.add(type.template()
                    .with("load", type.load("in[inOffset + done + i]"))
                    .with("store", type.store("outBlock[i]"))
                    .fill(METHODS));
        }
        return methods.add(new Template()
                        .with("static", rates.modifier())
                        .with("name", options.outer().simpleName())
                        .with("newInstance", rates.newInstance())
                        .with("sampleRate", rates.areListed() ? "sampleRate" : "SAMPLE_RATE")
                        .fill(WHOLE_SIGNAL))
                .toString();
    }

    @Override
    public String engineMethods() {
        return ResamplerEngine.ABSTRACT;
    }

    @Override
    public String engine(int index) {
        return ResamplerEngine.members(designs.get(index), options);
    }

    private Stream<Resampler> resamplers() {
        return designs.stream().map(design -> (Resampler) design.structure());
    }
}
