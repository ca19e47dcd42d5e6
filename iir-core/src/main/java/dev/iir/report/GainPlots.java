package dev.iir.report;

import dev.iir.math.Decibels;
import dev.iir.math.Interval;
import dev.iir.math.Range;
import dev.iir.measure.SignalPath;
import dev.iir.model.Region;
import java.util.List;
import java.util.Optional;

/** One output's gain against its mask, and each passband close up. */
record GainPlots(FrequencyAxes axes, SignalPath output, Optional<Peer> peer) {
    String all() {
        StringBuilder plots = new StringBuilder(magnitude("Magnitude", Interval.ALL));
        narrowFeature().ifPresent(span -> plots.append(magnitude("Magnitude, close up", span)));
        output.mask().bands().stream()
                .filter(band -> band.kind() == Region.Kind.PASSBAND)
                .forEach(band -> plots.append(passband(band)));
        return plots.toString();
    }

    /** The transition bands with room on each side, if they would shrink to a line even on a logarithmic axis. */
    private Optional<Interval> narrowFeature() {
        List<Interval> transitions = output.mask().transitionBands();
        if (transitions.isEmpty()) {
            return Optional.empty();
        }
        Interval span = new Interval(
                transitions.get(0).from(),
                transitions.get(transitions.size() - 1).to());
        return span.width() < span.from() / 2 && span.width() < Math.PI / 20
                ? new Interval(span.from() - span.width(), span.to() + span.width()).intersection(Interval.ALL)
                : Optional.empty();
    }

    private String magnitude(String title, Interval span) {
        Range power = output.response().range(Interval.ALL, output.response()::power);
        double top = Decibels.ofPower(power.max());
        double bottom = output.mask().deepestAttenuation().stream()
                .map(attenuation -> -attenuation - 25)
                .findFirst()
                .orElse(Math.max(top - 80, Decibels.ofPower(power.min()) - 1));
        Axis across = axes.axis(span);
        Chart chart = new Chart(
                across,
                new Axis("Gain (dB)", Math.min(bottom, top - 1), top + 0.07 * Math.max(1, top - bottom), false),
                false);
        forbidMask(chart);
        peer.ifPresent(other -> axes.drawGain(chart, across, "peer", other.response()));
        axes.drawGain(chart, across, "main", output.response());
        return chart.figure(
                title,
                (output.mask().bands().isEmpty() ? "The spec sets no limits on the gain." : "Shaded: outside the spec.")
                        + Peer.note(peer));
    }

    private String passband(Region region) {
        Axis across = axes.axis(FrequencyAxes.widened(region.span()));
        double room = (region.ceiling() - region.floor()) / 5;
        Chart chart =
                new Chart(across, Axis.around("Gain (dB)", region.floor() - room, region.ceiling() + room), false);
        forbidMask(chart);
        axes.drawGain(chart, across, "main", output.response());
        return chart.figure("Passband", axes.units().span(region.span()));
    }

    private void forbidMask(Chart chart) {
        output.mask().regions().forEach(region -> axes.forbid(chart, region.span(), region.floor(), region.ceiling()));
    }
}
