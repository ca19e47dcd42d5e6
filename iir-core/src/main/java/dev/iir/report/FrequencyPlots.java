package dev.iir.report;

import dev.iir.filter.Sweep;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.measure.Design;
import dev.iir.measure.Measurement;
import dev.iir.model.Band;
import dev.iir.model.Cascade;
import dev.iir.model.Region;
import dev.iir.model.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plots against frequency: gain against the mask, each passband close up, and the delay with its tolerance. */
record FrequencyPlots(Design design, Optional<Design> elliptic) {
    private static final double ABOVE = Double.POSITIVE_INFINITY;
    private static final double BELOW = Double.NEGATIVE_INFINITY;

    /** A span whose features lie below this share of its top gets a logarithmic axis. */
    private static final double LOGARITHMIC_SHARE = 1.0 / 16;

    private static final int EVEN_POINTS = 500;

    String all() {
        StringBuilder plots = new StringBuilder(magnitude("Magnitude", Interval.ALL));
        narrowFeature().ifPresent(span -> plots.append(magnitude("Magnitude, close up", span)));
        for (Measurement.Gain gain : design.measurement().gains()) {
            if (gain.region().kind() == Region.Kind.PASSBAND) {
                plots.append(passband(gain));
            }
        }
        List<Interval> flatBands = design.goal().flatBands();
        plots.append(delay());
        flatBands.forEach(span -> plots.append(flatDelay(span)));
        return plots.toString();
    }

    /** The transition bands with room on each side, if they would shrink to a line even on a logarithmic axis. */
    private Optional<Interval> narrowFeature() {
        List<Interval> transitions = design.goal().mask().transitionBands();
        if (transitions.isEmpty()) {
            return Optional.empty();
        }
        Interval span = new Interval(
                transitions.get(0).from(),
                transitions.get(transitions.size() - 1).to());
        return span.width() < span.from() / 4 && span.width() < Math.PI / 20
                ? new Interval(span.from() - span.width(), span.to() + span.width()).intersection(Interval.ALL)
                : Optional.empty();
    }

    private String magnitude(String title, Interval span) {
        Cascade cascade = design.cascade();
        Range power = new Sweep(cascade).range(Interval.ALL, cascade::power);
        double top = 10 * StrictMath.log10(power.max());
        double bottom = design.goal().mask().deepestAttenuation().stream()
                .map(attenuation -> -attenuation - 25)
                .findFirst()
                .orElse(Math.max(top - 80, 10 * StrictMath.log10(power.min()) - 1));
        Axis across = axis(span);
        Chart chart = new Chart(
                across,
                new Axis("Gain (dB)", Math.min(bottom, top - 1), top + 0.07 * Math.max(1, top - bottom), false),
                false);
        design.goal().mask().regions().forEach(region -> forbid(chart, region));
        elliptic.ifPresent(peer -> draw(chart, across, "peer", peer.cascade(), peer.cascade()::decibels));
        draw(chart, across, "main", cascade, cascade::decibels);
        return chart.figure(
                title,
                (design.measurement().gains().isEmpty() ? "The spec has no bands." : "Shaded: outside the spec.")
                        + peerNote());
    }

    private String passband(Measurement.Gain gain) {
        Region region = gain.region();
        Axis across = axis(widened(region.span()));
        double room = (region.ceiling() - region.floor()) / 5;
        Chart chart =
                new Chart(across, Axis.around("Gain (dB)", region.floor() - room, region.ceiling() + room), false);
        design.goal().mask().regions().forEach(each -> forbid(chart, each));
        draw(chart, across, "main", design.cascade(), design.cascade()::decibels);
        return chart.figure("Passband", units().span(region.span()));
    }

    /** The delay over the passbands, from zero up, to show its size beside the elliptic filter's. */
    private String delay() {
        List<Band> passbands = design.goal().mask().passbands();
        Interval span = passbands.isEmpty()
                ? Interval.ALL
                : new Interval(
                        passbands.get(0).span().from(),
                        passbands.get(passbands.size() - 1).span().to());
        List<Interval> parts = passbands.isEmpty()
                ? List.of(span)
                : passbands.stream().map(Band::span).toList();
        List<Cascade> cascades = Stream.concat(elliptic.stream(), Stream.of(design))
                .map(Design::cascade)
                .toList();
        double[] delays = cascades.stream()
                .flatMapToDouble(cascade -> parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(new Sweep(cascade).frequencies(part)))
                        .filter(frequency -> cascade.power(frequency) > 1e-6)
                        .map(cascade::delay))
                .toArray();
        Axis across = axis(span);
        double lowest = time(Math.min(0, Arrays.stream(delays).min().orElse(0)));
        Chart chart = new Chart(
                across,
                new Axis(
                        timeLabel(),
                        lowest,
                        Axis.around("", lowest, time(Arrays.stream(delays).max().orElse(1)))
                                .to(),
                        false),
                false);
        for (Cascade cascade : cascades) {
            draw(
                    chart,
                    across,
                    cascade.equals(design.cascade()) ? "main" : "peer",
                    cascade,
                    frequency -> time(cascade.delay(frequency)));
        }
        return chart.figure(
                "Group delay", (passbands.isEmpty() ? "At all frequencies." : "Across the passband.") + peerNote());
    }

    private String flatDelay(Interval span) {
        Measurement measured = design.measurement();
        Optional<Double> tolerance = design.goal().timing().limit().map(limit -> limit.samplesAround(measured.delay()));
        double reach = 1.3 * tolerance.orElse(measured.delayError());
        Axis across = axis(widened(span));
        Chart chart = new Chart(
                across,
                Axis.around(timeLabel(), time(measured.delay() - reach), time(measured.delay() + reach)),
                false);
        tolerance.ifPresent(
                allowed -> chart.forbid(shown(span.from()), shown(span.to()), time(measured.delay() + allowed), ABOVE)
                        .forbid(shown(span.from()), shown(span.to()), BELOW, time(measured.delay() - allowed)));
        draw(
                chart,
                across,
                "main",
                design.cascade(),
                frequency -> time(design.cascade().delay(frequency)));
        return chart.figure(
                "Group delay, close up",
                tolerance.isPresent() ? "Shaded: outside the tolerance." : "The spec sets no tolerance.");
    }

    private String peerNote() {
        return elliptic.isPresent() ? " Dashed: the elliptic filter." : "";
    }

    private void forbid(Chart chart, Region region) {
        double from = shown(region.span().from());
        double to = shown(region.span().to());
        chart.forbid(from, to, region.ceiling(), ABOVE).forbid(from, to, BELOW, region.floor());
    }

    /** Even steps along the axis, and the sweep's, which find the narrow peaks. */
    private void draw(Chart chart, Axis axis, String style, Cascade cascade, DoubleUnaryOperator curve) {
        double perRadian = shown(1);
        Interval span = new Interval(axis.from() / perRadian, Math.min(Math.PI, axis.to() / perRadian));
        double[] frequencies = Stream.of(
                        IntStream.rangeClosed(0, EVEN_POINTS)
                                .mapToDouble(i -> axis.valueAt((double) i / EVEN_POINTS) / perRadian),
                        Arrays.stream(new Sweep(cascade).frequencies(span)),
                        cascade.zeros().stream()
                                .mapToDouble(zero -> zero.angle() * (1 + 1e-6))
                                .filter(span::contains))
                .flatMapToDouble(Function.identity())
                .sorted()
                .toArray();
        chart.curve(
                style,
                Arrays.stream(frequencies).map(this::shown).toArray(),
                Arrays.stream(frequencies).map(curve).toArray());
    }

    private Axis axis(Interval span) {
        double lowestFeature = span.from() > 0 ? span.from() : lowestFeature();
        boolean logarithmic = lowestFeature < LOGARITHMIC_SHARE * span.to();
        double from = logarithmic && span.from() == 0 ? lowestFeature / 10 : span.from();
        return new Axis(
                units().sampleRate().isPresent() ? "Frequency (Hz)" : "Frequency (pi rad per sample)",
                shown(from),
                shown(span.to()),
                logarithmic);
    }

    /** The lowest band edge, or with no bands the pole nearest to DC. */
    private double lowestFeature() {
        return design.goal().mask().regions().stream()
                .mapToDouble(region -> region.span().to())
                .findFirst()
                .orElseGet(() -> design.cascade().poles().stream()
                        .mapToDouble(pole -> pole.plus(-1).abs())
                        .min()
                        .orElse(Math.PI));
    }

    /** A little of the transition bands beside a band shows how the curve leaves it. */
    private static Interval widened(Interval span) {
        double room = span.width() / 20;
        return new Interval(span.from() - Math.min(room, span.from() / 5), Math.min(Math.PI, span.to() + room));
    }

    private double shown(double frequency) {
        return frequency / Math.PI * units().sampleRate().orElse(2) / 2;
    }

    private double time(double samples) {
        return Transient.shownTime(units(), samples);
    }

    private String timeLabel() {
        return Transient.timeLabel("Delay", units());
    }

    private Units units() {
        return design.goal().units();
    }
}
