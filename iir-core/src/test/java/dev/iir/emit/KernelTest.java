package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.iir.math.Interval;
import dev.iir.model.Kernel;
import dev.iir.testing.Compiled;
import dev.iir.testing.Filter;
import dev.iir.testing.Jvm;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import dev.iir.testing.Spectrum;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the generated source, with every kernel. */
class KernelTest {
    private static final double TOLERANCE = 2e-6;

    /** Poles that die at very different speeds, a plain delay, and a section that is only a gain. */
    private static final String ODD_SECTIONS =
            "sections: [[1, 1, 0, 1, -1e-6, 0], [0, 0, 2, 2, -1.2, 0.9], [0.1, 0, 0, 1, 0, 0], [1, -2, 1, 1, -1.99, 0.9901]]\n";

    private static final String HIGHEST_ORDER = "family: butterworth\norder: 80\npassband: { to: 0.02 pi }\n";

    private static final String CROWDED_POLES =
            "family: bessel\norder: 78\npassband: { to: 0.0002 rad, ripple: 0.2 }\n";

    static Stream<String> specs() throws IOException {
        return Stream.of(
                        Specs.SPEECH,
                        Specs.ofCase("audio/Lfe192k"),
                        Specs.ofCase("audio/Rumble"),
                        Specs.ofCase("audio/Tone1k"),
                        Specs.ofCase("paper/Ex6FirA2"),
                        ODD_SECTIONS,
                        CROWDED_POLES,
                        HIGHEST_ORDER)
                .flatMap(yaml -> Stream.of(Kernel.values()).map(kernel -> with(yaml, kernel)));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void staysNearTheExactCascadeHoweverTheInputIsSplit(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        // The silence in the middle brings the flush of the state into play.
        float[] input = Specs.noise(40_000);
        Arrays.fill(input, 15_000, 30_000, 0);
        double[] exact = compiled.oracle().filter(input);

        float[] whole = input.clone();
        compiled.create().process(whole);
        float[] inBlocks = input.clone();
        Filter filter = compiled.create();
        Random sizes = new Random(1);
        for (int at = 0, length; at < input.length; at += length) {
            length = Math.min(sizes.nextInt(700), input.length - at);
            filter.process(inBlocks, at, length);
        }
        float[] oneByOne = new float[input.length];
        Filter.Mono mono = compiled.mono();
        for (int n = 0; n < input.length; n++) {
            oneByOne[n] = mono.process(input[n]);
        }

        for (float[] output : List.of(whole, inBlocks, oneByOne)) {
            assertThat(Oracle.error(output, exact)).isLessThan(TOLERANCE);
            if (!yaml.contains("vector")) {
                assertThat(Arrays.mismatch(output, whole)).isEqualTo(-1);
            }
        }
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("specs")
    void silenceDecaysToExactlyZeroWithNoSubnormalState(String yaml) throws Exception {
        for (int length : new int[] {1, 4096, 4099}) {
            Filter filter = Compiled.of(yaml).create();

            filter.process(Specs.noise(500));
            double[] block = new double[length];
            for (int done = 0; smallest(state(filter)) < Double.POSITIVE_INFINITY; done += length) {
                // A subnormal input must not reach the state either.
                Arrays.fill(block, Double.MIN_VALUE);
                if (length == 4096) {
                    filter.process(new float[length]);
                } else {
                    filter.process(block);
                }
                Object state = state(filter);
                if (done > 3_000_000
                        || smallest(state) < (state instanceof float[] ? Float.MIN_NORMAL : Double.MIN_NORMAL)) {
                    throw new AssertionError("after " + done + " samples the state holds " + smallest(state));
                }
            }
            Arrays.fill(block, 0);
            filter.process(block);
            assertThat(Arrays.stream(block).map(Math::abs).max().orElseThrow()).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void recoversByTheNextCall(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        double[] fromSilence = compiled.oracle().filter(Specs.noise(30_000));
        for (float poison : new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
            for (int at : new int[] {0, 63, 69}) {
                Filter filter = compiled.create();
                float[] block = Specs.noise(70);
                block[at] = poison;
                filter.process(block);

                float[] next = Specs.noise(30_000);
                filter.process(next);

                assertThat(Oracle.error(next, fromSilence)).isLessThan(TOLERANCE);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void resetToALevelLeavesNoTransient(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        double gain = Stream.of(compiled.oracle().sos())
                .mapToDouble(c -> (c[0] + c[1] + c[2]) / (1 + c[4] + c[5]))
                .reduce(1, (a, b) -> a * b);
        Filter filter = compiled.create();
        filter.process(Specs.noise(100));
        double[] level = new double[1000];
        Arrays.fill(level, 0.75);

        filter.reset(0.75);
        filter.process(level);
        assertThat(Arrays.stream(level)
                        .map(sample -> Math.abs(sample - 0.75 * gain))
                        .max()
                        .orElseThrow())
                .isLessThan(TOLERANCE);

        filter.reset();
        float[] again = Specs.noise(100);
        float[] fresh = again.clone();
        filter.process(again);
        compiled.create().process(fresh);
        assertThat(again).isEqualTo(fresh);
    }

    static Stream<Arguments> layouts() {
        return Stream.of(Kernel.values())
                .flatMap(kernel -> IntStream.of(2, 3, 6, 8).mapToObj(channels -> Arguments.of(kernel, channels)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void channelsAreFilteredApart(Kernel kernel, int channels) throws Exception {
        Compiled compiled = Compiled.of(with(Specs.SPEECH + "channels: " + channels + "\n", kernel));
        int frames = 3000;
        float[] input = Specs.noise(frames * channels);
        input[100 * channels] = Float.NaN;
        float[] output = input.clone();
        Filter filter = compiled.create();

        int at = 0;
        for (int length : new int[] {1, 32, 70, 97, 0, 2800}) {
            filter.process(output, at * channels, length * channels);
            at += length;
        }

        for (int channel = 1; channel < channels; channel++) {
            assertThat(Oracle.error(
                            Specs.channel(output, channel, channels),
                            compiled.oracle().filter(Specs.channel(input, channel, channels))))
                    .isLessThan(TOLERANCE);
        }
        assertThat(output[(frames - 1) * channels]).isFinite();
    }

    @ParameterizedTest
    @EnumSource
    void doublesAndPcmAreTheSameFilter(Kernel kernel) throws Exception {
        Compiled compiled = Compiled.of(with(Specs.SPEECH, kernel));
        // A square wave at full scale overshoots, and so must saturate.
        float[] square = new float[3000];
        short[] pcm = new short[square.length];
        for (int n = 0; n < square.length; n++) {
            pcm[n] = n % 200 < 100 ? Short.MAX_VALUE : Short.MIN_VALUE;
            square[n] = pcm[n];
        }
        double[] exact = compiled.oracle().filter(square);
        double[] doubles = new double[square.length];
        short[] filtered = new short[square.length];

        compiled.create()
                .process(IntStream.range(0, pcm.length).mapToDouble(n -> pcm[n]).toArray(), 0, doubles, 0, pcm.length);
        compiled.create().process(pcm, 0, filtered, 0, pcm.length);

        double slack = kernel == Kernel.VECTOR ? TOLERANCE * 32_768 : 1e-8;
        assertThat(doubles).containsExactly(exact, within(1e-8));
        assertThat(Arrays.stream(exact).max().orElseThrow()).isGreaterThan(34_000);
        for (int n = 0; n < pcm.length; n++) {
            assertThat((double) filtered[n])
                    .isCloseTo(Math.max(-32_768, Math.min(32_767, exact[n])), within(0.5 + slack));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBadRangeTouchesNothing(Kernel kernel) throws Exception {
        Compiled compiled = Compiled.of(with(Specs.SPEECH + "channels: 2\n", kernel));
        Filter filter = compiled.create();
        float[] samples = Specs.noise(64);
        float[] out = new float[32];

        for (int[] range :
                new int[][] {{-2, 4}, {0, -2}, {62, 4}, {66, 0}, {2, Integer.MAX_VALUE - 1}, {Integer.MAX_VALUE, 2}}) {
            assertThatThrownBy(() -> filter.process(samples, range[0], range[1]))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> filter.process(new short[64], range[0], range[1]))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> filter.process(new double[64], range[0], range[1]))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertThatThrownBy(() -> filter.process(samples, 0, out, 0, 34)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> filter.process(samples, 0, out, 0, 31))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("whole frames");

        assertThat(samples).isEqualTo(Specs.noise(64));
        filter.process(out);
        assertThat(out).isEqualTo(new float[32]);
    }

    @ParameterizedTest
    @EnumSource
    void inputAndOutputMayOverlap(Kernel kernel) throws Exception {
        Compiled compiled = Compiled.of(with(Specs.SPEECH, kernel));
        for (int outOffset : new int[] {0, 7, 20}) {
            float[] shared = Specs.noise(3020);
            float[] apart = new float[3000];
            compiled.create().process(shared, 10, apart, 0, 3000);
            assertThat(shared).isEqualTo(Specs.noise(3020));

            compiled.create().process(shared, 10, shared, outOffset, 3000);

            assertThat(Arrays.copyOfRange(shared, outOffset, outOffset + 3000)).isEqualTo(apart);
        }
    }

    @ParameterizedTest
    @EnumSource
    void zeroPhaseIsSciPysSosfiltfilt(Kernel kernel) throws Exception {
        for (JsonNode expected : Specs.scipy("zero_phase")) {
            Compiled compiled = Compiled.of(with("channels: 2\nsections: " + expected.get("sos") + "\n", kernel));
            double[] input = Specs.numbers(expected.get("input"));
            double[] output = Specs.numbers(expected.get("output"));
            float[] stereo = new float[2 * input.length];
            for (int i = 0; i < stereo.length; i++) {
                stereo[i] = (float) input[i / 2] * (i % 2 == 0 ? 1 : -0.5f);
            }

            for (float[] signal : List.of(stereo, new float[0], new float[2])) {
                compiled.type().getMethod("zeroPhase", float[].class).invoke(null, (Object) signal);
            }

            assertThat(Oracle.error(Specs.channel(stereo, 0, 2), output)).isLessThan(TOLERANCE);
            assertThat(Oracle.error(
                            Specs.channel(stereo, 1, 2),
                            Arrays.stream(output).map(sample -> -0.5 * sample).toArray()))
                    .isLessThan(TOLERANCE);
        }
    }

    @Tag("sweep")
    @ParameterizedTest
    @EnumSource
    void streamingAllocatesNothing(Kernel kernel) throws Exception {
        for (String yaml : List.of(Specs.SPEECH, Specs.ofCase("audio/Lfe192k"))) {
            assertAllocatesNothing(yaml, kernel);
        }
    }

    static void assertAllocatesNothing(String yaml, Kernel kernel, String... flags) throws Exception {
        // A JVM of its own, as an app has: the other tests mix lane types that no one class does.
        Jvm.Result result = Jvm.run(
                Jvm.THIS_JDK,
                Compiled.of(with(yaml, kernel)).folder(),
                Stream.concat(
                                Stream.of(flags),
                                Stream.of("--add-modules=jdk.incubator.vector", Allocation.class.getName()))
                        .toArray(String[]::new));
        assertThat(result.output())
                .containsPattern(kernel == Kernel.VECTOR ? "clean after \\d+ rounds" : "clean after 0 rounds");
    }

    static final class Allocation {
        private Allocation() {}

        public static void main(String[] arguments) throws ReflectiveOperationException {
            Filter.Mono filter = Class.forName("test.Filter")
                    .asSubclass(Filter.Mono.class)
                    .getConstructor()
                    .newInstance();

            float[] floats = Specs.noise(500);
            float[] out = new float[500];
            double[] doubles = new double[500];
            short[] shorts = new short[500];
            FloatBuffer direct = ByteBuffer.allocateDirect(2000)
                    .order(ByteOrder.nativeOrder())
                    .asFloatBuffer();
            ShortBuffer view = ByteBuffer.wrap(new byte[1000]).asShortBuffer();
            Jvm.runUntilNothingIsAllocated(() -> {
                filter.process(direct);
                filter.process(view);
                filter.process(floats, 0, out, 0, 500);
                filter.process(doubles);
                filter.process(shorts);
                filter.process(0.5f);
                filter.reset(0.25);
            });
        }
    }

    /** HotSpot never compiles a method of more than 8,000 bytes. */
    @ParameterizedTest
    @EnumSource
    void noMethodIsTooLargeForTheJit(Kernel kernel) throws Exception {
        Path nested = Compiled.of(with(HIGHEST_ORDER, kernel)).folder().resolve("test/Filter$Engine.class");
        StringWriter listing = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(listing), new PrintWriter(listing), "-c", "-p", nested.toString());

        assertThat(Pattern.compile("(?m)^ +(\\d+): [a-z]")
                        // The static initialiser runs once, and needs no compiling.
                        .matcher(listing.toString().replaceFirst("(?s)static \\{};.*", ""))
                        .results()
                        .mapToInt(offset -> Integer.parseInt(offset.group(1)))
                        .max()
                        .orElseThrow())
                .isBetween(100, 7999);
    }

    @Test
    void lanesAreFloatsOnlyWhereThatIsAccurate() throws Exception {
        assertThat(Compiled.of(with(Specs.SPEECH, Kernel.VECTOR)).source()).contains("FloatVector");
        assertThat(Compiled.of(with(Specs.ofCase("audio/Lfe192k"), Kernel.VECTOR))
                        .source())
                .contains("DoubleVector");
        assertThat(Compiled.of(with(Specs.SPEECH.replace("80 dB", "100 dB"), Kernel.VECTOR))
                        .source())
                .contains("DoubleVector");
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 120, 150, 180})
    void theVectorKernelKeepsTheStopbandsDepth(int depth) throws Exception {
        double[] impulse = new double[8192];
        impulse[0] = 1;
        Compiled.of(Specs.ofCase("reported/DeepVector").replace("180", String.valueOf(depth)))
                .create()
                .process(impulse);
        Spectrum spectrum = new Spectrum(impulse);
        assertThat(spectrum.gains(new Interval(2 * Math.PI * 10 / 48, Math.PI)).getMax())
                .isLessThan(-depth + 2e-4);
    }

    @Test
    void aPoleNextToTheCircleStaysWhereItIs() throws Exception {
        Compiled compiled = Compiled.of(with("sections: [1e-12, 0, 0, 1, -0.999999999999, 0]\n", Kernel.VECTOR));
        float[] input = new float[4096];
        Arrays.fill(input, 1);
        double[] exact = compiled.oracle().filter(input);
        compiled.create().process(input);
        assertThat(Oracle.error(input, exact)).isLessThan(TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("specs")
    void aNanLeavesTheOutputsBeforeItAlone(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        float[] input = Specs.noise(20_480);
        double[] exact = compiled.oracle().filter(Arrays.copyOf(input, 20_470));
        input[20_470] = Float.NaN;
        compiled.create().process(input);
        assertThat(Oracle.error(input, exact)).isLessThan(TOLERANCE);
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    void theVectorKernelWorksAtNarrowerWidths(int bytes) throws Exception {
        for (String yaml : List.of(Specs.SPEECH, Specs.ofCase("audio/Lfe192k"))) {
            assertAllocatesNothing(yaml, Kernel.VECTOR, "-XX:MaxVectorSize=" + bytes);
            Jvm.Result result = Jvm.run(
                    Jvm.THIS_JDK,
                    Compiled.of(with(yaml, Kernel.VECTOR)).folder(),
                    "--add-modules=jdk.incubator.vector",
                    "-XX:MaxVectorSize=" + bytes,
                    Accuracy.class.getName());

            assertThat(Double.parseDouble(result.output()
                            .lines()
                            .reduce((first, last) -> last)
                            .orElseThrow()))
                    .isLessThan(TOLERANCE);
        }
    }

    @Test
    void aMissingVectorModuleIsExplained() throws Exception {
        assertThat(Jvm.run(
                                Jvm.THIS_JDK,
                                Compiled.of(with(Specs.SPEECH, Kernel.VECTOR)).folder(),
                                Accuracy.class.getName())
                        .output())
                .contains("Start Java with --add-modules=jdk.incubator.vector");
    }

    static final class Accuracy {
        private Accuracy() {}

        public static void main(String[] arguments) throws ReflectiveOperationException {
            Compiled compiled = new Compiled(Class.forName("test.Filter"), "", Path.of(""));
            float[] signal = Specs.noise(5003);
            double[] exact = compiled.oracle().filter(signal);
            compiled.create().process(signal);
            System.out.println(Oracle.error(signal, exact));
        }
    }

    private static String with(String yaml, Kernel kernel) {
        return yaml + "kernel: " + kernel.spelling() + "\n";
    }

    /** The first channel's state, in the form that holds it now. */
    private static Object state(Filter filter) throws ReflectiveOperationException {
        Object engine = field(filter, "engine");
        boolean inLattice = Stream.of(engine.getClass().getDeclaredFields())
                        .anyMatch(field -> field.getName().equals("inLattice"))
                && (boolean) field(engine, "inLattice");
        boolean hasVectors = Stream.of(engine.getClass().getDeclaredFields())
                .anyMatch(field -> field.getName().equals("sections"));
        return inLattice ? field(engine, "lattice") : field(hasVectors ? field(engine, "sections") : engine, "state");
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }

    /** The size of the smallest entry that is not zero; infinite if all are. */
    private static double smallest(Object state) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0, length = state instanceof float[] floats ? floats.length : ((double[]) state).length;
                i < length;
                i++) {
            double size = Math.abs(state instanceof float[] floats ? floats[i] : ((double[]) state)[i]);
            smallest = size == 0 ? smallest : Math.min(smallest, size);
        }
        return smallest;
    }
}
