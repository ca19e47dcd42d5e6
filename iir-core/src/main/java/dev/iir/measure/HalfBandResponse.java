package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.HalfBand;

/** The response of a half-band at its higher rate. */
record HalfBandResponse(HalfBand stage, Sweep sweep) implements Response {
    /** The ripples of no band that a spec can have are narrower than those of one this wide, in radians. */
    private static final double NARROWEST_BAND = 1e-4;

    /** Its zeros are not known. They crowd towards the edge of a band around Nyquist, as a Chebyshev polynomial's do. */
    static Response of(HalfBand stage) {
        Sweep ofPoles = new Sweep(stage.cascades(), frequency -> Math.PI);
        return new HalfBandResponse(stage, new Sweep(stage.order(), frequency -> {
            double mirrored = 2 * Math.min(frequency, Math.PI - frequency);
            return Math.min(
                            ofPoles.step(mirrored),
                            Math.max(mirrored, NARROWEST_BAND) / (16 + stage.order() * stage.order() / 2.0))
                    / 2;
        }));
    }

    @Override
    public Complex value(double frequency) {
        return stage.even()
                .response(2 * frequency)
                .plus(stage.odd().response(2 * frequency).times(Complex.polar(1, -frequency)))
                .times(0.5);
    }

    /** Two terms of one size add up to one whose phase is the mean of theirs. */
    @Override
    public double delay(double frequency, int side) {
        return stage.even().delay(2 * frequency) + stage.odd().delay(2 * frequency) + 0.5;
    }
}
