package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.testing.Compiled;
import dev.iir.testing.Filter;
import dev.iir.testing.Jvm;
import dev.iir.testing.RateChanger;
import dev.iir.testing.Specs;
import dev.iir.testing.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Once it is warm, no kind of class allocates. Where C2 gives up on a method of vectors it allocates for ever, and that
 * has depended on the order and on the vectors' width. {@code -Dorders=1,80} tries each order, and {@code -DotherJdk} another JDK.
 */
class AllocationTest {
    static Stream<String> specs() throws IOException {
        Stream<String> orders = Stream.ofNullable(System.getProperty("orders"))
                .map(range -> range.split(",", -1))
                .flatMap(range -> IntStream.rangeClosed(Integer.parseInt(range[0]), Integer.parseInt(range[1]))
                        .boxed())
                // A low cutoff takes double lanes, and a high one float lanes.
                .flatMap(order -> Stream.of(0.01, 1.5)
                        .map(edge ->
                                "family: butterworth\norder: " + order + "\npassband: { to: " + edge + " rad }\n"));
        Stream<String> kinds = Stream.of(
                Specs.ofCase("reported/TenBands").replace("kernel: vector\n", ""),
                Specs.ofCase("reported/TenBands").replaceAll("kernel: vector\n|.*16000.*\n", ""),
                "family: butterworth\norder: 20\npassband: { to: 1.5 rad }\n",
                Specs.ofCase("waveform/EcgMonitor"),
                Specs.ofCase("bands/ThreeWay"),
                Specs.ofCase("bands/LiveThreeWay"),
                Specs.ofCase("bands/Thirds"),
                Specs.ofCase("rates/TwoClocks"),
                Specs.ofCase("resample/CdTo48"),
                "sampleRate: 47993 Hz\noutputRate: 48 kHz\npassband: { to: 20 kHz }\norder: 34\n",
                Specs.ofCase("rates/ConsoleClock"),
                Specs.ofCase("stages/Tuner"),
                Specs.ofCase("stages/Up4") + "channels: 2\n",
                Specs.ofCase("stages/Down4") + "channels: 2\n",
                Specs.SPEECH + "channels: 2\n");
        return (System.getProperty("orders") == null ? kinds : orders).map(yaml -> yaml + "kernel: vector\n");
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("specs")
    void nothingIsAllocatedOnceWarm(String yaml) throws Exception {
        for (String width : List.of("-XX:UseAVX=2", "-XX:UseAVX=3")) {
            Jvm.Result result = Jvm.run(
                    Path.of(System.getProperty("otherJdk", Jvm.THIS_JDK.toString())),
                    Compiled.of(yaml).folder(),
                    "--add-modules=jdk.incubator.vector",
                    "-XX:+IgnoreUnrecognizedVMOptions",
                    width,
                    Calls.class.getName());

            assertThat(result.output()).as(width).contains("clean after");
        }
    }

    static final class Calls {
        private Calls() {}

        public static void main(String[] arguments) throws ReflectiveOperationException {
            Class<?> type = Class.forName("test.Filter");
            Object instance = type.getConstructor().newInstance();
            float[] noise = Specs.noise(512);
            float[][] outputs = new float
                    [instance instanceof Splitter ? type.getField("BANDS").getInt(null) : 1][2048];
            float[] block = new float[600];
            Jvm.runUntilNothingIsAllocated(() -> {
                if (instance instanceof Splitter splitter) {
                    splitter.split(noise, outputs);
                } else if (instance instanceof RateChanger resampler) {
                    resampler.process(noise, outputs[0]);
                } else {
                    System.arraycopy(noise, 0, block, 0, noise.length);
                    ((Filter) instance).process(block);
                }
            });
        }
    }
}
