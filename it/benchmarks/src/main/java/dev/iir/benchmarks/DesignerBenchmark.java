package dev.iir.benchmarks;

import dev.iir.FilterCompiler;
import java.nio.file.Path;
import java.util.Locale;

/** How the time to design grows with the order, and as the bands get narrower. */
final class DesignerBenchmark {
    private static final int REPEATS = 3;

    private DesignerBenchmark() {}

    static void print() throws Exception {
        time(Scratch.lowpass(6000, 8000) + "order: 16");
        System.out.println("| Spec | Time |\n|---|---|");
        for (int order : new int[] {8, 16, 24, 40, 60, 80}) {
            // A transition that narrows with the order keeps the deviation from getting so small that the search ends
            // early.
            int stopEdge = 6000 + (int) (150_000 / Math.pow(order, 1.6));
            row(
                    "`order: " + order + "`, 6 kHz to " + stopEdge + " Hz",
                    Scratch.lowpass(6000, stopEdge) + "order: " + order);
        }
        for (int narrowing : new int[] {1, 10, 100}) {
            row(
                    "`order: 16`, " + 6000 / narrowing + " Hz to " + 8000 / narrowing + " Hz",
                    Scratch.lowpass(6000.0 / narrowing, 8000.0 / narrowing) + "order: 16");
        }
    }

    private static void row(String name, String yaml) throws Exception {
        double[] seconds = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            seconds[i] = time(yaml);
        }
        System.out.printf(Locale.ROOT, "| %s | %.2f s |%n", name, Scratch.median(seconds));
    }

    private static double time(String yaml) throws Exception {
        Path spec = Scratch.spec("Timed", yaml);
        long start = System.nanoTime();
        FilterCompiler.forSpecs(spec.resolveSibling("")).build().generate(Scratch.folder());
        return (System.nanoTime() - start) / 1e9;
    }
}
