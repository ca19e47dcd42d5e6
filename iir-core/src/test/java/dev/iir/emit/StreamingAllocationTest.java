package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.testing.Compiled;
import dev.iir.testing.Drifting;
import dev.iir.testing.Player;
import dev.iir.testing.RateChanger;
import dev.iir.testing.Saving;
import dev.iir.testing.Specs;
import dev.iir.testing.Splitter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
        assertThat(leastAllocated(() -> {}, call)).isZero();
    }

    private static long leastAllocated(Runnable prepare, Runnable call) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        prepare.run();
        call.run();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            prepare.run();
            long before = threads.getCurrentThreadAllocatedBytes();
            call.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }

    @Test
    void playAt() throws Exception {
        RateChanger deck = Compiled.of(Specs.ofCase("live/Tape")).create(RateChanger.class);
        Consumer<Double> playAt = setter(deck, "playAt");
        List<Double> speeds = List.of(0.3, 3.7);
        float[] in = Specs.noise(600);
        float[] out = new float[64];
        assertAllocatesNothing(() -> {
            for (int k = 0; k < 2; k++) {
                playAt.accept(speeds.get(k));
                deck.pull(in, 0, out, 0, 64);
            }
        });
    }

    @Test
    void presetsThatGlideAndFadeInAChain() throws Exception {
        Player player = Player.of(
                "sampleRate: any\nchannels: 2\nchain: [{ equalizer: { maxBands: 12 }, headroom: auto }, { channel: side, gain: -3 dB, delay: 1 ms }]",
                48_000,
                2);
        Consumer<Object> setPreset = setter(player.filter().instance(), "setPreset");
        Consumer<float[]> process = setter(player.filter().instance(), "process", float[].class);
        List<Object> presets = Stream.of("PK Fc 90 Hz Gain 3 dB Q 1", "PK Fc 99 Hz Gain 4 dB Q 1", "NO Fc 5000 Hz")
                .map(band -> player.parse("Filter: ON " + band))
                .toList();
        float[] block = Specs.noise(3000);
        for (Object preset : presets) {
            // The setter does its sums on its caller's thread, which need not be the audio's.
            assertThat(leastAllocated(
                            () -> {
                                setPreset.accept(presets.get(0));
                                process.accept(block);
                                setPreset.accept(preset);
                            },
                            () -> process.accept(block)))
                    .isZero();
        }
    }

    /** Reflection would allocate an array for its arguments. */
    static <T> Consumer<T> setter(Object instance, String name, Class<?>... parameter)
            throws ReflectiveOperationException {
        Method method = Stream.of(instance.getClass().getMethods())
                .filter(each -> each.getName().equals(name)
                        && (parameter.length == 0 || Arrays.equals(each.getParameterTypes(), parameter)))
                .findFirst()
                .orElseThrow();
        MethodHandle bound = MethodHandles.publicLookup()
                .unreflect(method)
                .bindTo(instance)
                .asType(MethodType.methodType(void.class, Object.class));
        return value -> {
            try {
                bound.invokeExact((Object) value);
            } catch (Throwable thrown) {
                throw new IllegalStateException(thrown);
            }
        };
    }
}
