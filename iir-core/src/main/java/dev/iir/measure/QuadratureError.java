package dev.iir.measure;

import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.model.Limits;
import java.util.List;

/** How far the second of two outputs is from 90 degrees behind the first. */
public record QuadratureError(Response real, Response imaginary) {
    public static QuadratureError of(List<SignalPath> outputs) {
        return new QuadratureError(outputs.get(0).response(), outputs.get(1).response());
    }

    /** In radians. */
    public double error(double frequency) {
        return imaginary
                .value(frequency)
                .over(real.value(frequency))
                .times(new Complex(0, 1))
                .angle();
    }

    double worst(Interval span) {
        Sweep both = new Sweep(
                Limits.ORDER,
                frequency ->
                        Math.min(real.sweep().step(frequency), imaginary.sweep().step(frequency)));
        return both.range(span, this::error).reachFrom(0);
    }
}
