package dev.iir.benchmarks;

import java.io.IOException;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to resample a block of floats. */
@State(Scope.Thread)
public class ResamplerBenchmark {
    static final int BLOCK = 480;
    static final int MOST_OUTPUT = 5 * BLOCK;

    @Param("portable")
    public String contender;

    @Param("SPEECH_DOWN")
    public String conversion;

    private Converters.Converter converter;
    private final float[] out = new float[MOST_OUTPUT];

    @Setup
    public void setUp() throws Exception {
        float[] noise = new float[4 * BLOCK];
        Random random = new Random(1);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = 2 * random.nextFloat() - 1;
        }
        converter = Converters.create(contender, Conversion.valueOf(conversion), new Converters.Source(noise), BLOCK);
    }

    @Benchmark
    public int process() throws IOException {
        return converter.next(out);
    }
}
