package dev.iir.demo;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A pulse with a flat spectrum up to almost 6 kHz, and how near a filter's output comes to a delayed copy of it. */
final class Pulse {
    /** The delay that fits best, and the RMS difference that is left, as a share of the pulse's own RMS. */
    record Match(double delay, double error) {}

    private static final int LENGTH = 1024;
    private static final double CENTRE = 300;
    private static final double CUTOFF = 2 * Math.PI * 5500 / SpeechDecimator.SAMPLE_RATE;
    private static final double WINDOW = 60;

    private Pulse() {}

    static Match through(Consumer<double[]> filter) {
        double[] output = delayed(0);
        filter.accept(output);
        return IntStream.range(0, 6000)
                .mapToObj(hundredths -> match(output, hundredths / 100.0))
                .min(Comparator.comparingDouble(Match::error))
                .orElseThrow();
    }

    private static Match match(double[] output, double delay) {
        double[] ideal = delayed(delay);
        double difference = 0;
        double energy = 0;
        for (int n = 0; n < LENGTH; n++) {
            difference += (output[n] - ideal[n]) * (output[n] - ideal[n]);
            energy += ideal[n] * ideal[n];
        }
        return new Match(delay, Math.sqrt(difference / energy));
    }

    private static double[] delayed(double delay) {
        return IntStream.range(0, LENGTH)
                .mapToDouble(n -> n - CENTRE - delay)
                .map(t -> (t == 0 ? 1 : Math.sin(CUTOFF * t) / (CUTOFF * t)) * Math.exp(-t * t / (2 * WINDOW * WINDOW)))
                .toArray();
    }
}
