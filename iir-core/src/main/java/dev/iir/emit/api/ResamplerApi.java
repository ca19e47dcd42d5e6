package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.Stages;
import dev.iir.model.Conversion;
import dev.iir.model.Limits;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A resampler's class, whose methods write another number of samples than they read. */
record ResamplerApi(Frame frame, RatePairs rates) implements Api {
    private static final String FIELDS = """
            /** Time is counted in ticks, so that nothing drifts. An input comes every {@code up}, an output every {@code down}. */
            private final long up${nominalDown};

            private ${final}long down;

            /** The ticks from the next input to the next output. It is negative if {@code pull} has left outputs over. */
            private long time;

            /** The frames of input whose output fits the block for it. */
            private final int longestRun;

            private final double[]${perChannel} ${inputs} = new double${channels}[BLOCK];
            private final double[]${perChannel} ${outputs};

            /** The frames at the start of the output block that were computed, and not yet written. */
            private int held;
            """;

    private static final String DRIFT = """
            /** The share by which {@link #adjustRate} may move the ratio. */
            public static final double DRIFT = ${drift};
            """;

    private static final String LENGTHS = """
            /**
             * Tells how much the next call of {@code process} will write. That varies from call to call.
             *
             * @param length the samples that it will be given
             * @return exactly the samples that it will write
             */
            public int outputLength(int length) {
                checkRange(length, 0, length);
                return $toLength(outputFrames(length${inFrames})${perFrame});
            }

            /**
             * Tells the room that any call of {@code process} needs, for sizing a buffer once.
             *
             * @param length the most samples that it will be given
             * @return the size for its output
             */
            public ${staticIfKnown}int maxOutputLength(int length) {
                checkRange(length, 0, length);
                return $toLength(${mostFrames}${perFrame});
            }

            /**
             * Tells how much input the next call of {@code pull} will read.
             *
             * @param outputLength the samples that it will be asked for
             * @return the fewest samples that bring that much more output
             */
            public int inputLength(int outputLength) {
                checkRange(outputLength, 0, outputLength);
                return $toLength(inputFrames(outputLength${inFrames})${perFrame});
            }

            /**
             * Tells how much {@code flush} would write now.
             *
             * @return the samples of the stream's tail
             */
            public int flushLength() {
                return $toLength(outputFrames(tailFrames())${perFrame});
            }
            """;

    private static final String ARRAY_METHODS = """
            /**
             * Resamples ${what} into another array. The state carries over from call to call.
             *
             * @param in the input
             * @param out takes the output, and needs room for {@link #outputLength}
             * @return the samples written
             */
            public int process(${type} in, ${type} out) {
                return process(in, 0, out, 0, in.length);
            }

            /**
             * Resamples a range. ${overlap}
             *
             * @param in the input
             * @param inOffset where its range starts
             * @param out takes the output, and needs room for {@link #outputLength}
             * @param outOffset where the output starts
             * @param length the samples of input
             * @return the samples written
             */
            public int process(${type} in, int inOffset, ${type} out, int outOffset, int length) {
                checkRange(in.length, inOffset, length);
                int wanted = fitting(length${inFrames}, out.length, outOffset${stride});
                return convertArrays(in, inOffset, length${inFrames}, out, outOffset, wanted);
            }

            /**
             * Writes an exact amount, as a device's callback must. Outputs left over come first in the next call.
             *
             * @param in holds {@link #inputLength} samples, all of which are read
             * @param inOffset where they start
             * @param out takes the output
             * @param outOffset where the output starts
             * @param outputLength the samples to write
             */
            public void pull(${type} in, int inOffset, ${type} out, int outOffset, int outputLength) {
                checkRange(out.length, outOffset, outputLength);
                int length = inputLength(outputLength);
                checkRange(in.length, inOffset, length);
                convertArrays(in, inOffset, length${inFrames}, out, outOffset, outputLength${inFrames});
            }

            /**
             * Ends a stream: writes the tail that the delay has held back, and returns to silence.
             *
             * @param out takes the tail, and needs room for {@link #flushLength}
             * @return the samples written
             */
            public int flush(${type} out) {
                return flushInto(out, out.length);
            }

            /**
             * Resamples a whole signal, with the delay taken out and the end kept. It allocates, and changes no instance.
             *
             * @param signal the input
             * @return the output, which lasts as long
             */
            public ${static}${type} resample(${type} signal) {
                $Self whole = ${twin};
                ${type} out = new ${element}[whole.outputLength(signal.length)];
                whole.convertWhole(signal, signal.length${inFrames}, out, out.length${inFrames});
                return out;
            }
            """;

    private static final String BUFFER_METHOD = """
            /**
             * Resamples as much as there is room for, and advances both positions.
             *
             * @param in the input, from its position to its limit
             * @param out takes the output, and shares no memory with the input
             * @return the samples written
             */
            public int process(${type} in, ${type} out) {
                return convertBuffers(in, out);
            }
            """;

    private static final String PLANAR_METHOD = """
            /**
             * Resamples a range of each channel, where each has an array of its own.
             *
             * @param in {@link #CHANNELS} arrays of input
             * @param inOffset where the range starts in each
             * @param out as many arrays, which take the output
             * @param outOffset where the output starts in each
             * @param frames the samples of input in each
             * @return the samples written to each
             */
            public int process(float[][] in, int inOffset, float[][] out, int outOffset, int frames) {
                checkPlanes(in, inOffset, frames);
                checkCount(out.length);
                int wanted = $Integer.MAX_VALUE;
                for (float[] channel : out) {
                    wanted = $Math.min(wanted, fitting(frames, channel.length, outOffset, 1));
                    for (float[] other : in) {
                        checkOverlap(other == channel, inOffset, frames, outOffset, wanted);
                    }
                }
                convert(in, inOffset, frames, out, outOffset, wanted);
                return wanted;
            }
            """;

    private static final String ADJUST_RATE = """
            /**
             * Moves the output rate, from the next output on and with no click. The bands stay where they are.
             *
             * @param factor what the nominal output rate is multiplied by, within {@link #DRIFT} of 1. A reset keeps it.
             */
            public void adjustRate(double factor) {
                if (!($Math.abs(factor - 1) <= DRIFT + 1e-15)) {
                    throw new $IllegalArgumentException("the factor " + factor + " is outside the range from ${least} to ${most}");
                }
                down = $Math.round(nominalDown / factor);
                // Outputs left over are computed again, at their new times.
                held = 0;
                ${retime}
            }
            """;

    private static final String PRIVATE = """
            private long outputFrames(long inputFrames) {
                return $Math.max(0, $floorOf(inputFrames, up, down - 1 - time, down));
            }

            private long inputFrames(long outputFrames) {
                return outputFrames == 0 ? 0 : $Math.max(0, $floorOf(outputFrames - 1, down, time, up) + 1);
            }

            private int tailFrames() {
                return (int) $Math.ceil($Math.max(0, groupDelay()));
            }

            /** The frames of output that so many of input bring, if an array has room for them. ${mayWait}*/
            private int fitting(int frames, int size, int offset${strideParameter}) {
                long due = outputFrames(frames), room = ((long) size - offset)${overStride};
                if (offset < 0 || offset > size || due${lessLeftOver} > room) {
                    throw new $IndexOutOfBoundsException("the output needs " + due${timesStride} + " samples from " + offset + " in an array of " + size);
                }
                return (int) $Math.min(due, room);
            }

            private ${staticIfDrifts}void checkOverlap(boolean same, int inOffset, int inLength, int outOffset, int outLength) {
                if (same && inOffset < outOffset + outLength && outOffset < inOffset + inLength${unlessBehind}) {
                    throw new $IllegalArgumentException("the output would overwrite input that is still to be read");
                }
            }

            private int convertArrays($Object in, int inOffset, int frames, $Object out, int outOffset, int wanted) {
                checkOverlap(in == out, inOffset, frames${perFrame}, outOffset, wanted${perFrame});
                convert(in, inOffset, frames, out, outOffset, wanted);
                return wanted${perFrame};
            }

            private int convertBuffers($Buffer in, $Buffer out) {
                if (out.isReadOnly()) {
                    throw new $ReadOnlyBufferException();
                }
                if (in == out) {
                    throw new $IllegalArgumentException("one buffer cannot be both the input and the output");
                }
                long room = out.remaining()${inFrames};
                int frames = (int) $Math.min(in.remaining()${inFrames}, $Math.max(inputFrames(room), inputFrames(room + 1) - 1));
                int wanted = (int) $Math.min(room, outputFrames(frames));
                convert(in, in.position(), frames, out, out.position(), wanted);
                in.position(in.position() + frames${perFrame});
                out.position(out.position() + wanted${perFrame});
                return wanted${perFrame};
            }

            private int flushInto($Object out, int size) {
                int length = flushLength();
                checkRange(size, 0, length);
                convert(null, 0, tailFrames(), out, 0, length${inFrames});
                reset();
                return length;
            }

            /** Silence before the signal makes its delay end on an output. The outputs up to that one are dropped. */
            private void convertWhole($Object signal, int frames, $Object out, int outFrames) {
                double delay = $Math.max(0, ${alignment});
                int lead = 0;
                long dropped;
                ${align}
                int early = (int) outputFrames(lead);
                convert(null, 0, lead, null, 0, early);
                int read = convertThenSilence(signal, 0, frames, null, $toLength(dropped - early));
                convertThenSilence(signal, read, frames, out, outFrames);
            }

            /** Writes so many frames, from the signal as far as it goes. Returns how far it has been read. */
            private int convertThenSilence($Object signal, int from, int to, $Object out, int wanted) {
                int needed = $toLength(inputFrames(wanted)), real = $Math.min(needed, to - from);
                int first = (int) $Math.min(wanted, outputFrames(real));
                convert(signal, from${perFrame}, real, out, 0, first);
                convert(null, 0, needed - real, out, first${perFrame}, wanted - first);
                return from + real;
            }

            /** Reads and writes exactly so many frames. A null input is silence, and a null output is dropped. */
            private void convert($Object in, int inOffset, int frames, $Object out, int outOffset, int wanted) {
                int done = 0, written = 0;
                do {
                    int count = $Math.min(longestRun, frames - done), made = 0, given = 0;
                    ${load}
                    ${run}
                    held = made - given;
                    done += count;
                    written += given;
                } while (done < frames);
                time += wanted * down - frames * up;
                recover();
            }
            """;

    private static final String ALIGN_BY_SILENCE = """
            long ticks = $Math.round(delay * up);
            for (; ticks % down != 0; ticks += up) {
                lead++;
            }
            dropped = ticks / down;
            """;

    private static final String ALIGN_BY_CLOCK = """
            // With terms this large that would take too much silence, so the clock is set instead.
            double late = delay * up / down;
            dropped = (long) late;
            time = (long) ((late - dropped) * down);
            ${retime}
            """;

    private static final String LOAD = """
            for (int i = 0; i < count; i++) {
                ${input}[i] = read(${source});
            }
            """;

    private static final String RUN = """
            made = ${engine}.run(${input}, count, ${output}, held);
            given = $Math.min(made, wanted - written);
            for (int i = 0; i < given; i++) {
                write(${target}, ${output}[i]);
            }
            $System.arraycopy(${output}, given, ${output}, 0, made - given);
            """;

    ResamplerApi(Frame frame) {
        this(frame, new RatePairs(frame));
    }

    @Override
    public String usage() {
        return rates.usage();
    }

    @Override
    public String members() {
        boolean mono = frame.isMono();
        boolean drifts = rates.drift() > 0;
        Template template = frame.template()
                .with("drift", Units.exact(rates.drift()))
                .with("least", Units.typed(1 - rates.drift()))
                .with("most", Units.typed(1 + rates.drift()))
                .with("nominalDown", drifts ? ", nominalDown" : "")
                .with("final", drifts ? "" : "final ")
                .with("perChannel", mono ? "" : "[]")
                .with("channels", mono ? "" : "[CHANNELS]")
                .with("inputs", mono ? "input" : "inputs")
                .with("outputs", mono ? "output" : "outputs")
                .with("input", mono ? "input" : "inputs[channel]")
                .with("output", mono ? "output" : "outputs[channel]")
                .with("source", SampleType.place(frame, "in", "inOffset", "done + i"))
                .with("target", SampleType.place(frame, "out", "outOffset", "written + i"))
                .with("stride", mono ? "" : ", CHANNELS")
                .with("strideParameter", mono ? "" : ", int stride")
                .with("overStride", mono ? "" : " / stride")
                .with("timesStride", mono ? "" : " * stride")
                .with("mayWait", drifts ? "" : "Outputs left over may wait longer. ")
                .with("lessLeftOver", drifts ? "" : " - outputFrames(0)")
                .with("staticIfDrifts", drifts ? "static " : "")
                .with("unlessBehind", drifts ? "" : " && (outOffset > inOffset || up > down)")
                .with(
                        "overlap",
                        drifts
                                ? "The output may not overlap it."
                                : "The output may overlap it only where the rate falls, and the output starts no later.")
                .with("staticIfKnown", rates.steepest().isPresent() ? "static " : "")
                .with("mostFrames", mostFrames())
                .with("static", rates.modifier())
                .with("twin", rates.twin())
                .with("alignment", rates.alignment())
                .with("retime", frame.eachChannel("${engine}.retime(time, down);"));
        template.with("load", frame.eachChannel(template.fill(LOAD)))
                .with("run", frame.eachChannel(template.fill(RUN)))
                .with(
                        "align",
                        rates.isContinuous()
                                ? "if (down <= " + Limits.RATIO + ") {\n" + ALIGN_BY_SILENCE.indent(4)
                                        + Template.block("} else", template.fill(ALIGN_BY_CLOCK))
                                : ALIGN_BY_SILENCE);
        return String.join(
                "\n",
                drifts ? template.fill(DRIFT) : "",
                rates.declarations(),
                template.fill(FIELDS),
                rates.construction(),
                template.fill(LENGTHS),
                SampleType.each(SampleType.ARRAYS, template, ARRAY_METHODS),
                SampleType.each(SampleType.BUFFERS, template, BUFFER_METHOD),
                mono ? "" : PLANAR_METHOD,
                drifts ? template.fill(ADJUST_RATE) : "",
                frame.resets("time = 0;\nheld = 0;\n" + frame.eachChannel("${engine}.rewind();")),
                template.fill(PRIVATE),
                rates.helpers(),
                SampleType.accessors(frame, SampleType.allOf(frame), true),
                frame.checks(template.fill("$Arrays.fill(${output}, 0, held, 0);")),
                mono ? "" : Frame.CHECK_PLANES);
    }

    @Override
    public String engines() {
        List<String> signatures = new ArrayList<>(List.of(
                "int run(double[] in, int frames, double[] out, int at)",
                "void rewind()",
                "double reset(double level)"));
        signatures.addAll(rates.isContinuous() ? List.of("void retime(long time, long step)") : List.of());
        return frame.engines(frame.emitters().map(Stages::resampler).toList(), signatures);
    }

    /** Where the ratio is not fixed, there is room for the outputs that {@code pull} may leave over too. */
    private String mostFrames() {
        String frames = frame.isMono() ? "length" : "length / CHANNELS";
        Optional<Conversion> steepest = rates.steepest();
        return steepest.flatMap(Conversion::ratio)
                .filter(unused -> rates.drift() == 0)
                .map(ratio -> "$floorOf(" + frames + ", " + ratio.up() + "L, " + (ratio.down() - 1) + "L, "
                        + ratio.down() + "L)")
                .orElseGet(() -> "(long) ((" + frames + " + 1.0) * "
                        + steepest.map(known -> Units.exact(known.ratios().max()))
                                .orElse("outputRate / sampleRate")
                        + (rates.drift() > 0 ? " * (1 + DRIFT)" : "") + " + 1)");
    }
}
