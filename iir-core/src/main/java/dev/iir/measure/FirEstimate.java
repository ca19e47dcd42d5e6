package dev.iir.measure;

import dev.iir.math.Decibels;
import dev.iir.model.Band;
import dev.iir.model.Mask;
import dev.iir.model.Ratio;
import dev.iir.model.ResamplerGoal;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The linear-phase FIR filter that a skilled user would build for a goal, by Kaiser's estimates.
 *
 * @param order of all its stages and phases together
 * @param multiplications for each sample of input
 * @param delay in samples at the goal's rate
 */
public record FirEstimate(String name, long order, double multiplications, double delay) {
    /** A symmetric filter takes one multiplication for two taps. */
    public static FirEstimate of(Mask mask) {
        long order = order(mask);
        return new FirEstimate("an equiripple FIR filter", order, Math.floor(order / 2.0) + 1, order / 2.0);
    }

    /** The cheapest of one polyphase filter, and of chains with half-bands. */
    public static FirEstimate of(ResamplerGoal goal) {
        if (goal.continuous()) {
            // A table of windowed sincs, with a second row to interpolate.
            long order = order(goal.mask());
            double ratio = goal.rates().designedRatio().map(Ratio::value).orElse(1.0);
            return new FirEstimate(
                    "an interpolated FIR filter", order, 2.0 * order / goal.up() * Math.max(1, ratio), order / 2.0);
        }
        return IntStream.range(0, goal.remainders().size())
                .mapToObj(halfBands -> chain(goal, halfBands))
                .min(Comparator.comparingDouble(FirEstimate::multiplications))
                .orElseThrow();
    }

    /** The steepest transition band of the mask decides. */
    public static long order(Mask mask) {
        double order = 1;
        for (Band pass : mask.passbands()) {
            double gain = Decibels.toGain(pass.level());
            double passError = (gain - 1) / (gain + 1);
            for (Band stop : mask.stopbands()) {
                double gap = Math.max(
                        stop.span().from() - pass.span().to(),
                        pass.span().from() - stop.span().to());
                double decibels = (stop.level() - Decibels.ofGain(passError)) / 2;
                order = Math.max(order, (decibels - 13) / (14.6 * gap / (2 * Math.PI)));
            }
        }
        return Math.round(order);
    }

    /** Rates are in lower rates here. Of a polyphase filter's phases, only a single one is symmetric. */
    private static FirEstimate chain(ResamplerGoal goal, int halfBands) {
        Ratio left = goal.remainders().get(halfBands);
        double perLowerSample = Math.PI / goal.lowerNyquist();
        double inputRate = Math.max(1, (double) goal.down() / goal.up());
        double rate = (double) left.largerTerm() / Math.min(left.up(), left.down());
        double delay = order(goal.mask()) / 2.0;
        long order = Math.round(order(goal.mask()) / perLowerSample * left.largerTerm());
        double work = (left.up() == 1 ? order / 2.0 + 1 : order + 1.0) / Math.min(left.up(), left.down());
        boolean allHalfBands = false;
        if (left.largerTerm() == 2 && goal.halfBandEdge().isPresent()) {
            long taps = halfBandTaps(goal, goal.halfBandEdge().getAsDouble());
            if (taps < work) {
                allHalfBands = true;
                work = (double) taps;
                order = 4 * taps - 2;
                delay = order / 4.0 * perLowerSample;
            }
        }
        for (int k = 0; k < halfBands; k++, rate *= 2) {
            long taps = halfBandTaps(goal, goal.stopEdge() / goal.lowerNyquist() / rate);
            work += taps * rate;
            order += 4 * taps - 2;
            delay += (taps - 0.5) / rate * perLowerSample;
        }
        String name = allHalfBands
                ? (halfBands == 0 ? "an FIR half-band" : halfBands + 1 + " FIR half-bands")
                : "a polyphase FIR filter"
                        + (halfBands == 0 ? "" : " and " + halfBands + (halfBands == 1 ? " half-band" : " half-bands"));
        return new FirEstimate(name, order, work / inputRate, delay);
    }

    /** Its different coefficients, for an edge at this share of its lower rate's Nyquist frequency. */
    private static long halfBandTaps(ResamplerGoal goal, double edge) {
        return (long) Math.ceil(((goal.attenuation() - 13) / (14.6 * (1 - edge) / 2) + 2) / 4);
    }
}
