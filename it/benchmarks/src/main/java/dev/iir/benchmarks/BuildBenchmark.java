package dev.iir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Whole runs of {@code mvn compile} on nine specs of mixed kinds, with the installed plugin, taken in turns. */
final class BuildBenchmark {
    private static final int ROUNDS = 9;

    private static final String AT_48 = "sampleRate: 48 kHz\n";

    private static final List<String> SPECS = List.of(
            Scratch.lowpass(6000, 8000),
            AT_48 + "passband: { from: 30 Hz, ripple: 0.1 dB }\nstopband: { to: 10 Hz, attenuation: 40 dB }",
            AT_48 + "equalizer: [{ type: peak, frequency: 1 kHz, gain: 3 dB, q: 1 }]",
            AT_48 + "curve: { name: a-weighting }",
            AT_48 + "bank: { octave: 1, from: 31.5 Hz, to: 16 kHz }",
            AT_48 + "crossover: { from: 80 Hz, to: 200 Hz, attenuation: 40 dB }",
            Conversion.UP_4.spec(),
            Conversion.CD_TO_48.spec(),
            Conversion.ANY_DOWN.spec());

    private BuildBenchmark() {}

    static void print(String version) throws IOException, InterruptedException {
        double[] skipped = new double[ROUNDS];
        double[] unchanged = new double[ROUNDS];
        double[] edited = new double[ROUNDS];
        Path project = project(version);
        double[] cold = {compile(project)};
        // The compiler plugin recompiles once more after a first build.
        compile(project);
        for (int round = 0; round < ROUNDS; round++) {
            skipped[round] = compile(project, "-Diir.skip");
            unchanged[round] = compile(project);
            Files.writeString(project.resolve("src/main/filters/Filter0.yaml"), SPECS.get(0) + "# " + round);
            edited[round] = compile(project);
        }
        double base = Scratch.median(skipped);
        System.out.println("| `mvn compile` | Time | Against `-Diir.skip` |\n|---|---|---|");
        Map<String, double[]> rows = new LinkedHashMap<>();
        rows.put("`-Diir.skip`", skipped);
        rows.put("Nothing changed", unchanged);
        rows.put("A comment changed in one spec", edited);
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
        Path specs = Files.createDirectories(project.resolve("src/main/filters"));
        for (int i = 0; i < SPECS.size(); i++) {
            Files.writeString(specs.resolve("Filter" + i + ".yaml"), SPECS.get(i));
        }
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
