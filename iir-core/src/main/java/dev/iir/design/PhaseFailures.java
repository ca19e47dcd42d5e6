package dev.iir.design;

import dev.iir.design.support.DesignException;
import dev.iir.design.support.FailedSearch;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Measurement;
import dev.iir.model.AllpassGoal;
import dev.iir.model.DelayGoal;
import dev.iir.model.FlatGoal;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.model.Timing;
import dev.iir.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Words the reasons why a delay, a flat curve, an allpass or a quadrature pair cannot be had, and what to relax. */
final class PhaseFailures {
    private static final List<Key> TIMING =
            List.of(Key.TARGET, Key.PHASE, Key.GROUP_DELAY, Key.HILBERT, Key.ALLPASS, Key.CURVE);

    /** The first digits of the edges that advice names. */
    private static final List<Double> ROUND = List.of(1.0, 1.5, 2.0, 3.0, 5.0, 7.0);

    private static final Map<Key, String> EASINGS = Map.of(
            Key.PHASE,
            "raise maxError",
            Key.MAX_DEVIATION,
            "raise groupDelay.maxDeviation",
            Key.TOLERANCE,
            "raise curve.tolerance",
            Key.STOPBAND,
            "ask less of the stopband");

    /** A miss by this factor is more than twice the order, or a looser limit, would mend. */
    private static final double FAR = 12;

    private PhaseFailures() {}

    static DesignException fractionAtNyquist(DelayGoal goal) {
        return new DesignException(
                List.of(Key.PASSBAND, Key.TARGET),
                "no filter can delay by a fraction of a sample all the way up to Nyquist",
                "end the band lower, as with 'passband: { to: " + goal.units().roughly(0.8 * Math.PI)
                        + " }', or give a whole number of samples");
    }

    /** {@code working} is the shortest target with the same fraction that was met. */
    static DesignException delayTooShort(DelayGoal goal, Optional<Design> best, double working) {
        return new DesignException(
                List.of(Key.TARGET),
                "the delay is too short to hold across so wide a band" + FailedSearch.inTheBest(best),
                "write 'target: " + Units.typed(working)
                        + " samples', which is the shortest with that fraction, and delay any other path by "
                        + Math.round(working - goal.delay()) + " more; or narrow the passband",
                best);
    }

    static DesignException targetTooShort(FlatGoal goal, double shortest) {
        return new DesignException(
                List.of(Key.TARGET),
                "no filter with this gain has so short a delay: it reaches "
                        + goal.units().delay(shortest) + " or more on the flat band",
                "remove groupDelay.target, to be told the delay that works");
    }

    static DesignException noRoomForAllpass(AllpassGoal goal, int filterOrder) {
        return new DesignException(
                List.of(goal.orderKey(), Key.ALLPASS),
                "the filter has order " + filterOrder + " itself, so order "
                        + goal.orders().highest() + " leaves no room for an allpass",
                filterOrder < Limits.ORDER
                        ? "raise " + goal.orderKey() + ", which counts the two together"
                        : "under chain, give the filter one step, and repeat it with 'allpass: only' in a second");
    }

    /** {@code working} is a flat band on which the goal was met. */
    static DesignException tooMuchLag(FlatGoal goal, int needed, Optional<Interval> working) {
        List<String> cures = new ArrayList<>();
        working.ifPresent(span -> cures.add(narrowing(goal, span)));
        goal.timing()
                .target()
                .ifPresent(
                        unused -> cures.add("lower or remove groupDelay.target, and add a plain delay for the rest"));
        if (needed <= Limits.ORDER / 2) {
            cures.add("raise " + goal.orderKey());
        }
        if (working.isEmpty()) {
            cures.add("narrow the flat band with groupDelay.from and groupDelay.to");
        }

        return new DesignException(
                TIMING,
                "the delay cannot be flat from "
                        + goal.units().roughly(Interval.around(goal.flatBands()))
                        + ": to hold the delay that this "
                        + (goal.timing().target().isPresent() ? "asks" : "gain forces")
                        + " across that band takes order "
                        + needed + " or more, where the most is "
                        + goal.orders().highest(),
                String.join(", or ", cures));
    }

    static DesignException notFound(FlatGoal goal, Optional<Design> best, Optional<Interval> working) {
        FailedSearch search = new FailedSearch(goal);
        working.ifPresent(span -> search.cure(narrowing(goal, span)));
        boolean isFar = best.filter(design -> isFar(goal, design.measurement())).isPresent();
        search.raiseOrderTo(isFar ? Limits.DEFAULT_MAX_ORDER : Limits.ORDER)
                .raiseRadius()
                .cureIf(
                        goal.timing().target().isPresent() && !goal.isPlainDelay(),
                        "change or remove groupDelay.target");
        best.filter(unused -> !isFar).stream()
                .flatMap(design -> design.misses().stream())
                .map(miss -> EASINGS.get(miss.key()))
                .filter(Objects::nonNull)
                .distinct()
                .forEach(search::cure);
        return search.cureIf(
                        working.isEmpty(),
                        goal.isComplex() ? "keep the band further from 0 Hz and from Nyquist" : "narrow the band")
                .cureIf(
                        goal.isComplex() && goal.timing().counts(),
                        "give up on a flat delay, with no groupDelay and no minimize")
                .noFilter(TIMING, best);
    }

    /** The frequencies inside a band that are round numbers in the user's units, and some more just under its top. */
    static List<Double> roundEdges(Units units, Interval band) {
        double top = units.inHertzOrPi(band.to());
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(top)));
        return Stream.concat(
                        Stream.of(1.0, 0.1, 0.01, 0.001)
                                .flatMap(scale -> ROUND.stream().map(digits -> digits * scale * decade)),
                        Stream.of(0.95, 0.9, 0.8).map(share -> Double.parseDouble(Units.number(share * top, 2))))
                .map(shown -> shown / units.inHertzOrPi(1))
                .filter(edge -> edge > 1.01 * band.from() && edge < 0.99 * band.to())
                .toList();
    }

    private static boolean isFar(FlatGoal goal, Measurement measured) {
        Timing timing = goal.timing();
        return measured.phaseError().orElse(0) > FAR * timing.phaseLimit().orElse(Math.PI)
                || timing.limit()
                        .filter(limit -> measured.delayError() > FAR * limit.samplesAround(measured.delay()))
                        .isPresent();
    }

    private static String narrowing(FlatGoal goal, Interval span) {
        boolean raised = span.from() > goal.flatBands().get(0).from();
        return "keep it flat from " + goal.units().roughly(span) + ", which works, with '"
                + (raised
                        ? "from: " + goal.units().roughly(span.from())
                        : "to: " + goal.units().roughly(span.to())) + "' inside groupDelay";
    }
}
