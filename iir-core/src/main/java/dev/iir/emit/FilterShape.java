package dev.iir.emit;

import dev.iir.emit.kernel.CascadeKernel;
import dev.iir.emit.kernel.DelayLineEngine;
import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.measure.Design;
import dev.iir.model.Cascade;
import dev.iir.model.DelayLine;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A class with {@code process} methods that work in place. */
final class FilterShape implements ClassShape {
    private static final String ARRAY_METHODS = """
            /**
             * Filters ${what} in place. The state carries over from call to call.
             *
             * @param samples the input, and then the output
             */
            public void process(${type}[] samples) {
                process(samples, 0, samples.length);
            }

            /**
             * Filters a range in place.
             *
             * @param samples the input, and then the output
             * @param offset where the range starts
             * @param length the samples in it
             */
            public void process(${type}[] samples, int offset, int length) {
                checkRange(samples.length, offset, length);
                ${body}
                recover();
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
            public void process(${type}[] in, int inOffset, ${type}[] out, int outOffset, int length) {
                checkRange(in.length, inOffset, length);
                checkRange(out.length, outOffset, length);
                System.arraycopy(in, inOffset, out, outOffset, length);
                process(out, outOffset, length);
            }
            """;

    private static final String BUFFER_METHOD = """
            /**
             * Filters ${what} in place, from the position to the limit, which stay as they are.
             *
             * @param samples the input, and then the output; it may be direct, or a view of bytes
             */
            public void process(java.nio.${Buffer} samples) {
                int offset = samples.position(), length = samples.remaining();
                if (samples.hasArray()) {
                    process(samples.array(), samples.arrayOffset() + offset, length);
                    return;
                }
                checkRange(samples.limit(), offset, length);
                if (samples.isReadOnly()) {
                    throw new java.nio.ReadOnlyBufferException();
                }
                ${body}
                recover();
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
                if (channels.length != CHANNELS) {
                    throw new IllegalArgumentException(channels.length + " arrays for " + CHANNELS + " channels");
                }
                for (float[] channel : channels) {
                    if (offset < 0 || frames < 0 || frames > channel.length - offset) {
                        throw new IndexOutOfBoundsException(frames + " frames from " + offset + " in " + channel.length);
                    }
                }
                for (int at = offset, end = offset + frames; at < end; ) {
                    int taken = Math.min(BLOCK, end - at), count = taken * CHANNELS;
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        float[] samples = channels[channel];
                        for (int i = 0; i < taken; i++) {
                            ${block}[i * CHANNELS + channel] = samples[at + i];
                        }
                    }
                    ${run}
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        float[] samples = channels[channel];
                        for (int i = 0; i < taken; i++) {
                            samples[at + i] = ${toFloat}${block}[i * CHANNELS + channel];
                        }
                    }
                    at += taken;
                }
                recover();
            }
            """;

    private static final String CONVERTING = """
            for (int at = ${from}, end = offset + length; at < end; ) {
                int count = Math.min(${block}.length, end - at);
                for (int i = 0; i < count; i++) {
                    ${block}[i] = ${load};
                }
                ${run}
                for (int i = 0; i < count; i++) {
                    ${store};
                }
                at += count;
            }
            """;

    private static final String THROUGH_FLOATS = """
            private void runFloats(float[] samples, int offset, int length) {
                int done = engine.runSteps(samples, offset, length / CHANNELS) * CHANNELS;
                ${rest}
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
                if (!Double.isFinite(output + sample)) {
                    recover();
                }
                return (float) output;
            }
            """;

    private final EngineOptions options;
    private final List<Design> designs;

    /** False if the filter has a delay line at any of its sample rates. */
    private final boolean allCascades;

    /** Empty unless every design may have float lanes. */
    private final List<CascadeKernel> floatKernels = new ArrayList<>();

    FilterShape(FilterSpec spec, List<Design> designs) {
        this.designs = designs;
        options = EngineOptions.of(spec, spec.channels() == 1);
        allCascades = designs.stream().allMatch(design -> design.structure() instanceof Cascade);
        if (spec.kernel() == Kernel.VECTOR && allCascades) {
            designs.forEach(design -> CascadeKernel.withFloatLanes(design.cascade(), design.goal())
                    .ifPresent(floatKernels::add));
        }
        if (floatKernels.size() < designs.size()) {
            floatKernels.clear();
        }
    }

    @Override
    public String noun() {
        return "filter";
    }

    @Override
    public EngineOptions options() {
        return options;
    }

    @Override
    public List<Property> properties() {
        Property delay = Property.groupDelay(designs);
        return allCascades ? List.of(delay) : List.of(delay, Property.DELAY_LINE);
    }

    @Override
    public String fields() {
        return hasFloatLanes() ? "private final float[] floats = new float[block.length];" : "";
    }

    @Override
    public String methods(Rates rates) {
        StringJoiner methods = new StringJoiner("\n");
        for (SampleType type : SampleType.values()) {
            String body = hasFloatLanes() && type == SampleType.FLOAT
                    ? "runFloats(samples, offset, length);"
                    : converting(type, "samples[at + i]", "samples[at + i] = %s");
            methods.add(type.template().with("body", body).fill(ARRAY_METHODS));
        }
        for (SampleType type : List.of(SampleType.FLOAT, SampleType.SHORT)) {
            methods.add(type.template()
                    .with("Buffer", type == SampleType.FLOAT ? "FloatBuffer" : "ShortBuffer")
                    .with("body", converting(type, "samples.get(at + i)", "samples.put(at + i, %s)"))
                    .fill(BUFFER_METHOD));
        }
        String block = hasFloatLanes() ? "floats" : "block";
        methods.add(
                options.takesSingleSamples()
                        ? ONE_SAMPLE
                        : new Template()
                                .with("block", block)
                                .with("run", run(block))
                                .with("toFloat", hasFloatLanes() ? "" : "(float) ")
                                .fill(PLANAR_METHOD));
        if (allCascades) {
            methods.add(SectionMethods.of(rates));
        }
        if (hasFloatLanes()) {
            String rest = loop("offset + done", "block", "samples[at + i]", "samples[at + i] = (float) block[i]");
            methods.add(new Template().with("rest", rest).fill(THROUGH_FLOATS));
        }
        return methods.toString();
    }

    @Override
    public String engineMethods() {
        StringJoiner methods =
                new StringJoiner("\n\n").add("abstract void run(double[] samples, int offset, int frames);");
        if (hasFloatLanes()) {
            methods.add("abstract int runSteps(float[] samples, int offset, int frames);");
        }
        if (options.takesSingleSamples()) {
            methods.add("abstract double step(double sample);");
        }
        return (allCascades ? methods.add(SectionMethods.ABSTRACT) : methods).toString();
    }

    @Override
    public String engine(int index) {
        Design design = designs.get(index);
        if (design.structure() instanceof DelayLine line) {
            return DelayLineEngine.ofFilter(line, design.goal(), options);
        }
        CascadeKernel kernel = hasFloatLanes()
                ? floatKernels.get(index)
                : CascadeKernel.forDoubles(design.cascade(), design.goal(), options.kernel());
        return kernel.members(options) + (allCascades ? SectionMethods.ofEngine(options) : "");
    }

    private boolean hasFloatLanes() {
        return !floatKernels.isEmpty();
    }

    /** Filters a block at a time. {@code read} gives sample at + i, and {@code write} sets it to its {@code %s}. */
    private String converting(SampleType type, String read, String write) {
        boolean inFloats = hasFloatLanes() && type != SampleType.DOUBLE;
        String result =
                inFloats && type == SampleType.FLOAT ? "floats[i]" : type.store(inFloats ? "floats[i]" : "block[i]");
        return loop("offset", inFloats ? "floats" : "block", type.load(read), write.replace("%s", result));
    }

    private static String loop(String from, String block, String load, String store) {
        return new Template()
                .with("from", from)
                .with("block", block)
                .with("load", load)
                .with("run", run(block))
                .with("store", store)
                .fill(CONVERTING);
    }

    private static String run(String block) {
        return block.equals("block") ? "engine.run(block, 0, count / CHANNELS);" : "runFloats(floats, 0, count);";
    }
}
