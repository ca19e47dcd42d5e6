package dev.iir.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times each cell of a {@link Table}. */
@State(Scope.Thread)
public class TableBenchmark {
    @Param("")
    public String table;

    @Param("")
    public String name;

    @Param("")
    public String contender;

    private Runnable call;

    static void print(Table table) throws Exception {
        List<String> cases = table.cases().stream().filter(Turns::isWanted).toList();
        List<String> contenders = Generated.withOthers(table.contenders());
        List<Map<String, String>> cells = new ArrayList<>();
        for (String name : cases) {
            for (String contender : contenders) {
                if (Generated.canRun(contender, plain -> table.job(name, plain))) {
                    cells.add(cell(table, name, contender));
                }
            }
        }
        Map<Map<String, String>, Double> times = Turns.time(TableBenchmark.class, cells);
        System.out.println(
                "| Case | " + String.join(" | ", contenders) + " |\n|---|" + "---|".repeat(contenders.size()));
        for (String name : cases) {
            StringBuilder line = new StringBuilder("| " + name + " |");
            int samples = table.job(name, contenders.get(0)).samples();
            double peer = Objects.requireNonNull(times.get(cell(table, name, contenders.get(0))));
            for (String contender : contenders) {
                Double time = times.get(cell(table, name, contender));
                if (time == null) {
                    line.append(" refused |");
                    continue;
                }
                line.append(String.format(Locale.ROOT, " %.2f ns", time / samples));
                if (!contender.equals(contenders.get(0))) {
                    line.append(String.format(Locale.ROOT, ", %.2f x", peer / time));
                }
                line.append(" |");
            }
            System.out.println(line);
        }
    }

    private static Map<String, String> cell(Table table, String name, String contender) {
        return Map.of("table", table.getClass().getName(), "name", name, "contender", contender);
    }

    static float[] noise(int length) {
        Random random = new Random(1);
        float[] noise = new float[length];
        for (int i = 0; i < length; i++) {
            noise[i] = 2 * random.nextFloat() - 1;
        }
        return noise;
    }

    /** Each call filters a fresh copy of the noise, which would else grow or fade. */
    static Table.Job inPlace(BlockFilter filter, int samples) {
        float[] noise = noise(samples);
        float[] block = new float[samples];
        return new Table.Job(
                () -> {
                    System.arraycopy(noise, 0, block, 0, samples);
                    filter.process(block);
                },
                samples);
    }

    @Setup
    public void setUp() throws Exception {
        Table cases = Class.forName(table)
                .asSubclass(Table.class)
                .getDeclaredConstructor()
                .newInstance();
        call = cases.job(name, Generated.choose(contender)).call();
    }

    @Benchmark
    public void run() {
        call.run();
    }
}
