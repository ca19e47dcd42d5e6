package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.testing.Compiled;
import dev.iir.testing.Drifting;
import dev.iir.testing.RateChanger;
import dev.iir.testing.Saving;
import dev.iir.testing.Specs;
import dev.iir.testing.Splitter;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No streaming method of a {@code portable} class allocates, not even before the JIT has seen it. */
class StreamingAllocationTest {
    private static final String DRIFTING = "sampleRate: 48 kHz\noutputRate: 48 kHz\ndrift: 0.5 %\n";

    @Test
    void pullAndFlush() throws Exception {
        for (String yaml : List.of(Specs.ofCase("stages/Up4"), Specs.ofCase("resample/CdTo48"), DRIFTING)) {
            RateChanger resampler = Compiled.of(yaml).create(RateChanger.class);
            float[] in = Specs.noise(600);
            float[] out = new float[600];
            assertAllocatesNothing(() -> {
                resampler.pull(in, 0, out, 0, 333);
                resampler.flush(out);
            });
        }
    }

    @Test
    void savedStatesAndBytes() throws Exception {
        Saving resampler = Compiled.of(Specs.read(DRIFTING + "channels: 2\nimplements: " + Saving.class.getName()))
                .create(Saving.class);
        double[] state = new double[resampler.stateLength()];
        ByteBuffer in = ByteBuffer.allocateDirect(600);
        ByteBuffer out = ByteBuffer.allocate(6000);

        assertAllocatesNothing(() -> {
            resampler.process(in.clear(), out.clear(), 24);
            resampler.saveState(state);
            resampler.flush(out, 24);
            resampler.loadState(state);
        });
    }

    @Test
    void adjustRate() throws Exception {
        Drifting resampler = Compiled.of(Specs.read(DRIFTING + "implements: " + Drifting.class.getCanonicalName()))
                .create(Drifting.class);
        assertAllocatesNothing(() -> resampler.adjustRate(1.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ThreeWay", "LiveThreeWay", "Octaves"})
    void split(String name) throws Exception {
        Compiled compiled = Compiled.of(Specs.ofCase("bands/" + name));
        Splitter splitter = compiled.create(Splitter.class);
        float[] in = Specs.noise(300);
        float[][] bands = new float[(int) compiled.constant("BANDS")][in.length];
        assertAllocatesNothing(() -> splitter.split(in, bands));
    }

    /** The first call links the class. The JVM itself may allocate a little when it compiles, so the best round counts. */
    static void assertAllocatesNothing(Runnable call) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        call.run();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            call.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
