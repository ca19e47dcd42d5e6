package dev.iir.emit.stage;

import dev.iir.emit.code.Template;
import dev.iir.form.Fractions;
import dev.iir.form.Lattice;
import dev.iir.measure.ResamplerForm;
import dev.iir.model.Kernel;
import dev.iir.model.Resampler;
import dev.iir.model.Units;

/** A change of rate by an exact ratio: the clock and the loops that its two forms share. */
record ResamplerCode(Resampler resampler, Kernel kernel, TrimCode trim)
        implements ResamplerForm.Cases<ResamplerCode.Form> {
    /**
     * @param members its tables, and a method {@code advance} with {@link #PARAMETERS}
     * @param resting the state that a constant input of 1 leaves
     */
    record Form(String members, State state, String resting) {
        Form(String members, State state, double[] resting) {
            this(members, state, Template.array(resting));
        }
    }

    static final String PARAMETERS = "int phase, double[] in, int from, int to, double[] out, int at";

    private static final String MEMBERS = """
            /** Time is counted in ticks. An input comes every UP ticks, and an output every DOWN. */
            static final int UP = ${up}, DOWN = ${down};

            /** The state that a constant input of 1 leaves. */
            static final double[] RESTING = ${resting};

            ${fields}

            /** The ticks from the next input to the next output. */
            int phase;

            int run(double[] in, int frames, double[] out, int at) {
                ${loop}
                return at;
            }

            ${form}

            ${trim}

            void rewind() {
                untilFlush = FLUSH_INTERVAL;
                phase = 0;
                ${rewindTrim}
            }

            double reset(double level) {
                for (int i = 0; i < state.length; i++) {
                    state[i] = level * RESTING[i];
                }
                ${resetTrim}
                return level * ${gain};
            }

            ${methods}
            """;

    private static final String STRETCH = """
            advance(phase, in, from, to, out, at);
            int made = ((to - from) * UP - phase + DOWN - 1) / DOWN;
            phase += made * DOWN - (to - from) * UP;
            ${trimCall}
            at += made;
            """;

    private static final String COPY = """


            int run(double[] in, int frames, double[] out, int at) {
                $System.arraycopy(in, 0, out, at, frames);
                return at + frames;
            }

            void rewind() {}

            double reset(double level) {
                return level;
            }

            boolean isFinite() {
                return true;
            }
            """;

    private static final String UP = """
            for (int i = from; i < to; i++) {
                double x = in[i];
                ${input}
                do {
                    int row = phase * ROW;
                    ${output}
                    at++;
                    phase += DOWN;
                } while (phase < UP);
                phase -= UP;
            }
            """;

    /** The same as a counted loop. Scalar code gains a tenth by it, but vectors would be boxed across its branch. */
    private static final String UP_BY_OUTPUTS = """
            int end = at + ((to - from) * UP - phase + DOWN - 1) / DOWN;
            double x = 0;
            for (phase += UP; at < end; at++, phase += DOWN) {
                if (phase >= UP) {
                    phase -= UP;
                    x = in[from++];
                    ${input}
                }
                int row = phase * ROW;
                ${output}
            }
            """;

    private static final String DOWN = """
            for (int i = from; i < to; i++) {
                double x = in[i];
                int row = phase * ROW;
                ${input}
                if (phase < UP) {
                    ${output}
                    at++;
                    phase += DOWN;
                }
                phase -= UP;
            }
            """;

    StageCode code(ResamplerForm measured) {
        if (resampler.up() == resampler.down()) {
            return new StageCode("The two rates are the same, so the samples pass as they are.", COPY);
        }
        Form form = measured.match(this);
        String gain = Units.exact(resampler.lowpass().response(0).re());
        return new StageCode(
                "A lowpass and a change of rate by " + resampler.up() + "/" + resampler.down()
                        + ", with the state of one channel.",
                new Template()
                        .with("up", resampler.up())
                        .with("down", resampler.down())
                        .with("resting", form.resting)
                        .with("fields", form.state.fields())
                        .with(
                                "loop",
                                State.loop(new Template()
                                        .with("trimCall", trim.isNeeded() ? "trim(out, at, at + made);" : "")
                                        .fill(STRETCH)))
                        .with("trim", trim.isNeeded() ? trim.members() : "")
                        .with("rewindTrim", trim.isNeeded() ? "turn = 0;" : "")
                        .with("resetTrim", trim.tracksMean() ? "mean = level * " + gain + ";" : "")
                        .with("form", form.members)
                        .with("gain", gain)
                        .with("methods", form.state.methods(trim.tracksMean() ? "mean = $flushToZero(mean);" : ""))
                        .fill(MEMBERS));
    }

    @Override
    public Form inFractions(Fractions fractions) {
        return new FractionsForm(this, fractions).form();
    }

    @Override
    public Form inLattice(Lattice lattice) {
        return new LatticeForm(this, lattice).form();
    }

    boolean goesUp() {
        return resampler.up() > resampler.down();
    }

    /** With holes for the statements that take an input and that give an output. */
    String loop(boolean inScalars) {
        return goesUp() ? (inScalars ? UP_BY_OUTPUTS : UP) : DOWN;
    }

    /** The name of the count of phases. */
    String phases() {
        return goesUp() ? "UP" : "DOWN";
    }
}
