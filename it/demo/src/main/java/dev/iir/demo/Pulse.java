package dev.iir.demo;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A pulse at 48 kHz with a flat spectrum between two frequencies, and how near a filter's output comes to a delayed copy
 * of it.
 *
 * @param window the width of its Gaussian envelope, in samples
 */
record Pulse(double fromHertz, double toHertz, double window) {
    /** The delay that fits best, and the RMS difference that is left, as a share of the pulse's own RMS. */
    record Match(double delay, double error) {}

    static final Pulse SPEECH = new Pulse(0, 5500, 60);
    static final Pulse BASS = new Pulse(45, 200, 1600);

    /** In windows. */
    private static final int CENTRE = 5;

    private static final int LENGTH = 16;

    /** The search for the delay narrows this many times, in each of a few rounds. */
    private static final int STEPS = 40;

    Match through(Consumer<double[]> filter) {
        double[] output = delayed(0);
        filter.accept(output);
        Match best = match(output, window);
        for (double step = window / STEPS; step > 0.005; step /= STEPS) {
            double centre = best.delay;
            for (int i = -STEPS; i <= STEPS; i++) {
                Match tried = match(output, centre + i * step);
                best = tried.error < best.error ? tried : best;
            }
        }
        return best;
    }

    private Match match(double[] output, double delay) {
        double[] ideal = delayed(delay);
        double difference = 0;
        double energy = 0;
        for (int n = 0; n < ideal.length; n++) {
            difference += (output[n] - ideal[n]) * (output[n] - ideal[n]);
            energy += ideal[n] * ideal[n];
        }
        return new Match(delay, Math.sqrt(difference / energy));
    }

    private double[] delayed(double delay) {
        return IntStream.range(0, (int) (LENGTH * window))
                .mapToDouble(n -> n - CENTRE * window - delay)
                .map(t -> (lowpassed(toHertz, t) - lowpassed(fromHertz, t)) * Math.exp(-t * t / (2 * window * window)))
                .toArray();
    }

    private static double lowpassed(double hertz, double t) {
        double cutoff = 2 * Math.PI * hertz / SpeechDecimator.SAMPLE_RATE;
        return t == 0 ? cutoff : Math.sin(cutoff * t) / t;
    }
}
