package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.StageCode;
import dev.iir.emit.stage.Stages;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.wording.Title;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What every kind of class has around its engines: an engine for each channel, resets, and the check of a range. */
record Frame(FilterSpec spec, List<Design> designs) {
    /** Samples converted at a time: enough to hide the cost of a pass, few enough for the first-level cache. */
    private static final int BLOCK_SAMPLES = 1024;

    private static final int LEAST_BLOCK_FRAMES = 128;

    private static final String CONSTANTS = """
            /** ${channelsMeaning} */
            public static final int CHANNELS = ${channels};

            /** The frames that are converted at a time. */
            private static final int BLOCK = ${block};
            """;

    private static final String RESETS = """
            /** Returns to silence. */
            public void reset() {
                reset(0);
            }

            /**
             * Sets the state as if {@code level} had always been the input, so that it starts with no transient.
             *
             * @param level ${levelMeaning}
             */
            public void reset(double level) {
                ${rewind}
                ${reset}
                recover();
            }

            ${resetEach}
            """;

    private static final String RESET_EACH = """
            /**
             * The same with a level of its own for each channel.
             *
             * @param levels {@link #CHANNELS} of them
             */
            public void reset(double[] levels) {
                checkCount(levels.length);
                ${rewind}
                ${resetEach}
                recover();
            }
            """;

    private static final String CHECKS = """
            /** Returns to silence where a NaN or an infinity has reached the state. */
            private void recover() {
                ${recover}
            }

            private static void checkRange(int size, int offset, int length) {
                if (offset < 0 || length < 0 || length > size - offset) {
                    throw new $IndexOutOfBoundsException(length + " samples from " + offset + " in an array of " + size);
                }
                ${wholeFrames}
            }

            ${checkCount}
            """;

    private static final String WHOLE_FRAMES = """
            if (length % CHANNELS != 0) {
                throw new $IllegalArgumentException(length + " samples are not whole frames of " + CHANNELS);
            }
            """;

    private static final String CHECK_COUNT = """
            private static void checkCount(int count) {
                if (count != CHANNELS) {
                    throw new $IllegalArgumentException(count + " arrays or levels for " + CHANNELS + " channels");
                }
            }
            """;

    /** For a class that takes an array for each channel. */
    static final String CHECK_PLANES = """
            private static void checkPlanes(float[][] channels, int offset, int frames) {
                checkCount(channels.length);
                for (float[] channel : channels) {
                    if (offset < 0 || frames < 0 || frames > channel.length - offset) {
                        throw new $IndexOutOfBoundsException(frames + " frames from " + offset + " in " + channel.length);
                    }
                }
            }
            """;

    boolean isMono() {
        return spec.channels() == 1;
    }

    Stream<Stages> emitters() {
        return designs.stream().map(design -> new Stages(design, spec.kernel()));
    }

    /**
     * With the holes that depend on the channels: {@code engine}, {@code perFrame} and {@code inFrames} to convert a count,
     * and {@code channel} to index what each channel has.
     */
    Template template() {
        return new Template()
                .with("engine", isMono() ? "engine" : "engines[channel]")
                .with("channel", isMono() ? "" : "[channel]")
                .with("perFrame", isMono() ? "" : " * CHANNELS")
                .with("inFrames", isMono() ? "" : " / CHANNELS");
    }

    /** Fills the statements, and runs them for each channel. */
    String eachChannel(String statements) {
        String filled = template().fill(statements);
        return isMono() ? filled : Template.block("for (int channel = 0; channel < CHANNELS; channel++)", filled);
    }

    String constants() {
        return new Template()
                .with(
                        "channelsMeaning",
                        isMono()
                                ? "It takes one channel. For interleaved ones, give the spec the key {@code channels}."
                                : "Interleaved channels in a frame. Offsets and lengths count samples, and lengths are whole frames.")
                .with("channels", spec.channels())
                .with("block", Math.max(LEAST_BLOCK_FRAMES, BLOCK_SAMPLES / Integer.highestOneBit(spec.channels())))
                .fill(CONSTANTS);
    }

    String engineField() {
        return isMono() ? "private final $Engine engine;" : "private final $Engine[] engines = new $Engine[CHANNELS];";
    }

    String newEngines(String arguments) {
        return eachChannel("${engine} = " + choice(name -> "new " + name + "(" + arguments + ")") + ";");
    }

    /** An expression in the name of an engine's class. With several designs, the variable {@code design} picks. */
    String choice(UnaryOperator<String> expression) {
        int last = designs.size() - 1;
        return Template.each(0, last, k -> "design == " + k + " ? " + expression.apply(engineName(k)) + " : ")
                + expression.apply(engineName(last));
    }

    /** {@code rewind} comes before the engines are reset. */
    String resets(String rewind) {
        Template template = new Template()
                .with("levelMeaning", isMono() ? "such as the first sample" : "the same in every channel")
                .with("rewind", rewind)
                .with("reset", eachChannel("${engine}.reset($flushToZero(level));"))
                .with("resetEach", eachChannel("${engine}.reset($flushToZero(levels[channel]));"));
        return template.with("resetEach", isMono() ? "" : template.fill(RESET_EACH))
                .fill(RESETS);
    }

    /** {@code alsoSilence} runs for each channel that is silenced. */
    String checks(String alsoSilence) {
        return new Template()
                .with(
                        "recover",
                        eachChannel(
                                Template.block("if (!${engine}.isFinite())", "${engine}.reset(0);\n" + alsoSilence)))
                .with("wholeFrames", isMono() ? "" : WHOLE_FRAMES)
                .with("checkCount", isMono() ? "" : CHECK_COUNT)
                .fill(CHECKS);
    }

    /** One class for each design. Several extend a base class with these methods. */
    String engines(List<StageCode> engines, List<String> signatures) {
        if (engines.size() == 1) {
            return engines.get(0).declaration("private static final class $Engine");
        }
        String base = Stream.concat(signatures.stream(), Stream.of("boolean isFinite()"))
                .map(signature -> "abstract " + signature + ";\n\n")
                .collect(Collectors.joining());
        return new StageCode("One channel of one of the designs.", base)
                        .declaration("private abstract static class $Engine")
                + Template.each(
                        0,
                        engines.size(),
                        k -> engines.get(k)
                                .declaration("private static final class " + engineName(k) + " extends $Engine"));
    }

    private String engineName(int design) {
        if (designs.size() == 1) {
            return "$Engine";
        }
        String rates = Title.rates(List.of(designs.get(design).goal())).replace(" to ", " To ");
        return "$" + Character.toUpperCase(rates.charAt(1))
                + rates.substring(2).replace(" ", "").replaceAll("\\W", "_");
    }
}
