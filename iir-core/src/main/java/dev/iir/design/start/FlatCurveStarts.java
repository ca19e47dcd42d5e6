package dev.iir.design.start;

import dev.iir.design.optimize.AllpassTask;
import dev.iir.design.optimize.Descent;
import dev.iir.design.optimize.Problem;
import dev.iir.design.optimize.Series;
import dev.iir.design.optimize.Strictness;
import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.math.LinearAlgebra;
import dev.iir.math.Roots;
import dev.iir.model.Band;
import dev.iir.model.BandsGoal;
import dev.iir.model.Cascade;
import dev.iir.model.CurveGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.StructureChoice;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * The starts for a curve with a flat delay: rational fits to the delayed curve, and the minimum-phase fit with an allpass.
 *
 * @param minimumPhase a fit to the gain alone
 */
public record FlatCurveStarts(FlatCurveGoal goal, int order, Cascade minimumPhase) implements Starter {
    /** Outside its span, with no stopband there, the curve only keeps the fit from running away. */
    private static final double OUTSIDE_WEIGHT = 0.01;

    @Override
    public Optional<Roots> fresh(int index) {
        if (minimumPhase.order() < order && index % (goal.stopbands().isEmpty() ? 2 : 4) == 1) {
            return equalised(minimumPhase, index / 2);
        }
        int free = order - goal.fit().zerosAtDc();
        if (free == 0) {
            return Optional.of(new Roots(List.of(), List.of()));
        }
        Random random = Draws.random(index, order);
        BandsGoal bands = asBands();
        Ideal ideal = Ideal.draw(bands, free, delay(bands, free, index, random), random)
                .shaped(freeGain(), frequency -> isInSpanOrPastIt(bands, frequency) ? 1 : OUTSIDE_WEIGHT);
        try {
            return Optional.of(RationalFit.fit(ideal, Spread.poles(goal.flatBands(), free, 0.5, random)));
        } catch (LinearAlgebra.Breakdown e) {
            return Optional.empty();
        }
    }

    @Override
    public List<Roots> grownFrom(Roots lower) {
        List<Complex> added =
                Spread.poles(goal.flatBands(), order - Roots.count(lower.poles()), 1, Draws.random(-2, order));
        return List.of(lower, lower.and(EllipticAllpass.allpass(added)));
    }

    private Optional<Roots> equalised(Cascade fit, int index) {
        int held = goal.fit().zerosAtDc();
        Roots all = Roots.ofAll(fit.zeros(), fit.poles());
        List<Complex> free = all.zeros().stream()
                .filter(zero -> held == 0 || zero.plus(-1).abs() > 1e-7)
                .toList();
        AllpassTask task =
                new AllpassTask(goal, new Series(fit, 0, -held * Math.PI / 2), goal.flatBands(), order - fit.order());
        return new AllpassStarts(task)
                .fresh(index)
                .map(start -> new Descent(Problem.of(task))
                        .run(start, Descent.FIRST_DAMPING, new Strictness(200, 1), 60, () -> {}))
                .filter(unused -> Roots.count(free) + held <= fit.order())
                .map(allpass -> new Roots(free, all.poles())
                        .and(EllipticAllpass.allpass(allpass.roots().poles())));
    }

    /** The span as a passband, which runs on to 0 Hz or to Nyquist where no stopband lies that way. */
    private BandsGoal asBands() {
        Interval span = goal.fit().span();
        Interval passband = new Interval(
                goal.stopbands().stream().anyMatch(band -> band.span().from() < span.from()) ? span.from() : 0,
                goal.stopbands().stream().anyMatch(band -> band.span().to() > span.to()) ? span.to() : Math.PI);
        return new BandsGoal(
                goal.units(),
                goal.mask().with(List.of(new Band(passband, 2 * goal.tolerance())), goal.stopbands()),
                goal.timing().within(goal.flatBands().get(0)),
                goal.orders(),
                goal.objective(),
                goal.effort(),
                StructureChoice.CASCADE);
    }

    private boolean isInSpanOrPastIt(BandsGoal bands, double frequency) {
        return goal.fit().span().contains(frequency)
                || !bands.mask().passbands().get(0).span().contains(frequency);
    }

    /** What the roots that move must give, as a share of the highest level. A stopband counts from that level. */
    private DoubleUnaryOperator freeGain() {
        CurveGoal fit = goal.fit();
        double highest = fit.highest();
        return frequency -> {
            double inside = Math.max(fit.lowestFeature(), Math.min(fit.span().to(), frequency));
            boolean stopped =
                    goal.stopbands().stream().anyMatch(band -> band.span().contains(frequency));
            double held = 2 * StrictMath.sin((stopped ? Math.max(frequency, inside) : inside) / 2);
            return Decibels.toGain(stopped ? 0 : fit.curve().decibels(inside) - highest)
                    / StrictMath.pow(held, fit.zerosAtDc());
        };
    }

    /** Of the roots that move. A curve may need next to none, or most of the pi that each order buys. */
    private double delay(BandsGoal bands, int free, int index, Random random) {
        if (goal.timing().target().isPresent()) {
            double target = goal.timing().target().getAsDouble() - goal.fit().zerosAtDc() / 2.0;
            return target * (goal.followsPhase() ? 1 : 0.85 + 0.3 * random.nextDouble());
        }
        double flatWidth = Interval.totalWidth(goal.flatBands());
        double width = flatWidth
                + bands.mask().transitionBands().stream()
                        .mapToDouble(transition -> Math.min(transition.width(), flatWidth))
                        .sum();
        double spread = Draws.spread(index);
        double delay = (goal.stopbands().isEmpty() ? 0.8 * spread : 0.3 + 0.5 * spread) * free * Math.PI / width;
        // Near Nyquist, a real filter follows only a whole number of samples with ease.
        return width > 0.75 * Math.PI && goal.stopbands().isEmpty() ? Math.rint(delay) : delay;
    }
}
