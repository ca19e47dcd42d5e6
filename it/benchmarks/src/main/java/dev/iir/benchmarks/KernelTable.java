package dev.iir.benchmarks;

import java.util.HashMap;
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

    private KernelTable() {}

    /** Each cell is the median time for a sample, and the speed as a multiple of iirj's. */
    static void print(List<Case> cases) throws RunnerException {
        System.out.println("| Case | iirj | Plain loop | `portable` | `fma` | `vector` |\n|---|---|---|---|---|---|");
        for (Case each : cases) {
            Map<String, Double> times = new HashMap<>();
            for (RunResult result : new Runner(new OptionsBuilder()
                            .include(KernelBenchmark.class.getName())
                            .param("order", String.valueOf(each.order()))
                            .param("frames", String.valueOf(each.frames()))
                            .param("channels", String.valueOf(each.channels()))
                            .param("silence", String.valueOf(each.silence()))
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .run()) {
                times.put(
                        result.getParams().getParam("contender"),
                        result.getPrimaryResult().getStatistics().getPercentile(50)
                                / (each.frames() * each.channels()));
            }
            double iirj = Objects.requireNonNull(times.get("iirj"));
            System.out.println(Stream.of("loop", "portable", "fma", "vector")
                    .map(times::get)
                    .map(time -> String.format(Locale.ROOT, "%.2f ns, %.1f x", time, iirj / time))
                    .collect(Collectors.joining(
                            " | ", String.format(Locale.ROOT, "| %s | %.1f ns | ", each.name(), iirj), " |")));
        }
    }
}
