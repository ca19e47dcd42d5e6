package dev.iir;

import dev.iir.model.Kernel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The options of a {@link FilterCompiler}. */
record Settings(
        Path sourceDirectory,
        Optional<Path> cacheDirectory,
        String packageName,
        String owner,
        Predicate<String> isRetired,
        int threads,
        boolean force,
        boolean requireLock,
        Map<Kernel, Obstacle> obstacles,
        Listener listener) {

    /** Why the user's build could not compile a kernel. */
    record Obstacle(String problem, String cure) {}
}
