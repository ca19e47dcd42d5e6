package dev.iir.measure;

/** What is measured for one kind of goal only. */
public sealed interface KindFigures
        permits KindFigures.None, KindFigures.Peak, KindFigures.CurveFit, Aliasing, BandFigures, KnobFigures {
    KindFigures NONE = new None();

    record None() implements KindFigures {}

    /** The highest gain in dB, for the goals that set no ceiling on it. */
    record Peak(double gain) implements KindFigures {}

    /**
     * In dB.
     *
     * @param error the farthest that the gain strays from the curve, in its range
     */
    record CurveFit(double error, double peakGain) implements KindFigures {}
}
