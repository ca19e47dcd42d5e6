package dev.iir.model;

import dev.iir.math.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rewrites stages in series as fewer that do the same. Fixed filters commute, so their order is free. */
public final class Series {
    private Series() {}

    /** Stages that can move stay first. Then come the delay lines, and then the cascades as one, with every plain gain in it. */
    public static List<Stage> merged(List<? extends Stage> stages) {
        Structure all = Structure.of(stages);
        List<Stage> merged = new ArrayList<>(all.stagesOf(TunedCascade.class));
        Map<Boolean, List<Section>> sections = all.stagesOf(Cascade.class).stream()
                .flatMap(cascade -> cascade.sections().stream())
                .collect(Collectors.partitioningBy(section -> new Cascade(List.of(section)).order() == 0));
        double gain = sections.getOrDefault(true, List.of()).stream()
                .mapToDouble(Section::b0)
                .reduce(1, (a, b) -> a * b);
        List<Cascade> cascades = packed(sections.getOrDefault(false, List.of()));
        List<DelayLine> lines = lines(all.stagesOf(DelayLine.class));
        if (!cascades.isEmpty()) {
            cascades.set(0, cascades.get(0).times(gain));
        } else if (gain != 1 && (lines.isEmpty() || lines.get(0).branches().isEmpty())) {
            cascades.add(Cascade.WIRE.times(gain));
        } else if (gain != 1) {
            lines.set(
                    0,
                    new DelayLine(
                            lines.get(0).delay(),
                            lines.get(0).branches(),
                            gain * lines.get(0).gain()));
        }
        merged.addAll(lines);
        merged.addAll(cascades);
        return merged;
    }

    /** The fewest cascades within the limit on one's order, which the kernels are built for. */
    private static List<Cascade> packed(List<Section> sections) {
        int count = (2 * sections.size() + Limits.ORDER - 1) / Limits.ORDER;
        return IntStream.range(0, count)
                .mapToObj(k ->
                        new Cascade(sections.subList(k * sections.size() / count, (k + 1) * sections.size() / count)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Plain delays lengthen a ring that is there anyway. */
    private static List<DelayLine> lines(List<DelayLine> all) {
        List<DelayLine> lines = all.stream()
                .filter(line -> !line.branches().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        int plain = all.stream()
                .filter(line -> line.branches().isEmpty())
                .mapToInt(DelayLine::delay)
                .sum();
        if (lines.isEmpty()) {
            lines.addAll(plain == 0 ? List.of() : List.of(DelayLine.plain(plain)));
        } else {
            lines.set(lines.size() - 1, lines.get(lines.size() - 1).delayedBy(plain));
        }
        return lines;
    }
}
