package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Limits;

/** A response over the complex gain that a goal's limits count from. */
record RelativeResponse(Response own, Complex reference) implements Response {
    static Response of(Response own, Complex reference) {
        return reference.equals(Complex.ONE) ? own : new RelativeResponse(own, reference);
    }

    @Override
    public Sweep sweep() {
        return own.sweep();
    }

    @Override
    public Complex value(double frequency) {
        return own.value(Math.max(frequency, Limits.NEAR_DC)).over(reference);
    }

    @Override
    public double power(double frequency, int side) {
        return own.power(frequency, side) / reference.norm();
    }

    @Override
    public double delay(double frequency, int side) {
        return own.delay(frequency, side);
    }
}
