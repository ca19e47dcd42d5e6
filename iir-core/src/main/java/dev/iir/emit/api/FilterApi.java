package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import java.util.ArrayList;
import java.util.List;

/** A class with {@code process} methods that work in place. */
final class FilterApi implements Api {
    private static final String ARRAY_METHODS = """
            /**
             * Filters ${what} in place. The state carries over from call to call.
             *
             * @param samples the input, and then the output
             */
            public void process(${type} samples) {
                process(samples, 0, samples.length);
            }

            /**
             * Filters a range in place.
             *
             * @param samples the input, and then the output
             * @param offset where the range starts
             * @param length the samples in it
             */
            public void process(${type} samples, int offset, int length) {
                checkRange(samples.length, offset, length);
                ${filter}(samples, offset, length${inFrames});
            }

            /**
             * Filters a range into another, which may overlap it.
             *
             * @param in the input
             * @param inOffset where its range starts
             * @param out the output
             * @param outOffset where its range starts
             * @param length the samples in each range
             */
            public void process(${type} in, int inOffset, ${type} out, int outOffset, int length) {
                checkRange(in.length, inOffset, length);
                checkRange(out.length, outOffset, length);
                $System.arraycopy(in, inOffset, out, outOffset, length);
                process(out, outOffset, length);
            }
            """;

    private static final String BUFFER_METHOD = """
            /**
             * Filters ${what} in place, from the position to the limit, which stay as they are.
             *
             * @param samples the input, and then the output; it may be direct, or a view of bytes
             */
            public void process(${type} samples) {
                if (samples.hasArray()) {
                    process(samples.array(), samples.arrayOffset() + samples.position(), samples.remaining());
                    return;
                }
                checkRange(samples.limit(), samples.position(), samples.remaining());
                if (samples.isReadOnly()) {
                    throw new $ReadOnlyBufferException();
                }
                filter(samples, samples.position(), samples.remaining()${inFrames});
            }
            """;

    private static final String PLANAR_METHOD = """
            /**
             * Filters a range of each channel in place, where each has an array of its own.
             *
             * @param channels {@link #CHANNELS} arrays with the input, and then the output
             * @param offset where the range starts in each
             * @param frames the samples in each range
             */
            public void process(float[][] channels, int offset, int frames) {
                checkPlanes(channels, offset, frames);
                filter(channels, offset, frames);
            }
            """;

    private static final String ONE_SAMPLE = """
            /**
             * Filters one sample. Blocks are faster.
             *
             * @param sample the input
             * @return the output
             */
            public float process(float sample) {
                double output = engine.step(sample);
                if (!$finite(output + sample)) {
                    recover();
                }
                return (float) output;
            }
            """;

    private static final String FILTER = """
            private void ${name}($Object samples, int offset, int frames) {
                for (int done = 0, count; done < frames; done += count) {
                    count = $Math.min(BLOCK, frames - done);
                    ${channels}
                }
                recover();
            }
            """;

    private static final String THROUGH_BLOCK = """
            for (int i = 0; i < count; i++) {
                ${block}[i] = ${narrow}read(${place});
            }
            ${engine}.run(${block}, ${offset}count);
            for (int i = 0; i < count; i++) {
                write(${place}, ${block}[i]);
            }
            """;

    private static final String FILTER_FLOATS = """
            /** A few frames would not repay setting up a block. */
            private void filterFloats(float[] samples, int offset, int frames) {
                if (frames >= ${fewFrames}) {
                    ${asBlock}
                    return;
                }
                double sum = 0;
                for (int i = offset; i < offset + frames${perFrame}; i${nextFrame}) {
                    ${steps}
                }
                if (!$finite(sum)) {
                    recover();
                }
            }
            """;

    private static final String STEP = """
            double output = ${engine}.step(samples[${at}]);
            sum += samples[${at}] + output;
            samples[${at}] = (float) output;
            """;

    private static final int FEW_FRAMES = 8;

    private final Frame frame;
    private final OneRate rate;

    /** False if the filter has a delay line at any of its sample rates. */
    private final boolean allCascades;

    /** Empty unless every design may have float lanes. */
    private final List<StageCode> floatEngines;

    FilterApi(Frame frame) {
        this.frame = frame;
        allCascades = frame.designs().stream()
                .allMatch(design -> design.structure().asCascade().isPresent());
        rate = new OneRate(frame, allCascades ? List.of() : List.of(Figure.DELAY_LINE));
        List<StageCode> possible = frame.emitters()
                .flatMap(stages -> stages.filterWithFloatLanes(true).stream())
                .toList();
        floatEngines = possible.size() == frame.designs().size() ? possible : List.of();
    }

    @Override
    public String usage() {
        return rate.usage("filter", "process(samples);");
    }

    @Override
    public String members() {
        boolean inFloats = !floatEngines.isEmpty();
        return String.join(
                "\n",
                rate.declarations(
                        "",
                        "private final double[] block = new double[BLOCK];\n"
                                + (inFloats ? "private final float[] floats = new float[BLOCK];\n" : "")),
                rate.construction(),
                arrayMethods(SampleType.FLOATS, allCascades ? "filterFloats" : "filter"),
                arrayMethods(SampleType.DOUBLES, inFloats ? "filterInDoubles" : "filter"),
                arrayMethods(SampleType.SHORTS, "filter"),
                SampleType.each(SampleType.BUFFERS, frame.template(), BUFFER_METHOD),
                frame.isMono() ? ONE_SAMPLE : PLANAR_METHOD,
                frame.resets(""),
                allCascades ? SectionMethods.of(frame, rate) + "\n" + filterFloats(inFloats) : "",
                filter("filter", inFloats),
                inFloats ? filter("filterInDoubles", false) : "",
                SampleType.accessors(frame, SampleType.allOf(frame), false),
                frame.checks(""),
                frame.isMono() ? "" : Frame.CHECK_PLANES);
    }

    @Override
    public String engines() {
        boolean steps = frame.isMono() || allCascades;
        List<String> signatures =
                new ArrayList<>(List.of("void run(double[] samples, int frames)", "double reset(double level)"));
        signatures.addAll(
                floatEngines.isEmpty() ? List.of() : List.of("void run(float[] samples, int offset, int frames)"));
        signatures.addAll(steps ? List.of("double step(double sample)") : List.of());
        boolean choosesSections = allCascades && frame.designs().size() > 1;
        signatures.addAll(choosesSections ? List.of(SectionMethods.SIGNATURE) : List.of());
        return frame.engines(
                (floatEngines.isEmpty() ? frame.emitters().map(stages -> stages.filter(steps)) : floatEngines.stream())
                        .map(engine -> choosesSections
                                ? engine.and(Template.block(SectionMethods.SIGNATURE, "return SECTIONS;"))
                                : engine)
                        .toList(),
                signatures);
    }

    private String arrayMethods(SampleType type, String filter) {
        return SampleType.each(List.of(type), frame.template().with("filter", filter), ARRAY_METHODS);
    }

    private String filter(String name, boolean inFloats) {
        String channel = frame.template()
                .with("block", inFloats ? "floats" : "block")
                .with("narrow", inFloats ? "(float) " : "")
                .with("offset", inFloats ? "0, " : "")
                .with("place", SampleType.place(frame, "samples", "offset", "done + i"))
                .fill(THROUGH_BLOCK);
        return new Template()
                .with("name", name)
                .with("channels", frame.eachChannel(channel))
                .fill(FILTER);
    }

    private String filterFloats(boolean inFloats) {
        return frame.template()
                .with("fewFrames", FEW_FRAMES)
                .with(
                        "asBlock",
                        inFloats && frame.isMono()
                                ? "engine.run(samples, offset, frames);\nrecover();"
                                : "filter(samples, offset, frames);")
                .with("nextFrame", frame.isMono() ? "++" : " += CHANNELS")
                .with(
                        "steps",
                        frame.eachChannel(frame.template()
                                .with("at", frame.isMono() ? "i" : "i + channel")
                                .fill(STEP)))
                .fill(FILTER_FLOATS);
    }
}
