package dev.iir.testing;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.model.Cascade;
import dev.iir.model.Structure;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The impulse response of a running class, and what a plain Fourier sum makes of it. */
public final class Impulse {
    private static final int POINTS = 400;

    private final double[] samples;

    private Impulse(double[] samples) {
        this.samples = samples;
    }

    /** One for each output. {@code first} is a filter to put before the class. */
    public static List<Impulse> of(String yaml, Cascade first) throws Exception {
        Structure structure = Specs.design(yaml).structure();
        double radius = Math.max(structure.poleRadius(), first.poleRadius());
        double[] in = new double[structure.storedFrames() + 200 + (int) (45 / (1 - radius))];
        in[0] = 1;
        in = Oracle.of(first).filter(in);
        Running running = Running.of(yaml);
        if (!running.has("split")) {
            return List.of(new Impulse(running.run(in)));
        }
        double[][] outputs = new double[2][in.length];
        running.call("split", in, outputs[0], outputs[1]);
        return Stream.of(outputs).map(Impulse::new).toList();
    }

    /** Even points, and points that close in on each edge. They leave out 0 Hz, where a slope has no phase. */
    public static double[] grid(Interval span) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> (double) i / POINTS)
                .flatMap(share -> DoubleStream.of(share, Math.pow(1e-3, share), 1 - Math.pow(1e-3, share)))
                .map(share -> Math.max(span.to() * 1e-3, span.from()) * (1 - share) + share * span.to())
                .toArray();
    }

    public Complex at(double frequency) {
        return sum(frequency, false);
    }

    public double decibels(double frequency) {
        return 20 * Math.log10(at(frequency).abs());
    }

    public double delay(double frequency) {
        return sum(frequency, true).over(at(frequency)).re();
    }

    /** By Horner's rule. */
    private Complex sum(double frequency, boolean ramped) {
        double cos = Math.cos(frequency);
        double sin = -Math.sin(frequency);
        double re = 0;
        double im = 0;
        for (int n = samples.length - 1; n >= 0; n--) {
            double next = re * cos - im * sin + samples[n] * (ramped ? n : 1);
            im = re * sin + im * cos;
            re = next;
        }
        return new Complex(re, im);
    }
}
