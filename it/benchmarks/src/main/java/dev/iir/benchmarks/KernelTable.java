package dev.iir.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link KernelBenchmark} for one change at a time from the usual case. */
final class KernelTable {
    record Case(String name, int order, int frames, int channels, boolean silence) {}

    static final List<Case> ALL = List.of(
            new Case("order 16, 512 frames", 16, 512, 1, false),
            new Case("silence", 16, 512, 1, true),
            new Case("2 channels", 16, 512, 2, false),
            new Case("8 channels", 16, 512, 8, false),
            new Case("32 frames", 16, 32, 1, false),
            new Case("4,096 frames", 16, 4096, 1, false),
            new Case("order 4", 4, 512, 1, false),
            new Case("order 40", 40, 512, 1, false));

    private static final int ROUNDS = 4;

    private KernelTable() {}

    /**
     * Each cell is the time for a sample, and the speed as a multiple of iirj's. A shared machine has slow spells that
     * last for minutes, so all cells take turns, and each keeps its fastest iteration.
     */
    static void print(List<Case> cases) throws RunnerException, IOException {
        Path classes = Scratch.folder();
        Map<Case, Map<String, Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Case each : cases) {
                for (RunResult result : run(each, classes)) {
                    times.computeIfAbsent(each, unused -> new HashMap<>())
                            .merge(
                                    result.getParams().getParam("contender"),
                                    result.getPrimaryResult().getStatistics().getMin()
                                            / (each.frames() * each.channels()),
                                    Math::min);
                }
            }
        }
        System.out.println("| Case | iirj | Plain loop | `portable` | `fma` | `vector` |\n|---|---|---|---|---|---|");
        times.forEach((each, row) -> {
            double iirj = Objects.requireNonNull(row.get("iirj"));
            System.out.println(Stream.of("loop", "portable", "fma", "vector")
                    .map(row::get)
                    .map(time -> String.format(Locale.ROOT, "%.2f ns, %.1f x", time, iirj / time))
                    .collect(Collectors.joining(
                            " | ", String.format(Locale.ROOT, "| %s | %.1f ns | ", each.name(), iirj), " |")));
        });
    }

    private static Collection<RunResult> run(Case each, Path classes) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(KernelBenchmark.class.getName())
                        .param("order", String.valueOf(each.order()))
                        .param("frames", String.valueOf(each.frames()))
                        .param("channels", String.valueOf(each.channels()))
                        .param("silence", String.valueOf(each.silence()))
                        .jvmArgsPrepend("-D" + Contenders.FOLDER_PROPERTY + "=" + classes)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run();
    }
}
