package dev.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Design;
import dev.iir.model.FilterSpec;
import dev.iir.model.Units;
import dev.iir.store.DesignCache;
import dev.iir.testing.Jvm;
import dev.iir.testing.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        project = new Project(root);
    }

    @Test
    void theSameSpecTypedAnotherWayIsCachedAndRewritesNothing() throws Exception {
        project.write("Sub.yaml", Specs.SUBWOOFER);
        project.generate();
        assertThat(project.log)
                .last()
                .asString()
                .matches(
                        "app.Sub: order 7, delay .* samples \\(.* ms\\), deviation .* %, phase error .* deg, ripple 0.5 dB, attenuation 48 dB \\(designed\\)");
        Files.setLastModifiedTime(project.source("Sub"), FileTime.fromMillis(1000));

        project.write(
                "Sub.yaml",
                "# bass\nstopband: { attenuation: 48, from: 0.16k }\npassband: { ripple: 0.5, to: 80 }\nsampleRate: 48000\n");
        project.generate();

        assertThat(project.origins()).containsExactly("cached");
        assertThat(project.changed).isEmpty();
        assertThat(Files.getLastModifiedTime(project.source("Sub")).toMillis()).isEqualTo(1000);
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kernel: fma                        | cached
            channels: 2                        | cached
            description: Bass.                 | cached
            order: 7                           | designed
            maxOrder: 20                       | designed
            denominatorOrder: 6                | designed
            effort: quick                      | designed
            family: elliptic                   | designed
            maxPoleRadius: 0.9995              | designed
            transition: { maxGain: 1 }         | designed
            groupDelay: { to: 60 }             | designed
            groupDelay: { target: 11 ms }      | designed
            groupDelay: { maxDeviation: 2% }   | designed
            """)
    void onlyTheDesignsInputsAreInItsKey(String line, String origin) throws Exception {
        project.write("Sub.yaml", Specs.SUBWOOFER);
        project.generate();

        project.write("Sub.yaml", Specs.SUBWOOFER + line);
        project.generate();

        assertThat(project.origins()).containsExactly(origin);
    }

    @Test
    void aDamagedCacheEntryIsDesignedAgain() throws Exception {
        project.write("Sub.yaml", Specs.SUBWOOFER);
        project.generate();
        Path entry = project.cacheEntries().get(0);
        String sound = Files.readString(entry);
        // The last of these changes only a last digit, so the filter still meets its spec.
        for (String damaged : List.of(
                "",
                sound.substring(0, 65),
                sound.substring(0, sound.length() / 2),
                "\0".repeat(99),
                sound.replaceFirst("(\\.\\d{14})[0-68-9]", "$17"))) {
            Files.writeString(entry, damaged);
            Files.delete(project.output.resolve(".iir-default.stamps~"));

            project.generate();

            assertThat(project.origins()).containsExactly("designed");
            assertThat(project.changed).isEmpty();
            assertThat(entry).hasContent(sound);
        }
        project.compiler().force(true).build().generate(project.output);
        assertThat(project.origins()).containsExactly("designed");
    }

    @Test
    void anIntactEntryThatMissesTheSpecIsDesignedAgain() throws Exception {
        Design wrong = Specs.design(Specs.SPEECH);
        new DesignCache(project.cache).save(Specs.goal(Specs.SUBWOOFER), new DesignCache.Entry(Optional.of(wrong)));
        project.write("Sub.yaml", Specs.SUBWOOFER);

        project.generate();

        assertThat(project.origins()).containsExactly("designed");
    }

    @Test
    void anUnwritableCacheOnlyWarns() throws Exception {
        Files.writeString(project.cache, "a file in the folder's place");
        project.write("Sub.yaml", Specs.SUBWOOFER);

        project.generate();

        assertThat(project.source("Sub")).exists();
        assertThat(project.warnings).singleElement().asString().contains("cache cannot be written");
    }

    @Test
    void onlyItsOwnOrphansAreDeleted() throws Exception {
        for (String name : List.of("Old.yaml", "Adopted.yaml")) {
            project.write(name, Specs.SUBWOOFER);
        }
        project.generate();
        Files.writeString(project.source("Adopted"), "class Adopted {}");
        Files.copy(project.source("Old"), project.source("Copy"));
        Path outside = Files.copy(project.source("Old"), project.specs.resolve("Outside.java"));
        // The list is then as the first release named it.
        Files.writeString(
                Files.move(
                        project.output.resolve(".iir-default.outputs~"),
                        project.output.resolve(".iir-default.outputs")),
                "../specs/Outside.java\n" + outside + "\n",
                StandardOpenOption.APPEND);

        Files.delete(project.specs.resolve("Adopted.yaml"));
        Files.move(project.specs.resolve("Old.yaml"), project.specs.resolve("New.yaml"));
        project.generate();

        assertThat(project.output.resolve("app").toFile().list())
                .containsExactlyInAnyOrder("New.java", "Adopted.java", "Copy.java");
        assertThat(outside).exists();
        assertThat(project.output.toFile().list())
                .containsExactlyInAnyOrder("app", ".iir-default.outputs~", ".iir-default.stamps~");
    }

    @Test
    void aSpecMayMoveBetweenOwners() throws Exception {
        project.write("Sub.yaml", Specs.SUBWOOFER);
        project.compiler().owner("../second").build().generate(project.output);
        project.compiler().owner("first").build().generate(project.output);

        FilterCompiler.forSpecs(project.specs.resolve("none"))
                .owner("../second")
                .build()
                .generate(project.output);

        assertThat(project.source("Sub")).exists();
        assertThat(project.output.toFile().list())
                .containsExactlyInAnyOrder("app", ".iir-first.outputs~", ".iir-first.stamps~");
    }

    @Test
    void aUsersFileIsNeverOverwritten() throws Exception {
        project.write("Sub.yaml", Specs.SUBWOOFER);
        Files.createDirectories(project.source("Sub").getParent());
        Files.writeString(project.source("Sub"), "class Sub {}");

        assertThatThrownBy(project::generate)
                .isInstanceOf(CompilationException.class)
                .hasMessageContaining("not a generated file");
        assertThat(project.source("Sub")).hasContent("class Sub {}");

        Files.writeString(project.source("Sub"), "");
        project.generate();
        assertThat(project.source("Sub")).content().contains("public final class Sub");
    }

    @Test
    void oneRunReportsEveryMistakeAndTheNextEverySpecThatCannotBeMet() throws Exception {
        List<Arguments> rows = Specs.expected("invalid").toList();
        for (Arguments row : rows) {
            project.write(row.get()[0] + ".yaml", Specs.ofCase("invalid/" + row.get()[0]));
        }
        project.write("Sub.yaml", Specs.SUBWOOFER);

        List<Diagnostic> errors = new ArrayList<>(project.errors());
        assertThat(project.cacheEntries()).isEmpty();
        for (Diagnostic mistake : errors) {
            Files.deleteIfExists(mistake.file());
        }
        errors.addAll(project.errors());

        for (Arguments row : rows) {
            assertThat(errors)
                    .anyMatch(error -> error.toString()
                            .matches("(?i).*" + row.get()[0] + "\\.yaml:(" + row.get()[1] + "):\\d+: .*(" + row.get()[2]
                                    + ").*"));
        }
        assertThat(project.output).doesNotExist();
        assertThat(project.cacheEntries()).hasSize(1);
    }

    @Test
    void compilersMayShareACacheAndAnOutputAtOnce() throws Exception {
        project.write("Sub.yaml", Specs.SUBWOOFER);
        FilterCompiler compiler = FilterCompiler.forSpecs(project.specs)
                .cacheDirectory(project.cache)
                .packageName("app")
                .force(true)
                .build();
        ExecutorService pool = Executors.newFixedThreadPool(6);

        for (Future<Map<String, Path>> run : pool.invokeAll(
                Collections.<Callable<Map<String, Path>>>nCopies(6, () -> compiler.generate(project.output)))) {
            assertThat(run.get()).containsOnlyKeys("app.Sub");
        }
        pool.shutdown();

        project.generate();
        assertThat(project.origins()).containsExactly("cached");
        assertThat(project.changed).isEmpty();
        assertThat(project.cache.toFile().list()).hasSize(1);
    }

    @Test
    void anInterruptStopsTheDesignAndItsThreads() throws Exception {
        project.write(
                "Long.yaml", Specs.SPEECH.replace("from: 8 kHz", "from: 6.1 kHz") + "order: 80\neffort: thorough");
        List<String> progress = new ArrayList<>();
        FilterCompiler compiler = project.compiler()
                .listener(new Listener() {
                    @Override
                    public void info(String line) {
                        progress.add(line);
                        Thread.currentThread().interrupt();
                    }
                })
                .build();

        assertThatThrownBy(() -> compiler.generate(project.output)).isInstanceOf(InterruptedException.class);

        assertThat(progress).singleElement().asString().startsWith("Designing app.Long");
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("ForkJoinPool-")) {
                thread.join(20_000);
                assertThat(thread.isAlive()).isFalse();
            }
        }
        assertThat(project.cache).doesNotExist();
    }

    /** Another JDK joins in if -DotherJdk names its home. */
    @Tag("sweep")
    @Test
    void theSourceIsTheSameOnEveryMachine() throws Exception {
        project.write("Speech.yaml", Specs.SPEECH + "kernel: vector");
        project.write("Tone.yaml", Specs.ofCase("audio/Tone1k"));
        project.write("Fir.yaml", Specs.ofCase("paper/Ex6FirA2"));
        project.write("Bessel.yaml", "family: bessel\norder: 9\npassband: { to: 0.3 rad }");
        project.compiler().threads(1).build().generate(project.output);
        Path other = project.output.resolveSibling("other");

        Jvm.Result result = Jvm.run(
                Path.of(System.getProperty("otherJdk", Jvm.THIS_JDK.toString())),
                other,
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:UseAVX=0",
                "-XX:ActiveProcessorCount=16",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dfile.encoding=ISO-8859-1",
                "dev.iir.cli.Main",
                "generate",
                "-s",
                project.specs.toString(),
                "-o",
                other.toString(),
                "-p",
                "app",
                "--cache",
                other + "-cache",
                "--threads",
                "7");

        assertThat(result.status()).as(result.output()).isZero();
        for (String name : List.of("Speech", "Tone", "Fir", "Bessel")) {
            assertThat(other.resolve("app/" + name + ".java")).hasSameBinaryContentAs(project.source(name));
        }
    }

    @Test
    void aFaultOfTheCompilerIsReportedAsOneWithItsSpec() throws Exception {
        FilterSpec spec = Specs.read(Specs.SUBWOOFER);
        Errors errors = new Errors();
        assertThat(errors.guard(spec, () -> Units.number(1, -1))).isEmpty();
        assertThatThrownBy(errors::throwIfAny)
                .isInstanceOf(CompilationException.class)
                .hasMessageContainingAll(
                        "internal error", spec.origin().file().getFileName().toString(), "Digits < 0", "Units.number");
    }

    @Test
    void anOutputThatTheLocaleCannotNameStopsNothing() throws Exception {
        project.write("Gain.yaml", "sections: [2, 0, 1, 0]");
        String[] arguments = {
            "dev.iir.cli.Main",
            "generate",
            "-s",
            project.specs.toString(),
            "-o",
            project.output.toString(),
            "--cache",
            project.cache.toString()
        };
        assertThat(Jvm.run(Jvm.THIS_JDK, project.specs, arguments).status()).isZero();
        Path list = project.output.resolve(project.output.toFile().list((folder, name) -> name.startsWith(".iir"))[0]);
        Files.writeString(list, "filters/Caf\u00e9.java\n", StandardOpenOption.APPEND);
        Jvm.Result result = Jvm.run(Map.of("LC_ALL", "C"), Jvm.THIS_JDK, project.specs, arguments);
        assertThat(result.status()).as(result.output()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "java.io.Serializable, cannot be serialised",
        "java.io.Externalizable, cannot be serialised",
        "java.lang.Runnable, has no method run",
        "java.util.ArrayList, no interface"
    })
    void aTypeThatNoClassCanBeIsRefused(String type, String cause) throws Exception {
        project.write("Serial.yaml", Specs.ofCase("reported/Serial").replace("java.io.Serializable", type));

        assertThat(project.errors()).singleElement().asString().contains("Serial.yaml:4:", cause);
    }
}
