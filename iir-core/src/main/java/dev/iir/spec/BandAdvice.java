package dev.iir.spec;

import dev.iir.math.Interval;
import dev.iir.model.Key;
import dev.iir.spec.yaml.Fields;
import dev.iir.spec.yaml.Node;
import dev.iir.spec.yaml.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Proposes the band that a spec lacks, so that it fits beside those that the spec has. */
final class BandAdvice {
    private BandAdvice() {}

    /** A whole line of YAML. */
    static String missing(Key band, Fields spec) {
        boolean passes = band == Key.PASSBAND;
        Key other = passes ? Key.STOPBAND : Key.PASSBAND;
        // Faults in these keys are reported by their own readers.
        Problems ignored = new Problems(Path.of(""));
        Rate rate = spec.node(Key.SAMPLE_RATE)
                .flatMap(node -> ignored.attempt(() -> Rate.listed(node).get(0)))
                .orElse(Rate.NONE);

        List<Interval> taken = spec.node(other).map(Node::oneOrMany).orElse(List.of()).stream()
                .flatMap(node -> ignored.attempt(() -> Fields.of(node, "", other.children(), ignored)).stream())
                .flatMap(fields -> MaskReader.span(other, fields, rate, ignored).stream())
                .filter(span -> span.width() < Math.PI)
                .sorted(Comparator.comparingDouble(Interval::from))
                .toList();
        List<Interval> spans = taken.isEmpty()
                ? List.of(passes ? new Interval(0, Math.PI / 4) : new Interval(Math.PI / 3, Math.PI))
                : gaps(taken);
        List<String> bands = spans.stream()
                .map(span -> "{ " + (span.from() > 0 ? "from: " + rate.units().roughly(span.from()) + ", " : "")
                        + (span.to() < Math.PI ? "to: " + rate.units().roughly(span.to()) + ", " : "")
                        + (passes ? "ripple: 0.1 dB }" : "attenuation: 40 dB }"))
                .toList();
        return band + ": " + (bands.size() == 1 ? bands.get(0) : "[" + String.join(", ", bands) + "]");
    }

    /** The frequencies in no band, less room for a transition beside each band. */
    private static List<Interval> gaps(List<Interval> taken) {
        List<Interval> gaps = new ArrayList<>();
        double from = 0;
        for (int i = 0; i <= taken.size(); i++) {
            double to = i < taken.size() ? taken.get(i).from() : Math.PI;
            if (to > from) {
                double room = (to - from) / (from == 0 || to == Math.PI ? 2 : 3);
                gaps.add(new Interval(from + Math.min(from, room), to == Math.PI ? to : to - room));
            }
            from = i < taken.size() ? Math.max(from, taken.get(i).to()) : from;
        }
        return gaps;
    }
}
