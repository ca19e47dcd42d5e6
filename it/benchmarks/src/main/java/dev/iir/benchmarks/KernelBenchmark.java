package dev.iir.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to copy a block of floats and filter it in place. */
@State(Scope.Thread)
public class KernelBenchmark {
    /** In silence, one block in so many is noise, so that the state keeps decaying through the subnormal range. */
    private static final int BLOCKS_PER_BURST = 256;

    @Param({"iirj", "portable", "fma", "vector"})
    public String contender;

    @Param("16")
    public String spec;

    @Param("false")
    public boolean single;

    @Param("512")
    public int frames;

    @Param("1")
    public int channels;

    @Param("false")
    public boolean silence;

    @Param("false")
    public boolean pcm;

    private short[] pcmNoise;
    private short[] pcmBlock;
    private BlockFilter filter;
    private float[] noise;
    private float[] zeros;
    private float[] block;
    private int calls;

    @Setup
    public void setUp() throws Exception {
        filter = Contenders.create(Generated.choose(contender), spec, frames, channels, single);
        pcmNoise = new short[frames * channels];
        pcmBlock = new short[pcmNoise.length];
        noise = new float[frames * channels];
        zeros = new float[noise.length];
        block = new float[noise.length];
        Random random = new Random(1);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = 2 * random.nextFloat() - 1;
            pcmNoise[i] = (short) (10_000 * noise[i]);
        }
    }

    @Benchmark
    public Object process() {
        if (pcm) {
            System.arraycopy(pcmNoise, 0, pcmBlock, 0, pcmBlock.length);
            ((BlockFilter.Pcm) filter).process(pcmBlock);
            return pcmBlock;
        }
        System.arraycopy(silence && calls++ % BLOCKS_PER_BURST != 0 ? zeros : noise, 0, block, 0, block.length);
        filter.process(block);
        return block;
    }
}
