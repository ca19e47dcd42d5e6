package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.iir.model.ClassName;
import dev.iir.spec.SpecReader;
import dev.iir.testing.Oracle;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Specs that name other tools' files, or hold their print-outs. */
class FilesTest {
    static Stream<Arguments> cases() throws IOException {
        return Specs.expected("files");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFilterHasTheLevelsOfItsSource(String name, double error, String levels) throws Exception {
        Path file = Specs.RESOURCES.resolve("cases/files/" + name + ".yaml");
        Oracle oracle = Oracle.of(Specs.design(
                SpecReader.read(file, new ClassName("", name)).goals().get(0)));

        for (String pair : levels.split(" ", -1)) {
            String[] parts = pair.split(":", -1);
            assertThat(oracle.at(2 * Math.PI * Double.parseDouble(parts[0]) / 48_000)[0])
                    .as(pair)
                    .isCloseTo(Double.parseDouble(parts[1]), within(error));
        }
    }

    @Test
    void theValuesOfAFileDecideItsClassAndNotItsBytes(@TempDir Path root) throws Exception {
        Project project = new Project(root);
        project.write("Eq.yaml", "sampleRate: 48k\nequalizer: { file: eq.txt }");
        project.write("eq.txt", "Filter: ON LP Fc 1000 Hz");
        project.compiler().build().lock();
        project.generate();

        project.write("eq.txt", "# the same\r\nFilter 1: ON LP Fc 1000,0 Hz\r\n");
        project.generate();
        assertThat(project.origins()).containsExactly("locked");
        assertThat(project.changed).isEmpty();

        project.write("eq.txt", "Filter: ON LP Fc 2000 Hz");
        project.generate();
        assertThat(project.changed).containsExactly(project.source("Eq"));
    }
}
