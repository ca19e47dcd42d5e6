package dev.iir.report;

import dev.iir.math.Decibels;
import dev.iir.measure.Response;
import dev.iir.measure.SignalPath;
import dev.iir.model.ResamplerGoal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** For each frequency that a resampler keeps, the loudest alias that can land on it or image that it can cause. */
record AliasPlot(FrequencyAxes axes, ResamplerGoal goal) {
    private static final int POINTS = 600;

    /** With many phases, the far mirror images are all alike, and only some are tried. */
    private static final int MOST_MIRRORS = 48;

    String figure() {
        Response response =
                SignalPath.of(goal, axes.design().structure()).get(0).response();
        DoubleUnaryOperator lowpass =
                frequency -> Decibels.ofPower(response.value(frequency).norm());
        boolean goesUp = goal.rates().ratios().min() >= 1;
        int phases = Math.max(goal.up(), goal.down());
        double lowerRate = 2 * Math.PI / phases;
        double[] frequencies = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> lowerRate / 2 * i / POINTS)
                .toArray();
        int[] mirrors = IntStream.range(1, phases)
                .filter(k -> Math.min(k, phases - k) <= MOST_MIRRORS || k % (phases / MOST_MIRRORS) == 0)
                .toArray();
        double[] loudest = Arrays.stream(frequencies)
                .map(frequency -> Arrays.stream(mirrors)
                        .mapToDouble(k -> lowpass.applyAsDouble(
                                Math.abs(Math.IEEEremainder(frequency + k * lowerRate, 2 * Math.PI))))
                        .max()
                        .orElseThrow())
                .toArray();
        double[] across = Arrays.stream(frequencies).map(axes::shown).toArray();
        double depth = goal.mask().deepestAttenuation().orElse(80);
        return new Chart(
                        new Axis("Frequency (" + goal.units().frequencyUnit() + ")", 0, across[POINTS], false),
                        new Axis("Gain (dB)", -depth - 25, 0.07 * depth, false),
                        false)
                .curve("peer", across, Arrays.stream(frequencies).map(lowpass).toArray())
                .curve("main", across, loudest)
                .figure(
                        goesUp ? "Images" : "Aliases",
                        (goesUp
                                        ? "The loudest image of a tone at each frequency."
                                        : "The loudest alias that lands on each frequency.")
                                + " Dashed: the tone that belongs there.");
    }
}
