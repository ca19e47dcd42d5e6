package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Measurement;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pastes the lines that a message offers into the spec, and sees the problem go. */
class AdviceTest {
    private static final Pattern LINE = Pattern.compile("'(\\w+: [^']+)'");

    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    /** The last column picks the lines to paste, by their place in the message. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reported/TooHighElliptic                                                                                | lower the order | 0
            reported/HighpassOnly                                                                                   | needs a stopband.*to: 5 Hz | 1 2
            sampleRate: 8k/ passband: { to: 1k, ripple: 1 }                                                          | needs a stopband | 0
            sampleRate: 8k/ passband: { to: 3.9k, ripple: 1 }/ family: elliptic                                      | needs a stopband | 0
            sampleRate: 48k/ passband: { from: 10 Hz, ripple: 1 }/ family: elliptic                                  | needs a stopband | 0
            passband: { from: 1 rad, to: 2 rad, ripple: 1 }                                                          | needs a stopband | 0
            sampleRate: 1k/ stopband: { from: 45, to: 55, attenuation: 30 }/ family: chebyshev1                      | needs a passband | 0
            stopband: { from: 1 rad, attenuation: 30 }                                                               | needs a passband | 0
            family: bessel/ passband: { to: 1 rad, ripple: 3 }                                                       | needs an order | 0
            passband: { to: 6 kHz, ripple: 1 }/ stopband: { from: 12 kHz, attenuation: 30 }                          | needs a sampleRate | 0
            SPEECH family: butterworth/ maxOrder: 20                                                                 | raise the order | 0
            SPEECH family: chebyshev1/ order: 4                                                                      | too low | 0
            SPEECH family: elliptic/ order: 14/ maxPoleRadius: 0.99                                                  | lower the order | 0
            SPEECH minimize: delay/ effort: quick                                                                    | needs an order | 0
            """)
    void theLinesThatAnErrorOffersBuild(String spec, String problem, String places) throws Exception {
        String yaml = spec.startsWith("reported/")
                ? Specs.ofCase(spec)
                : spec.replace("SPEECH ", Specs.SPEECH).replace("/ ", "\n");
        project.write("Advised.yaml", yaml);
        Diagnostic error = project.errors().stream()
                .filter(each -> Pattern.compile(problem).matcher(each.message()).find())
                .findFirst()
                .orElseThrow();
        List<String> offered =
                LINE.matcher(error.cure()).results().map(line -> line.group(1)).toList();
        for (String place : places.split(" ", -1)) {
            String line = offered.get(Integer.parseInt(place));
            yaml = yaml.replaceAll("(?m)^" + line.substring(0, line.indexOf(':')) + ":.*", "") + "\n" + line;
        }
        project.write("Advised.yaml", yaml);
        project.generate();
        assertThat(project.source("Advised")).exists();
    }

    @Test
    void aLimitOnAClassicFiltersDelayIsNotSentInACircle() throws Exception {
        String yaml = "sampleRate: 48k\npassband: { to: 2k, ripple: 1 }\ngroupDelay: { maxDeviation: 1 % }\n";
        project.write("Spec.yaml", yaml + "family: butterworth\norder: 4");
        assertThat(project.errors()).singleElement().asString().contains("give both a passband and a stopband");
        project.write("Spec.yaml", yaml);
        assertThat(project.errors())
                .singleElement()
                .asString()
                .contains("needs a stopband")
                .doesNotContain("butterworth");
    }

    @Test
    void aCrossoverIsHeldToItsPhaseAndNotToADeviation() throws Exception {
        Measurement measured =
                Specs.design(Specs.ofCase("reported/LooseCrossover")).measurement();
        assertThat(Math.toDegrees(measured.phaseError().orElseThrow())).isLessThanOrEqualTo(1);
        assertThat(measured.deviation()).isGreaterThan(0.01);
        assertThat(Specs.design(Specs.ofCase("reported/LooseCrossover") + "groupDelay: { maxDeviation: 1 % }")
                        .measurement()
                        .deviation())
                .isLessThanOrEqualTo(0.01);
    }

    @Test
    void anUnknownFamilyIsOneError() throws Exception {
        project.write("Spec.yaml", Specs.ofCase("reported/UnknownFamily"));
        assertThat(project.errors()).singleElement().asString().contains("unknown family");
    }

    @Test
    void aLevelThatLooksLikeAFactorBuildsAndWarns() throws Exception {
        String yaml = Specs.ofCase("reported/LinearLevels");
        project.write("Spec.yaml", yaml);
        project.generate();
        assertThat(project.warnings).singleElement().asString().contains("Spec.yaml:3:", "'attenuation: 32 dB'");
        project.write("Spec.yaml", yaml.replace("attenuation: 0.025", "attenuation: 32 dB"));
        project.generate();
        assertThat(project.warnings).isEmpty();
    }

    @Test
    void aPoleThatADoubleCannotTellFromTheCircleIsRefusedOnItsLine() throws Exception {
        project.write("Spec.yaml", Specs.ofCase("reported/AlmostUnstable"));
        assertThat(project.errors()).singleElement().asString().contains("Spec.yaml:2:12", "all but unstable");
    }

    @Test
    void anEllipticFilterIsOfferedOnlyForBandsThatHaveOne() throws Exception {
        project.write(
                "Spec.yaml", Specs.ofCase("reported/TwoNotchesElliptic").replace("family: elliptic", "maxOrder: 6"));
        assertThat(project.errors()).singleElement().asString().doesNotContain("family: elliptic");
    }

    @Test
    void aLargePhaseErrorWarnsUntilTheSpecHasTheKey() throws Exception {
        String yaml = Specs.ofCase("audio/Tone1k");
        project.write("Tone.yaml", yaml);
        project.generate();
        List<String> offered = LINE.matcher(project.warnings.get(0).cure())
                .results()
                .map(line -> line.group(1))
                .toList();
        project.write("Tone.yaml", yaml + offered.get(1));
        project.generate();
        assertThat(project.warnings).isEmpty();
        assertThat(project.origins()).containsExactly("cached");
        assertThat(project.changed).isEmpty();
        project.write("Tone.yaml", yaml + offered.get(0));
        project.generate();
        assertThat(project.warnings).isEmpty();
        assertThat(project.origins()).containsExactly("designed");
    }

    @Test
    void imagesThatAddUpWarnUntilTheFarStopbandIsDeeper() throws Exception {
        String yaml = Specs.ofCase("resample/CdTo48Elliptic");
        project.write("Up.yaml", yaml);
        project.generate();
        String cure = project.warnings.get(0).cure();
        project.write(
                "Up.yaml",
                yaml.replace(
                        "{ attenuation: 100 dB }",
                        "[{ to: " + cure.replaceAll("end the stopband at (.*?),.*", "$1") + ", attenuation: 100 dB }, "
                                + cure.substring(cure.indexOf('{')) + "]"));
        project.generate();
        assertThat(project.warnings).isEmpty();
    }

    @Test
    void atAnyRateTheWarningGivesNoCountOfImages() throws Exception {
        project.write("Any.yaml", "sampleRate: any\noutputRate: any\nfamily: elliptic\n");
        project.generate();
        assertThat(project.warnings).singleElement().asString().contains("but the images of a tone together");
    }

    @Test
    void rowsThatLostTheirScaleWarn() throws Exception {
        project.write("Spec.yaml", Specs.ofCase("reported/Unscaled"));
        project.generate();
        assertThat(project.log).last().asString().contains("peak gain 117.3");
        assertThat(project.warnings).singleElement().asString().contains("117 dB", "scale");
    }

    @Test
    void aRowOfFiveIsWrittenOutBothWays() throws Exception {
        project.write("Spec.yaml", Specs.ofCase("reported/FiveNumbers"));
        String cure = project.errors().get(0).cure();
        assertThat(cure).containsPattern("1, 1.996, -0.996008][^\\[]*which is unstable");
        project.write("Spec.yaml", "sections: " + cure.replaceAll(".*(\\[.*?])[^\\[]*which is stable.*", "$1"));
        project.generate();
        // Six decimals do not pin down poles this close to 0 Hz.
        assertThat(project.warnings).singleElement().asString().contains("too few digits");
    }

    @Test
    void bothWaysOutOfSeveralClassicNotchesBuild() throws Exception {
        String yaml = Specs.ofCase("reported/TwoNotchesElliptic");
        project.write("Spec.yaml", yaml);
        String cure = project.errors().get(0).cure();
        assertThat(cure).startsWith("remove family");
        project.write("Spec.yaml", yaml.replace("family: elliptic", "effort: quick"));
        project.write("Notch.yaml", "sampleRate: 1k\nequalizer: " + cure.substring(cure.indexOf('{')));
        project.generate();
        assertThat(project.origins()).hasSize(2);
    }
}
