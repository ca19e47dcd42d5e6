package dev.iir.design.start;

import dev.iir.math.Complex;
import dev.iir.math.Interval;
import dev.iir.math.LinearAlgebra;
import dev.iir.math.Roots;
import dev.iir.model.BandsGoal;
import dev.iir.model.Objective;
import dev.iir.model.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The starts for a goal of bands. */
public final class Starts implements Starter {

    /** Of every eight starts one is elliptic, two are truncated FIR filters, and the rest, which win most, are fits. */
    private static final int KINDS = 8;

    private final BandsGoal goal;
    private final int order;
    private final int denominatorOrder;
    private final int leastOrder;

    /** {@code leastOrder} is a lower bound on the order that the gain alone needs. */
    public Starts(BandsGoal goal, int order, int leastOrder) {
        this.goal = goal;
        this.order = order;
        this.denominatorOrder = Math.min(order, goal.orders().denominatorOrder().orElse(order));
        this.leastOrder = leastOrder;
    }

    @Override
    public Optional<Roots> fresh(int index) {
        Random random = Draws.random(index, order);
        // A real filter can follow a pure delay up to Nyquist only if that is a whole number.
        boolean whole = goal.followsPhase() && goal.flatBands().stream().anyMatch(band -> band.to() == Math.PI);
        double delay = whole ? Math.rint(delay(index, random)) : delay(index, random);
        Optional<Outline> outline =
                Outline.of(goal.mask()).filter(found -> found.shape().edges() <= order);
        try {
            if (denominatorOrder < order) {
                return Optional.of(RationalFit.fitNumerator(
                        Ideal.draw(goal, order, delay, random), polesNearEdges(random), order));
            }
            int kind = index % KINDS;
            if (kind == 1 && outline.isPresent()) {
                return Optional.of(EllipticAllpass.make(goal, outline.get(), order, leastOrder, random));
            }
            if (kind % 4 == 1 && goal.mask().transitionBands().size() > 2) {
                Optional<Roots> elliptic = EllipticAllpass.inSeries(goal, order, leastOrder, random);
                if (elliptic.isPresent()) {
                    return elliptic;
                }
            }
            if (kind % 4 == 2 && BalancedTruncation.suits(delay)) {
                return Optional.of(BalancedTruncation.reduce(goal, order, delay, random));
            }
            return Optional.of(RationalFit.fit(
                    Ideal.draw(goal, order, delay, random), Spread.poles(goal.flatBands(), order, 0.5, random)));
        } catch (LinearAlgebra.Breakdown e) {
            return Optional.empty();
        }
    }

    /** The filter itself, with roots at the origin, and with an allpass. */
    @Override
    public List<Roots> grownFrom(Roots lower) {
        int added = order - Roots.count(lower.zeros());
        if (Roots.count(lower.poles()) + added > denominatorOrder) {
            return List.of(lower);
        }
        return List.of(
                lower,
                lower.and(EllipticAllpass.allpass(Spread.poles(goal.flatBands(), added, 1, Draws.random(-2, order)))));
    }

    /** An order buys a phase of pi. The good optima spend 30 % to 80 % of it on the passbands and their transition bands. */
    private double delay(int index, Random random) {
        if (goal.timing().target().isPresent()) {
            return goal.timing().target().getAsDouble() * (goal.followsPhase() ? 1 : 0.85 + 0.3 * random.nextDouble());
        }
        double flatWidth = Interval.totalWidth(goal.flatBands());
        double width = flatWidth
                + goal.mask().transitionBands().stream()
                        .mapToDouble(transition -> Math.min(transition.width(), flatWidth))
                        .sum();
        double spread = Draws.spread(index);
        double share = goal.objective() == Objective.DELAY ? 0.15 + 0.4 * spread : 0.3 + 0.5 * spread;
        return share * order * Math.PI / width;
    }

    private List<Complex> polesNearEdges(Random random) {
        List<Interval> transitions = goal.mask().transitionBands();
        List<Complex> poles = new ArrayList<>(Spread.poles(goal.flatBands(), denominatorOrder % 2, 1, random));
        for (int k = 0; k < denominatorOrder / 2; k++) {
            Interval transition = transitions.get(k % transitions.size());
            int rank = 1 + k / transitions.size();
            double frequency = transition.middle() + transition.width() * rank * (random.nextDouble() - 0.5);
            Complex pole = Complex.polar(
                    StrictMath.exp(-transition.width() * rank * (0.1 + 0.6 * random.nextDouble())), frequency);
            poles.add(new Complex(pole.re(), Math.abs(pole.im()) + 1e-9));
        }
        return poles;
    }
}
