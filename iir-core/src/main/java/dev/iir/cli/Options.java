package dev.iir.cli;

import dev.iir.FilterCompiler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import picocli.CommandLine.Option;

/** The flags that every command takes. They mirror the plugin's properties. */
final class Options {
    @Option(
            names = {"-s", "--source"},
            paramLabel = "DIR",
            description = "The folder of specs.")
    Path source = Path.of("src", "main", "filters");

    @Option(names = "--cache", paramLabel = "DIR", description = "Where designs are kept between runs.")
    Path cache = Path.of(System.getProperty("user.home"), ".cache", "iir");

    @Option(
            names = {"-p", "--package"},
            paramLabel = "NAME",
            description = "The package of specs directly in the source folder.")
    String packageName = "filters";

    @Option(names = "--threads", paramLabel = "N", description = "How many threads design.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--force", description = "Design again, whatever the cache holds.")
    boolean force;

    @Option(names = "--require-lock", description = "Fail on a missing or stale lock file.")
    boolean requireLock;

    FilterCompiler.Builder builder() {
        // Unlike a module with no filters, a command run in the wrong place is a mistake, and would delete every class.
        if (!Files.isDirectory(source)) {
            throw new IllegalArgumentException(
                    "there is no folder " + source + "; name the folder of specs with --source");
        }
        return FilterCompiler.forSpecs(source)
                .cacheDirectory(cache)
                .packageName(packageName)
                .threads(threads)
                .force(force)
                .requireLock(requireLock);
    }

    /** Each source folder owns its classes in an output. The name is relative, so that it outlasts a move of the project. */
    String ownerIn(Path output) {
        Path from = output.toAbsolutePath().normalize();
        Path to = source.toAbsolutePath().normalize();
        String path = (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace('\\', '/');
        return "source-" + UUID.nameUUIDFromBytes(path.getBytes(StandardCharsets.UTF_8));
    }
}
