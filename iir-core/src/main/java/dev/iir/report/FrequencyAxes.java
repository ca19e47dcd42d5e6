package dev.iir.report;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.measure.Design;
import dev.iir.measure.Response;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Axes of frequency in the user's units, and curves along them. */
record FrequencyAxes(Design design) {
    static final double ABOVE = Double.POSITIVE_INFINITY;
    static final double BELOW = Double.NEGATIVE_INFINITY;

    /** A span whose features lie below this share of its top gets a logarithmic axis. */
    private static final double LOGARITHMIC_SHARE = 1.0 / 16;

    private static final int EVEN_POINTS = 500;

    Axis axis(Interval span) {
        double lowestFeature = span.from() > 0 ? span.from() : lowestFeature();
        boolean logarithmic = lowestFeature < LOGARITHMIC_SHARE * span.to();
        double from = logarithmic && span.from() == 0 ? lowestFeature / 10 : span.from();
        return new Axis("Frequency (" + units().frequencyUnit() + ")", shown(from), shown(span.to()), logarithmic);
    }

    /** Even steps along the axis, and the sweep's, which find the narrow peaks. Where there is an envelope, both its edges. */
    void draw(Chart chart, Axis axis, String style, Response response, Response.Figure curve) {
        double perRadian = shown(1);
        Interval span = new Interval(axis.from() / perRadian, Math.min(Math.PI, axis.to() / perRadian));
        double[] frequencies = Stream.of(
                        IntStream.rangeClosed(0, EVEN_POINTS)
                                .mapToDouble(i -> axis.valueAt((double) i / EVEN_POINTS) / perRadian),
                        Arrays.stream(response.sweep().frequencies(span)),
                        Arrays.stream(response.sweep().peaks(span, frequency -> -response.power(frequency, -1)))
                                .map(dip -> dip * (1 + 1e-6))
                                .filter(span::contains))
                .flatMapToDouble(Function.identity())
                .sorted()
                .toArray();
        double[] across = Arrays.stream(frequencies).map(this::shown).toArray();
        double[] upper = Arrays.stream(frequencies)
                .map(frequency -> curve.at(frequency, 1))
                .toArray();
        double[] lower = Arrays.stream(frequencies)
                .map(frequency -> curve.at(frequency, -1))
                .toArray();
        chart.curve(style, across, upper);
        if (!Arrays.equals(upper, lower)) {
            chart.curve(style, across, lower);
        }
    }

    void drawGain(Chart chart, Axis axis, String style, Response response) {
        draw(chart, axis, style, response, (frequency, side) -> Decibels.ofPower(response.power(frequency, side)));
    }

    /** Shades all outside a floor and a ceiling. */
    void forbid(Chart chart, Interval span, double floor, double ceiling) {
        chart.forbid(shown(span.from()), shown(span.to()), ceiling, ABOVE)
                .forbid(shown(span.from()), shown(span.to()), BELOW, floor);
    }

    /** A little of the transitions beside a band shows how the curve leaves it. */
    static Interval widened(Interval span) {
        double room = span.width() / 20;
        return new Interval(span.from() - Math.min(room, span.from() / 5), Math.min(Math.PI, span.to() + room));
    }

    double shown(double frequency) {
        return units().inHertzOrPi(frequency);
    }

    Units units() {
        return design.goal().units();
    }

    /** The lowest band edge, or with no bands the pole nearest to DC. */
    private double lowestFeature() {
        return design.goal().mask().regions().stream()
                .mapToDouble(region -> region.span().to())
                .findFirst()
                .orElseGet(() -> design.structure().allSections().poles().stream()
                        .mapToDouble(pole -> pole.plus(-1).abs())
                        .min()
                        .orElse(Math.PI));
    }
}
