package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.Cascade;

/**
 * What one output of a structure does at each frequency. Where a delay line ripples too fast to follow, each figure is
 * the envelope of that ripple: {@code side} is +1 for its upper edge and -1 for its lower.
 */
public interface Response {
    Sweep sweep();

    double power(double frequency, int side);

    /** The group delay in samples. */
    double delay(double frequency, int side);

    /** The angle by which the output leads a pure delay of so many samples. */
    double phase(double frequency, double delay, int side);

    static Response of(Cascade cascade) {
        return new CascadeResponse(cascade, 0, new Sweep(cascade));
    }

    default Range range(Interval span, Figure curve) {
        return new Range(
                -sweep().max(span, frequency -> -curve.at(frequency, -1)),
                sweep().max(span, frequency -> curve.at(frequency, 1)));
    }

    default double highestPower(Interval span) {
        return sweep().max(span, frequency -> power(frequency, 1));
    }

    default double phaseError(Interval span, double delay) {
        return range(span, (frequency, side) -> phase(frequency, delay, side)).reachFrom(0);
    }

    /** One of the figures above. */
    interface Figure {
        double at(double frequency, int side);
    }
}
