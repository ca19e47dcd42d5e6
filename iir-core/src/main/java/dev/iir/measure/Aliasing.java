package dev.iir.measure;

import dev.iir.model.ResamplerGoal;

/**
 * What a resampler makes of a tone besides the tone itself, for the worst tone.
 *
 * @param together all its aliases and images, in dB below the tone
 * @param excess the dB by which the worst one alone is over the limit of its band
 * @param trim how a constant is kept constant. The lowpass gives each phase of the output a slightly different gain, which
 *     would put tones on it. With 1, each output is divided by its phase's gain. That modulates every tone a little, and
 *     where the limits leave no room for that, only the output's level is corrected, which is tracked with this share of
 *     each sample. With 0 nothing is done.
 */
public record Aliasing(double together, double excess, double trim) {
    boolean holds(ResamplerGoal goal) {
        return excess <= Misses.GAIN_TOLERANCE
                && (!goal.together() || together >= goal.attenuation() - Misses.GAIN_TOLERANCE);
    }

    /** A filter that stops 0 Hz has no constant to keep. */
    public static boolean passesConstants(double dcGain) {
        return Math.abs(dcGain) > 0.5;
    }
}
