package dev.iir.measure;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.GoldenSection;
import dev.iir.model.Channels;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way through a whole chain at one pair of rates: to an output, in a channel. Its knobs are at their start.
 *
 * @param name as in "the woofer output, the left channel"; empty if it is the only one
 * @param isSide whether the first two channels take opposite signals. Otherwise all take the same.
 */
public record Route(String name, int channel, boolean isSide, List<Leg> legs, Units units, double lowerRate) {
    /**
     * One step of it.
     *
     * @param gain by the frequency in Hz
     * @param delay in samples of the chain's input
     * @param grid frequencies in Hz between which its gain has no peak
     */
    record Leg(Channels channels, DoubleFunction<Complex> gain, double delay, int order, List<Double> grid) {}

    private static final int EVEN_POINTS = 2000;
    private static final int GOLDEN_STEPS = 24;

    public Complex gain(double hertz) {
        Complex own = Complex.ONE;
        Complex other = Complex.real(isSide ? -1 : 1);
        for (Leg leg : legs) {
            Complex gain = leg.gain.apply(hertz);
            if (leg.channels.mixes() && channel < 2) {
                boolean isMid = leg.channels.equals(Channels.MID);
                Complex mid = own.plus(other).times(0.5).times(isMid ? gain : Complex.ONE);
                Complex side = own.minus(other).times(0.5).times(isMid ? Complex.ONE : gain);
                own = mid.plus(side);
                other = mid.minus(side);
            } else {
                own = leg.channels.has(channel) ? own.times(gain) : own;
                other = leg.channels.has(channel ^ 1) ? other.times(gain) : other;
            }
        }
        return own;
    }

    /** The sum of its steps' delays, in samples of the input. */
    public double delay() {
        return passed().mapToDouble(Leg::delay).sum();
    }

    public int order() {
        return passed().mapToInt(Leg::order).sum();
    }

    /** In dB. */
    public double peakGain() {
        double[] grid = grid();
        DoubleUnaryOperator power = hertz -> gain(hertz).norm();
        double[] values = Arrays.stream(grid).map(power).toArray();
        int top = IntStream.range(0, grid.length)
                .reduce((i, j) -> values[j] > values[i] ? j : i)
                .orElseThrow();
        return Decibels.ofPower(IntStream.range(0, grid.length)
                .filter(i -> i == top
                        || (values[i] > 0.8 * values[top]
                                && i > 0
                                && i + 1 < grid.length
                                && values[i] > 1.000001 * values[i - 1]
                                && values[i] >= values[i + 1]))
                .mapToDouble(i -> GoldenSection.highestAround(power, grid, i, GOLDEN_STEPS))
                .max()
                .orElseThrow());
    }

    /** In dB, what its steps take off the signal even at the frequency that suits each of them best. */
    public double lossOfSteps() {
        return passed().map(leg -> new Route(name, channel, isSide, List.of(leg), units, lowerRate))
                .mapToDouble(alone -> Math.max(0, -alone.peakGain()))
                .sum();
    }

    /** Ascending frequencies in Hz, up to half the lower rate, that show every peak. */
    public double[] grid() {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, EVEN_POINTS).mapToDouble(i -> lowerRate / 2 * i / EVEN_POINTS),
                        legs.stream()
                                .flatMap(leg -> leg.grid.stream())
                                .mapToDouble(Double::doubleValue)
                                .filter(hertz -> hertz < lowerRate / 2))
                .sorted()
                .distinct()
                .toArray();
    }

    private Stream<Leg> passed() {
        return legs.stream()
                .filter(leg -> leg.channels.has(channel)
                        || (channel < 2 && leg.channels.equals(isSide ? Channels.SIDE : Channels.MID)));
    }
}
