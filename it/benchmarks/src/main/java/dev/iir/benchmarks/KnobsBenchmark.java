package dev.iir.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import uk.me.berndporr.iirj.SOSCascade;

/** The time for an equaliser of ten bands in stereo, while so many of its knobs move. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KnobsBenchmark {
    private static final int BANDS = 10;
    private static final int FRAMES = 512;
    private static final double Q = 1.41;

    /** An equaliser whose gains can be set. */
    private interface Equaliser {
        void set(int band, double decibels) throws Throwable;
    }

    @Param("portable")
    public String contender;

    @Param("0")
    public int moving;

    private BlockFilter filter;
    private Equaliser knobs;
    private final float[] noise = new float[2 * FRAMES];
    private final float[] block = new float[2 * FRAMES];
    private int calls;

    static void print() throws Exception {
        List<Integer> counts = List.of(0, 1, BANDS);
        List<Map<String, String>> cells = new ArrayList<>(List.of(cell("fixed", 0)));
        counts.forEach(count -> Stream.of("iirj", "portable", "fma").forEach(name -> cells.add(cell(name, count))));
        Map<Map<String, String>, Double> times = Turns.time(KnobsBenchmark.class, cells);
        ToDoubleBiFunction<String, Integer> time =
                (name, count) -> Objects.requireNonNull(times.get(cell(name, count))) / (2 * FRAMES);

        System.out.println("| Knobs that move | iirj | `portable` | `fma` |\n|---|---|---|---|");
        for (int count : counts) {
            double peer = time.applyAsDouble("iirj", count);
            System.out.println(Stream.of("portable", "fma")
                    .map(name -> time.applyAsDouble(name, count))
                    .map(own -> String.format(Locale.ROOT, "%.1f ns, %.2f x", own, peer / own))
                    .collect(Collectors.joining(
                            " | ", String.format(Locale.ROOT, "| %d | %.1f ns | ", count, peer), " |")));
        }
        System.out.printf(
                Locale.ROOT,
                "%nWith no knobs: %.1f ns. At rest, knobs run at %.2f x that speed.%n",
                time.applyAsDouble("fixed", 0),
                time.applyAsDouble("fixed", 0) / time.applyAsDouble("portable", 0));
    }

    @Setup
    public void setUp() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = 2 * random.nextFloat() - 1;
        }
        if (contender.equals("iirj")) {
            double[][] sections =
                    IntStream.range(0, BANDS).mapToObj(k -> peak(k, 3)).toArray(double[][]::new);
            knobs = (band, decibels) -> sections[band] = peak(band, decibels);
            filter = iirj(sections);
            return;
        }
        boolean fixed = contender.equals("fixed");
        filter = Generated.create(
                IntStream.range(0, BANDS)
                        .mapToObj(k -> "{ type: peak, frequency: " + hertz(k) + " Hz, q: " + Q
                                + (fixed
                                        ? ", gain: 3 dB }"
                                        : ", name: band" + k + ", gain: { min: -12 dB, max: 12 dB, start: 3 dB } }"))
                        .collect(Collectors.joining(
                                ", ",
                                "sampleRate: 48 kHz\nchannels: 2\nkernel: " + (fixed ? "portable" : contender)
                                        + "\nequalizer: [",
                                "]")),
                BlockFilter.class);
        MethodHandle[] setters = new MethodHandle[moving];
        for (int k = 0; k < moving; k++) {
            setters[k] = MethodHandles.publicLookup()
                    .unreflect(filter.getClass().getMethod("setBand" + k + "Gain", double.class))
                    .bindTo(filter);
        }
        knobs = (band, decibels) -> {
            setters[band].invokeExact(decibels);
        };
    }

    /** A moving knob gets a new value for each block, so it never comes to rest. */
    @Benchmark
    public float[] process() throws Throwable {
        calls++;
        for (int k = 0; k < moving; k++) {
            knobs.set(k, (calls + k) % 13 - 6);
        }
        System.arraycopy(noise, 0, block, 0, block.length);
        filter.process(block);
        return block;
    }

    /** iirj cannot glide, so a block in which a gain has changed sets it up anew, and clicks. */
    private BlockFilter iirj(double[][] sections) {
        SOSCascade[] cascades = {new SOSCascade(), new SOSCascade()};
        Stream.of(cascades).forEach(cascade -> cascade.setup(sections));
        return samples -> {
            for (int channel = 0; channel < 2; channel++) {
                SOSCascade cascade = cascades[channel];
                if (moving > 0) {
                    cascade.setup(sections);
                }
                for (int i = channel; i < samples.length; i += 2) {
                    samples[i] = (float) cascade.filter(samples[i]);
                }
            }
        };
    }

    private static double[] peak(int band, double decibels) {
        double angle = 2 * Math.PI * hertz(band) / 48_000;
        double alpha = Math.sin(angle) / (2 * Q);
        double root = Math.pow(10, decibels / 40);
        double middle = -2 * Math.cos(angle);
        return new double[] {1 + alpha * root, middle, 1 - alpha * root, 1 + alpha / root, middle, 1 - alpha / root};
    }

    private static double hertz(int band) {
        return 31.25 * (1 << band);
    }

    private static Map<String, String> cell(String name, int moving) {
        return Map.of("contender", name, "moving", String.valueOf(moving));
    }
}
