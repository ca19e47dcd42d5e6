package dev.iir.measure;

import dev.iir.model.Structure;
import java.util.List;

/**
 * A tuned filter over all its settings.
 *
 * @param start the design against the spec as it is written
 * @param cutoffs the same at cutoffs across the range, lowest first; empty with no such knob
 * @param ends with every knob at its minimum, and at its maximum; empty with no knob
 * @param peakGain in dB, at the start
 */
public record KnobFigures(Design start, List<AtCutoff> cutoffs, List<Structure> ends, double peakGain)
        implements KindFigures {
    public record AtCutoff(double hertz, Design design) {}

    public static KnobFigures of(Design design) {
        return design.measurement().own(KnobFigures.class).orElseThrow();
    }
}
