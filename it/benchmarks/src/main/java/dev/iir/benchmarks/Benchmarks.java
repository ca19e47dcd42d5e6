package dev.iir.benchmarks;

import dev.iir.design.optimize.SolverBenchmark;

/** Runs one benchmark by name. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Takes the benchmark's name and the plugin's version. */
    public static void main(String[] arguments) throws Exception {
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " processors\n");
        switch (arguments[0]) {
            case "biquads" -> KernelTable.print(KernelTable.SHORT, "hand", "portable");
            case "fir" -> KernelTable.print(KernelTable.SPEECH, "fir", "portable", "vector-fir", "vector");
            case "choices" -> KernelTable.print(KernelTable.CHOSEN_LATE, "portable", "any", "listed");
            case "kernels" -> KernelTable.print(KernelTable.FILTERS, "iirj", "portable", "fma", "vector");
            case "headline" ->
                KernelTable.print(KernelTable.FILTERS.subList(0, 1), "iirj", "portable", "fma", "vector");
            case "calls" -> KernelTable.print(KernelTable.CALLS, "iirj", "portable", "fma", "vector");
            case "channels" -> ChannelsBenchmark.print();
            case "delay-lines" -> KernelTable.printDelayLines();
            case "resamplers" -> ResamplerTable.print(Conversion.FIXED);
            case "any-rate" -> ResamplerTable.print(Conversion.ANY);
            case "half-bands" -> ResamplerTable.print(Conversion.HALF_BANDS);
            case "bank" -> BankBenchmark.print();
            case "knobs" -> TableBenchmark.print(new TenBands());
            case "sliders" -> TableBenchmark.print(new SlidersTable());
            case "chains" -> TableBenchmark.print(new ChainsTable());
            case "lanes" -> TableBenchmark.print(new LanesTable());
            case "speed" -> TableBenchmark.print(new SpeedTable());
            case "high-quality" -> TableBenchmark.print(new HighQualityTable());
            case "solver" -> SolverBenchmark.print();
            case "designer" -> DesignerBenchmark.print();
            case "build" -> BuildBenchmark.print(arguments[1]);
            default ->
                throw new IllegalArgumentException(
                        "choose biquads, fir, choices, channels, kernels, headline, calls, delay-lines, resamplers, any-rate, high-quality, speed, half-bands, chains, lanes, bank, knobs, sliders, solver, designer or build");
        }
    }
}
