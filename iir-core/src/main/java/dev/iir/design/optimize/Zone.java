package dev.iir.design.optimize;

import dev.iir.math.Interval;
import dev.iir.model.CurveGoal;
import dev.iir.model.FlatCurveGoal;
import dev.iir.model.Mask;
import dev.iir.model.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A stretch of frequencies with one set of limits, in nepers.
 *
 * @param passes whether it has a floor
 * @param flat whether the delay counts in it
 * @param phased whether the phase does
 * @param weight scales a violation; a passband's counts for more, since its limits are so close together
 * @param level what the limits are about in place of 0 dB, in dB by the frequency
 */
record Zone(
        Interval span,
        boolean passes,
        boolean flat,
        boolean phased,
        double floor,
        double ceiling,
        double weight,
        Optional<DoubleUnaryOperator> level) {
    /** Outside a curve's range the ceiling shares the slack of the error. With these, it holds up to an error of 10 dB. */
    private static final double CEILING_MARGIN = 0.1;

    private static final double CEILING_WEIGHT = 100;

    /** Likewise the limits of the subsonic range hold up to an error of 1 dB. */
    private static final double SUBSONIC_WEIGHT = 10;

    /** The zones of a mask, from DC up, with each limit drawn in by the margin. */
    static List<Zone> of(Mask mask, Interval flat) {
        List<Zone> zones = new ArrayList<>();
        for (Region region : mask.regions()) {
            double floor = region.floor() * Problem.NEPERS_PER_DECIBEL;
            double ceiling = region.ceiling() * Problem.NEPERS_PER_DECIBEL;
            zones.addAll(
                    region.kind() == Region.Kind.PASSBAND
                            ? passing(region.span(), flat, floor, ceiling)
                            : List.of(under(region.span(), ceiling - Problem.MARGIN, 1)));
        }
        return zones;
    }

    /** A curve's zones have no room between floor and ceiling, so that their violation is the error itself. */
    static List<Zone> of(CurveGoal goal) {
        return around(
                goal, goal.pieces().stream().map(piece -> between(piece, false, 0, 0, 1)), List.of(), CEILING_WEIGHT);
    }

    /** Its knots stand for the kinks, which spares it a zone for each piece unless they are many. */
    static List<Zone> of(FlatCurveGoal goal) {
        CurveGoal fit = goal.fit();
        double tolerance = goal.tolerance() * Problem.NEPERS_PER_DECIBEL;
        Stream<Zone> inSpan = (fit.isMeasurement() ? fit.pieces() : List.of(fit.span()))
                .stream().flatMap(piece -> passing(piece, goal.timing().span(), -tolerance, tolerance).stream());
        List<Zone> stopbands = goal.stopbands().stream()
                .map(band -> under(
                        band.span(), (fit.highest() - band.level()) * Problem.NEPERS_PER_DECIBEL - Problem.MARGIN, 1))
                .toList();
        return around(fit, inSpan, stopbands, 1);
    }

    /** An allpass has no limits on its gain. */
    static List<Zone> of(AllpassTask task) {
        Stream<Zone> inBands = task.bands().stream()
                .flatMap(band -> passing(band, task.goal().timing().span(), -1, 1).stream())
                .map(zone -> new Zone(zone.span, true, zone.flat, true, 0, 0, 1, Optional.empty()));
        return sorted(Stream.concat(
                inBands, Interval.ALL.without(task.bands()).stream().map(span -> under(span, 0, 1))));
    }

    /** Adds the subsonic range, and the ceiling wherever nothing else is asked. */
    private static List<Zone> around(CurveGoal goal, Stream<Zone> inSpan, List<Zone> stopbands, double ceilingWeight) {
        double subsonic = (CurveGoal.SUBSONIC_TOLERANCE - CEILING_MARGIN) * Problem.NEPERS_PER_DECIBEL;
        Stream<Zone> onCurve = Stream.concat(
                inSpan,
                goal.subsonic().stream().map(span -> between(span, false, -subsonic, subsonic, SUBSONIC_WEIGHT)));
        List<Zone> named =
                sorted(Stream.concat(onCurve.map(zone -> zone.about(goal.curve()::decibels)), stopbands.stream()));
        DoubleUnaryOperator ceiling = goal.smoothCeilingOutside();
        return sorted(Stream.concat(
                named.stream(),
                Interval.ALL.without(named.stream().map(Zone::span).toList()).stream()
                        .map(span -> under(span, -CEILING_MARGIN * Problem.NEPERS_PER_DECIBEL, ceilingWeight)
                                .about(ceiling))));
    }

    /** A passband, cut at the edges of the flat band. */
    private static List<Zone> passing(Interval band, Interval flat, double floor, double ceiling) {
        double margin = Math.min(Problem.MARGIN, (ceiling - floor) / 100);
        return Stream.of(new Interval(0, flat.from()), flat, new Interval(flat.to(), Math.PI))
                .flatMap(part -> band
                        .intersection(part)
                        .map(span -> between(
                                span,
                                part.equals(flat),
                                floor + margin,
                                ceiling - margin,
                                1 / Math.sqrt(ceiling - floor)))
                        .stream())
                .toList();
    }

    private static Zone between(Interval span, boolean flat, double floor, double ceiling, double weight) {
        return new Zone(span, true, flat, flat, floor, ceiling, weight, Optional.empty());
    }

    private static Zone under(Interval span, double ceiling, double weight) {
        return new Zone(span, false, false, false, Double.NEGATIVE_INFINITY, ceiling, weight, Optional.empty());
    }

    private Zone about(DoubleUnaryOperator newLevel) {
        return new Zone(span, passes, flat, phased, floor, ceiling, weight, Optional.of(newLevel));
    }

    private static List<Zone> sorted(Stream<Zone> zones) {
        return zones.sorted(Comparator.comparingDouble(zone -> zone.span.from()))
                .toList();
    }
}
