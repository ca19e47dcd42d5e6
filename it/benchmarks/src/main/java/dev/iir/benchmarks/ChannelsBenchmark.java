package dev.iir.benchmarks;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to resample a block of several channels. */
@State(Scope.Thread)
public class ChannelsBenchmark {
    private static final int FRAMES = 480;

    /** The first of each case is the peer. Each is a contender and its channels. */
    private static final Map<Conversion, List<String>> CASES = new EnumMap<>(Map.of(
            Conversion.UP_4, List.of("half-bands 2", "fma 2", "vector 2"),
            Conversion.DOWN_4, List.of("half-bands 2", "fma 2", "vector 2"),
            Conversion.ANY_DOWN, List.of("portable 1", "any 1", "portable 2", "any 2", "mean 6")));

    @Param("UP_4")
    public String conversion;

    @Param("fma 2")
    public String contender;

    private BlockResampler resampler;
    private float[] in;
    private float[] out;

    @Setup
    public void setUp() throws Exception {
        Conversion rates = Conversion.valueOf(conversion);
        int channels = channelsOf(contender);
        in = new float[FRAMES * channels];
        out = new float[5 * in.length];
        Random random = new Random(1);
        for (int i = 0; i < in.length; i++) {
            in[i] = 2 * random.nextFloat() - 1;
        }
        String name = contender.substring(0, contender.indexOf(' '));
        resampler = switch (name) {
            case "half-bands" -> inStereo(rates.to > rates.from);
            case "any", "mean" ->
                (BlockResampler) Generated.of(
                                rates.spec() + "channels: any" + (name.equals("mean") ? "\noutputChannels: 1" : ""),
                                BlockResampler.class)
                        .getMethod("forRates", double.class, double.class, int.class)
                        .invoke(null, rates.from, rates.to, channels);
            default -> Converters.generated(rates.spec() + "channels: " + channels + "\nkernel: " + name, rates);
        };
    }

    @Benchmark
    public int process() {
        return resampler.process(in, out);
    }

    static void print() throws IOException {
        Map<Map<String, String>, Double> times = Turns.time(
                ChannelsBenchmark.class,
                CASES.entrySet().stream()
                        .flatMap(each -> each.getValue().stream().map(name -> cell(each.getKey(), name)))
                        .toList());
        System.out.println("| Case | Resampler and channels | Time for an input frame | Speed |\n|---|---|---|---|");
        CASES.forEach((rates, names) -> {
            ToDoubleFunction<String> time = name -> Objects.requireNonNull(times.get(cell(rates, name))) / FRAMES;
            names.forEach(name -> System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.2f ns | %.2f x |%n",
                    rates.title,
                    name,
                    time.applyAsDouble(name),
                    time.applyAsDouble(names.get(0)) / time.applyAsDouble(name)));
        });
    }

    private static Map<String, String> cell(Conversion rates, String name) {
        return Map.of("conversion", rates.name(), "contender", name);
    }

    private static int channelsOf(String contender) {
        return Integer.parseInt(contender.substring(contender.indexOf(' ') + 1));
    }

    private static BlockResampler inStereo(boolean goesUp) {
        List<FirHalfBands> filters = List.of(new FirHalfBands(goesUp, FRAMES), new FirHalfBands(goesUp, FRAMES));
        float[] plane = new float[FRAMES];
        float[] converted = new float[4 * FRAMES];
        return (in, out) -> {
            int made = 0;
            for (int channel = 0; channel < 2; channel++) {
                for (int i = 0; i < FRAMES; i++) {
                    plane[i] = in[2 * i + channel];
                }
                made = filters.get(channel).process(plane, converted);
                for (int i = 0; i < made; i++) {
                    out[2 * i + channel] = converted[i];
                }
            }
            return 2 * made;
        };
    }
}
