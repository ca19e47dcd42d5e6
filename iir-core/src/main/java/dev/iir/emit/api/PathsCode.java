package dev.iir.emit.api;

import dev.iir.emit.code.Template;
import dev.iir.emit.stage.NestedClasses;
import dev.iir.model.Action;
import dev.iir.model.Channels;
import dev.iir.model.Format;
import dev.iir.model.Stage;
import dev.iir.model.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The methods that build a class's paths. Fixed steps that follow each other become one stage for each channel. */
final class PathsCode {
    /**
     * One stage of a path.
     *
     * @param except if it is for all channels, those that have a stage of their own
     * @param creations an expression for each rate of the side
     */
    private record Link(
            int number, List<Step> steps, Channels channels, List<Integer> except, Side side, List<String> creations) {}

    private final Wiring wiring;
    private final NestedClasses classes;
    private final Format format;
    private final List<Link> all = new ArrayList<>();

    private PathsCode(Wiring wiring, NestedClasses classes, Format format) {
        this.wiring = wiring;
        this.classes = classes;
        this.format = format;
    }

    /** Has the parts {@code pathMethods} and {@code makePaths}. */
    static Template of(Wiring wiring, NestedClasses classes, Format format) {
        PathsCode code = new PathsCode(wiring, classes, format);
        return new Template()
                .using(PathsCode.class)
                .withRows(
                        "paths",
                        0,
                        wiring.paths.size(),
                        (path, k) -> path.with("count", channelCount(format, k > 0))
                                .withRows("links", code.links(wiring.paths.get(k)), PathsCode::into))
                .withRows("allLinks", code.all, PathsCode::into);
    }

    /** An expression for the channels before the engine, or after it. */
    static String channelCount(Format format, boolean isAfterEngine) {
        return isAfterEngine && format.mixesDown() ? "1" : format.channels().isEmpty() ? "channels" : "CHANNELS";
    }

    /** As {@code Path} and {@code Response} know a target; empty for all channels. */
    static List<String> targets(Channels channels) {
        return channels.mixes()
                ? List.of("$Path." + channels.kind())
                : channels.listed().stream().map(String::valueOf).toList();
    }

    private static void into(Template row, Link link) {
        List<Integer> numbers = link.steps.stream().map(Step::number).distinct().toList();
        row.with("number", link.number)
                .with("takesChannel", link.steps.get(0).action() instanceof Action.Presets)
                .with("isForAll", link.channels.isAll())
                .with(
                        "steps",
                        (numbers.size() > 1 ? "Steps " : "Step ")
                                + numbers.stream().map(String::valueOf).collect(Collectors.joining(", ")))
                .with(
                        "condition",
                        link.except.stream()
                                .map(channel -> "channel != " + channel)
                                .collect(Collectors.joining(" && ")))
                .withRows("targets", targets(link.channels), (each, target) -> each.with("target", target))
                .withRows(
                        "creations",
                        0,
                        link.creations.size(),
                        (each, k) -> each.with("creation", link.creations.get(k))
                                .with(
                                        "test",
                                        k + 1 < link.creations.size()
                                                ? link.side.tests().get(k)
                                                : ""));
    }

    private List<Link> links(List<Step> steps) {
        int first = all.size();
        for (int from = 0, to; from < steps.size(); from = to) {
            Step step = steps.get(from);
            Side side = wiring.sideOf(step);
            to = from + 1;
            if (step.isLive()) {
                all.add(new Link(
                        all.size() + 1,
                        List.of(step),
                        step.channels(),
                        List.of(),
                        side,
                        List.of(classes.addToPath(
                                wiring.liveOf(step).orElseThrow().stage().get()))));
                continue;
            }
            while (to < steps.size()
                    && !steps.get(to).isLive()
                    && (step.channels().mixes()
                            ? steps.get(to).channels().equals(step.channels())
                            : !steps.get(to).channels().mixes())) {
                to++;
            }
            addFixed(steps.subList(from, to), side);
        }
        return List.copyOf(all.subList(first, all.size()));
    }

    private void addFixed(List<Step> run, Side side) {
        if (run.get(0).channels().mixes()) {
            add(run, run.get(0).channels(), List.of(), side);
            return;
        }
        List<Integer> named = run.stream()
                .flatMap(step -> step.channels().listed().stream())
                .distinct()
                .sorted()
                .toList();
        named.stream()
                .collect(Collectors.groupingBy(
                        channel -> run.stream()
                                .filter(step -> step.channels().has(channel))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((own, channels) -> add(own, Channels.of(channels), List.of(), side));
        if (!format.has(named.size())) {
            add(wiring.shared(run), Channels.ALL, named, side);
        }
    }

    private void add(List<Step> steps, Channels channels, List<Integer> except, Side side) {
        List<List<Stage>> stages = IntStream.range(0, side.place().count())
                .mapToObj(k -> wiring.whole.merged(steps, k))
                .toList();
        if (!stages.stream().allMatch(List::isEmpty)) {
            all.add(new Link(
                    all.size() + 1,
                    steps,
                    channels,
                    except,
                    side,
                    IntStream.range(0, stages.size())
                            .mapToObj(k ->
                                    classes.addToPath(wiring.fixed(stages.get(k), wiring.whole.budget(steps, k), side)
                                            .inPath()))
                            .toList()));
        }
    }
}
