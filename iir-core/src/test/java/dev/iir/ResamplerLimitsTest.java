package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.measure.Cost;
import dev.iir.measure.Design;
import dev.iir.testing.Compiled;
import dev.iir.testing.RateChanger;
import dev.iir.testing.Specs;
import dev.iir.testing.Tone;
import dev.iir.testing.Tones;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Resamplers at the edge of what works: each builds and says what it gives up, or is refused with advice that builds. */
class ResamplerLimitsTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxOrder: 80", "quality: normal"})
    void namingADefaultChangesNothing(String line) throws Exception {
        String yaml = Specs.ofCase("reported/DefaultMaxOrder").replace("maxOrder: 80", "");
        assertThat(Specs.goal(yaml + line)).isEqualTo(Specs.goal(yaml));
    }

    @Test
    void aQualityIsItsKeysAndEachKeyOverridesIt() throws Exception {
        String rates = "sampleRate: any\noutputRate: any\n";
        assertThat(Specs.goal(rates + "quality: high"))
                .isEqualTo(
                        Specs.goal(
                                rates
                                        + "passband: { to: 91 %, ripple: 0.01 }\nstopband: { attenuation: 125 }\ngroupDelay: { to: 80 % }"));
        assertThat(Specs.goal(rates + "quality: best\npassband: { ripple: 0.2 }\ngroupDelay: { to: 50 % }"))
                .isEqualTo(
                        Specs.goal(
                                rates
                                        + "passband: { to: 95 %, ripple: 0.2 }\nstopband: { attenuation: 140 }\ngroupDelay: { to: 50 % }"));
    }

    @Tag("sweep")
    @Test
    void aMaxOrderWithRoomStillHoldsAllImagesTogether() throws Exception {
        Tones.assertKeepsItsLimits(
                Specs.ofCase("reported/DefaultMaxOrder").replace("maxOrder: 80", "maxOrder: 60"), 47_993, 48_000);
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({"WidePassband, 44100, 48000", "SteepClocks, 48000, 48000", "SlowForm, 96000, 48000"})
    void aWidePassbandBuildsInTheFastForm(String name, double from, double to) throws Exception {
        String yaml = Specs.ofCase("reported/" + name);
        Tones.assertKeepsItsLimits(yaml, from, to);
        assertThat(Compiled.of(yaml).source()).doesNotContain("LATTICE");
    }

    @Tag("sweep")
    @Test
    void atEqualRatesAToneAndItsImageKeepTheCeiling() throws Exception {
        Compiled compiled = Compiled.of(Specs.ofCase("reported/SteepClocks"));
        for (double share = 0.95; share < 0.9999; share += 0.002) {
            double frequency = Math.PI * share;
            double[] output = compiled.create(RateChanger.class)
                    .process(IntStream.range(0, 12_000)
                            .mapToDouble(n -> Math.sin(frequency * n))
                            .toArray());
            assertThat(Tone.fit(output, 6000, frequency).size()).isLessThanOrEqualTo(1.00002);
        }
    }

    @Test
    void aDriftThatFoldsThePassbandNamesTheOneThatWorks() throws Exception {
        String yaml = Specs.ofCase("reported/WideDrift");
        project.write("Wide.yaml", yaml);
        project.generate();
        assertThat(project.warnings).singleElement().asString().contains("Wide.yaml:4:", "'to: 80 %'");
        assertThat(project.source("Wide")).content().contains("lowest rate of the drift", "21.6 kHz to 24 kHz");
        project.write("Wide.yaml", yaml.replace("92 %", "80 %"));
        project.generate();
        assertThat(project.warnings).isEmpty();
    }

    @Test
    void theLatticeWarnsOfItsCostUntilTheFamilyChanges() throws Exception {
        String yaml =
                "sampleRate: 32k\noutputRate: 48k\nfamily: butterworth\npassband: { to: 10k }\nstopband: { attenuation: 140 }\n";
        project.write("Slow.yaml", yaml);
        project.generate();
        assertThat(project.warnings)
                .singleElement()
                .asString()
                .containsPattern("lattice, with \\d+ multiplications")
                .contains("'family: elliptic'");
        project.write("Slow.yaml", yaml.replace("butterworth", "elliptic"));
        project.generate();
        assertThat(project.warnings).isEmpty();
    }

    @Test
    void anOrderWithNoRoomForTheTrimWarnsAndIsLockedAsItIs() throws Exception {
        String yaml = Files.readString(Specs.RESOURCES.resolve("formats/v3/NoRoom.yaml"));
        project.write("Up.yaml", yaml);
        project.generate();
        assertThat(project.warnings).singleElement().asString().contains("faint tones", "remove order");
        project.compiler().build().lock();
        project.generate();
        assertThat(project.changed).isEmpty();

        Files.delete(project.specs.resolve("Up.lock.json"));
        project.write("Up.yaml", yaml.replace("order: 5\n", ""));
        project.generate();
        assertThat(project.warnings).isEmpty();
    }

    @Test
    void aTrimInTheTapsCostsNothing() throws Exception {
        Design design = Specs.design(Specs.ofCase("quality/PlainTwice"));
        int order = design.structure().order();
        assertThat(Cost.of(design)).isEqualTo(order + 2 * (order + 1));
    }

    @Test
    @Tag("sweep")
    void aRefusalQuotesTheSpecsLimitsAndItsAdviceBuilds() throws Exception {
        String yaml = "sampleRate: any\noutputRate: any\npassband: { to: 93 % }\nmaxOrder: 24\neffort: quick\n";
        project.write("Any.yaml", yaml);
        assertThat(project.errors())
                .singleElement()
                .asString()
                .contains("where 1 % is asked", "'groupDelay: { to: 80 % }'");
        project.write("Any.yaml", yaml + "groupDelay: { to: 80 % }");
        project.generate();
    }
}
