package dev.iir.emit.resampler;

import dev.iir.emit.text.EngineOptions;
import dev.iir.emit.text.Template;
import dev.iir.measure.Design;
import dev.iir.measure.ResamplerForm;
import dev.iir.model.Resampler;

/** Writes a resampler's engine: the counting and the state that every form shares, around one {@link Form}. */
public final class ResamplerEngine {
    /** The tables and the inner loops of one form. */
    interface Form {
        /** They include {@code advance}, which takes the frames of one channel. */
        String members();

        /** The state that a constant input of 1 leaves at phase 0. */
        double[] restingState();

        /** The fastest that any part of the state dies away, in powers of ten for each frame of input. */
        double fastestDecay();
    }

    public static final String ABSTRACT = """
            abstract int run(double[] in, int frames, double[] out);

            abstract long outputFrames(long frames);

            abstract int longestRun();

            abstract int skipDelay();
            """;

    private static final int LONGEST_FLUSH_INTERVAL = 512;

    /** Between flushes a state may fall by this many powers of ten, and still be far from subnormal. */
    private static final double SAFE_DECADES = 180;

    private static final String MEMBERS = """
            /** Time is counted in ticks. An input comes every UP ticks, and an output every DOWN. */
            static final int UP = ${up}, DOWN = ${down};

            /** The delay, to the nearest tick. */
            static final long DELAY = ${delay}L;

            /** The state is flushed at fixed counts of frames, so the output does not depend on the size of the blocks. */
            static final int FLUSH_INTERVAL = ${interval};

            /** The state that a constant input of 1 leaves. */
            ${resting}

            final double[][] states = new double[CHANNELS][RESTING.length];
            int sinceFlush;

            /** The ticks from the next input to the next output. It is always under DOWN, so nothing can drift. */
            int phase;

            ${form}

            /** Returns the frames that it wrote. */
            ${override}
            int run(double[] in, int frames, double[] out) {
                int written = 0;
                for (int done = 0; done < frames; ) {
                    int count = Math.min(frames - done, FLUSH_INTERVAL - sinceFlush);
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        int first = done * CHANNELS + channel;
                        advance(states[channel], phase, in, first, count, out, written * CHANNELS + channel);
                    }
                    int made = (int) outputFrames(count);
                    phase += made * DOWN - count * UP;
                    written += made;
                    done += count;
                    sinceFlush += count;
                    if (sinceFlush == FLUSH_INTERVAL) {
                        sinceFlush = 0;
                        for (double[] state : states) {
                            flush(state);
                        }
                    }
                }
                return written;
            }

            ${override}
            long outputFrames(long frames) {
                return (frames * UP - phase + DOWN - 1) / DOWN;
            }

            /** The most frames of input whose output fits the block for it. */
            ${override}
            int longestRun() {
                return ${longestRun};
            }

            /** Moves the outputs later by the part of the delay under one of them, and returns the whole ones left. */
            ${override}
            int skipDelay() {
                phase = (int) (DELAY % DOWN);
                return (int) (DELAY / DOWN);
            }

            ${override}
            void rewind() {
                sinceFlush = 0;
                phase = 0;
            }

            ${override}
            double reset(int channel, double level) {
                for (int i = 0; i < RESTING.length; i++) {
                    states[channel][i] = level * RESTING[i];
                }
                return level;
            }

            ${override}
            boolean isSpoilt(int channel) {
                double sum = 0;
                for (double value : states[channel]) {
                    sum += value;
                }
                return !Double.isFinite(sum);
            }
            """;

    private ResamplerEngine() {}

    /** The frames of output that one run may write. */
    public static int longestOutput(Resampler resampler, EngineOptions options) {
        return (int) Math.ceil((double) longestRun(resampler, options) * resampler.up() / resampler.down());
    }

    public static String members(Design design, EngineOptions options) {
        Resampler resampler = (Resampler) design.structure();
        ResamplerForm measured =
                ResamplerForm.of(resampler, design.measurement()).orElseThrow();
        Form form = measured instanceof ResamplerForm.InFractions inFractions
                ? new FractionsForm(resampler, inFractions.fractions(), options.kernel())
                : new LatticeForm(resampler, ((ResamplerForm.InLattice) measured).lattice());
        return new Template()
                .with("override", options.override())
                .with("up", resampler.up())
                .with("down", resampler.down())
                .with("delay", Math.max(0, Math.round(design.measurement().delay())))
                .with("interval", Integer.highestOneBit((int)
                        Math.max(1, Math.min(LONGEST_FLUSH_INTERVAL, SAFE_DECADES / form.fastestDecay()))))
                .with("resting", Template.array("RESTING", form.restingState()))
                .with("longestRun", longestRun(resampler, options))
                .with("form", form.members())
                .fill(MEMBERS);
    }

    private static int longestRun(Resampler resampler, EngineOptions options) {
        return Math.max(1, options.blockFrames() * resampler.down() / resampler.phases());
    }
}
