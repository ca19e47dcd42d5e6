package dev.iir.design.start;

import dev.iir.design.optimize.AllpassTask;
import dev.iir.form.Sweep;
import dev.iir.math.Complex;
import dev.iir.math.GoldenSection;
import dev.iir.math.Interval;
import dev.iir.math.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/**
 * The starts for an allpass. Each draws a delay, works out the lag that the allpass would need for it, and puts a pole
 * at each whole turn of that lag, as far inside the unit circle as the lag is slow there.
 */
public final class AllpassStarts implements Starter {
    /** Even ones, to which those of the series are added. */
    private static final int STEPS = 64;

    private final AllpassTask task;
    private final Interval span;
    private final double[] frequencies;
    private final double[] seriesDelays;

    public AllpassStarts(AllpassTask task) {
        this.task = task;
        span = Interval.around(task.bands());
        frequencies = new Sweep(List.of(task.series().cascade()), unused -> span.width() / STEPS).frequencies(span);
        seriesDelays = Arrays.stream(frequencies).map(task.series()::delayAt).toArray();
    }

    @Override
    public Optional<Roots> fresh(int index) {
        Random random = Draws.random(index, task.poles());
        double whole = task.poles() * Math.PI;
        double delay =
                task.goal().timing().target().orElseGet(() -> delayFor(whole * (0.55 + 0.45 * Draws.spread(index))));
        double[] lags = lags(delay);
        double inBand = lags[lags.length - 1];
        double below = lagBelow(delay, Math.max(0, whole - inBand), random);
        double scale = Math.min(1, (span.to() == Math.PI ? 1 : 0.99) * whole / (below + inBand));
        NavigableMap<Double, Double> frequencyByLag = new TreeMap<>(Map.of(0.0, 0.0));
        for (int i = 0; i < lags.length; i++) {
            frequencyByLag.put(Math.min(whole, scale * (below + lags[i])), frequencies[i]);
        }
        frequencyByLag.put(whole, Math.PI);

        double depth = 0.5 + 1.5 * random.nextDouble();
        List<Complex> poles = new ArrayList<>();
        // In half turns. A pole at 0 Hz or at Nyquist is real, and has half of its turn on the far side.
        for (int lag = (index + task.poles()) % 2; lag <= task.poles(); lag += 2) {
            double from = frequencyAt(frequencyByLag, Math.max(0, lag - 0.5) * Math.PI);
            double to = frequencyAt(frequencyByLag, Math.min(task.poles(), lag + 0.5) * Math.PI);
            boolean real = lag == 0 || lag == task.poles();
            double radius = StrictMath.exp(-Math.min(3, depth * (real ? 2 : 1) * (to - from)));
            poles.add(
                    real
                            ? Complex.real(lag == 0 ? radius : -radius)
                            : Complex.polar(radius, frequencyAt(frequencyByLag, lag * Math.PI)));
        }
        return Optional.of(new Roots(List.of(), poles));
    }

    /** A pole at the origin adds a sample to the delay, and keeps its shape. */
    @Override
    public List<Roots> grownFrom(Roots lower) {
        return List.of(lower);
    }

    /** The delay for which the allpass must lag by so much across the bands. */
    private double delayFor(double lag) {
        double longest = Arrays.stream(seriesDelays).max().orElseThrow() + lag / span.width();
        double shortest = Arrays.stream(seriesDelays).min().orElseThrow();
        return GoldenSection.peak(delay -> -Math.abs(lags(delay)[frequencies.length - 1] - lag), shortest, longest, 30);
    }

    /** From the lowest edge up to each frequency. An allpass always lags, if only a little. */
    private double[] lags(double delay) {
        double least = 0.02 * task.poles() * Math.PI / span.width();
        double[] lags = new double[frequencies.length];
        for (int i = 1; i < lags.length; i++) {
            double needed = delay - (seriesDelays[i - 1] + seriesDelays[i]) / 2;
            lags[i] = lags[i - 1] + Math.max(least, needed) * (frequencies[i] - frequencies[i - 1]);
        }
        return lags;
    }

    /** The lag at the lowest edge. Where the phase counts, only its half turns are free. */
    private double lagBelow(double delay, double spare, Random random) {
        if (span.from() == 0) {
            return 0;
        }
        double steady = Math.max(0, delay - seriesDelays[0]) * span.from();
        double drawn = Math.min(steady, spare * (0.2 + 0.6 * random.nextDouble()));
        if (!task.goal().followsPhase()) {
            return Math.max(drawn, spare / 100);
        }
        double needed = delay * span.from() + task.series().phaseAt(span.from());
        double least = needed - Math.PI * Math.floor(needed / Math.PI);
        return least + Math.PI * Math.max(0, Math.rint((drawn - least) / Math.PI));
    }

    private static double frequencyAt(NavigableMap<Double, Double> frequencyByLag, double lag) {
        Map.Entry<Double, Double> before = Objects.requireNonNull(frequencyByLag.floorEntry(lag));
        Map.Entry<Double, Double> after = frequencyByLag.higherEntry(lag);
        return after == null
                ? before.getValue()
                : before.getValue()
                        + (after.getValue() - before.getValue())
                                * (lag - before.getKey())
                                / (after.getKey() - before.getKey());
    }
}
