package dev.iir.report;

import dev.iir.measure.Design;
import dev.iir.measure.SignalPath;
import dev.iir.model.Structure;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A filter in time.
 *
 * @param impulse the impulse response, until it has all but died away
 * @param stride the samples from one point of {@code impulse} and {@code step} to the next
 * @param worstPeak the sum of the whole impulse response's sizes: the most that a signal within 1 can give
 * @param complete false if the response outlasted the simulation
 */
record Transient(
        List<Double> impulse, int stride, List<Double> step, double stepPeak, double worstPeak, boolean complete) {
    private static final int TIME_CONSTANTS = 25;

    /** Samples times sections. It bounds the simulation to a fraction of a second. */
    private static final int MOST_WORK = 40_000_000;

    private static final int MOST_POINTS = 20_000;

    /** The plots end where the impulse response has fallen for good below this share of its peak. */
    private static final double VISIBLE = 0.003;

    static Transient of(Design design, SignalPath output) {
        Structure structure = design.structure();
        double slowestDecay = 1 - Structure.of(output.stages()).poleRadius();
        double needed = structure.storedFrames() + (TIME_CONSTANTS + structure.order()) / slowestDecay;
        int longestRun = structure.storedFrames()
                + MOST_WORK / Math.max(1, structure.allSections().sections().size());
        DoubleUnaryOperator filter = output.newRun();
        double peak = 0;
        // Each output of a resampler sees only every so many samples of the response, times that number.
        int phases = (int) Math.round(design.goal().units().upsampling());
        double[] step = new double[phases];
        double[] sizes = new double[phases];
        double stepPeak = 0;
        int visible = 0;
        for (int n = 0; n < Math.min(needed, longestRun); n++) {
            double sample = filter.applyAsDouble(n == 0 ? phases : 0);
            step[n % phases] += sample;
            sizes[n % phases] += Math.abs(sample);
            stepPeak = Math.max(stepPeak, Math.abs(step[n % phases]));
            peak = Math.max(peak, Math.abs(sample));
            // A highpass's tail is tiny beside its first sample, and shows only in the step response.
            if (Math.abs(sample) > VISIBLE * Math.min(peak, stepPeak * phases * slowestDecay * 4)) {
                visible = n;
            }
        }
        int length = visible + visible / 16 + 8;
        int stride = 1 + length / MOST_POINTS;
        List<Double> impulses = new ArrayList<>();
        List<Double> steps = new ArrayList<>();
        DoubleUnaryOperator again = output.newRun();
        double largest = 0;
        Arrays.fill(step, 0);
        for (int n = 0; n < length; n++) {
            double sample = again.applyAsDouble(n == 0 ? phases : 0);
            step[n % phases] += sample;
            // A delay line's impulse is one sample wide, and must not fall between two points.
            largest = Math.abs(sample) > Math.abs(largest) ? sample : largest;
            if (n % stride == 0) {
                impulses.add(largest);
                largest = 0;
                steps.add(step[n % phases]);
            }
        }
        return new Transient(
                impulses, stride, steps, stepPeak, Arrays.stream(sizes).max().orElseThrow(), needed <= longestRun);
    }

    String plots(Units units) {
        return plot("Impulse response", "After a single sample of 1.", impulse, units)
                + plot("Step response", "After a step from 0 to 1.", step, units);
    }

    static double shownTime(Units units, double samples) {
        return units.inInputSamples(samples) * 1000 / units.sampleRate().orElse(1000);
    }

    static String timeLabel(String quantity, Units units) {
        return quantity + (units.sampleRate().isPresent() ? " (ms)" : " (samples)");
    }

    private String plot(String title, String note, List<Double> response, Units units) {
        double[] times = IntStream.range(0, response.size())
                .mapToDouble(i -> shownTime(units, (double) i * stride))
                .toArray();
        // The axis starts early, so that the frame does not hide the first sample.
        double end = times[times.length - 1];
        return new Chart(
                        new Axis(timeLabel("Time", units), -end / 50, end, false),
                        Axis.around("Output", Collections.min(response), Collections.max(response)),
                        false)
                .curve(
                        "main",
                        times,
                        response.stream().mapToDouble(Double::doubleValue).toArray())
                .figure(title, note);
    }
}
