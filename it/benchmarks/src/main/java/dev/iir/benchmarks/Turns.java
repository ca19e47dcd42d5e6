package dev.iir.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times cells of a table with JMH. A shared machine has slow spells, so all take turns, and each keeps its best. */
final class Turns {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private Turns() {}

    /** Each cell is a set of the benchmark's parameters. Returns the nanoseconds of one call, for each. */
    static Map<Map<String, String>, Double> time(Class<?> benchmark, List<Map<String, String>> cells)
            throws RunnerException, IOException {
        Path classes = Generated.folder();
        Map<Map<String, String>, Double> times = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map<String, String> cell : cells) {
                ChainedOptionsBuilder options = new OptionsBuilder()
                        .include(benchmark.getName())
                        .jvmArgsPrepend("-D" + Generated.FOLDER_PROPERTY + "=" + classes)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true);
                cell.forEach((name, value) -> options.param(name, value));
                times.merge(
                        cell,
                        new Runner(options.build())
                                .runSingle()
                                .getPrimaryResult()
                                .getStatistics()
                                .getMin(),
                        Math::min);
            }
        }
        return times;
    }
}
