package dev.iir.design.start;

import dev.iir.math.Complex;
import dev.iir.math.Roots;
import dev.iir.model.Curve;
import dev.iir.model.CurveGoal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** An endless, repeatable series of starts for a curve at one order. */
public record CurveStarts(CurveGoal goal, int order) {
    /** A root that comes with a twin lies this much beside it, or the two could not be told which way to part. */
    private static final double APART = 1.02;

    /** Even ones map an analog curve's own roots, if it has them and the order allows. The others are staircases. */
    public Roots fresh(int index) {
        Random random = Draws.random(index, order);
        Optional<Roots> own = ownRoots()
                .filter(roots ->
                        index % 2 == 0 && Math.max(Roots.count(roots.zeros()), Roots.count(roots.poles())) <= order);
        Roots all = own.map(roots -> new Roots(filled(roots.zeros(), random), filled(roots.poles(), random)))
                .orElseGet(() -> staircase(random));
        // The zeros that are held at 0 Hz take the place of those nearest to it.
        List<Complex> free = new ArrayList<>(all.zeros());
        all.zeros().stream()
                .filter(Complex::isReal)
                .sorted(Comparator.comparingDouble(zero -> -zero.re()))
                .limit(goal.zerosAtDc())
                .forEach(free::remove);
        return new Roots(free, all.poles());
    }

    /** A filter of a lower order, with poles and zeros that all but cancel: at its worst frequency, and then anywhere. */
    public Roots grownFrom(Roots lower, double worstFrequency, int index) {
        Random random = new Random(((index + 1 + 1000L * order) * 0xC2B2AE3D27D4EB4FL) >>> 16);
        Roots roots = lower;
        for (boolean first = true; Roots.count(roots.poles()) < order; first = false) {
            double frequency =
                    first && index < 2 ? Math.max(worstFrequency, goal.lowestFeature()) : atShare(random.nextDouble());
            if (order - Roots.count(roots.poles()) > 1 && index % 2 == 0) {
                double angle = Math.min(frequency, 3);
                double width = angle * (0.1 + 0.5 * random.nextDouble());
                roots = roots.and(new Roots(
                        List.of(Complex.polar(StrictMath.exp(-width), angle)),
                        List.of(Complex.polar(StrictMath.exp(-APART * width), angle))));
            } else {
                roots = roots.and(new Roots(List.of(ofCorner(frequency)), List.of(ofCorner(APART * frequency))));
            }
        }
        return roots;
    }

    /** By z = exp(s T). */
    private Optional<Roots> ownRoots() {
        Optional<Roots> roots = goal.curve().shape().match(new Curve.Cases<>() {
            @Override
            public Optional<Roots> corners(Curve.Corners corners) {
                return Optional.of(new Roots(
                                corners.zeros().stream().map(Complex::real).toList(),
                                corners.poles().stream().map(Complex::real).toList())
                        .map(root -> Complex.real(StrictMath.exp(-Math.max(root.re(), goal.lowestFeature() / 30)))));
            }

            @Override
            public Optional<Roots> digital(Curve.Digital digital) {
                return Optional.of(Roots.ofAll(
                                digital.cascade().zeros(), digital.cascade().poles())
                        .map(root -> root.isReal()
                                ? Complex.real(StrictMath.pow(root.re(), 1 / digital.rateRatio()))
                                : Complex.polar(
                                        StrictMath.pow(root.abs(), 1 / digital.rateRatio()),
                                        Math.min(3, root.angle() / digital.rateRatio()))));
            }

            @Override
            public Optional<Roots> points(Curve.Points points) {
                return Optional.empty();
            }

            @Override
            public Optional<Roots> pink(Curve.Pink pink) {
                return Optional.empty();
            }
        });
        return roots.map(found ->
                goal.curve().inverted() ? new Roots(/* zeros= */ found.poles(), /* poles= */ found.zeros()) : found);
    }

    /** Spare roots go on the negative real axis, where they bend the gain near Nyquist. */
    private List<Complex> filled(List<Complex> roots, Random random) {
        return Stream.concat(
                        roots.stream(),
                        Stream.generate(() -> Complex.real(-0.7 * random.nextDouble()))
                                .limit((long) order - Roots.count(roots)))
                .toList();
    }

    /** Cuts the range into steps, and gives each a pole and a zero whose ratio is the curve's rise over it. */
    private Roots staircase(Random random) {
        Roots roots = new Roots(List.of(), List.of());
        double from = 0;
        for (int k = 1; k <= order; k++) {
            double to = k == order ? 1 : (k + 0.8 * (random.nextDouble() - 0.5)) / order;
            double centre = atShare(from + (to - from) * (0.2 + 0.6 * random.nextDouble()));
            double spread = APART
                    * StrictMath.pow(
                            10,
                            (goal.curve().decibels(atShare(to)) - goal.curve().decibels(atShare(from))) / 40);
            roots = roots.and(new Roots(List.of(ofCorner(centre / spread)), List.of(ofCorner(centre * spread))));
            from = to;
        }
        return roots;
    }

    /** Along the range, on the logarithm of tan(w / 2), which gives Nyquist room as it does DC. */
    private double atShare(double share) {
        double low = StrictMath.tan(goal.lowestFeature() / 2);
        double high = StrictMath.tan(Math.min(goal.span().to(), 3) / 2);
        return 2 * StrictMath.atan(low * StrictMath.pow(high / low, share));
    }

    /** By the bilinear transform, with corners past Nyquist kept off the circle. */
    private static Complex ofCorner(double frequency) {
        double analog =
                frequency < 2.8 ? StrictMath.tan(frequency / 2) : StrictMath.tan(1.4) * Math.min(3, frequency / 2.8);
        return Complex.real((1 - analog) / (1 + analog));
    }
}
