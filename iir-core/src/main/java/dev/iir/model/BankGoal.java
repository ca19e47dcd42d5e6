package dev.iir.model;

import dev.iir.math.Interval;
import dev.iir.math.Range;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bands of 1 / {@code perOctave} octave to class 1 of IEC 61260-1, base ten.
 *
 * @param kilohertz 1 kHz in radians per sample
 * @param first the number of the lowest band. Band 0 is the one at 1 kHz, or the first above it.
 */
public record BankGoal(Units units, double kilohertz, int perOctave, int first, int count) implements Goal {
    /** In dB, on a band's effective width against the ideal one. */
    public static final double WIDTH_TOLERANCE = 0.4;

    /** In dB, on the sum of the bands' powers between the outer centres. */
    public static final Range POWER_SUM = new Range(-1.8, 0.8);

    /** The logarithm of the standard's octave, which is 10^0.3. */
    private static final double OCTAVE = 0.3 * StrictMath.log(10);

    /** From the centre, in octaves for a band of one octave. */
    private static final double[] DISTANCES = {0, 0.125, 0.25, 0.375, 0.5, 1, 2, 3, 4};

    private static final int EDGE = 4;

    /** In dB at those distances. Up to the band's edge they are floors, and from there ceilings. */
    private static final double[] FLOORS = {-0.4, -0.5, -0.7, -1.4, -5.3};

    private static final double[] CEILINGS = {-1.2, -16.6, -40.5, -60, -70};
    private static final double TOP = 0.4;

    /**
     * One straight piece of the limits.
     *
     * @param distance from the centre, either way, as the logarithm of a ratio of frequencies
     * @param near the limit in dB at the start, and {@code far} at the end
     */
    public record Limit(boolean isFloor, Interval distance, double near, double far) {
        public double at(double away) {
            return near == far ? near : near + (far - near) * (away - distance.from()) / distance.width();
        }
    }

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.bank(this);
    }

    @Override
    public List<OutputLimits> outputs() {
        return IntStream.range(0, count)
                .mapToObj(k -> new OutputLimits(name(k), Mask.NONE, List.of()))
                .toList();
    }

    /** The number of the band that is nearest to a frequency. */
    public static int nearest(double kilohertz, int perOctave) {
        return (int) Math.round(perOctave * StrictMath.log(kilohertz) / OCTAVE - offset(perOctave));
    }

    @Override
    public List<Double> centresInHertz() {
        return IntStream.range(0, count).mapToObj(this::centreInHertz).toList();
    }

    private double centreInHertz(int k) {
        return 1000 * StrictMath.pow(10, 3 * (first + k + offset(perOctave)) / (10 * perOctave));
    }

    public double centre(int k) {
        return centreInHertz(k) / 1000 * kilohertz;
    }

    public String name(int k) {
        return Units.hertz(
                new BigDecimal(centreInHertz(k)).round(new MathContext(4)).doubleValue());
    }

    /** As in "1/3". */
    public String octave() {
        return perOctave == 1 ? "1" : "1/" + perOctave;
    }

    /** The logarithm of the ratio of a band's edges. */
    public double width() {
        return OCTAVE / perOctave;
    }

    public Interval edges(int k) {
        double half = StrictMath.exp(width() / 2);
        return new Interval(centre(k) / half, centre(k) * half);
    }

    public List<Limit> limits() {
        List<Limit> limits = new ArrayList<>(List.of(new Limit(false, between(0, EDGE), TOP, TOP)));
        for (int i = 0; i < EDGE; i++) {
            limits.add(new Limit(true, between(i, i + 1), FLOORS[i], FLOORS[i + 1]));
            limits.add(new Limit(false, between(EDGE + i, EDGE + i + 1), CEILINGS[i], CEILINGS[i + 1]));
        }
        limits.add(new Limit(
                false, new Interval(distance(2 * EDGE), Double.POSITIVE_INFINITY), CEILINGS[EDGE], CEILINGS[EDGE]));
        return limits;
    }

    private Interval between(int from, int to) {
        return new Interval(distance(from), distance(to));
    }

    private double distance(int i) {
        return StrictMath.log1p(
                StrictMath.expm1(OCTAVE * DISTANCES[i]) * StrictMath.expm1(width() / 2) / StrictMath.expm1(OCTAVE / 2));
    }

    private static double offset(int perOctave) {
        return perOctave % 2 == 0 ? 0.5 : 0;
    }
}
