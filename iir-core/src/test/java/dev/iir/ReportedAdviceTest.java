package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Design;
import dev.iir.spec.yaml.Spelling;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Specs whose advice once led to the wrong filter, or to none. Each is followed here. */
class ReportedAdviceTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    @Test
    void aFirstOrderTypeIsToldItsOrder() throws Exception {
        List<String> lines = offered(refusal("FirstOrder"));
        Design built = Specs.design(spec("FirstOrder").replace("type: LowpassFO", String.join(", ", lines)));

        assertThat(built.structure().order()).isOne();
        assertThat(Spelling.nearest("ButterworthLP", List.of("butterworth", "bessel")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void aHigherOrderIsToldTheBandsThatMakeIt(int order) throws Exception {
        project.write("Spec.yaml", spec("FourthOrder").replace("order: 4", "order: " + order));
        String bands = offered(project.errors().get(0)).stream()
                .map(line -> "{ type: lowpass, frequency: 100 Hz, " + line + " }")
                .collect(Collectors.joining(", "));
        Oracle built = Oracle.of(Specs.design("sampleRate: 48 kHz\nequalizer: [" + bands + "]"));

        for (int hertz : new int[] {50, 100, 200}) {
            assertThat(built.at(2 * Math.PI * hertz / 48_000)[0])
                    .isCloseTo(-10 * Math.log10(1 + Math.pow(hertz / 100.0, 2 * order)), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        TwoDevices     | keep only the one block
        ShareOfNyquist | give it in Hz or kHz, since
        FewPolesMoving | denominatorOrder does not go with cutoff
        ComplexCorners | is a frequency or a time
        """)
    void theMessageNamesTheRealFault(String name, String words) throws Exception {
        assertThat(refusal(name).message()).contains(words);
    }

    @Test
    void aSplitThatMovesIsToldItsFamily() throws Exception {
        String yaml = "sampleRate: 48 kHz\ncrossover: { name: low, min: 100 Hz, max: 1 kHz, start: 200 Hz }\n";
        project.write("Spec.yaml", yaml);

        assertThat(project.errors()).hasSize(1);
        assertThat(Specs.design(yaml
                                + String.join("\n", offered(project.errors().get(0))))
                        .meetsGoal())
                .isTrue();
    }

    @Test
    void aMeasurementIsLevelledInItsOwnRange() throws Exception {
        List<String> lines = offered(Specs.read(spec("Tweeter")).warnings().get(0));

        assertThat(lines).containsExactly("gain: 89 dB");
        assertThat(Specs.read(spec("Tweeter") + lines.get(0)).warnings()).isEmpty();
    }

    @Test
    void ratesThatSoundUnlikeAndUnknownDevicesWarn() throws Exception {
        assertThat(Specs.read(spec("TwoRatesTreble")).warnings())
                .singleElement()
                .asString()
                .containsPattern("differs by 4.\\d dB between the rates 44.1 kHz and 96 kHz");
        assertThat(Specs.read(spec("TwoRatesTreble").replace("19 kHz", "900 Hz"))
                        .warnings())
                .isEmpty();
        assertThat(Specs.read(spec("OtherDevice")).warnings())
                .singleElement()
                .asString()
                .contains(":4:", "DCX2496");
        assertThat(Specs.read(spec("OtherDevice").replace("DCX2496", "Generic")).warnings())
                .isEmpty();
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({"MovingRumble, only a filter that is one cascade", "MovingTreble, no range works"})
    void aCutoffThatCannotMoveIsToldWhatCan(String name, String words) throws Exception {
        Diagnostic error = refusal(name);
        assertThat(error.line()).isEqualTo(4);
        assertThat(error.message()).contains(words, "remove cutoff").doesNotContain("target");

        assertThat(Specs.design(spec(name) + offered(error).get(0)).meetsGoal()).isTrue();
        assertThat(Specs.design(spec(name).replaceAll("cutoff.*", "")).meetsGoal())
                .isTrue();
    }

    @Tag("sweep")
    @Test
    void severalRatesAreToldOneTarget() throws Exception {
        project.write("Spec.yaml", spec("ShortDelay"));
        List<String> lines = project.errors().stream()
                .flatMap(error -> offered(error).stream())
                .distinct()
                .toList();
        assertThat(lines).hasSize(1);

        project.write("Spec.yaml", spec("ShortDelay").replace("target: 0.05 ms", lines.get(0)));
        project.generate();
        assertThat(project.origins()).hasSize(2);
    }

    @Test
    void aWarningOffersNoLimitThatWouldFailTheBuild() throws Exception {
        project.write("Spec.yaml", spec("SpeakerPhase"));
        project.generate();
        List<String> lines = offered(project.warnings.get(0));
        assertThat(lines).hasSize(1);

        project.write("Spec.yaml", spec("SpeakerPhase") + lines.get(0));
        project.generate();
        assertThat(project.warnings).isEmpty();
    }

    private Diagnostic refusal(String name) throws IOException {
        project.write("Spec.yaml", spec(name));
        return project.errors().get(0);
    }

    private static List<String> offered(Diagnostic diagnostic) {
        return Pattern.compile("'(\\w+: [^']+)'")
                .matcher(diagnostic.cure())
                .results()
                .map(line -> line.group(1))
                .toList();
    }

    private static String spec(String name) throws IOException {
        return Specs.ofCase("reported/" + name);
    }
}
