package dev.iir.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecFolderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "com/acme/SpeechDecimator.yaml, com.acme.SpeechDecimator",
        "com/acme/speech-decimator.yml, com.acme.SpeechDecimator",
        "speech_decimator 2.YAML, app.SpeechDecimator2",
        "Band_A.yaml, app.Band_A",
        "class.yaml, app.Class"
    })
    void thePathGivesTheClass(String path, String className) throws IOException {
        assertThat(read(path).specs())
                .singleElement()
                .extracting(FilterSpec::className)
                .hasToString(className);
    }

    @ParameterizedTest
    @CsvSource({
        "3band.yaml, no Java identifier",
        "a.b.yaml, no Java identifier",
        "-.yaml, no Java identifier",
        "my-filters/A.yaml, cannot name a Java package",
        "int/A.yaml, cannot name a Java package",
        "Math.yaml, would hide"
    })
    void aPathThatGivesNoClassIsRefused(String path, String problem) throws IOException {
        assertThat(read(path).errors()).singleElement().asString().contains(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LowPass.yml", "low-pass.yaml", "lowpass.yml", "app/LowPass.yaml"})
    void twoSpecsMayNotGiveOneClass(String rival) throws IOException {
        assertThat(read("LowPass.yaml", rival).errors())
                .singleElement()
                .asString()
                .contains("the same class");
    }

    @Test
    void hiddenAndOtherFilesAreNoSpecs() throws IOException {
        assertThat(read("._A.yaml", ".git/B.yaml", "C.yaml~", "D.lock.json").files())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"com.acme-audio, com.acme_audio", "org.3d.int, org._3d.int_", "../../etc, __._etc", "'', ''"})
    void anyTextBecomesALegalPackage(String text, String legal) {
        assertThat(ClassName.legalPackage(text)).isEqualTo(legal);
    }

    private SpecFolder read(String... paths) throws IOException {
        for (String path : paths) {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.writeString(folder.resolve(path), Specs.SPEECH);
        }
        return SpecFolder.read(folder, "app");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/Foo/Bar.yaml", "a/Foo/deeper/Bar.yaml"})
    void aClassMayNotNameAPackage(String rival) throws IOException {
        assertThat(read("a/Foo.yaml", rival).errors())
                .singleElement()
                .asString()
                .contains("a.Foo both a class and a package");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a symbolic link needs a privilege there")
    void aLoopOfLinksDoesNoHarm() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve(".hidden")).resolve("loop"), folder);
        Files.createSymbolicLink(folder.resolve("again"), folder);
        assertThat(read("A.yaml").specs()).hasSize(1);
    }
}
