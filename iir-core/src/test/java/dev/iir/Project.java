package dev.iir;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.spec.SpecFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A user's folders, and what the compiler said in its last run on them. */
final class Project implements Listener {
    final Path specs;
    final Path output;
    final Path cache;
    final List<String> log = new ArrayList<>();
    final List<Diagnostic> warnings = new ArrayList<>();
    final List<Path> changed = new ArrayList<>();

    Project(Path root) throws IOException {
        specs = Files.createDirectories(root.resolve("specs"));
        output = root.resolve("output");
        cache = root.resolve("cache");
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(specs.resolve(name), text);
    }

    FilterCompiler.Builder compiler() {
        log.clear();
        warnings.clear();
        changed.clear();
        return FilterCompiler.forSpecs(specs)
                .cacheDirectory(cache)
                .packageName("app")
                .listener(this);
    }

    /** The errors of a run that must fail. */
    List<Diagnostic> errors() {
        return catchThrowableOfType(CompilationException.class, this::generate).errors();
    }

    void generate() throws Exception {
        compiler().build().generate(output);
    }

    Path source(String className) {
        return output.resolve("app/" + className + ".java");
    }

    /** Where each design came from: designed, cached or locked. The lines for a chain's paths are no designs. */
    List<String> origins() {
        return log.stream()
                .filter(line -> line.contains(": order ") && !line.matches("\\S+, the .*"))
                .map(line -> line.replaceAll(".*\\(|\\)$", ""))
                .toList();
    }

    List<Path> cacheEntries() throws IOException {
        return SpecFolder.find(cache, ".sos");
    }

    @Override
    public void info(String line) {
        log.add(line);
    }

    @Override
    public void warning(Diagnostic warning) {
        warnings.add(warning);
    }

    @Override
    public void fileChanged(Path file) {
        changed.add(file);
    }
}
