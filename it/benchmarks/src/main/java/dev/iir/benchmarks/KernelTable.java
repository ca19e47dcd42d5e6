package dev.iir.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs {@link KernelBenchmark} for one change at a time from the usual case. */
final class KernelTable {
    record Case(String name, String spec, int frames, int channels, boolean silence, boolean single, boolean pcm) {
        Case(String name, String spec, int frames, int channels, boolean silence, boolean single) {
            this(name, spec, frames, channels, silence, single, false);
        }

        static Case of(String name, String spec, int channels, boolean pcm) {
            return new Case(
                    name + (channels == 1 ? ", mono" : ", stereo") + (pcm ? ", `short[]`" : ""),
                    spec,
                    512,
                    channels,
                    false,
                    false,
                    pcm);
        }

        static Case ofFrames(int frames) {
            return new Case(frames + (frames == 1 ? " frame" : " frames"), "16", frames, 1, false, false);
        }

        static Case ofSpec(String name, String spec) {
            return new Case(name, spec, 512, 1, false, false);
        }

        Map<String, String> cell(String contender) {
            return Map.of(
                    "contender",
                    contender,
                    "spec",
                    spec,
                    "frames",
                    String.valueOf(frames),
                    "channels",
                    String.valueOf(channels),
                    "silence",
                    String.valueOf(silence),
                    "single",
                    String.valueOf(single),
                    "pcm",
                    String.valueOf(pcm));
        }

        double perSample(Map<Map<String, String>, Double> times, String contender) {
            return Objects.requireNonNull(times.get(cell(contender))) / (frames * channels);
        }
    }

    static final List<Case> FILTERS = List.of(
            Case.ofSpec("order 16, 512 frames", "16"),
            new Case("silence", "16", 512, 1, true, false),
            new Case("8 channels", "16", 512, 8, false, false),
            Case.ofSpec("order 40", "40"));

    static final List<Case> CALLS = Stream.concat(
                    Stream.of(new Case("`process(float)`", "16", 512, 1, false, true)),
                    IntStream.of(16, 64, 441, 480).mapToObj(Case::ofFrames))
            .toList();

    static final List<Case> SHORT = Stream.of(false, true)
            .flatMap(pcm -> IntStream.of(1, 2, 3, 4, 8)
                    .filter(sections -> !pcm || sections <= 2)
                    .boxed()
                    .flatMap(sections -> Stream.of(1, 2)
                            .map(channels -> Case.of(
                                    sections + (sections == 1 ? " section" : " sections"),
                                    String.valueOf(2 * sections),
                                    channels,
                                    pcm))))
            .toList();

    static final List<Case> CHOSEN_LATE = Stream.of("2", "16")
            .flatMap(order -> Stream.of(1, 2).map(channels -> Case.of("Order " + order, order, channels, false)))
            .toList();

    static final List<Case> SPEECH =
            List.of(Case.of("Order 15", "speech", 1, false), Case.of("Order 15", "speech", 2, false));

    private static final List<String> KERNELS = List.of("portable", "fma", "vector");

    private static final Map<String, String> TITLES = Map.of(
            "iirj", "iirj",
            "hand", "By hand",
            "fir", "FIR, plain Java",
            "vector-fir", "FIR, Vector API",
            "any", "`channels: any`",
            "listed", "A list of rates");

    private KernelTable() {}

    /** Each cell is the time for a sample, and the speed as a multiple of the first contender's. */
    static void print(List<Case> cases, String... names) throws IOException {
        List<String> contenders = Generated.withOthers(List.of(names));
        Map<Map<String, String>, Double> times = time(cases, contenders);
        System.out.println(contenders.stream()
                        .map(name -> TITLES.getOrDefault(name, "`" + name + "`"))
                        .collect(Collectors.joining(" | ", "| Case | ", " |\n|---|"))
                + "---|".repeat(contenders.size()));
        for (Case each : cases) {
            double peer = each.perSample(times, names[0]);
            System.out.println(contenders.stream()
                    .skip(1)
                    .map(name -> each.perSample(times, name))
                    .map(time -> String.format(Locale.ROOT, "%.2f ns, %.2f x", time, peer / time))
                    .collect(Collectors.joining(
                            " | ", String.format(Locale.ROOT, "| %s | %.2f ns | ", each.name(), peer), " |")));
        }
    }

    /** Each cell is the time for a sample, and that time as a multiple of a bare cascade's of the same order. */
    static void printDelayLines() throws IOException {
        List<Case> cases = List.of(
                Case.ofSpec("Rumble filter, order 5", "rumble"), Case.ofSpec("", "bare-rumble"),
                Case.ofSpec("The same, beside a cascade in double lanes", "rumble"),
                        Case.ofSpec("", "bare-rumble-in-doubles"),
                Case.ofSpec("ECG band, order 11", "ecg"), Case.ofSpec("", "bare-ecg"));
        Map<Map<String, String>, Double> times = time(cases, KERNELS);
        System.out.println("| Filter | `portable` | `fma` | `vector` |\n|---|---|---|---|");
        for (int i = 0; i < cases.size(); i += 2) {
            Case line = cases.get(i);
            Case bare = cases.get(i + 1);
            System.out.println(KERNELS.stream()
                    .map(kernel -> String.format(
                            Locale.ROOT,
                            "%.2f ns, %.2f x",
                            line.perSample(times, kernel),
                            line.perSample(times, kernel) / bare.perSample(times, kernel)))
                    .collect(Collectors.joining(" | ", "| " + line.name() + " | ", " |")));
        }
    }

    private static Map<Map<String, String>, Double> time(List<Case> cases, List<String> contenders) throws IOException {
        return Turns.time(
                KernelBenchmark.class,
                cases.stream()
                        .flatMap(each -> contenders.stream().map(each::cell))
                        .distinct()
                        .toList());
    }
}
