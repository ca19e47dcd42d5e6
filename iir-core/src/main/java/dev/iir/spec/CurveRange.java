package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.Curve;
import dev.iir.model.Key;
import dev.iir.model.Limits;
import dev.iir.spec.yaml.Fields;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Where a curve counts: the range that its spec gives, or the usual one, widened to take in what the spec names. */
record CurveRange(Fields curve, Rate rate) {
    static final double USUAL_FROM = 20;
    private static final double USUAL_TO = 20_000;
    private static final double HIGHEST = 0.9 * Math.PI;
    private static final double LOWEST = 2 * Math.PI * Limits.NARROWEST_BAND;

    /** A corner's slope is followed for five octaves either way, by when it is straight to 0.005 dB. */
    private static final double SLOPE_REACH = 32;

    /** From this rate up a measurement is of sound, and what it holds outside the audible range is mostly noise. */
    private static final double AUDIO_RATE = 8000;

    /** With the audible range for an edge that the spec leaves out, or with 0 Hz if {@code fromZero}. */
    Interval usual(boolean fromZero) {
        return new Interval(
                curve.read(Key.FROM, node -> rate.frequency(Key.FROM, node))
                        .orElse(fromZero ? 0 : rate.radians(USUAL_FROM)),
                curve.read(Key.TO, node -> rate.frequency(Key.TO, node))
                        .orElse(Math.min(rate.radians(USUAL_TO), HIGHEST)));
    }

    Interval widened(Interval usual, Curve.Shape shape, boolean isMeasured) {
        if (curve.has(Key.NAME) || (isMeasured && rate.hertz().orElseThrow().doubleValue() >= AUDIO_RATE)) {
            return usual;
        }
        DoubleSummaryStatistics named = named(shape).summaryStatistics();
        return new Interval(
                curve.has(Key.FROM) ? usual.from() : Math.min(usual.from(), named.getMin()),
                curve.has(Key.TO) ? usual.to() : Math.max(usual.to(), named.getMax()));
    }

    private static DoubleStream named(Curve.Shape shape) {
        DoubleStream features =
                shape.features().stream().mapToDouble(Double::doubleValue).filter(at -> at > 0);
        if (!(shape instanceof Curve.Corners corners)) {
            return features.map(CurveRange::withinReach);
        }
        // A slope is followed only as far as a level may go.
        DoubleStream slopes = features.flatMap(corner ->
                        DoubleStream.iterate(corner / SLOPE_REACH, at -> at <= corner * SLOPE_REACH, at -> 2 * at))
                .map(at -> withinReach(Math.min(at, HIGHEST)))
                .filter(at -> Math.abs(shape.decibels(at)) <= Limits.DECIBELS / 2);
        return DoubleStream.concat(slopes, DoubleStream.of(withinReach(corners.unityAt())));
    }

    /** What lies past Nyquist bends the curve up to the usual share of the rate. */
    private static double withinReach(double frequency) {
        return frequency > Math.PI ? HIGHEST : frequency < LOWEST ? 0 : frequency;
    }
}
