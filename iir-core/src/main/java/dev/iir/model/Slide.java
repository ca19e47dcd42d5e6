package dev.iir.model;

import dev.iir.math.AnalogSection;
import dev.iir.math.Interval;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A move of a filter's cutoff. The spec's edges move in proportion, but the response moves in proportion to tan(w / 2), so
 * the two part a little.
 */
public record Slide(double from, double to) {
    private static final int POINTS = 32;

    public static Slide of(Units units, Knob cutoff, double hertz) {
        return new Slide(units.radians(cutoff.start()), units.radians(hertz));
    }

    public double ratio() {
        return to / from;
    }

    public Structure moved(Structure structure) {
        return structure.with(series -> Structure.of(series).cascades().stream()
                .<Stage>map(cascade -> new Cascade(cascade.sections().stream()
                        .map(section ->
                                AnalogSection.of(section).movedBy(factor()).digital())
                        .toList()))
                .toList());
    }

    /** The bands after the move. */
    Mask moved(Mask mask) {
        return mask.with(moved(mask.passbands()), moved(mask.stopbands()));
    }

    /** The share by which the move bends a flat delay on the bands. */
    public double delayBend(List<Interval> bands) {
        return points(bands)
                .map(at -> Math.abs(ratio() * StrictMath.sin(origin(edge(at))) / StrictMath.sin(edge(at)) - 1))
                .max()
                .orElse(0);
    }

    /** The angle by which it bends the phase there, for each sample of delay. */
    public double phaseBend(List<Interval> bands) {
        return points(bands)
                .map(at -> Math.abs(origin(edge(at)) - edge(at) / ratio()))
                .max()
                .orElse(0);
    }

    /**
     * The bands that a design must keep, for the spec's to hold at both ends of a range. Of two that touch, the
     * stricter grows.
     */
    static Mask coveringBoth(Slide down, Slide up, Mask mask) {
        // The cutoff itself comes back but for rounding, which must not move it.
        Function<Double, DoubleStream> origins =
                edge -> DoubleStream.of(edge, down.origin(down.edge(edge)), up.origin(up.edge(edge)))
                        .map(origin -> Math.abs(origin - edge) < 1e-11 * edge ? edge : origin);
        BiFunction<List<Band>, Integer, List<Band>> widened = (bands, sign) -> bands.stream()
                .map(band -> {
                    DoublePredicate yields = edge -> bands.stream()
                            .anyMatch(other -> !other.equals(band)
                                    && other.span().contains(edge)
                                    && sign * other.level() >= sign * band.level());

                    Interval span = band.span();
                    DoubleSummaryStatistics lower = origins.apply(span.from()).summaryStatistics();
                    DoubleSummaryStatistics upper = origins.apply(span.to()).summaryStatistics();
                    return new Band(
                            new Interval(
                                    yields.test(span.from()) ? lower.getMax() : lower.getMin(),
                                    yields.test(span.to()) ? upper.getMin() : upper.getMax()),
                            band.level());
                })
                .toList();
        return mask.with(widened.apply(mask.passbands(), -1), widened.apply(mask.stopbands(), 1));
    }

    private double factor() {
        return StrictMath.tan(to / 2) / StrictMath.tan(from / 2);
    }

    /** Where an edge of the spec goes. */
    private double edge(double frequency) {
        return frequency == Math.PI ? Math.PI : Math.min(Math.PI, frequency * ratio());
    }

    /** Where the response at a frequency was before the move. */
    private double origin(double frequency) {
        return frequency == Math.PI ? Math.PI : 2 * StrictMath.atan(StrictMath.tan(frequency / 2) / factor());
    }

    Interval moved(Interval span) {
        return new Interval(edge(span.from()), edge(span.to()));
    }

    private List<Band> moved(List<Band> bands) {
        return bands.stream()
                .map(band -> new Band(moved(band.span()), band.level()))
                .filter(band -> band.span().width() > 0)
                .toList();
    }

    private DoubleStream points(List<Interval> bands) {
        return bands.stream()
                .flatMapToDouble(band -> IntStream.rangeClosed(0, POINTS)
                        .mapToDouble(i -> band.from() + band.width() * (i + 1e-3) / (POINTS + 2e-3)))
                .filter(at -> edge(at) < Math.PI);
    }
}
