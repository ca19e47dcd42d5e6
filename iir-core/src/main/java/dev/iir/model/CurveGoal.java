package dev.iir.model;

import dev.iir.math.Interval;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A minimum-phase cascade whose gain follows a curve over a span.
 *
 * @param tolerance in dB; empty if the error is only to be minimised
 */
public record CurveGoal(
        Units units, Curve curve, Interval span, OptionalDouble tolerance, OrderLimits orders, Effort effort)
        implements Goal {
    /** Outside the span, the gain may rise this many dB over the curve's highest value inside it. */
    public static final double HEADROOM = 6;

    /** A span from DC is cut into octaves down to this share of its top. */
    private static final double LOWEST_OCTAVE = 1e-4;

    @Override
    public <R> R match(Cases<R> cases) {
        return cases.curve(this);
    }

    /** The span in pieces of about an octave at most, on each of which the curve is smooth. */
    public List<Interval> pieces() {
        NavigableSet<Double> edges = new TreeSet<>(List.of(span.from(), span.to()));
        if (curve.shape() instanceof Curve.Points points) {
            points.frequencies().stream().filter(span::contains).forEach(edges::add);
        }
        for (double edge = span.to() / 2; edge > lowestFeature(); edge /= 2) {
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
        return span.from() > 0 ? span.from() : LOWEST_OCTAVE * span.to();
    }

    /** The limit on the gain outside the span, in dB. */
    public double ceiling() {
        return HEADROOM
                + pieces().stream()
                        .flatMapToDouble(piece ->
                                IntStream.rangeClosed(0, 8).mapToDouble(i -> piece.from() + piece.width() * i / 8))
                        .map(curve::decibels)
                        .max()
                        .orElseThrow();
    }

    /** The same at one order, with the error minimised. */
    public CurveGoal at(int order) {
        return new CurveGoal(units, curve, span, OptionalDouble.empty(), orders.fixedAt(order), effort);
    }
}
