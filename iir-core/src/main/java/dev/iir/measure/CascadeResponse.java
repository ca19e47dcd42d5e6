package dev.iir.measure;

import dev.iir.filter.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Cascade;

/** A cascade's response, which has no envelope. */
record CascadeResponse(Cascade cascade, Sweep sweep) implements Response {
    @Override
    public double power(double frequency, int side) {
        return cascade.power(frequency);
    }

    @Override
    public double delay(double frequency, int side) {
        return cascade.delay(frequency);
    }

    @Override
    public double phase(double frequency, double delay, int side) {
        return cascade.response(frequency)
                .times(Complex.polar(1, frequency * delay))
                .angle();
    }
}
