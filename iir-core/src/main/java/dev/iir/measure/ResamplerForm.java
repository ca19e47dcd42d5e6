package dev.iir.measure;

import dev.iir.form.Fractions;
import dev.iir.form.Lattice;
import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.Region;
import dev.iir.model.Resampler;
import dev.iir.model.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** A way to run a resampler with nothing at the common rate, which was measured to keep the lowpass's limits. */
public sealed interface ResamplerForm {
    /** Of the response, anywhere. It leaves the passband's limits whole. */
    double LARGEST_ERROR = 1e-9;

    /** About {@code order} multiplications for each input and each output. */
    record InFractions(Fractions fractions) implements ResamplerForm {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.inFractions(fractions);
        }

        @Override
        public double toAdvance(int order) {
            return order;
        }
    }

    /** For crowded or repeated poles, whose fractions cancel. Advancing its state costs about order^2 / 2. */
    record InLattice(Lattice lattice) implements ResamplerForm {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.inLattice(lattice);
        }

        @Override
        public double toAdvance(int order) {
            return order * (order + 4) / 2.0;
        }
    }

    /** One method for each form. */
    interface Cases<R> {
        R inFractions(Fractions fractions);

        R inLattice(Lattice lattice);
    }

    <R> R match(Cases<R> cases);

    /** The multiplications that advance the state by a sample of the lower rate. */
    double toAdvance(int order);

    /** The cheapest form that is accurate enough, if any is. */
    static Optional<ResamplerForm> of(Resampler resampler, Structure whole, List<Measurement.Gain> gains) {
        // The bands of a chain lie elsewhere for each of its stages, so there the error at any frequency counts for
        // each.
        List<Measurement.Gain> lowpass = gains.stream()
                .map(gain -> whole.stages().size() == 1 ? gain : gain.over(Interval.ALL))
                .toList();
        Cascade cascade = resampler.lowpass();
        Fractions fractions = Fractions.of(cascade);
        if (keepsLimits(cascade, lowpass, fractions::at, fractions.roundingError(resampler.phases()))) {
            return Optional.of(new InFractions(fractions));
        }
        Lattice lattice = Lattice.of(cascade);
        return keepsLimits(cascade, lowpass, lattice::at, lattice.roundingError())
                ? Optional.of(new InLattice(lattice))
                : Optional.empty();
    }

    /** For each sample of input. */
    default double multiplications(Resampler resampler) {
        int order = resampler.lowpass().order();
        double ratio = (double) resampler.up() / resampler.down();
        return (order + 1) * Math.max(1, ratio) + toAdvance(order) * Math.min(1, ratio);
    }

    private static boolean keepsLimits(
            Cascade cascade, List<Measurement.Gain> gains, DoubleFunction<Complex> form, double rounding) {
        Sweep sweep = new Sweep(cascade);
        ToDoubleFunction<Interval> error = span -> rounding
                + Arrays.stream(sweep.frequencies(span))
                        .map(frequency -> form.apply(frequency)
                                .minus(cascade.response(frequency))
                                .abs())
                        .max()
                        .orElseThrow();
        return error.applyAsDouble(Interval.ALL) <= LARGEST_ERROR
                && gains.stream()
                        .filter(gain -> gain.region().kind() == Region.Kind.STOPBAND)
                        .allMatch(gain -> Decibels.ofGain(Decibels.toGain(gain.max())
                                        + error.applyAsDouble(gain.region().span()))
                                <= gain.region().ceiling() + Misses.GAIN_TOLERANCE);
    }
}
