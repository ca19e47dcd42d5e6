package dev.iir.design;

import dev.iir.design.support.DesignException;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.measure.KnobFigures;
import dev.iir.measure.KnobMeasurer;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.Goal;
import dev.iir.model.Key;
import dev.iir.model.Knob;
import dev.iir.model.Slide;
import dev.iir.model.StructureChoice;
import dev.iir.model.TunedGoal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/** Designs the start of a tuned filter, with the room that its cutoff needs to move. */
record TunedDesigner(TunedGoal goal, Function<Goal, Design> designer) {
    /** A design that may use less than this share of its limits on the timing costs too many orders. */
    private static final double LEAST_SHARE = 0.25;

    /** A range that is offered leaves this share. */
    private static final double OFFERED_SHARE = 0.5;

    /** The second design's delay may be this many times the first's. */
    private static final double LONGER_DELAY = 1.2;

    private static final int BISECTIONS = 14;
    private static final int OFFERS = 3;

    Design design() {
        Design best;
        try {
            best = attempt();
        } catch (DesignException refusal) {
            throw goal.cutoff().isPresent() && goal.start() instanceof BandsGoal bands
                    ? noCascade(bands, refusal)
                    : refusal;
        }
        if (best.meetsGoal()) {
            return best;
        }
        if (KnobFigures.of(best).cutoffs().stream().anyMatch(at -> at.design().misses(Key.DENOMINATOR_ORDER))) {
            throw new DesignException(
                    List.of(Key.DENOMINATOR_ORDER),
                    "a filter whose cutoff moves has as many poles as zeros, so denominatorOrder does not go with cutoff",
                    "remove one of the two");
        }
        Optional<Knob> range = workingRange(best);
        boolean bends =
                goal.isNearlyLinearPhase() && Interval.around(goal.flatBands()).to() > Math.PI / 2;
        throw new DesignException(
                List.of(Key.CUTOFF),
                best.describeMisses()
                        + (range.isPresent()
                                ? ""
                                : bends
                                        ? "; no range works, since near Nyquist even a small move bends a flat delay"
                                        : "; no narrower range works either"),
                range.map(knob -> "write 'cutoff: { min: " + knob.show(knob.min()) + ", max: " + knob.show(knob.max())
                                + " }', which works, or remove cutoff")
                        .orElseGet(() -> "remove cutoff" + classicWay()));
    }

    /** A delay line cannot move, so bands that need one build only without the knob. */
    private DesignException noCascade(BandsGoal bands, DesignException refusal) {
        return !builds(bands.as(StructureChoice.AUTO))
                ? refusal
                : new DesignException(
                        List.of(Key.CUTOFF),
                        "cutoff can move only a filter that is one cascade, and none was found that keeps these bands with a flat delay",
                        "remove cutoff, and it builds" + classicWay());
    }

    private String classicWay() {
        return goal.isNearlyLinearPhase()
                        && ClassicGoal.ellipticFor(goal)
                                .filter(classic -> builds(new TunedGoal(classic, goal.tuning(), goal.glide(), false)))
                                .isPresent()
                ? "; or let a filter with no flat delay move in its place, with 'family: elliptic' and no key but the rate, the bands and cutoff"
                : "";
    }

    private boolean builds(Goal other) {
        try {
            return designer.apply(other).meetsGoal();
        } catch (DesignException refusal) {
            return false;
        }
    }

    /** How far a move bends the delay depends on the delay itself, which only a first design can tell. */
    private Design attempt() {
        Design first = Judge.measure(goal, designer.apply(goal.designed()).structure());
        if (first.meetsGoal() || !(goal.designed() instanceof BandsGoal bands)) {
            return first;
        }
        Knob knob = goal.cutoff().orElseThrow();
        double share = Math.min(shareLeft(knob.min(), first), shareLeft(knob.max(), first));
        try {
            return share < LEAST_SHARE
                    ? first
                    : Judge.measure(
                            goal,
                            designer.apply(bands.with(bands.timing().tightened(share)))
                                    .structure());
        } catch (DesignException noRoom) {
            return first;
        }
    }

    /** What a move to this cutoff leaves of the limits on the deviation and the phase. */
    private double shareLeft(double hertz, Design design) {
        Slide slide = Slide.of(goal.units(), goal.cutoff().orElseThrow(), hertz);
        double delay = LONGER_DELAY * design.measurement().delay();
        double bend = slide.delayBend(goal.flatBands());
        double ofDeviation = goal.timing()
                .limit()
                .map(limit -> ((limit.relative() ? 1 : Math.min(1, slide.ratio()))
                                - bend * delay / limit.samplesAround(delay))
                        / (1 + bend))
                .orElse(1.0);
        return Math.min(
                ofDeviation,
                1
                        - slide.phaseBend(goal.flatBands())
                                * delay
                                / goal.timing().phaseLimit().orElse(Double.POSITIVE_INFINITY));
    }

    /** The range is built before it is offered. */
    private Optional<Knob> workingRange(Design best) {
        Knob asked = goal.cutoff().orElseThrow();
        double lowest = farthest(asked.min(), best);
        double highest = farthest(asked.max(), best);
        for (int offer = 0; offer < OFFERS; offer++) {
            Knob range = asked.within(
                    Math.min(asked.start(), rounded(lowest, RoundingMode.UP)),
                    Math.max(asked.start(), rounded(highest, RoundingMode.DOWN)));
            if (range.min() < range.max()
                    && new TunedDesigner(goal.with(range), designer).attempt().meetsGoal()) {
                return Optional.of(range);
            }
            lowest = Math.sqrt(lowest * asked.start());
            highest = Math.sqrt(highest * asked.start());
        }
        return Optional.empty();
    }

    private double farthest(double end, Design best) {
        DoublePredicate works = hertz -> new KnobMeasurer(goal, best.structure())
                .at(hertz, best.measurement().delay()).misses().stream()
                        .allMatch(miss -> (miss.key() == Key.MAX_DEVIATION || miss.key() == Key.PHASE)
                                && goal.orders().order().isEmpty()
                                && shareLeft(hertz, best) >= OFFERED_SHARE);
        double good = goal.cutoff().orElseThrow().start();
        double bad = end;
        for (int step = 0; step < BISECTIONS; step++) {
            double next = step == 0 ? end : Math.sqrt(good * bad);
            if (works.test(next)) {
                good = next;
            } else {
                bad = next;
            }
        }
        return good;
    }

    private static double rounded(double hertz, RoundingMode inward) {
        return new BigDecimal(hertz, new MathContext(12))
                .round(new MathContext(3, inward))
                .doubleValue();
    }
}
