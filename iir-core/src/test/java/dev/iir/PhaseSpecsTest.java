package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.iir.design.support.DesignException;
import dev.iir.measure.Design;
import dev.iir.measure.Judge;
import dev.iir.model.Structure;
import dev.iir.testing.Oracle;
import dev.iir.testing.PhaseCheck;
import dev.iir.testing.Running;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Delays, flat curves, allpasses and Hilbert pairs, from the spec to the running class. */
class PhaseSpecsTest {
    private static final String SHELF = """
            sampleRate: 48 kHz
            curve: { tolerance: 0.25 dB, points: [[60 Hz, 9 dB], [120 Hz, 0 dB], [2 kHz, 0 dB], [20 kHz, -4 dB]] }
            """;

    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    static Stream<Arguments> cases() throws IOException {
        return Specs.expected("phase");
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("cases")
    void eachCaseHoldsAtTheOrderThatItHasReached(String name, int order) throws Exception {
        String yaml = Specs.ofCase("phase/" + name);
        Design design = Specs.design(yaml);

        PhaseCheck.assertHolds(yaml);
        assertThat(design.structure().order()).isLessThanOrEqualTo(order);
        assertThat(Judge.verified(design.goal(), design.structure())).isPresent();
    }

    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "groupDelay: { target: 480 samples }",
                "passband: { to: 2 kHz }/ groupDelay: { target: 0.25 samples }",
                "passband: { from: 5 kHz, to: 9 kHz }/ groupDelay: { target: 40.5 samples, maxDeviation: 0.001 samples }",
                "passband: { to: 18 kHz }/ groupDelay: { target: 9.5 samples }/ order: 6",
                "curve: { name: de-emphasis-50us, tolerance: 0.1 dB }/ groupDelay: { maxDeviation: 5 % }",
                "curve: { name: differentiator, to: 8 kHz }/ groupDelay: { target: 3 samples }/ phase: { maxError: 1 deg }",
                "family: bessel/ order: 4/ passband: { to: 2 kHz }/ allpass: add/ groupDelay: { to: 500 Hz }",
                "family: butterworth/ order: 3/ passband: { from: 8 kHz }/ allpass: add/ phase: { maxError: 2 deg }",
                "family: butterworth/ order: 4/ passband: { to: 4 kHz }/ allpass: only/ minimize: rms-deviation/ maxOrder: 3/ effort: quick",
                "sections: [0.2, 0.4, 0.2, 1, -0.6, 0.4]/ allpass: add/ groupDelay: { to: 10 kHz, target: 12 samples }",
                "equalizer: { type: peak, frequency: 4 kHz, gain: 6 dB }/ allpass: add/ groupDelay: { to: 12 kHz, maxDeviation: 2 % }",
                "curve: { name: a-weighting, from: 4 kHz, tolerance: 1 dB }/ groupDelay: { maxDeviation: 20 % }",
                "family: chebyshev2/ passband: { to: 2k, ripple: 1 }/ stopband: { from: 4k, attenuation: 30 }/ allpass: only",
                "family: butterworth/ passband: { from: 4k, to: 6k, ripple: 1 }/ stopband: [{ to: 2k, attenuation: 20 }, { from: 9k, attenuation: 20 }]/ allpass: only",
                "hilbert: { from: 11 kHz, to: 13 kHz, maxError: 10 deg }",
                "hilbert: { from: 6 kHz, to: 18 kHz }/ order: 3",
                "hilbert: { from: 3 kHz, to: 20 kHz }/ groupDelay: { maxDeviation: 5 %, target: 64 samples }"
            })
    void otherKeysWorkAsTheyDoForBands(String spec) throws Exception {
        PhaseCheck.assertHolds(yaml(spec));
    }

    @Test
    void aWholeDelayIsABareLineUpToItsLimit() throws Exception {
        float[] noise = Specs.noise(100);

        assertThat(Running.of(yaml("groupDelay: { target: 0.25 ms }")).run(noise))
                .endsWith(Arrays.copyOf(noise, 88));
        assertThat(Specs.design(yaml("groupDelay: { target: 4194304 samples }"))
                        .structure()
                        .order())
                .isZero();
        assertThat(Specs.design(yaml("passband: { to: 10 kHz }/ groupDelay: { target: 4194303.5 samples }"))
                        .structure()
                        .order())
                .isBetween(1, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"portable", "fma", "vector"})
    void aSlopeIsInUnitsASecondAndLeavesNothingOfAConstant(String kernel) throws Exception {
        for (String yaml :
                List.of(Specs.ofCase("phase/Velocity"), "sampleRate: 1 kHz\ncurve: { name: differentiator }\n")) {
            Running slope = Running.of(yaml + "kernel: " + kernel);
            float[] constant = new float[20_000];
            Arrays.fill(constant, 1234.567f);

            assertThat(slope.run(IntStream.range(0, 2000)
                            .mapToDouble(n -> 7 + 3 * n / 1000.0)
                            .toArray())[1999])
                    .isCloseTo(3, withinPercentage(0.6));
            slope.run(constant);
            assertThat(Oracle.distance(slope.run(constant), new float[constant.length]))
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"FarSpeaker", "Fraction", "Analytic", "Sideband", "BeforeConverter"})
    void everyKernelAndChannelGivesTheSame(String name) throws Exception {
        String yaml = Specs.ofCase("phase/" + name);
        float[] noise = Specs.noise(4000);
        float[] right = Running.of(yaml).run(Specs.channel(noise, 1, 2));

        for (String kernel : List.of("fma", "vector")) {
            float[] both = Running.of(yaml + "channels: any\nkernel: " + kernel, "forChannels", 2)
                    .run(noise);
            assertThat(Oracle.distance(Specs.channel(both, 1, 2), right)).isLessThan(1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            groupDelay: { target: 2.5 samples }                                              | 2 | up to Nyquist
            groupDelay: { target: 100 s }                                                    | 2 | limit of a delay line
            groupDelay: { target: 2 samples }/ scale: 2                                      | 3 | scale does not go with a plain delay
            hilbert: { from: 20 Hz }                                                         | 2 | needs both edges
            hilbert: { from: 20 Hz, to: 2 kHz, maxError: unlimited }                         | 2 | give an angle
            hilbert: { from: 0 Hz, to: 2 kHz }                                               | 2 | at 0 Hz
            hilbert: { from: 20 Hz, to: 24 kHz }                                             | 2 | at Nyquist
            hilbert: { from: 20 Hz, to: 20 kHz }/ maxOrder: 4                                | 2 | raise maxOrder
            hilbert: { from: 20 Hz, to: 20 kHz }/ outputRate: 8 kHz                          | 3 | outputRate does not go with hilbert
            hilbert: { from: 2 kHz, to: 20 kHz }/ groupDelay: { target: 9.5 samples }        | 3 | whole number
            curve: { name: differentiator }/ stopband: { from: 8 kHz, attenuation: 40 }      | 3 | meets the curve's range
            curve: { name: riaa, to: 2 kHz }/ groupDelay: { from: 3 kHz, maxDeviation: 1 % } | 3 | outside the curve's range
            curve: { name: riaa }/ allpass: add                                              | 3 | allpass does not go with curve
            passband: { to: 2k, ripple: 1 }/ stopband: { from: 4k, attenuation: 40 }/ allpass: add | 4 | has a flat delay without one
            equalizer: { type: lowpass, frequency: 1k }/ allpass: add                        | 3 | needs a band
            family: bessel/ order: 2/ passband: { to: 2k }/ allpass: both                    | 5 | unknown allpass
            family: bessel/ order: 2/ passband: { to: 2k }/ allpass: add/ cutoff: { min: 1k, max: 3k } | 5 | cannot follow a knob
            equalizer: { name: a, type: peak, frequency: 1k, gain: { min: -3, max: 3 } }/ allpass: add/ groupDelay: { to: 2k } | 3 | cannot follow a knob
            family: bessel/ order: 2/ passband: { to: 2k }/ allpass: add/ minimize: delay    | 6 | that is maxOrder
            family: butterworth/ order: 8/ passband: { to: 2k }/ allpass: add/ maxOrder: 8   | 6 | no room for an allpass
            family: butterworth/ order: 8/ passband: { to: 2k }/ allpass: add/ groupDelay: { target: 5 samples } | 6 | so short a delay
            family: elliptic/ outputRate: 8 kHz/ allpass: add                                | 4 | allpass does not go with outputRate
            """)
    void aFaultIsOneErrorOnItsLine(String spec, int line, String words) throws Exception {
        project.write("Spec.yaml", yaml(spec));

        assertThat(project.errors()).singleElement().asString().contains("Spec.yaml:" + line + ":", words);
    }

    @Test
    void aDelayThatIsTooShortIsToldTheShortestThatWorks() throws Exception {
        String yaml =
                yaml("passband: { to: 20 kHz }/ phase: { maxError: 0.1 deg }/ groupDelay: { target: 1.37 samples }");
        double offered = Double.parseDouble(offered(yaml, "target").replaceAll("[^\\d.]", ""));

        PhaseCheck.assertHolds(yaml.replace("1.37", String.valueOf(offered)));
        assertThatThrownBy(() -> Specs.design(yaml.replace("1.37", String.valueOf(offered - 1))))
                .isInstanceOf(DesignException.class);
    }

    @Test
    void aFractionAtNyquistIsToldABandThatWorks() throws Exception {
        String yaml = yaml("groupDelay: { target: 20.5 samples }");

        PhaseCheck.assertHolds(yaml + offered(yaml, "passband"));
    }

    @Tag("sweep")
    @Test
    void aCurveWithBassDetailIsToldTheFlatBandThatWorks() throws Exception {
        String yaml = SHELF + "groupDelay: { maxDeviation: 2 % }";

        PhaseCheck.assertHolds(yaml.replace("2 %", "2 %, " + offered(yaml, "from")));
    }

    @Test
    void aFilterThatPeaksTooHighIsToldTheFlatBandThatWorks() throws Exception {
        String yaml = yaml(
                "family: chebyshev1/ order: 12/ passband: { to: 8 kHz, ripple: 0.5 }/ allpass: add/ groupDelay: { maxDeviation: 1 % }");

        PhaseCheck.assertHolds(yaml.replace("1 %", "1 %, " + offered(yaml, "to")));
    }

    @Test
    void aLimitOnAFixedFiltersDelayIsToldOfTheAllpass() throws Exception {
        String yaml = yaml("family: butterworth/ order: 4/ passband: { to: 2 kHz }/ groupDelay: { maxDeviation: 1 % }");

        PhaseCheck.assertHolds(yaml + offered(yaml, "allpass"));
    }

    @Test
    void theLogSaysThatTheDirectDesignIsSmaller() throws Exception {
        project.write("Spec.yaml", Specs.SUBWOOFER + "family: elliptic\nallpass: add");
        project.generate();

        assertThat(project.log.stream()
                        .filter(line -> line.contains(" order "))
                        .filter(line -> !line.startsWith("Designing"))
                        .map(line -> Integer.parseInt(line.replaceAll(".* order (\\d+),.*", "$1"))))
                .hasSize(2)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(Specs.design(Specs.SUBWOOFER).structure().order());
    }

    @Test
    void eachKindIsLockedReportedAndExplored() throws Exception {
        List<String> names =
                List.of("FarSpeaker", "Velocity", "FlatButterworth", "BeforeConverter", "Analytic", "Sideband");
        for (String name : names) {
            project.write(name + ".yaml", Specs.ofCase("phase/" + name) + "effort: quick");
        }
        project.write("Whole.yaml", "sampleRate: [8k, 48k]\ngroupDelay: { target: 1 ms }");
        project.compiler().build().lock();
        project.compiler().build().report(project.output);

        assertThat(project.origins()).hasSize(8).containsOnly("locked");
        assertThat(project.warnings).isEmpty();
        assertThat(page("Whole")).contains("Group delay");
        assertThat(page("FarSpeaker")).contains("Phase against a pure delay");
        assertThat(page("Velocity")).contains("Fit less curve", "Magnitude", "90 degrees for each zero");
        assertThat(page("BeforeConverter")).contains("Group delay, close up", "its filter together");
        assertThat(page("Sideband")).contains("Against 90 degrees", "Group delay, close up");
        for (String name : names) {
            project.compiler().build().explore(name);
            assertThat(project.log)
                    .as(name)
                    .filteredOn(line -> line.matches(" +\\d+ +[\\d.]+ deg .*"))
                    .hasSizeGreaterThan(4);
        }
    }

    @Test
    void aStoredFilterMustBeOfItsKind() throws Exception {
        Design evened = Specs.design(Specs.ofCase("phase/FlatButterworth"));
        Design slope = Specs.design(Specs.ofCase("phase/Velocity"));
        Design delay = Specs.design(Specs.ofCase("phase/ShortFraction"));

        for (Design design : List.of(evened, slope, delay)) {
            assertThat(Judge.verified(
                            design.goal(),
                            Structure.of(design.structure().allSections().times(-1))))
                    .isEmpty();
            assertThat(Judge.verified(
                            design.goal(),
                            Structure.of(design.structure().allSections().times(0.99))))
                    .isEmpty();
        }
    }

    private String page(String name) throws IOException {
        String html = Files.readString(project.output.resolve("filters/app." + name + ".html"));
        assertThat(html).doesNotContain("NaN", "Infinity");
        return html;
    }

    /** The line with this key that the spec's one error offers. */
    private String offered(String yaml, String key) throws IOException {
        project.write("Spec.yaml", yaml);
        String cure = project.errors().get(0).cure();
        Matcher line = Pattern.compile("'(" + key + ": [^']+)'").matcher(cure);
        assertThat(line.find()).as(cure).isTrue();
        return line.group(1);
    }

    private static String yaml(String spec) {
        return "sampleRate: 48 kHz\n" + spec.replace("/ ", "\n") + "\n";
    }
}
