package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.Stages;
import dev.iir.model.BankGoal;
import dev.iir.model.Structure;
import java.util.List;
import java.util.stream.IntStream;

/** A class with {@code split} methods, which give each band an array of its own. */
final class SplitterApi implements Api {
    private static final String BANDS = """
            /** The outputs of {@code split}, lowest first. */
            public static final int BANDS = ${bands};

            """;

    private static final String FIELDS = """
            private final double[] block = new double[BLOCK];

            /** The arrays that the bands go to, and where in them. */
            private final $Object[] outputs = new $Object[BANDS];

            private final int[] offsets = new int[BANDS];
            """;

    private static final String CENTRES = """
            /**
             * Lists the exact centres of the bands.
             *
             * @return in Hz, lowest first
             */
            public static double[] centerFrequencies() {
                return new double[] ${centres};
            }
            """;

    private static final String METHODS = """
            /**
             * Splits ${what} into bands. The state carries over from call to call.
             *
             * @param in the input, which may be one of the bands
             * @param bands {@link #BANDS} different arrays, lowest band first
             */
            public void split(${type} in, ${type}[] bands) {
                split(in, 0, bands, 0, in.length);
            }

            /**
             * Splits a range.
             *
             * @param in the input, which may be one of the bands
             * @param inOffset where its range starts
             * @param bands {@link #BANDS} different arrays, lowest band first
             * @param bandOffset where the range starts in each
             * @param length the samples in each range
             */
            public void split(${type} in, int inOffset, ${type}[] bands, int bandOffset, int length) {
                aimAt(bands, bandOffset, length);
                splitRange(in, inOffset, length);
            }
            """;

    private static final String TWO_BANDS = """
            /**
             * Splits ${what} into the two bands.
             *
             * @param in the input, which may be one of the outputs
             * @param low takes the low band
             * @param high takes the high band
             */
            public void split(${type} in, ${type} low, ${type} high) {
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
            public void split(${type} in, int inOffset, ${type} low, int lowOffset, ${type} high, int highOffset, int length) {
                aimAt(low, lowOffset, high, highOffset, length);
                splitRange(in, inOffset, length);
            }
            """;

    private static final String AIM_AT_TWO = """
            private void aimAt($Object low, int lowOffset, $Object high, int highOffset, int length) {
                checkRange($Array.getLength(low), lowOffset, length);
                checkRange($Array.getLength(high), highOffset, length);
                if (low == high && $Math.abs(lowOffset - highOffset) < length) {
                    throw new $IllegalArgumentException("the ranges of low and high overlap");
                }
                outputs[0] = low;
                outputs[1] = high;
                offsets[0] = lowOffset;
                offsets[1] = highOffset;
            }
            """;

    private static final String PRIVATE = """
            private void aimAt($Object[] bands, int offset, int length) {
                if (bands.length != BANDS) {
                    throw new $IllegalArgumentException(bands.length + " arrays for " + BANDS + " bands");
                }
                ${known}
                for (int k = 0; k < BANDS; k++) {
                    checkRange($Array.getLength(bands[k]), offset, length);
                    for (int other = 0; other < k${unlessKnown}; other++) {
                        if (bands[other] == bands[k]) {
                            throw new $IllegalArgumentException("bands " + other + " and " + k + " are the same array");
                        }
                    }
                }
                $System.arraycopy(bands, 0, outputs, 0, BANDS);
                $Arrays.fill(offsets, offset);
            }

            private void splitRange($Object in, int inOffset, int length) {
                checkRange($Array.getLength(in), inOffset, length);
                // From the place of one output, the input cannot be overwritten before it is read.
                $Object source = outputs[0];
                int start = offsets[0];
                $System.arraycopy(in, inOffset, source, start, length);
                for (int done = 0, count; done < length${inFrames}; done += count) {
                    count = $Math.min(BLOCK, length${inFrames} - done);
                    ${channels}
                }
                recover();
            }

            private static void store(double[] band, $Object samples, int offset, ${where}, int count) {
                for (int i = 0; i < count; i++) {
                    write(${target}, band[i]);
                }
            }
            """;

    private static final String CHANNEL = """
            for (int i = 0; i < count; i++) {
                block[i] = read(${source});
            }
            for (int k = 0; k < BANDS; k++) {
                store(${engine}.band(k, block, count), outputs[k], offsets[k], ${where}, count);
            }
            """;

    private final Frame frame;
    private final OneRate rate;
    private final int bands;

    SplitterApi(Frame frame) {
        this.frame = frame;
        Structure structure = frame.designs().get(0).structure();
        rate = new OneRate(frame, structure.storedFrames() > 0 ? List.of(Figure.DELAY_LINE) : List.of());
        bands = structure.outputs().size();
    }

    @Override
    public String usage() {
        return rate.usage("splitter", bands == 2 ? "split(in, low, high);" : "split(in, bands);");
    }

    @Override
    public String members() {
        Template template = frame.template()
                .with("bands", bands)
                .with("source", SampleType.place(frame, "source", "start", "done + i"))
                .with("target", SampleType.place(frame, "samples", "offset", "done + i"))
                .with("where", frame.isMono() ? "done" : "done, channel")
                .with(
                        "known",
                        bands == 2
                                ? ""
                                : "// The arrays of the call before were told apart then.\nboolean known = $Arrays.equals(bands, outputs);")
                .with("unlessKnown", bands == 2 ? "" : " && !known");
        template.with("channels", frame.eachChannel(template.fill(CHANNEL)))
                .with("where", frame.isMono() ? "int done" : "int done, int channel");
        return String.join(
                "\n",
                rate.declarations(template.fill(BANDS), FIELDS),
                rate.construction(),
                frame.designs().get(0).goal() instanceof BankGoal bank
                        ? template.with(
                                        "centres",
                                        Template.array(IntStream.range(0, bands)
                                                .mapToDouble(bank::centreInHertz)
                                                .toArray()))
                                .fill(CENTRES)
                        : "",
                SampleType.each(SampleType.ARRAYS, template, bands == 2 ? TWO_BANDS + "\n" + METHODS : METHODS),
                frame.resets(""),
                bands == 2 ? AIM_AT_TWO : "",
                template.fill(PRIVATE),
                SampleType.accessors(frame, SampleType.ARRAYS, false),
                frame.checks(""));
    }

    @Override
    public String engines() {
        return frame.engines(
                frame.emitters().map(Stages::splitter).toList(),
                List.of("double[] band(int k, double[] block, int frames)", "void reset(double level)"));
    }
}
