package dev.iir.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times cells of a table with JMH. A shared machine has slow spells of seconds or minutes. So the JVMs of all cells are
 * alive together, and take short turns, and each spell falls on all of them alike.
 */
final class Turns {
    /** Each round has new JVMs, since the JIT does not always give the same code. */
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    /** A JVM's time is that of this quick share of its turns. */
    private static final double PERCENTILE = 20;

    private Turns() {}

    /** {@code -Donly} takes a pattern for the cases to run. */
    static boolean isWanted(String name) {
        return name.matches(".*(" + System.getProperty("only", "") + ").*");
    }

    /** Each cell is a set of the benchmark's parameters. Returns the nanoseconds of one call, for each. */
    static Map<Map<String, String>, Double> time(Class<?> benchmark, List<Map<String, String>> cells)
            throws IOException {
        // The baton takes the place of JMH's own lock.
        System.setProperty("jmh.ignoreLock", "true");
        Path classes = Generated.folder();
        Map<Map<String, String>, Double> times = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Map<Map<String, String>, CompletableFuture<Double>> runs = new HashMap<>();
            for (Map<String, String> cell : cells) {
                runs.put(
                        cell,
                        CompletableFuture.supplyAsync(
                                () -> time(benchmark, cell, classes), run -> new Thread(run).start()));
            }
            runs.forEach((cell, run) -> times.merge(cell, run.join(), Math::min));
        }
        return times;
    }

    private static double time(Class<?> benchmark, Map<String, String> cell, Path classes) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(250))
                .measurementIterations(20)
                .measurementTime(TimeValue.milliseconds(20))
                .addProfiler(Baton.class, classes.resolve("baton").toString())
                .jvmArgsPrepend("--add-modules=jdk.incubator.vector", "-D" + Generated.FOLDER_PROPERTY + "=" + classes)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        cell.forEach((name, value) -> options.param(name, value));
        try {
            return new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(PERCENTILE);
        } catch (RunnerException e) {
            throw new IllegalStateException("the benchmark failed for " + cell, e);
        }
    }
}
