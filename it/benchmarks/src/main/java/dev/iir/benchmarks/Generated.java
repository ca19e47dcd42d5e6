package dev.iir.benchmarks;

import dev.iir.FilterCompiler;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds a spec into a class, and loads it. */
final class Generated {
    static final String FOLDER_PROPERTY = "classes";

    /** {@code -Dother} names the command line's jar of another version, whose classes then join the race. */
    private static final String OTHER_JAR = System.getProperty("other", "");

    private static final String OTHER = ", other version";

    private static String compiler = "";

    private Generated() {}

    /** Adds the other version of each contender that is a kernel. */
    static List<String> withOthers(List<String> contenders) {
        return Stream.concat(
                        contenders.stream(),
                        contenders.stream()
                                .filter(name -> !OTHER_JAR.isEmpty() && name.matches("`?(portable|vector)`?|Knobs"))
                                .map(name -> name + OTHER))
                .toList();
    }

    /** Takes the version that a contender's name asks for from now on, and returns the plain name. */
    static String choose(String contender) {
        compiler = contender.endsWith(OTHER) ? OTHER_JAR + File.pathSeparator : "";
        return contender.replace(OTHER, "");
    }

    /** Builds the classes of a contender, given its plain name. */
    interface Trial {
        void build(String contender) throws Exception;
    }

    /** Another version may refuse a spec that is newer than it. */
    static boolean canRun(String contender, Trial trial) throws Exception {
        try {
            if (contender.endsWith(OTHER)) {
                trial.build(choose(contender));
            }
            return true;
        } catch (NotBuilt refused) {
            return false;
        } finally {
            compiler = "";
        }
    }

    private static final class NotBuilt extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** Forks that are given the same folder build each class once. */
    static Path folder() throws IOException {
        if (System.getProperty(FOLDER_PROPERTY) == null) {
            System.setProperty(FOLDER_PROPERTY, Scratch.folder().toString());
        }
        return Path.of(System.getProperty(FOLDER_PROPERTY));
    }

    static Class<?> of(String spec, Class<?> face) throws Exception {
        String yaml = spec + "\nimplements: " + face.getCanonicalName();
        return built(yaml, output -> Scratch.spec("Generated", yaml).resolveSibling(""));
    }

    /** The source of a class named Generated. */
    static Class<?> ofSource(String java) throws Exception {
        return built(java, output -> {
            Files.writeString(Files.createDirectories(output).resolve("Generated.java"), java);
            return Scratch.folder();
        });
    }

    /** Returns the folder of specs. */
    private interface Preparation {
        Path prepare(Path output) throws IOException;
    }

    private static Class<?> built(String text, Preparation preparation) throws Exception {
        Path output = folder().resolve(UUID.nameUUIDFromBytes((compiler + text).getBytes(StandardCharsets.UTF_8))
                .toString());
        if (!Files.exists(output)) {
            // A JVM of its own, since designing and compiling here would colour the profile that the JIT works from.
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            compiler + System.getProperty("java.class.path"),
                            Generated.class.getName(),
                            preparation.prepare(output).toString(),
                            output.toString())
                    .inheritIO()
                    .start();
            if (process.waitFor() != 0) {
                throw new NotBuilt();
            }
        }
        return new URLClassLoader(new URL[] {output.toUri().toURL()}, Generated.class.getClassLoader())
                .loadClass("Generated");
    }

    static <T> T create(String spec, Class<T> face) throws Exception {
        return face.cast(of(spec, face).getConstructor().newInstance());
    }

    /** Generates and compiles the spec in one folder into another. */
    public static void main(String[] folders) throws Exception {
        Path output = Path.of(folders[1]);
        FilterCompiler.forSpecs(Path.of(folders[0]))
                .cacheDirectory(Scratch.ROOT.resolve("cache"))
                .build()
                .generate(output);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String source = output.resolve("Generated.java").toString();
        if (ToolProvider.getSystemJavaCompiler()
                        .run(null, null, messages, "--add-modules=jdk.incubator.vector", "-proc:none", source)
                != 0) {
            throw new IllegalStateException(messages.toString(StandardCharsets.UTF_8));
        }
    }
}
