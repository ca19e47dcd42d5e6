package dev.iir.measure;

import dev.iir.math.GoldenSection;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.model.Goal;
import dev.iir.model.Limits;
import dev.iir.model.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds the pure delay that a filter follows best, which is its {@code GROUP_DELAY} where the phase counts. */
record PureDelay(Response response, Goal goal, Range groupDelays) {
    /** Each round adds the error's peaks at the delay found so far, which move only a little. */
    private static final int ROUNDS = 3;

    private static final int GOLDEN_STEPS = 60;

    /** Where one figure is minimised, breaking the limit on the other costs this many times more. */
    private static final double PENALTY = 1e6;

    /** Keeps a figure that ends up on its limit just inside it. */
    private static final double INSIDE = 1 - 1e-5;

    double find() {
        Interval widest = Collections.max(goal.flatBands(), Comparator.comparingDouble(Interval::width));
        // In a narrow band, delays a whole turn apart fit almost as well. The mean group delay picks the turn.
        double[] swept = response.sweep().frequencies(widest);
        double mean = 0;
        for (int i = 1; i < swept.length; i++) {
            double middle = (swept[i - 1] + swept[i]) / 2;
            mean += (response.delay(middle, 1) + response.delay(middle, -1))
                    / 2
                    * (swept[i] - swept[i - 1])
                    / widest.width();
        }
        double delay = mean
                - (response.phase(widest.middle(), mean, 1) + response.phase(widest.middle(), mean, -1))
                        / 2
                        / widest.middle();
        List<Double> frequencies = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double from = delay;
            for (Interval band : goal.flatBands()) {
                frequencies.addAll(List.of(band.from(), band.to()));
                for (int side : new int[] {-1, 1}) {
                    Arrays.stream(response.sweep()
                                    .peaks(band, frequency -> side * response.phase(frequency, from, side)))
                            .forEach(frequencies::add);
                }
            }
            delay = refit(
                    from, frequencies.stream().mapToDouble(Double::doubleValue).toArray());
        }
        return delay;
    }

    /** A change of the delay adds frequency x change to each angle. */
    private double refit(double from, double[] frequencies) {
        double[] upper = Arrays.stream(frequencies)
                .map(frequency -> response.phase(frequency, from, 1))
                .toArray();
        double[] lower = Arrays.stream(frequencies)
                .map(frequency -> response.phase(frequency, from, -1))
                .toArray();
        DoubleUnaryOperator phaseError = change -> IntStream.range(0, frequencies.length)
                .mapToDouble(i -> Math.max(upper[i] + frequencies[i] * change, -lower[i] - frequencies[i] * change))
                .max()
                .orElseThrow();
        double reach = groupDelays.reachFrom(from)
                + 2
                        * phaseError.applyAsDouble(0)
                        / Arrays.stream(frequencies).max().orElseThrow();
        return from
                + GoldenSection.peak(
                        change -> -misfit(from + change, phaseError.applyAsDouble(change)),
                        -reach,
                        reach,
                        GOLDEN_STEPS);
    }

    private double misfit(double delay, double phaseError) {
        Timing timing = goal.timing();
        double delayError = groupDelays.reachFrom(delay);
        double phaseShare = phaseError / timing.phaseLimit().orElse(Limits.DELAY_LINE_PHASE);
        double deviationShare = timing.limit()
                .map(limit -> delayError / limit.samplesAround(delay))
                .orElse(0.0);
        return switch (goal.objective()) {
            case ORDER, DELAY -> Math.max(phaseShare, deviationShare);
            case PHASE -> phaseError + PENALTY * Math.max(0, deviationShare - INSIDE);
            case DEVIATION, RMS_DEVIATION ->
                delayError / Math.abs(groupDelays.middle()) + PENALTY * Math.max(0, phaseShare - INSIDE);
        };
    }
}
