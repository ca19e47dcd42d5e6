package dev.iir.model;

import dev.iir.math.Decibels;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A gain against frequency, for a filter to follow.
 *
 * @param gain in dB, added after any inversion
 */
public record Curve(Shape shape, boolean inverted, double gain) {
    /** Frequencies are in radians per sample, and may lie above Nyquist. */
    public sealed interface Shape {
        double decibels(double frequency);

        <R> R match(Cases<R> cases);

        /** How many more zeros than poles it has at 0 Hz. */
        default int zerosAtDc() {
            return 0;
        }

        /** The frequencies around which it bends. */
        default List<Double> features() {
            return knots();
        }

        /** The frequencies at which it may have a kink, in ascending order. */
        default List<Double> knots() {
            return List.of();
        }
    }

    /** One method for each kind of shape. */
    public interface Cases<R> {
        R corners(Corners corners);

        R points(Points points);

        R pink(Pink pink);

        R digital(Digital digital);
    }

    /** An analog filter with real roots, by their corner frequencies. */
    public record Corners(List<Double> zeros, List<Double> poles, double unityAt) implements Shape {
        @Override
        public double decibels(double frequency) {
            return Decibels.ofPower(power(frequency) / power(unityAt));
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.corners(this);
        }

        @Override
        public int zerosAtDc() {
            return Collections.frequency(zeros, 0.0) - Collections.frequency(poles, 0.0);
        }

        @Override
        public List<Double> features() {
            return Stream.concat(zeros.stream(), poles.stream()).toList();
        }

        private double power(double frequency) {
            double power = 1;
            for (int k = 0; k < Math.max(zeros.size(), poles.size()); k++) {
                power *= k < zeros.size() ? frequency * frequency + zeros.get(k) * zeros.get(k) : 1;
                power /= k < poles.size() ? frequency * frequency + poles.get(k) * poles.get(k) : 1;
            }
            return power;
        }
    }

    /** Straight lines over log frequency, through ascending points. Beyond the ends it stays level. */
    public record Points(List<Double> frequencies, List<Double> levels) implements Shape {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.points(this);
        }

        @Override
        public List<Double> knots() {
            return frequencies;
        }

        @Override
        public double decibels(double frequency) {
            int found = Collections.binarySearch(frequencies, frequency);
            int above = found >= 0 ? found : -found - 1;
            if (above == 0 || above == frequencies.size()) {
                return levels.get(Math.min(above, levels.size() - 1));
            }
            double share = StrictMath.log(frequency / frequencies.get(above - 1))
                    / StrictMath.log(frequencies.get(above) / frequencies.get(above - 1));
            return levels.get(above - 1) + share * (levels.get(above) - levels.get(above - 1));
        }
    }

    /** A fall of 10 dB a decade. */
    public record Pink(double unityAt) implements Shape {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.pink(this);
        }

        @Override
        public double decibels(double frequency) {
            return -Decibels.ofPower(frequency / unityAt);
        }
    }

    /**
     * A digital filter at a rate of its own. Above its Nyquist frequency it stays level.
     *
     * @param rateRatio this rate over that one
     */
    public record Digital(Cascade cascade, double rateRatio) implements Shape {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.digital(this);
        }

        @Override
        public int zerosAtDc() {
            return cascade.zerosAtDc();
        }

        @Override
        public double decibels(double frequency) {
            return cascade.decibels(Math.min(Math.PI, frequency * rateRatio));
        }
    }

    public double decibels(double frequency) {
        return gain + (inverted ? -1 : 1) * shape.decibels(frequency);
    }

    /** None if it has poles there instead, which no stable filter can follow. */
    public int zerosAtDc() {
        return Math.max(0, (inverted ? -1 : 1) * shape.zerosAtDc());
    }
}
