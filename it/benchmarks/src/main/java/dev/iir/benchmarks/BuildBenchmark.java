package dev.iir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Whole runs of {@code mvn compile} on the README's filter, with the installed plugin, taken in turns. */
final class BuildBenchmark {
    private static final int ROUNDS = 9;

    private BuildBenchmark() {}

    static void print(String version) throws IOException, InterruptedException {
        double[] cold = new double[ROUNDS];
        double[] skipped = new double[ROUNDS];
        double[] cached = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Path project = project(version);
            cold[round] = compile(project);
            // The compiler plugin recompiles once more after a first build.
            compile(project);
            skipped[round] = compile(project, "-Diir.skip");
            cached[round] = compile(project);
        }
        double base = Scratch.median(skipped);
        System.out.println("| `mvn compile` | Time | Against `-Diir.skip` |\n|---|---|---|");
        Map<String, double[]> rows = new LinkedHashMap<>();
        rows.put("`-Diir.skip`", skipped);
        rows.put("Cached", cached);
        rows.put("Cold: empty cache, no `target`", cold);
        rows.forEach((name, seconds) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %.2f x |%n",
                name,
                Scratch.median(seconds),
                Scratch.median(seconds) / base));
    }

    private static Path project(String version) throws IOException {
        Path project = Scratch.folder();
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/filters")).resolve("SpeechDecimator.yaml"),
                Scratch.lowpass(6000, 8000));
        // Its own .mvn keeps this repository's JVM options out.
        Files.createDirectory(project.resolve(".mvn"));
        Files.writeString(project.resolve("pom.xml"), """
                <project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>timed</artifactId><version>1</version>
                  <properties>
                    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
                    <maven.compiler.release>8</maven.compiler.release>
                  </properties>
                  <build><plugins>
                    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                    <plugin><groupId>dev.iir</groupId><artifactId>iir-maven-plugin</artifactId><version>%s</version>
                      <executions><execution><goals><goal>generate</goal></goals></execution></executions></plugin>
                  </plugins></build>
                </project>
                """.formatted(version));
        return project;
    }

    private static double compile(Path project, String... options) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("mvn", "-B", "compile", "-Diir.cacheDirectory=" + project.resolve("cache")));
        command.addAll(List.of(options));
        Path log = project.resolve("build.log");
        ProcessBuilder maven = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        maven.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        long start = System.nanoTime();
        if (maven.start().waitFor() != 0) {
            throw new IllegalStateException("the build failed: install the plugin first, and see " + log);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
