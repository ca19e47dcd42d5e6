package dev.iir.measure;

import dev.iir.form.Exponentials;
import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.model.Interpolator;
import dev.iir.model.Trim;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The response of an interpolator, by the tick. At a ratio of small terms, aliases land on the tone itself and move its
 * gain and delay a little. So in the passband each figure is the envelope over those ratios and the table's droop.
 */
final class InterpolatorResponse implements Response {
    /** A ratio with a larger term than this is covered by a bound. */
    static final int SMALL_TERM = 16;

    /** Below this power a frequency is in no passband. */
    private static final double PASSING = 0.005;

    private final Exponentials smooth;
    private final List<Exponentials> sampled;

    /** For each of those, what gives a constant the smooth response's gain. */
    private final double[] trims;

    private final int rows;
    private final Sweep sweep;

    /**
     * {@code atEqualRates} says whether it may run at a ratio of 1, where every image lands on its tone. One table for
     * all speeds cannot be trimmed.
     */
    InterpolatorResponse(Interpolator stage, boolean atEqualRates, boolean isTrimmed) {
        smooth = Exponentials.through(stage.prototype());
        sampled = IntStream.rangeClosed(atEqualRates ? 1 : 2, SMALL_TERM)
                .mapToObj(term -> smooth.sampledEvery((double) Interpolator.TICKS / term))
                .toList();
        double dcGain = smooth.at(0).re();
        trims = sampled.stream()
                .mapToDouble(each ->
                        isTrimmed && Trim.suits(dcGain) ? dcGain / each.at(0).re() : 1)
                .toArray();
        rows = stage.rows();
        sweep = new Sweep(stage.prototype());
    }

    @Override
    public Sweep sweep() {
        return sweep;
    }

    @Override
    public Complex value(double frequency) {
        return smooth.at(frequency);
    }

    /** Straight lines between the rows droop as the square of a sinc. */
    @Override
    public double power(double frequency, int side) {
        double angle = frequency * Interpolator.TICKS / rows / 2;
        double droop = side < 0 ? Math.max(0, 1 - 2 * angle * angle / 3) : 1;
        return droop
                * envelope(
                        frequency,
                        side,
                        value(frequency).norm(),
                        k -> sampled.get(k).at(frequency).times(trims[k]).norm());
    }

    @Override
    public double delay(double frequency, int side) {
        return envelope(
                frequency, side, smooth.delay(frequency), k -> sampled.get(k).delay(frequency));
    }

    @Override
    public double phaseSpread(double frequency) {
        Complex centre = value(frequency);
        return envelope(
                frequency,
                1,
                0,
                k -> Math.abs(sampled.get(k).at(frequency).over(centre).angle()));
    }

    private double envelope(double frequency, int side, double own, IntToDoubleFunction ofSampled) {
        double edge = side * own;
        int count = frequency < Math.PI / Interpolator.TICKS && value(frequency).norm() > PASSING ? sampled.size() : 0;
        for (int k = 0; k < count; k++) {
            edge = Math.max(edge, side * ofSampled.applyAsDouble(k));
        }
        return side * edge;
    }
}
