package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.iir.classic.Splitters;
import dev.iir.diagnostic.CompilationException;
import dev.iir.math.Complex;
import dev.iir.math.Decibels;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.BankGoal;
import dev.iir.model.Kernel;
import dev.iir.model.Structure;
import dev.iir.testing.Compiled;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import dev.iir.testing.Spectrum;
import dev.iir.testing.Splitter;
import dev.iir.testing.Tone;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs crossovers of several bands, and banks. */
class BandsTest {
    private static final String THIRDS = "sampleRate: 48k\nbank: { octave: 1/3, from: 250, to: 20k }\n";

    static Stream<String> kinds() throws IOException {
        return Stream.of(Specs.ofCase("bands/ThreeWay"), Specs.ofCase("bands/LiveThreeWay"), THIRDS)
                .flatMap(
                        yaml -> Stream.of(Kernel.values()).map(kernel -> yaml + "kernel: " + kernel.spelling() + "\n"));
    }

    @ParameterizedTest
    @CsvSource({"ThreeWay, ''", "FourWay, ''", "ThreeWay, 'groupDelay: { target: 400 samples }'", "ThreeWay, 'order: 9'"
    })
    void theBandsKeepTheirMasksAndSumToTheDelayedInput(String name, String more) throws Exception {
        String yaml = Specs.ofCase("bands/" + name) + more;
        Design design = Specs.design(yaml);

        double[][] bands = impulseResponses(yaml);

        for (int k = 0; k < bands.length; k++) {
            new Spectrum(bands[k]).assertWithin(design.goal().outputs().get(k).mask());
        }
        double delay = (double) Compiled.of(yaml).constant("GROUP_DELAY");
        assertThat(delay).isEqualTo(design.goal().timing().target().orElse(delay));
        assertThat(Oracle.distance(
                        sum(bands),
                        IntStream.range(0, bands[0].length)
                                .mapToDouble(n -> n == delay ? 1 : 0)
                                .toArray()))
                .isLessThan(1e-14);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 8, 10})
    void linkwitzRileyBandsHaveTheirClosedFormAndSumToAnAllpass(int order) throws Exception {
        double[] corners = {0.05, 0.1, 0.9, 2};
        String yaml = "family: linkwitz-riley\norder: " + order + "\ncrossover: [0.05 rad, 0.1 rad, 0.9 rad, 2 rad]";

        double[][] bands = impulseResponses(yaml);

        for (double frequency = 0.01; frequency < Math.PI; frequency *= 1.3) {
            double left = 1;
            for (int k = 0; k < bands.length; k++) {
                double low = k < corners.length
                        ? 1 / (1 + Math.pow(Math.tan(frequency / 2) / Math.tan(corners[k] / 2), order))
                        : 1;
                assertThat(gain(bands[k], frequency)).isCloseTo(left * low, within(1e-9));
                left *= 1 - low;
            }
            assertThat(gain(sum(bands), frequency)).isCloseTo(1, within(1e-9));
        }
        assertMeanDelay(yaml, bands);
    }

    /** The table is that of IEC 61260-1 for third octaves: the ratio to the centre, and the least and most loss. */
    @Test
    void everyThirdOctaveMeetsClassOne() throws Exception {
        double none = Double.POSITIVE_INFINITY;
        double[][] limits = {
            {1, -0.4, 0.4},
            {1.02667, -0.4, 0.5},
            {1.05575, -0.4, 0.7},
            {1.08746, -0.4, 1.4},
            {1.12202, 1.2, 5.3},
            {1.29437, 16.6, none},
            {1.88173, 40.5, none},
            {3.05365, 60, none},
            {5.39195, 70, none}
        };
        double[] centres = (double[])
                Compiled.of(THIRDS).type().getMethod("centerFrequencies").invoke(null);

        double[][] bands = impulseResponses(THIRDS);

        assertThat(centres)
                .containsExactly(
                        IntStream.rangeClosed(24, 43)
                                .mapToDouble(n -> Math.pow(10, n / 10.0))
                                .toArray(),
                        within(1e-9));
        for (int k = 0; k < bands.length; k++) {
            for (double[] limit : limits) {
                for (double hertz : new double[] {centres[k] / limit[0], Math.min(24_000, centres[k] * limit[0])}) {
                    assertThat(-Decibels.ofGain(gain(bands[k], hertz * Math.PI / 24_000)))
                            .isBetween(limit[1], hertz < 24_000 ? limit[2] : none);
                }
            }
        }
        assertMeanDelay(THIRDS, bands);
    }

    @Test
    void theJudgeRefusesTheUsualBankNearNyquist() throws Exception {
        BankGoal goal = (BankGoal) Specs.goal(THIRDS);
        Structure usual = Structure.ofBank(IntStream.range(0, goal.count())
                .mapToObj(k -> Splitters.band(goal.edges(k), 6))
                .toList());

        assertThat(Judge.measure(goal, usual).describeMisses()).contains("the band at 12.59 kHz misses class 1");
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({
        "44.1k, 1, 8k",
        "48k, 1/2, 19k",
        "44.1k, 1/6, 19k",
        "96k, 1/12, 40k",
        "48k, 1/24, 20k",
        "192k, 1/24, 20k"
    })
    void banksOfEveryWidthBuild(String rate, String octave, String to) throws Exception {
        String yaml = "sampleRate: %s\nbank: { octave: %s, from: 20, to: %s }".formatted(rate, octave, to);
        Compiled compiled = Compiled.of(yaml);
        BankGoal goal = (BankGoal) Specs.goal(yaml);
        int k = goal.count() - 2;
        double[][] bands = new double[goal.count()][8000];

        compiled.create(Splitter.class)
                .split(
                        IntStream.range(0, 8000)
                                .mapToDouble(n -> Math.sin(goal.centre(k) * n))
                                .toArray(),
                        bands);

        assertThat(Decibels.ofGain(Tone.fit(bands[k], 6000, goal.centre(k)).size()))
                .isCloseTo(0, within(0.4));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void blocksChannelsAndKernelsAllGiveTheSameBands(String yaml) throws Exception {
        double[] input = new Random(1).doubles(6000, -1, 1).toArray();
        double[][] mono = split(
                yaml.replaceFirst("kernel.*", ""),
                IntStream.range(0, 3000).mapToDouble(n -> input[2 * n + 1]).toArray());
        Splitter stereo = Compiled.of(yaml + "channels: 2").create(Splitter.class);
        double[][] bands = new double[mono.length][input.length];
        bands[1] = input.clone();

        Random sizes = new Random(1);
        for (int at = 0, length; at < input.length; at += length) {
            length = Math.min(input.length - at, 2 * sizes.nextInt(sizes.nextBoolean() ? 3 : 700));
            stereo.split(bands[1], at, bands, at, length);
        }

        for (int k = 0; k < mono.length; k++) {
            double[] band = bands[k];
            assertThat(Oracle.distance(
                            IntStream.range(0, 3000)
                                    .mapToDouble(n -> band[2 * n + 1])
                                    .toArray(),
                            mono[k]))
                    .isLessThanOrEqualTo(yaml.contains("portable") ? 0 : 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aLevelANanAndSilenceLeaveNothingBehind(String yaml) throws Exception {
        Compiled compiled = Compiled.of(yaml);
        Splitter splitter = compiled.create(Splitter.class);
        double[][] bands = new double[(int) compiled.constant("BANDS")][2000];
        splitter.reset(0.5);
        splitter.split(DoubleStream.generate(() -> 0.5).limit(2000).toArray(), bands);
        assertThat(bands)
                .satisfies(all ->
                        Stream.of(all).forEach(band -> assertThat(band[0]).isCloseTo(band[1999], within(1e-9))));

        for (int call = 0; call < 100; call++) {
            splitter.split(new double[2000], bands);
        }
        assertThat(sum(bands)).containsOnly(0);

        splitter.split(new double[] {1, Double.NaN}, bands);
        splitter.split(new double[2000], bands);
        assertThat(sum(bands)).containsOnly(0);
    }

    @Test
    void badBandsChangeNothing() throws Exception {
        String yaml = Specs.ofCase("bands/LiveThreeWay");
        Splitter splitter = Compiled.of(yaml).create(Splitter.class);
        double[] input = {1, 2, 3};
        double[][] bands = new double[3][3];

        assertThatThrownBy(() -> splitter.split(input, new double[2][3])).hasMessage("2 arrays for 3 bands");
        assertThatThrownBy(() -> splitter.split(input, new double[][] {bands[0], bands[1], new double[2]}))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> splitter.split(input, new double[][] {bands[0], bands[1], bands[0]}))
                .hasMessage("bands 0 and 2 are the same array");

        assertThat(sum(bands)).containsOnly(0);
        splitter.split(input, bands);
        assertThat(bands).isDeepEqualTo(split(yaml, input));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crossover:/ - { from: 200, to: 400, attenuation: 40 }/ - { from: 300, to: 900, attenuation: 40 } | 4 | overlaps the one before it, on line 3
            crossover:/ - { from: 2k, to: 4k, attenuation: 40 }/ - { from: 300, to: 900, attenuation: 40 }   | 4 | lies below the one before it, on line 3
            crossover:/ - { from: 200, to: 400, attenuation: 40 }/ - { from: 2k, attenuation: 40 }           | 4 | crossover has no to
            crossover: [300, 900]                                          | 2 | add 'family: linkwitz-riley' and 'order: 4'
            family: linkwitz-riley/order: 4/crossover:/ - 900/ - 300       | 6 | not above the one before it, on line 5
            family: linkwitz-riley/order: 3/crossover: 300                 | 3 | write 'order: 4'
            family: linkwitz-riley/crossover: 300                          | 2 | needs an order
            family: linkwitz-riley/order: 4/crossover: [1, 2, 3, 4, 5, 6, 7, 8] | 4 | give at most 7
            family: linkwitz-riley/order: 4/crossover: 22050               | 4 | leaves one output no band
            bank: { octave: 1, from: 31.5, to: 16k }                       | 2 | end with the highest that does, 'to: 7.943 kHz'
            bank: { octave: 1, from: 31.5, to: 64k }                       | 2 | end with the highest that does, 'to: 7.943 kHz'
            bank: { octave: 5, from: 31.5, to: 1k }                        | 2 | choose 1, 1/2
            bank: { octave: 1, from: 8k, to: 1k }                          | 2 | swap them
            bank: { octave: 1, from: 0, to: 1k }                           | 2 | not the centre of any band
            bank: { octave: 1, to: 1k }                                    | 2 | bank has no from
            """)
    void aBadSpecIsRefusedAtItsLine(String lines, int line, String words) {
        assertThat(catchThrowableOfType(
                                CompilationException.class,
                                () -> Specs.read("sampleRate: 44.1k\n" + lines.replace('/', '\n')))
                        .errors())
                .singleElement()
                .satisfies(error -> assertThat(error.toString()).contains(":" + line + ":", words));
    }

    private static void assertMeanDelay(String yaml, double[][] bands) throws Exception {
        double[] sum = sum(bands);
        assertThat((double) Compiled.of(yaml).constant("GROUP_DELAY"))
                .isCloseTo(
                        IntStream.range(0, sum.length)
                                        .mapToDouble(n -> n * sum[n] * sum[n])
                                        .sum()
                                / Arrays.stream(sum).map(x -> x * x).sum(),
                        within(1e-3));
    }

    private static double[][] impulseResponses(String yaml) throws Exception {
        double[] impulse = new double[Compiled.lengthOfResponse(Specs.design(yaml))];
        impulse[0] = 1;
        return split(yaml, impulse);
    }

    private static double[][] split(String yaml, double[] input) throws Exception {
        double[][] bands = new double[(int) Compiled.of(yaml).constant("BANDS")][input.length];
        Compiled.of(yaml).create(Splitter.class).split(input, bands);
        return bands;
    }

    private static double[] sum(double[][] bands) {
        return IntStream.range(0, bands[0].length)
                .mapToDouble(n -> Stream.of(bands).mapToDouble(band -> band[n]).sum())
                .toArray();
    }

    private static double gain(double[] impulse, double frequency) {
        return IntStream.range(0, impulse.length)
                .mapToObj(n -> Complex.polar(impulse[n], -frequency * n))
                .reduce(Complex.ZERO, Complex::plus)
                .abs();
    }
}
