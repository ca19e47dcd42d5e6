package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.iir.testing.Compiled;
import dev.iir.testing.Jvm;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stream goes on from a copy, and from a loaded state, as it would have by itself. */
class SavedStateTest {
    private static final String BIQUAD =
            "sampleRate: 48 kHz\nfamily: butterworth\norder: 2\npassband: { from: 80 Hz }\n";
    private static final String DRIFTING = "sampleRate: 48 kHz\noutputRate: 96 kHz\ndrift: 1 %\n";

    static Stream<String> kinds() throws IOException {
        return Stream.of(
                BIQUAD,
                Specs.SPEECH,
                Specs.ofCase("waveform/EcgMonitor"),
                Specs.ofCase("bands/ThreeWay"),
                Specs.ofCase("bands/LiveThreeWay"),
                Specs.ofCase("bands/Octaves"),
                Specs.ofCase("resample/CdTo48"),
                Specs.ofCase("stages/Up4"),
                Specs.ofCase("stages/Down4"),
                Specs.ofCase("stages/Tuner"),
                Specs.ofCase("knobs/Sweep"),
                Files.readString(Specs.RESOURCES.resolve("samples/Lattice.yaml"))
                        .replace("samples: float\n", ""),
                "sampleRate: 44.1 kHz\noutputRate: 32 kHz\n",
                DRIFTING);
    }

    static Stream<String> inStereo() throws IOException {
        return kinds().map(yaml -> yaml.replaceAll("(channels|kernel):.*\n", "") + "channels: 2\n");
    }

    static Stream<String> withOtherKernels() throws IOException {
        return inStereo().flatMap(yaml -> Stream.of(yaml + "kernel: fma\n", yaml + "kernel: vector\n"));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("inStereo")
    void aStreamGoesOnFromAnyCut(String yaml) throws Exception {
        Random random = new Random(26);
        Running stream = Running.of(yaml);
        Running other = Running.of(yaml);
        for (int cut = 0; cut < 25; cut++) {
            Running copy = stream.copy();
            act(other, random.nextLong());
            other.call("loadState", (Object) stream.saved());
            long seed = random.nextLong();

            float[] wanted = act(stream, seed);

            Offset<Float> tolerance = within(yaml.contains("vector") ? 1e-6f : 0f);
            assertThat(act(copy, seed)).containsExactly(wanted, tolerance);
            assertThat(act(other, seed)).containsExactly(wanted, tolerance);
        }
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("withOtherKernels")
    void soItDoesWithEveryKernel(String yaml) throws Exception {
        aStreamGoesOnFromAnyCut(yaml);
    }

    /** One call. A pull leaves outputs over, and a short buffer stops a flush halfway. */
    private static float[] act(Running stream, long seed) throws Exception {
        Random random = new Random(seed);
        float[] out = new float[2 * (1 + random.nextInt(random.nextBoolean() ? 5 : 400))];
        if (stream.has("setCutoff") && random.nextInt(3) == 0) {
            stream.call("setCutoff", 100 + 5000 * random.nextDouble());
        }
        if (stream.has("adjustRate") && random.nextInt(4) == 0) {
            stream.call("adjustRate", 0.99 + 0.02 * random.nextDouble());
        }
        switch (stream.has("pull") ? random.nextInt(3) : 0) {
            case 0 -> out = stream.run(Specs.noise(out.length));
            case 1 -> stream.call("pull", Specs.noise(stream.count("inputLength", out.length)), 0, out, 0, out.length);
            default -> stream.call("flush", FloatBuffer.wrap(out, 0, Math.min(6, out.length)));
        }
        return out;
    }

    @Test
    void anyOtherArrayIsRefusedAndChangesNothing() throws Exception {
        Running stream = Running.of(DRIFTING + "channels: 2\n");
        act(stream, 1);
        double[] earlier = stream.saved();
        stream.run(Specs.noise(100));
        double[] now = stream.saved();
        List<double[]> others =
                new ArrayList<>(List.of(new double[0], new double[now.length], Arrays.copyOf(now, now.length + 1)));
        for (int i = 0; i < earlier.length; i++) {
            for (double damage : new double[] {Math.nextUp(earlier[i]), -1 - earlier[i], Double.NaN}) {
                double[] damaged = earlier.clone();
                damaged[i] = damage;
                others.add(damaged);
            }
        }

        for (double[] other : others) {
            assertThatIllegalArgumentException().isThrownBy(() -> stream.call("loadState", (Object) other));
        }
        assertThat(stream.saved()).isEqualTo(now);
    }

    @Test
    void aStateOfTheSameLengthButAnotherDesignOrRateIsRefused() throws Exception {
        String listed = BIQUAD.replace("48 kHz", "[44.1 kHz, 48 kHz]");
        String anyRate = "sampleRate: any\noutputRate: any\n";
        List<List<Running>> pairs = List.of(
                List.of(Running.of(BIQUAD), Running.of(BIQUAD.replace("80", "81"))),
                List.of(Running.of(listed, "forSampleRate", 44_100), Running.of(listed, "forSampleRate", 48_000)),
                List.of(
                        Running.of(anyRate, "forRates", 44_100, 16_000),
                        Running.of(anyRate, "forRates", 48_000, 16_000)));

        for (List<Running> pair : pairs) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() ->
                            pair.get(0).call("loadState", (Object) pair.get(1).saved()))
                    .withMessageContaining("another design");
        }
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(strings = {"audio/SpeechDecimator", "bands/Octaves", "resample/CdTo48"})
    void aStateLoadsInAJvmWithOtherVectors(String name, @TempDir Path folder) throws Exception {
        String yaml = Specs.ofCase(name).replaceAll("(channels|kernel):.*\n", "") + "kernel: vector\n";
        Running stream = Running.of(yaml);
        stream.run(Specs.noise(512));
        Path file = Files.write(
                folder.resolve("state"),
                DoubleStream.of(stream.saved()).mapToObj(String::valueOf).toList());
        float[] next = stream.run(Specs.noise(64));

        Jvm.Result result = Jvm.run(
                Jvm.THIS_JDK,
                Compiled.bare(yaml).folder(),
                "--add-modules=jdk.incubator.vector",
                "-XX:MaxVectorSize=16",
                Resumed.class.getName(),
                file.toString());

        assertThat(Float.parseFloat(result.output().replaceAll("(?s).*last ", "")))
                .isCloseTo(next[next.length - 1], within(1e-5f));
    }

    static final class Resumed {
        private Resumed() {}

        public static void main(String[] arguments) throws Exception {
            Running stream =
                    new Running(Class.forName("test.Filter").getConstructor().newInstance());
            stream.call("loadState", (Object) Files.readAllLines(Path.of(arguments[0])).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray());
            float[] next = stream.run(Specs.noise(64));
            System.out.println("last " + next[next.length - 1]);
        }
    }
}
