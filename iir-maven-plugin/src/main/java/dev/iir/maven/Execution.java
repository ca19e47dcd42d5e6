package dev.iir.maven;

import dev.iir.FilterCompiler;
import dev.iir.Listener;
import java.nio.file.Path;
import java.util.Optional;

/** The parameters of one execution of the plugin, whether Maven runs it or a goal that was run by hand stands in for it. */
record Execution(
        String id,
        Path sourceDirectory,
        Path outputDirectory,
        Path reportDirectory,
        Path cacheDirectory,
        String packageName,
        Optional<Integer> threads,
        boolean force,
        boolean requireLock,
        boolean skip) {

    /** Maven's name for a goal that was run by hand, which has only the configuration outside every execution. */
    static final String BY_HAND = "default-cli";

    String owner() {
        return id.equals(BY_HAND) ? "default" : id;
    }

    FilterCompiler.Builder compiler(Listener listener) {
        FilterCompiler.Builder compiler = FilterCompiler.forSpecs(sourceDirectory)
                .cacheDirectory(cacheDirectory)
                .packageName(packageName)
                .force(force)
                .requireLock(requireLock)
                .listener(listener);
        threads.ifPresent(compiler::threads);
        return compiler;
    }
}
