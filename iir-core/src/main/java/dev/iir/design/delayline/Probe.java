package dev.iir.design.delayline;

import dev.iir.math.Complex;
import dev.iir.math.PartialFractions;

/**
 * One limit at one frequency. Its error is a complex number, and its ratio is 1 where the limit is just met.
 *
 * @param tolerance the index of the span that it lies in
 * @param onRate whether it limits the rate of change L' + j D L, and not L exp(j w D) - {@code centre}
 * @param scale the size of error that adds 1 to the ratio
 */
record Probe(
        int tolerance,
        double frequency,
        Complex z,
        Complex turn,
        int centre,
        boolean onRate,
        double limit,
        double scale) {
    /** The error of a branch, from its value and its derivative by the frequency. It is linear in them but for the centre. */
    Complex linear(Complex value, Complex derivative, int delay) {
        return onRate ? derivative.plus(value.times(new Complex(0, delay))) : value.times(turn);
    }

    Complex error(PartialFractions branch, int delay) {
        Complex derivative =
                onRate ? branch.combine(PartialFractions.basisDerivative(branch.poles(), z), 0) : Complex.ZERO;
        return linear(branch.at(z), derivative, delay).plus(-centre);
    }

    double ratio(Complex error) {
        return Math.max(0, 1 + (error.abs() - limit) / scale);
    }
}
