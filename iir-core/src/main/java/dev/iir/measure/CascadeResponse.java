package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Cascade;

/** The response of a cascade that is fed {@code tap} frames late. It has no envelope. */
record CascadeResponse(Cascade cascade, int tap, Sweep sweep) implements Response {
    @Override
    public double power(double frequency, int side) {
        return cascade.power(frequency);
    }

    @Override
    public double delay(double frequency, int side) {
        return tap + cascade.delay(frequency);
    }

    @Override
    public double phase(double frequency, double delay, int side) {
        return cascade.response(frequency)
                .times(Complex.polar(1, frequency * (delay - tap)))
                .angle();
    }
}
