package dev.iir.benchmarks;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import uk.me.berndporr.iirj.SOSCascade;

/** The time to split a block of floats into third octaves, beside the same sections in iirj. */
@State(Scope.Thread)
public class BankBenchmark {
    private static final String SPEC = "sampleRate: 48 kHz\nbank: { octave: 1/3, from: 25 Hz, to: 20 kHz }\n";
    private static final int BANDS = 30;
    private static final int BLOCK = 480;

    @Param("portable")
    public String contender;

    private BlockSplitter splitter;
    private final float[] noise = new float[BLOCK];
    private final float[][] bands = new float[BANDS][BLOCK];

    static void print() throws Exception {
        List<Map<String, String>> cells = Stream.of("iirj", "portable", "fma", "vector")
                .map(name -> Map.of("contender", name))
                .toList();
        Map<Map<String, String>, Double> times = Turns.time(BankBenchmark.class, cells);
        System.out.println("| Bank | Time for an input sample | For each band | Speed |\n|---|---|---|---|");
        for (Map<String, String> cell : cells) {
            double own = Objects.requireNonNull(times.get(cell));
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.1f ns | %.2f ns | %.1f x |%n",
                    cell.get("contender"),
                    own / BLOCK,
                    own / BLOCK / BANDS,
                    Objects.requireNonNull(times.get(cells.get(0))) / own);
        }
    }

    @Setup
    public void setUp() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = 2 * random.nextFloat() - 1;
        }
        splitter = contender.equals("iirj")
                ? iirj()
                : Generated.create(SPEC + "kernel: " + contender, BlockSplitter.class);
    }

    @Benchmark
    public float[][] split() {
        splitter.split(noise, bands);
        return bands;
    }

    private static BlockSplitter iirj() throws Exception {
        Field table = Stream.of(Generated.of(SPEC, BlockSplitter.class).getDeclaredClasses())
                .flatMap(nested -> Stream.of(nested.getDeclaredFields()))
                .filter(field -> field.getName().equals("TABLE"))
                .findFirst()
                .orElseThrow();
        table.setAccessible(true);
        SOSCascade[] cascades = Stream.of((double[][]) table.get(null))
                .map(BankBenchmark::cascade)
                .toArray(SOSCascade[]::new);
        return (in, bands) -> {
            for (int k = 0; k < cascades.length; k++) {
                SOSCascade cascade = cascades[k];
                float[] band = bands[k];
                for (int i = 0; i < in.length; i++) {
                    band[i] = (float) cascade.filter(in[i]);
                }
            }
        };
    }

    /** From a row of the class's table: the gain, and then -A1 and -A2 of each section. */
    private static SOSCascade cascade(double[] row) {
        double[][] sections = new double[row.length / 2][];
        for (int k = 0; k < sections.length; k++) {
            double gain = k == 0 ? row[0] : 1;
            sections[k] = new double[] {gain, 0, -gain, 1, -row[2 * k + 1], -row[2 * k + 2]};
        }
        SOSCascade cascade = new SOSCascade();
        cascade.setup(sections);
        return cascade;
    }
}
