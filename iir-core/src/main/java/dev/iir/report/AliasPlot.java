package dev.iir.report;

import dev.iir.model.Cascade;
import dev.iir.model.ResamplerGoal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each frequency that a resampler keeps, the loudest alias that can land on it or image that it can cause. */
record AliasPlot(FrequencyAxes axes, ResamplerGoal goal) {
    private static final int POINTS = 600;

    /** With many phases, the far mirror images are all alike, and only some are tried. */
    private static final int MOST_MIRRORS = 48;

    String figure() {
        Cascade lowpass = axes.design().structure().allSections();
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
                        .mapToDouble(k ->
                                lowpass.decibels(Math.abs(Math.IEEEremainder(frequency + k * lowerRate, 2 * Math.PI))))
                        .max()
                        .orElseThrow())
                .toArray();
        double[] across = Arrays.stream(frequencies).map(axes::shown).toArray();
        double depth = goal.mask().deepestAttenuation().orElse(80);
        return new Chart(
                        new Axis("Frequency (Hz)", 0, across[POINTS], false),
                        new Axis("Gain (dB)", -depth - 25, 0.07 * depth, false),
                        false)
                .curve(
                        "peer",
                        across,
                        Arrays.stream(frequencies).map(lowpass::decibels).toArray())
                .curve("main", across, loudest)
                .figure(
                        goal.up() > goal.down() ? "Images" : "Aliases",
                        (goal.up() > goal.down()
                                        ? "The loudest image of a tone at each frequency."
                                        : "The loudest alias that lands on each frequency.")
                                + " Dashed: the tone that belongs there.");
    }
}
