package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import dev.iir.testing.Compiled;
import dev.iir.testing.Filter;
import dev.iir.testing.Jvm;
import dev.iir.testing.Player;
import dev.iir.testing.RateChanger;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import dev.iir.testing.Splitter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Once it is warm, no kind of class allocates. Where C2 gives up on a method of vectors it allocates for ever, and that
 * has depended on the order and on the vectors' width. {@code -Dorders=1,80} tries each order, and {@code -DotherJdk}
 * another JDK.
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
                Specs.SPEECH + "channels: 2\n",
                Specs.SPEECH + "channels: 8\n",
                Specs.ofCase("bands/LiveThreeWay").replaceAll("channels.*\n", "") + "channels: 8\n",
                "sampleRate: 48 kHz\nchannels: 8\nequalizer: { maxBands: 12 }\n",
                "sampleRate: 48 kHz\nchannels: 8\nequalizer: { name: mid, type: notch, harmonics: 4, q: { min: 1, max: 9, start: 2 }, frequency: { min: 60, max: 900, start: 99 } }\n",
                Specs.ofCase("live/Tape"));
        return (System.getProperty("orders") == null ? kinds : orders).map(yaml -> yaml + "kernel: vector\n");
    }

    /** On a processor with no AVX-512, the second would only repeat the first. */
    static List<String> widths() {
        boolean hasBoth = System.getProperty("os.arch").matches("amd64|x86_64")
                && ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                        .getVMOption("UseAVX")
                        .getValue()
                        .equals("3");
        return hasBoth ? List.of("-XX:UseAVX=2", "-XX:UseAVX=3") : List.of("-XX:UseAVX=2");
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("specs")
    void nothingIsAllocatedOnceWarm(String yaml) throws Exception {
        for (String width : widths()) {
            assertThat(run(width, List.of(yaml))).as(width).contains("clean after");
        }
    }

    /** The JIT's profiles of the JDK's own vector code are shared by all classes. */
    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("widths")
    void norWhenAllKindsShareOneJvm(String width) throws Exception {
        List<String> specs = new ArrayList<>(specs().toList());
        specs.add(Specs.ofCase("reported/UpInLanes"));
        specs.add(Specs.ofCase("reported/AnyInLanes"));

        assertThat(run(width, specs)).contains("clean after");
    }

    private static String run(String width, List<String> specs) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(
                "--add-modules=jdk.incubator.vector",
                "-XX:+IgnoreUnrecognizedVMOptions",
                width,
                Calls.class.getName()));
        for (String yaml : specs) {
            arguments.add(Compiled.of(yaml).folder().toString());
        }
        Path jdk = Path.of(System.getProperty("otherJdk", Jvm.THIS_JDK.toString()));
        return Jvm.run(jdk, Path.of(""), arguments.toArray(String[]::new)).output();
    }

    static final class Calls {
        private Calls() {}

        public static void main(String[] folders) throws Exception {
            List<Runnable> calls = new ArrayList<>();
            for (String folder : folders) {
                calls.add(call(
                        new URLClassLoader(new URL[] {Path.of(folder).toUri().toURL()}).loadClass("test.Filter")));
            }
            Jvm.runUntilNothingIsAllocated(() -> calls.forEach(Runnable::run));
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            for (int k = 0; k < calls.size(); k++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                calls.get(k).run();
                long bytes = threads.getCurrentThreadAllocatedBytes() - before;
                if (bytes > 0) {
                    System.out.println("class " + k + " allocates " + bytes + " bytes a call");
                }
            }
        }

        private static Runnable call(Class<?> type) throws ReflectiveOperationException {
            Object instance = type.getConstructors().length > 0
                    ? type.getConstructor().newInstance()
                    : type.getMethod("forRates", double.class, double.class).invoke(null, 44_100.5, 48_000);
            if (new Running(instance).has("setPreset")) {
                new Player(new Running(instance)).start("Filter: ON PK Fc 900 Hz Gain 3 dB Q 1\n".repeat(9));
            }
            float[] noise = Specs.noise(512);
            float[][] outputs = new float
                    [instance instanceof Splitter ? type.getField("BANDS").getInt(null) : 1][2048];
            float[] block = new float[600];
            Consumer<Double> knob = new Running(instance).has("setMidQ")
                    ? StreamingAllocationTest.setter(instance, "setMidQ")
                    : q -> {};
            List<Double> settings = List.of(1.0, 9.0);
            int[] calls = {0};
            return () -> {
                knob.accept(settings.get(calls[0]++ & 1));
                if (instance instanceof Splitter splitter) {
                    splitter.split(noise, outputs);
                } else if (instance instanceof RateChanger resampler) {
                    resampler.process(noise, outputs[0]);
                } else {
                    System.arraycopy(noise, 0, block, 0, noise.length);
                    ((Filter) instance).process(block);
                }
            };
        }
    }
}
