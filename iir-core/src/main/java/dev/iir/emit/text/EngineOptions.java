package dev.iir.emit.text;

import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;

/**
 * What the code of an engine must know of the class around it. An engine is the nested class that holds one design's
 * coefficients, state and inner loop.
 *
 * @param extendsBase whether it extends a base class, as it does where there is one engine for each sample rate
 * @param takesSingleSamples whether it needs {@code step}
 */
public record EngineOptions(
        ClassName outer, int channels, Kernel kernel, boolean extendsBase, boolean takesSingleSamples) {
    /** Samples converted at a time: enough to hide the cost of a pass, few enough for the first-level cache. */
    private static final int BLOCK_SAMPLES = 1024;

    private static final int LEAST_BLOCK_FRAMES = 128;

    public static EngineOptions of(FilterSpec spec, boolean takesSingleSamples) {
        return new EngineOptions(
                spec.className(), spec.channels(), spec.kernel(), spec.listsRates(), takesSingleSamples);
    }

    /** For a hole that stands alone on its line. */
    public String override() {
        return extendsBase ? "@Override" : "";
    }

    public int blockFrames() {
        return Math.max(LEAST_BLOCK_FRAMES, BLOCK_SAMPLES / Integer.highestOneBit(channels));
    }

    /** Java forbids a nested class the name of a class around it. */
    public String nestedName(String wanted) {
        return wanted.equals(outer.simpleName()) ? wanted + "State" : wanted;
    }

    /** For an engine inside this one. */
    public EngineOptions forPart() {
        return new EngineOptions(outer, channels, kernel, false, false);
    }
}
