package dev.iir.design.start;

import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.model.BandsGoal;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A response for a start to imitate: gain 1 and a constant delay in the passbands, and nothing in the stopbands. Its
 * delay, phases and weights are drawn at random, since each draw leads to another local optimum.
 */
record Ideal(List<Point> points) {
    /** {@code freeLevel} is the gain of a passband point outside the flat band, whose phase is free; else 0. */
    record Point(double frequency, Complex value, double weight, double freeLevel) {}

    /** Away from an edge, each stopband point lies this many times farther out than the last. */
    private static final double STOPBAND_GROWTH = 1.25;

    private static final int TRANSITION_POINTS = 6;

    static Ideal draw(BandsGoal goal, int order, double delay, Random random) {
        List<Region> regions = goal.mask().regions();
        // Half the ripple, in nepers. A stopband's fair weight is this over its own limit.
        double ripple = goal.mask().tightestRipple().orElseThrow() * StrictMath.log(10) / 40;
        double stopEmphasis = StrictMath.pow(10, -1.5 + 2 * random.nextDouble());
        double transitionWeight = StrictMath.pow(10, -3 + 2 * random.nextDouble());
        double passWidth = goal.mask().passbands().stream()
                .mapToDouble(band -> band.span().width())
                .sum();
        double finest = Math.min(
                        passWidth,
                        goal.mask().transitionBands().stream()
                                .mapToDouble(Interval::width)
                                .min()
                                .orElse(passWidth))
                / 8;
        Interval flat = goal.timing().span();
        double taper = Math.min(flat.width(), passWidth) * (0.1 + 0.6 * random.nextDouble());

        List<Point> points = new ArrayList<>();
        List<Phase> phases = new ArrayList<>();
        for (Region region : regions) {
            Phase pure = new Phase(delay, flat, taper, 0);
            phases.add(goal.followsPhase() ? pure : pure.anchoredIn(region.span(), random));
        }
        for (int r = 0; r < regions.size(); r++) {
            Region region = regions.get(r);
            Interval span = region.span();
            switch (region.kind()) {
                case PASSBAND -> {
                    for (double frequency : passFrequencies(span, flat, order, finest)) {
                        points.add(
                                new Point(frequency, phases.get(r).at(frequency), 1, flat.contains(frequency) ? 0 : 1));
                    }
                }
                case STOPBAND -> {
                    double weight = stopEmphasis * ripple * Decibels.toGain(-region.ceiling());
                    for (double frequency : fromEdges(span, order, finest)) {
                        points.add(new Point(frequency, Complex.ZERO, weight, 0));
                    }
                }
                case TRANSITION -> {
                    int count = TRANSITION_POINTS + (int) (2 * order * span.width() / Math.PI);
                    for (int i = 0; i < count; i++) {
                        double along = (i + 0.5) / count;
                        double frequency = span.from() + along * span.width();
                        double fading = (1 + StrictMath.cos(Math.PI * along)) / 2;
                        Complex value = Complex.ZERO;
                        for (int side : new int[] {r - 1, r + 1}) {
                            if (side >= 0
                                    && side < regions.size()
                                    && regions.get(side).kind() == Region.Kind.PASSBAND) {
                                value = value.plus(
                                        phases.get(side).at(frequency).times(side < r ? fading : 1 - fading));
                            }
                        }
                        points.add(new Point(frequency, value, transitionWeight, 0));
                    }
                }
            }
        }
        return new Ideal(points);
    }

    /** With this gain in place of 1, and the errors as shares of it, times {@code emphasis}. */
    Ideal shaped(DoubleUnaryOperator gain, DoubleUnaryOperator emphasis) {
        return new Ideal(points.stream()
                .map(point -> {
                    double level = gain.applyAsDouble(point.frequency);
                    return new Point(
                            point.frequency,
                            point.value.times(level),
                            point.weight * emphasis.applyAsDouble(point.frequency) / level,
                            point.freeLevel * level);
                })
                .toList());
    }

    private static double[] passFrequencies(Interval span, Interval flat, int order, double finest) {
        DoubleStream.Builder frequencies = DoubleStream.builder();
        span.intersection(flat).ifPresent(part -> {
            int count = order + 8;
            for (int i = 0; i < count; i++) {
                double even = (i + 0.5) / count;
                frequencies.add(part.from() + part.width() * (even + (1 - StrictMath.cos(Math.PI * even)) / 2) / 2);
            }
        });
        for (Interval outside : List.of(new Interval(0, flat.from()), new Interval(flat.to(), Math.PI))) {
            span.intersection(outside)
                    .ifPresent(part ->
                            Arrays.stream(fromEdges(part, order, finest)).forEach(frequencies));
        }
        return frequencies.build().toArray();
    }

    /** Frequencies that are dense at the edges that face another band, and thin out away from them. */
    private static double[] fromEdges(Interval span, int order, double finest) {
        DoubleStream.Builder frequencies = DoubleStream.builder();
        double widest = Math.min(span.width() / 4, Math.PI / (order + 4));
        for (double frequency = span.from(); frequency < span.to(); ) {
            frequencies.add(frequency);
            double fromEdge = Math.min(
                    span.from() == 0 ? Math.PI : frequency - span.from(),
                    span.to() == Math.PI ? Math.PI : span.to() - frequency);
            double step = Math.min(widest, finest / 2 + (STOPBAND_GROWTH - 1) * fromEdge);
            // Two edges that differ only by rounding leave a span whose quarter is lost in the sum.
            frequency = Math.max(frequency + step, Math.nextUp(frequency));
        }
        return frequencies.add(span.to()).build().toArray();
    }

    /** A phase whose slope is the delay on the flat band, and tapers off outside it. */
    private record Phase(double delay, Interval flat, double taper, double offset) {
        Complex at(double frequency) {
            return Complex.polar(1, angle(frequency));
        }

        /** A real filter's phase is a multiple of pi at DC and at Nyquist. Elsewhere it is free. */
        Phase anchoredIn(Interval span, Random random) {
            double free = 2 * Math.PI * random.nextDouble();
            double anchored = span.from() == 0
                    ? -angle(0)
                    : span.to() == Math.PI ? -angle(Math.PI) + (free < Math.PI ? 0 : Math.PI) : free;
            return new Phase(delay, flat, taper, anchored);
        }

        private double angle(double frequency) {
            double inside = Math.max(flat.from(), Math.min(flat.to(), frequency));
            return offset - delay * (inside + taper * StrictMath.atan((frequency - inside) / taper));
        }
    }
}
