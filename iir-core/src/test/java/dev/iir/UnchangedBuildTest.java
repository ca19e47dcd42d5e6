package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.iir.diagnostic.Diagnostic;
import dev.iir.testing.Specs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A build leaves a spec alone exactly when nothing that bears on its class has changed. */
class UnchangedBuildTest {
    private static final String WARNS =
            "sampleRate: 48 kHz\nfamily: elliptic\npassband: { to: 1 kHz, ripple: 0.1 dB }\nstopband: { from: 2 kHz, attenuation: 0.5 }\n";
    private static final String PRESET = "Filter 1: ON PK Fc 100 Hz Gain 3 dB Q 1\n";

    private Project project;

    @BeforeEach
    void buildOnce(@TempDir Path root) throws Exception {
        project = new Project(root);
        project.write("Warns.yaml", WARNS);
        project.write("Preset.yaml", "sampleRate: 48 kHz\nequalizer: { file: preset.txt }\n");
        project.write("preset.txt", PRESET);
        project.generate();
    }

    /** A spec that is looked at is designed again, since the cache is emptied first. */
    private int specsThatCostTime() throws Exception {
        for (Path entry : project.cacheEntries()) {
            Files.delete(entry);
        }
        project.generate();
        return project.cacheEntries().size();
    }

    @Test
    void withNothingChangedNothingIsDoneAndTheWarningsStillShow() throws Exception {
        List<Diagnostic> warnings = List.copyOf(project.warnings);
        Files.setLastModifiedTime(project.specs.resolve("Warns.yaml"), FileTime.fromMillis(0));

        assertThat(specsThatCostTime()).isZero();

        assertThat(project.warnings).isNotEmpty().isEqualTo(warnings);
        assertThat(project.origins()).containsExactly("cached", "cached");
        assertThat(project.changed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Preset.yaml", "preset.txt"})
    void anEditThatKeepsTheSizeAndTheTimeCostsOnlyItsOwnSpec(String name) throws Exception {
        Path file = project.specs.resolve(name);
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(
                project.write(name, Files.readString(file).replace("48", "96").replace("100", "200")), time);

        assertThat(specsThatCostTime()).isOne();
        assertThat(project.changed).containsExactly(project.source("Preset"));
    }

    @Test
    void anEditedOrMissingClassIsWrittenAgain() throws Exception {
        String source = Files.readString(project.source("Warns"));
        Files.writeString(project.source("Warns"), source.replace("1", "2"));
        Files.delete(project.source("Preset"));

        project.generate();

        assertThat(project.source("Warns")).hasContent(source);
        assertThat(project.source("Preset")).exists();
    }

    @Test
    void aNewLockOrSettingIsNoticed() throws Exception {
        assertThatThrownBy(() -> project.compiler().requireLock(true).build().generate(project.output))
                .hasMessageContaining("is missing");
        assertThatThrownBy(() -> project.compiler()
                        .refuseKernel("portable", "no", "none")
                        .build()
                        .generate(project.output))
                .hasMessageContaining("no; none");
        project.compiler().build().lock();
        project.generate();
        assertThat(project.origins()).containsExactly("locked", "locked");
    }

    @Test
    void damagedStampsOnlyCostTime() throws Exception {
        Path stamps = project.output.resolve(".iir-default.stamps~");
        Files.writeString(stamps, Files.readString(stamps).replace("order", "odour"));

        assertThat(specsThatCostTime()).isEqualTo(2);
        assertThat(project.changed).isEmpty();
    }

    /** The first spec's log is replayed after the build has started, and before the second is read. */
    @ParameterizedTest
    @ValueSource(strings = {"Warns.yaml", "Warns.lock.json"})
    void anEditJustAfterTheStartThatIsTakenBackLeavesNoTrace(String name) throws Exception {
        project.write("Zebra.yaml", "sampleRate: 48 kHz\nequalizer: { file: preset.txt }\n");
        project.compiler().build().lock();
        project.generate();
        String right = Files.readString(project.source("Warns"));
        String text = Files.readString(project.specs.resolve(name));
        Files.delete(project.source("Warns"));
        Listener editor = new Listener() {
            @Override
            public void specRead(Path spec) {
                if (spec.endsWith("Zebra.yaml")) {
                    assertThatCode(() -> project.write(
                                    name, text.replace("2 kHz", "9 kHz").replace("sos", "sauce")))
                            .doesNotThrowAnyException();
                }
            }
        };
        project.compiler().listener(editor).build().generate(project.output);
        project.write(name, text);

        project.generate();

        assertThat(project.source("Warns")).hasContent(right);
        assertThat(project.origins()).containsOnly("locked");
    }

    @Test
    void aTypoShowsBeforeAnythingIsDesigned() throws Exception {
        project.write("Slow.yaml", Specs.SPEECH);
        project.write("Typo.yaml", "sampleRate: 48 kHz\nequalizer: { type: peek, frequency: 1 kHz }");

        assertThat(project.errors()).singleElement().asString().contains("Typo.yaml:2", "peak");
        assertThat(project.cacheEntries()).hasSize(2);
    }

    @Test
    void theClassesOfAnOwnerThatIsGoneAreDeleted() throws Exception {
        Files.delete(project.specs.resolve("Warns.yaml"));
        project.compiler().owner("new").build().generate(project.output);
        assertThat(project.source("Warns")).exists();

        project.compiler().owner("new").retiredOwners("default"::equals).build().generate(project.output);

        assertThat(project.source("Warns")).doesNotExist();
        assertThat(project.source("Preset")).exists();
        assertThat(project.log).anyMatch(line -> line.contains("Warns.java, whose execution is gone"));
    }
}
