package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Cascade;

/** The response of a cascade. It has no envelope. */
record CascadeResponse(Cascade cascade, Sweep sweep) implements Response {
    @Override
    public Complex value(double frequency) {
        return cascade.response(frequency);
    }

    @Override
    public double power(double frequency, int side) {
        return cascade.power(frequency);
    }

    @Override
    public double delay(double frequency, int side) {
        return cascade.delay(frequency);
    }
}
