package dev.iir.emit;

import dev.iir.emit.kernel.DelayLineEngine;
import dev.iir.emit.text.EngineOptions;
import dev.iir.measure.Design;
import dev.iir.model.Split;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A crossover's class, with {@code split} methods. */
record SplitShape(EngineOptions options, List<Design> designs) implements ClassShape {
    private static final String METHODS = """
            /**
             * Splits ${what} into two bands that sum to the delayed input. The state carries over.
             *
             * @param in the input, which may be one of the outputs
             * @param low takes the low band
             * @param high takes the high band
             */
            public void split(${type}[] in, ${type}[] low, ${type}[] high) {
                split(in, 0, low, 0, high, 0, in.length);
            }

            /**
             * Splits a range. The input's range may overlap an output's, but the outputs' may not overlap each other.
             *
             * @param in the input
             * @param inOffset where its range starts
             * @param low takes the low band
             * @param lowOffset where its range starts
             * @param high takes the high band
             * @param highOffset where its range starts
             * @param length the samples in each range
             */
            public void split(
                    ${type}[] in, int inOffset, ${type}[] low, int lowOffset, ${type}[] high, int highOffset, int length) {
                checkRange(in.length, inOffset, length);
                checkRange(low.length, lowOffset, length);
                checkRange(high.length, highOffset, length);
                if (low == high && Math.abs(lowOffset - highOffset) < length) {
                    throw new IllegalArgumentException("the ranges of low and high overlap");
                }
                // From the place of one output, the input cannot be overwritten before it is read.
                System.arraycopy(in, inOffset, high, highOffset, length);
                for (int done = 0; done < length; ) {
                    int count = Math.min(block.length, length - done);
                    for (int i = 0; i < count; i++) {
                        block[i] = ${load};
                    }
                    engine.split(block, lowBlock, count / CHANNELS);
                    for (int i = 0; i < count; i++) {
                        low[lowOffset + done + i] = ${storeLow};
                        high[highOffset + done + i] = ${storeHigh};
                    }
                    done += count;
                }
                recover();
            }
            """;

    @Override
    public String noun() {
        return "crossover";
    }

    @Override
    public List<Property> properties() {
        return List.of(Property.groupDelay(designs), Property.DELAY_LINE);
    }

    @Override
    public String fields() {
        return "private final double[] lowBlock = new double[block.length];";
    }

    @Override
    public String methods(Rates rates) {
        return Stream.of(SampleType.values())
                .map(type -> type.template()
                        .with("load", type.load("high[highOffset + done + i]"))
                        .with("storeLow", type.store("lowBlock[i]"))
                        .with("storeHigh", type.store("block[i]"))
                        .fill(METHODS))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public String engineMethods() {
        return "abstract void split(double[] high, double[] low, int frames);";
    }

    @Override
    public String engine(int index) {
        return DelayLineEngine.ofSplit(
                (Split) designs.get(index).structure(), designs.get(index).goal(), options);
    }
}
