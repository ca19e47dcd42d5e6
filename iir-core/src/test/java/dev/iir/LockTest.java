package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.iir.measure.Design;
import dev.iir.model.BankGoal;
import dev.iir.model.ClassName;
import dev.iir.model.ResamplerGoal;
import dev.iir.model.TunedGoal;
import dev.iir.model.Units;
import dev.iir.spec.SpecFolder;
import dev.iir.spec.SpecReader;
import dev.iir.store.LockFile;
import dev.iir.testing.Specs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockTest {
    private Project project;
    private Path lock;

    @BeforeEach
    void setUp(@TempDir Path root) throws Exception {
        project = new Project(root);
        project.write("sub-woofer.yaml", Specs.SUBWOOFER);
        lock = project.specs.resolve("sub-woofer.lock.json");
    }

    @Test
    void aLockedBuildDesignsNothingAndGivesTheSameSource() throws Exception {
        project.generate();
        project.compiler().build().lock();
        Files.writeString(lock, "\uFEFF" + Files.readString(lock).replace("\n", "\r\n"));

        project.compiler().force(true).requireLock(true).build().generate(project.output);

        assertThat(project.origins()).containsExactly("locked");
        assertThat(project.changed).isEmpty();
    }

    @Test
    void aLockKeepsCoefficientsThatTheDesignerWouldNotFind() throws Exception {
        Design flatter = Specs.design(Specs.SUBWOOFER + "order: 8\neffort: quick");
        Files.writeString(lock, LockFile.text(Specs.read(Specs.SUBWOOFER), List.of(flatter)));

        project.compiler().build().lock();
        project.generate();
        assertThat(project.source("SubWoofer")).content().contains("ORDER = 8;");

        project.compiler().force(true).build().lock();
        assertThat(lock).content().contains("\"order\": 7,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "specHash": "..          | "specHash": "xx       | is stale
            (?s)"sos.*               | "sos": [[1, 2         | is damaged at line
            "sos"                    | <<<<<<< HEAD          | is damaged at line
            , 1.0, -1.9              | , 1.0, -1.8           | miss the spec
            , 1.0, -1.9              | , 1.0, -2.9           | miss the spec
            (?s)"sos.*               | "sos": []}]}          | miss the spec
            "sos"                    | "other"               | is damaged at line
            (?s)"designs.*           | "designs": []}        | one design for each sample rate
            Version": 1              | Version": 4           | needs a newer release
            """)
    void anUnusableLockWarnsOrFails(String pattern, String replacement, String reason) throws Exception {
        project.compiler().build().lock();
        Files.writeString(lock, Files.readString(lock).replaceFirst(pattern, replacement));

        project.generate();

        assertThat(project.origins()).containsExactly("cached");
        assertThat(project.warnings).singleElement().asString().contains("sub-woofer.lock.json", reason, "ignored");
        assertThatThrownBy(() -> project.compiler().requireLock(true).build().generate(project.output))
                .hasMessageContaining(reason);
    }

    @Test
    void aChangedSpecMakesItsLockStale() throws Exception {
        assertThatThrownBy(() -> project.compiler().requireLock(true).build().generate(project.output))
                .hasMessageContaining("is missing");
        project.compiler().build().lock();

        // The locked filter would meet this spec too.
        project.write("sub-woofer.yaml", Specs.SUBWOOFER.replace("48 dB", "47 dB"));
        project.generate();

        assertThat(project.warnings).singleElement().asString().contains("stale");
    }

    @Test
    void aLockFromANewerReleaseIsNotOverwritten() throws Exception {
        Files.writeString(lock, "{\"iirLockVersion\": 4}");

        assertThatThrownBy(() -> project.compiler().build().lock()).hasMessageContaining("newer release");
        assertThat(lock).hasContent("{\"iirLockVersion\": 4}");
    }

    @Test
    void onlyItsOwnOrphanedLocksAreRemoved() throws Exception {
        project.compiler().build().lock();
        project.write("packages.lock.json", "{}");
        Files.move(project.specs.resolve("sub-woofer.yaml"), project.specs.resolve("Bass.yaml"));

        project.compiler().build().lock();

        assertThat(project.specs.toFile().list())
                .containsExactlyInAnyOrder("Bass.yaml", "Bass.lock.json", "packages.lock.json");
    }

    @ParameterizedTest
    @CsvSource({"v2, Weighting, passes an offset", "v3, Averaging, off the curve from 0 Hz"})
    void aLockedCurveThatWouldMissTodayStillBuildsAndSaysHowToRenewIt(String version, String stem, String fault)
            throws Exception {
        for (String name : List.of(stem + ".yaml", stem + ".lock.json")) {
            Files.copy(Specs.RESOURCES.resolve("formats/" + version + "/" + name), project.specs.resolve(name));
        }

        project.generate();
        assertThat(project.origins()).contains("locked");
        assertThat(project.warnings).singleElement().asString().contains(fault, "iir:lock -Diir.force");

        project.compiler().force(true).build().lock();
        project.compiler().requireLock(true).build().generate(project.output);
        assertThat(project.warnings).isEmpty();
    }

    /** The samples under formats/ are never rewritten: they stand for what users have checked in. */
    @ParameterizedTest
    @CsvSource({"v1, 8", "v2, 6", "v3, 8", "v3-knobs, 12", "v3-chains, 7"})
    void locksOfEveryFormatVersionOpenWhole(String version, int count) throws Exception {
        Path samples = Specs.RESOURCES.resolve("formats/" + version);

        Map<String, Path> classes = FilterCompiler.forSpecs(samples)
                .packageName("app")
                .requireLock(true)
                .listener(project)
                .build()
                .generate(project.output);

        assertThat(classes).hasSize(count);
        assertThat(project.origins()).containsOnly("locked");
        for (Path spec : classes.values()) {
            var lock = new ObjectMapper().readTree(LockFile.beside(spec).toFile());
            List<Double> stored = lock.findValues("sos").stream()
                    .flatMap(JsonNode::valueStream)
                    .flatMap(JsonNode::valueStream)
                    .map(JsonNode::asDouble)
                    .toList();
            List<Design> opened =
                    ((LockFile.Matching) LockFile.read(SpecReader.read(spec, new ClassName("", "Sample")))).designs();
            assertThat(opened.stream()
                            .flatMap(design -> design.structure().cascades().stream())
                            .flatMap(cascade -> cascade.sections().stream())
                            .flatMapToDouble(section -> Arrays.stream(section.row())))
                    .containsExactlyInAnyOrderElementsOf(stored);
            // The file has a row with outputs, and the model a tree. Written again, each section is back in its place.
            assertThat(new ObjectMapper()
                            .readTree(LockFile.text(SpecReader.read(spec, new ClassName("", "Sample")), opened))
                            .findValues("sos"))
                    .isEqualTo(lock.findValues("sos"));
            // Resamplers, banks and knobs run in other forms than their sections, and a chain takes its gains into
            // them.
            if (SpecReader.read(spec, new ClassName("", "Sample")).chain().isPlain()
                    && !(opened.get(0).goal() instanceof ResamplerGoal
                            || opened.get(0).goal() instanceof BankGoal
                            || opened.get(0).goal() instanceof TunedGoal)) {
                assertThat(project.source(SpecFolder.stem(spec)))
                        .content()
                        .contains(stored.stream()
                                .filter(number -> number != 1)
                                .map(Units::exact)
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"lockfileVersion\": 3}", "notes"})
    void anotherToolsFileIsNotOverwritten(String text) throws Exception {
        Files.writeString(lock, text);
        assertThatThrownBy(() -> project.compiler().force(true).build().lock())
                .hasMessageContaining("was not written by this compiler");
        assertThat(lock).hasContent(text);
    }

    @Test
    void aMatchingLockIsLeftAsItIs() throws Exception {
        for (String name : List.of("Cutoff.yaml", "Cutoff.lock.json")) {
            project.write(
                    name,
                    Files.readString(Specs.RESOURCES.resolve("formats/v1/" + name))
                            .replace("\n", "\r\n"));
        }
        project.compiler().build().lock();
        assertThat(project.changed).containsExactly(lock);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "delay": (\\d+)           | "delay": 9$1
            "delay": (\\d+)           | "delay": -1
            "tap": 0                  | "tap": 999999
            "gain": 1.0               | "gain": -1.0
            (?s)"structure.*          | "sos": [[1, 0, 0, 1, 0, 0]]}]}
            """)
    void aDelayLineThatWasTamperedWithIsNotTaken(String pattern, String replacement) throws Exception {
        project.write("sub-woofer.yaml", Specs.ofCase("waveform/Mains"));
        project.compiler().build().lock();
        assertThat(lock).content().contains("\"iirLockVersion\": 2");
        Files.writeString(lock, Files.readString(lock).replaceFirst(pattern, replacement));
        project.generate();
        assertThat(project.warnings).singleElement().asString().contains("miss the spec");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a symbolic link needs a privilege there")
    void aLockThatIsALinkStaysOne() throws Exception {
        Path shared = project.specs.resolveSibling("shared.json");
        Files.createSymbolicLink(lock, Path.of("../shared.json"));
        for (String attenuation : List.of("48 dB", "47 dB")) {
            project.write("sub-woofer.yaml", Specs.SUBWOOFER.replace("48 dB", attenuation));
            project.compiler().build().lock();
            assertThat(lock).isSymbolicLink();
            assertThat(shared).content().contains("\"attenuationDb\": " + attenuation.substring(0, 2));
        }
    }

    @Test
    void evenAForcedLockKeepsItsLineEnds() throws Exception {
        project.compiler().build().lock();
        Files.writeString(lock, Files.readString(lock).replace("\n", "\r\n"));
        project.compiler().force(true).build().lock();
        assertThat(project.changed).isEmpty();
    }
}
