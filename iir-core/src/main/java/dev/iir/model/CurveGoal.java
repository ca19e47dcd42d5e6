package dev.iir.model;

import dev.iir.math.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A minimum-phase cascade whose gain follows a curve over a span.
 *
 * @param tolerance in dB; empty if the error is only to be minimised
 * @param zerosAtDc how many of its zeros must lie at 0 Hz exactly
 * @param subsonic below the span, where a weighting must still follow its curve roughly
 */
public record CurveGoal(
        Units units,
        Curve curve,
        Reach reach,
        OptionalDouble tolerance,
        Timing timing,
        OrderLimits orders,
        Effort effort,
        int zerosAtDc,
        Optional<Interval> subsonic)
        implements Goal {
    /**
     * Where the curve counts, and what holds elsewhere.
     *
     * @param usual the range that a curve has by default, if the span was widened from it. It is taken where the span fails.
     */
    public record Reach(Interval span, Optional<Interval> usual, Outside outside) {}

    /** The limit on the gain outside the span. */
    public enum Outside {
        /** Only the {@link #ceiling}, as old locks have it. */
        UNDER_THE_PEAK,
        /** Also a little over the curve, there or at the nearer end of the span. */
        NEAR_THE_CURVE
    }

    /** In dB: that little. */
    private static final double NEAR_HEADROOM = 3;
    /** In dB. */
    public static final double SUBSONIC_TOLERANCE = 0.5;

    /** With more points than this in its span, a curve is a measurement, and its points do not cut the span up. */
    private static final int FEW_POINTS = 32;
    /** Outside the span, the gain may rise this many dB over the curve's highest value inside it. */
    public static final double HEADROOM = 6;

    /** A span from DC is cut into octaves down to this share of its top. */
    private static final double LOWEST_OCTAVE = 1e-4;

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.curve(this);
    }

    public Interval span() {
        return reach.span;
    }

    /** The same with no range to fall back on. */
    public CurveGoal on(Interval span) {
        return new CurveGoal(
                units,
                curve,
                new Reach(span, Optional.empty(), reach.outside),
                tolerance,
                timing,
                orders,
                effort,
                zerosAtDc,
                subsonic);
    }

    @Override
    public List<Goal> readings() {
        return Stream.concat(Stream.of(span()), reach.usual.stream())
                .<Goal>map(this::on)
                .toList();
    }

    /** The curve's points within the span. */
    public double[] knots() {
        return curve.shape().knots().stream()
                .mapToDouble(Double::doubleValue)
                .filter(span()::contains)
                .toArray();
    }

    public boolean isMeasurement() {
        return knots().length > FEW_POINTS;
    }

    /** The span in pieces of about an octave at most. On each the curve is smooth, unless it is a measurement. */
    public List<Interval> pieces() {
        NavigableSet<Double> edges = new TreeSet<>(List.of(span().from(), span().to()));
        if (!isMeasurement()) {
            Arrays.stream(knots()).forEach(edges::add);
        }
        for (double edge = span().to() / 2; edge > lowestFeature(); edge /= 2) {
            if (edges.subSet(edge / 1.1, edge * 1.1).isEmpty()) {
                edges.add(edge);
            }
        }
        List<Double> sorted = List.copyOf(edges);
        return IntStream.range(1, sorted.size())
                .mapToObj(i -> new Interval(sorted.get(i - 1), sorted.get(i)))
                .toList();
    }

    public double lowestFeature() {
        return span().from() > 0
                ? span().from()
                : curve.shape().features().stream()
                        .filter(feature -> feature > 0)
                        .mapToDouble(feature -> Math.max(feature / 4, 2 * Math.PI * Limits.NARROWEST_BAND))
                        .reduce(LOWEST_OCTAVE * span().to(), Math::min);
    }

    /** The limit on the gain outside the span, in dB, by the frequency. */
    public DoubleUnaryOperator ceilingOutside() {
        double ceiling = ceiling();
        return reach.outside == Outside.UNDER_THE_PEAK
                ? frequency -> ceiling
                : frequency ->
                        Math.min(ceiling, NEAR_HEADROOM + Math.max(curve.decibels(frequency), atNearerEnd(frequency)));
    }

    /** One that lies no higher, and has none of the kinks of a list of points. */
    public DoubleUnaryOperator smoothCeilingOutside() {
        return curve.shape().knots().isEmpty() ? ceilingOutside() : frequency -> NEAR_HEADROOM + atNearerEnd(frequency);
    }

    private double atNearerEnd(double frequency) {
        return curve.decibels(frequency < span().middle() ? span().from() : span().to());
    }

    /** The limit on the gain anywhere, in dB. */
    public double ceiling() {
        return HEADROOM + highest();
    }

    /** The curve's highest level in its span, in dB. */
    public double highest() {
        return DoubleStream.concat(
                        Arrays.stream(knots()),
                        pieces().stream()
                                .flatMapToDouble(piece -> IntStream.rangeClosed(0, 8)
                                        .mapToDouble(i -> piece.from() + piece.width() * i / 8)))
                .map(curve::decibels)
                .max()
                .orElseThrow();
    }

    /** It does if it counts down to its zeros at 0 Hz. */
    @Override
    public boolean removesAConstantExactly() {
        return span().from() == 0 && zerosAtDc > 0;
    }

    public CurveGoal with(Timing newTiming) {
        return new CurveGoal(units, curve, reach, tolerance, newTiming, orders, effort, zerosAtDc, subsonic);
    }

    /** The same at one order, with the error minimised. */
    public CurveGoal at(int order) {
        return with(OptionalDouble.empty(), orders.fixedAt(order));
    }

    /**
     * An order that is too low for the zeros at 0 Hz keeps as many as it can. One with no two roots to spare cannot
     * follow the subsonic range as well.
     */
    public CurveGoal with(OptionalDouble newTolerance, OrderLimits newOrders) {
        return new CurveGoal(
                units,
                curve,
                reach,
                newTolerance,
                timing,
                newOrders,
                effort,
                Math.min(zerosAtDc, newOrders.highest()),
                subsonic.filter(unused -> newOrders.highest() >= zerosAtDc + 2));
    }
}
