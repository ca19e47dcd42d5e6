package dev.iir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.iir.testing.Specs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path root;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeSpec() throws IOException {
        Files.writeString(
                Files.createDirectory(root.resolve("specs")).resolve("Sub.yaml"), Specs.SUBWOOFER + "effort: quick");
    }

    @Test
    void eachCommandDoesItsWork() {
        assertThat(run("lock")).isZero();
        assertThat(run("generate", "--require-lock", "--package", "com.acme", "--output", root + "/java"))
                .isZero();
        assertThat(run("report", "-o", root + "/report")).isZero();
        assertThat(run("explore", "Sub")).isZero();

        assertThat(root.resolve("java/com/acme/Sub.java")).exists();
        assertThat(root.resolve("report/index.html")).exists();
        assertThat(out.toString()).contains("(locked)", "what each order buys");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void faultsGiveAMessageAndAStatus() throws IOException {
        assertThat(run("explore", "Nothing")).isEqualTo(2);
        assertThat(run("generate", "--threads", "0")).isEqualTo(2);
        assertThat(run("generate", "-o", root + "/specs/Sub.yaml/java")).isEqualTo(1);
        Files.writeString(root.resolve("specs/Bad.yaml"), Specs.SPEECH + "order: many");
        assertThat(run("generate", "-o", root + "/java")).isEqualTo(1);

        assertThat(err.toString())
                .contains("choose one of filters.Sub", "threads is 0", "cannot be read or written", "Bad.yaml:4:8: ")
                .doesNotContain("\tat ");
    }

    private int run(String... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(
                                Stream.of(arguments), Stream.of("-s", root + "/specs", "--cache", root + "/cache"))
                        .toArray(String[]::new));
    }

    @Test
    void twoSourceFoldersMayShareAnOutput() throws IOException {
        Path more = Files.createDirectory(root.resolve("more"));
        Files.writeString(more.resolve("Gain.yaml"), "sections: [2, 0, 0, 1, 0, 0]");
        String[] second = {"generate", "-s", more.toString(), "-o", root + "/java", "--cache", root + "/cache"};
        assertThat(run("generate", "-o", root + "/java")).isZero();
        assertThat(Main.commandLine().execute(second)).isZero();
        assertThat(root.resolve("java/filters").toFile().list()).containsExactlyInAnyOrder("Sub.java", "Gain.java");
        Files.delete(more.resolve("Gain.yaml"));
        assertThat(Main.commandLine().execute(second)).isZero();
        assertThat(root.resolve("java/filters").toFile().list()).containsExactly("Sub.java");
    }
}
