package dev.iir.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.model.ClassName;
import dev.iir.spec.SpecFolder;
import dev.iir.spec.SpecReader;
import dev.iir.testing.Compiled;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One class of each kind is kept under {@code samples}, beside its spec, so that a change to the back end shows in review.
 * {@code -DwriteSamples} writes them again.
 */
class SamplesTest {
    private static final Path FOLDER = Specs.RESOURCES.resolve("samples");

    static Stream<Path> specs() throws IOException {
        return SpecFolder.find(FOLDER, ".yaml").stream();
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theClassIsTheOneThatWasReviewed(Path file) throws Exception {
        String name = SpecFolder.stem(file);
        String source = Compiled.of(SpecReader.read(file, new ClassName("samples", name)))
                .source();
        Path sample = FOLDER.resolve(name + ".java.txt");
        if (System.getProperty("writeSamples") != null) {
            Files.writeString(sample, source);
        }

        assertThat(sample).hasContent(source);
        assertThat(source).contains("// Spec: " + name + ".yaml", "<pre>{@code");
        assertThat(source.contains("channel++"))
                .isEqualTo(Files.readString(file).contains("channels:"));
    }
}
