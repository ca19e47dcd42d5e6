package dev.iir.model;

import dev.iir.math.Complex;

/**
 * How a resampler keeps a constant constant. Its lowpass gives each phase of the output a slightly different gain, which
 * would put tones on it.
 */
public sealed interface Trim {
    Trim NONE = new None();
    Trim EACH_OUTPUT = new EachOutput();

    /** The gain from an output to the level that is corrected, at a frequency of the output. */
    Complex tracking(double frequency);

    /** A filter that stops 0 Hz has no constant to keep. */
    static boolean suits(double dcGain) {
        return Math.abs(dcGain) > 0.5;
    }

    /** The tones stay. */
    record None() implements Trim {
        @Override
        public Complex tracking(double frequency) {
            return Complex.ZERO;
        }
    }

    /** Each output is divided by its phase's gain. That modulates every tone a little, so the images need some room. */
    record EachOutput() implements Trim {
        @Override
        public Complex tracking(double frequency) {
            return Complex.ONE;
        }
    }

    /**
     * Only the output's running mean is corrected. No design gets this: it is for old locks whose images have no room.
     *
     * @param pace the share of each output in that mean
     */
    record OfMean(double pace) implements Trim {
        @Override
        public Complex tracking(double frequency) {
            return Complex.polar(1, frequency).plus(pace - 1).inverse().times(pace);
        }
    }
}
