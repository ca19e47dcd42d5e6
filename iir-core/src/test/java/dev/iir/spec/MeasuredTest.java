package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.iir.design.support.DesignException;
import dev.iir.measure.Design;
import dev.iir.model.ClassName;
import dev.iir.model.CurveGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.Goal;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measurements as instruments and spreadsheets write them. */
class MeasuredTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Sens Factor =-1.1dB, SERNO: 1\"\n20.000\t5.5\t0.0\n125.5\t-2.5\t0.0\n2000\t0\t0.0",
                "* Measured 2026\n* Freq(Hz) SPL(dB) Phase(degrees)\n0 1 1\n20 5.5 1\n125.5 -2.5 1\n2e3 0 1\n",
                "Freq (Hz)   Phase (deg)   Level (dB)\n20 9 5.5\n125.5 9 -2.5\n2000 9 0\nEnd",
                "Title;\nFrequenz (Hz);Pegel (dB)\n20;5,5\n125,5;\u22122,5\n2.000;0\n;\n",
                "20,5.5\n125.5,-2.5\n\"2,000\",0",
                "20, 5.5\n125.5, -2.5\n2000, 0",
                "20 5,5\n125,5 -2,5\n2000 0",
                "\"20\",\"5,5\"\n\"125,5\",\"-2,5\"\n\"2 000\",\"0\"",
                ",frequency,raw\n0,20,5.5\n1,125.5,-2.5\n2,2000,0",
                "Frequency;Level\nkHz;dB\n0.02;5.5\n0.1255;-2.5\n\uff12;0",
                "2 kHz 0 dB\n125.5 Hz -2.5 dB\n20 Hz +5.5 dB",
                "GraphicEQ: 20 5.5; 125.5 -2.5; 2000 0;"
            })
    void everyFormGivesTheSameGoalFromAFileOrPasted(String text) throws Exception {
        Goal listed = Specs.goal("sampleRate: 48k\ncurve: { points: [[20, 5.5], [125.5, -2.5], [2k, 0]] }");

        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            assertThat(read(text.replace("\n", "\r\n").getBytes(charset), "").goals())
                    .containsExactly(listed);
        }
        assertThat(Specs.goal("sampleRate: 48k\ncurve:\n  points: |\n" + text.indent(4)))
                .isEqualTo(listed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 1/ 30 x/ 40 1                         | 2 | is not a frequency and a level
            20 x/ 30 1/ 40 1                         | 1 | is not a frequency and a level
            500;1/ 1.000;2/ 2.000;3                  | 3 | turn back
            Hz,dB/ n/a,1/ 30,1/ 40,1                 | 2 | is not a frequency and a level
            20,1/ #REF!,1/ 40,1                      | 2 | is not a frequency and a level
            20 1/ 30 999                             | 2 | out of range
            frequency,raw,target/ 20,1,2/ 30,1,2     | 1 | several columns hold levels: there are raw, target
            Preamp: -1 dB/ Filter: ON LP Fc 1 Hz     | 1 | give it to equalizer
            nothing here                             | 1 | no row of numbers
            """)
    void aBadFileIsNamedWithItsLine(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text.replace("/ ", "\n"), ""))
                .hasMessageContainingAll("data.txt:" + line + ":", cause);
    }

    @Test
    void aColumnIsPickedByName() throws Exception {
        assertThat(read("frequency,raw,Target (dB)\n20,1,2\n30,3,4", ", column: target")
                        .goals())
                .isEqualTo(read("20 2\n30 4", "").goals());
    }

    @Test
    void aMeasurementIsNoPreset() {
        assertThatThrownBy(() -> Specs.read(PresetTest.pasted("20 1\n30 2"))).hasMessageContaining("give it to curve");
    }

    @Test
    void soundPressureWarnsWithTheGainThatMendsIt() throws Exception {
        assertThat(read("20 74\n200 75\n2000 77", ", invert: true").warnings())
                .singleElement()
                .asString()
                .contains("'gain: 76 dB'");
    }

    @ParameterizedTest
    @CsvSource({"../data.txt, outside the folder of specs", "gone.txt, there is no file"})
    void aFileMustBeInTheFolder(String path, String cause) throws Exception {
        Path spec = Files.createDirectory(root.resolve("specs")).resolve("A.yaml");
        Files.writeString(root.resolve("data.txt"), "20 1\n30 2");
        Files.writeString(spec, "sampleRate: 48k\ncurve: { file: " + path + " }");

        assertThat(SpecFolder.read(spec.getParent(), "").errors())
                .singleElement()
                .asString()
                .contains("A.yaml:2:", cause);
    }

    @Test
    void theLimitsAreOnPointsAndBytes() throws Exception {
        assertThat(((CurveGoal) read(rows(100_000), "").goals().get(0))
                        .curve()
                        .shape()
                        .knots())
                .hasSize(100_000);
        assertThatThrownBy(() -> read(rows(100_001), "")).hasMessageContainingAll("data.txt:100001:", "100000 points");
        assertThatThrownBy(() -> read(new byte[9 << 20], "")).hasMessageContainingAll("data.txt:1:", "8 MB");
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 6000})
    void everyNoisyPointIsWithinTheTolerance(int count) throws Exception {
        CurveGoal goal =
                (CurveGoal) read(rows(count), ", tolerance: 0.15").goals().get(0);
        Design design = Specs.design(goal);

        double error = Arrays.stream(goal.knots())
                .map(at -> Math.abs(Oracle.of(design).at(at)[0] - goal.curve().decibels(at)))
                .max()
                .orElseThrow();
        assertThat(error)
                .isLessThanOrEqualTo(0.15)
                .isCloseTo(design.measurement().curveError().getAsDouble(), within(1e-3));
        assertThat(design.structure().order()).isLessThanOrEqualTo(7);
    }

    @Tag("sweep")
    @Test
    void jaggedPointsAreRefusedWithAToleranceThatWorks() throws Exception {
        Goal goal = read(rows(600), ", tolerance: 0.02").goals().get(0);
        String message = catchThrowableOfType(DesignException.class, () -> Specs.design(goal))
                .getMessage();

        assertThat(message).contains("too jagged");
        String advice = message.replaceAll(".*'(tolerance: .*?)'.*", "$1");
        assertThat(Specs.design(read(rows(600), ", " + advice).goals().get(0)).meetsGoal())
                .isTrue();
    }

    /** A bass roll-off and a presence peak, with noise of up to 0.05 dB. */
    private static String rows(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToDouble(i -> 20 * Math.pow(1000, (double) i / count))
                .mapToObj(hertz -> (float) hertz + "\t"
                        + (float) (-10 * Math.log10(1 + 400 / hertz / hertz)
                                + 2 * Math.exp(-Math.pow(Math.log(hertz / 6000), 2))
                                + 0.1 * (random.nextDouble() - 0.5)))
                .collect(Collectors.joining("\n"));
    }

    private FilterSpec read(String text, String keys) throws Exception {
        return read(text.getBytes(StandardCharsets.UTF_8), keys);
    }

    private FilterSpec read(byte[] bytes, String keys) throws Exception {
        Files.write(root.resolve("data.txt"), bytes);
        return SpecReader.read(
                Files.writeString(root.resolve("A.yaml"), "sampleRate: 48k\ncurve: { file: data.txt" + keys + " }"),
                new ClassName("", "A"));
    }
}
