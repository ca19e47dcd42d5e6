package dev.iir.measure;

import dev.iir.model.ResamplerGoal;

/**
 * What a resampler makes of a tone besides the tone itself, for the worst tone.
 *
 * @param together all its aliases and images, in dB below the tone
 * @param excess the dB by which the worst one alone is over the limit of its band
 */
public record Aliasing(double together, double excess) implements KindFigures {
    /** The dB by which they are over the goal's limits. */
    public double over(ResamplerGoal goal) {
        return goal.together() ? Math.max(excess, goal.attenuation() - together) : excess;
    }

    boolean holds(ResamplerGoal goal) {
        return over(goal) <= Misses.GAIN_TOLERANCE;
    }
}
