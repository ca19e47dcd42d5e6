package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.emit.JavaSource;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;
import dev.iir.spec.SpecNames;
import dev.iir.store.Fingerprint;
import dev.iir.store.LockFile;
import dev.iir.store.OutputFolder;
import dev.iir.store.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the classes of a folder of specs. One whose {@link Stamp} still holds is neither read nor measured. */
final class Generation {
    private final Settings settings;
    private final Path directory;
    private final OutputFolder folder;
    private final SpecNames names;

    private final Map<Path, Stamp> stamps = new HashMap<>();

    Generation(Settings settings, Path directory) throws IOException {
        this.settings = settings;
        this.directory = directory;
        names = SpecNames.of(settings.sourceDirectory(), settings.packageName());
        folder = new OutputFolder(
                directory, settings.owner(), (path, start, listed) -> start.startsWith(JavaSource.HEADER));
    }

    /** Returns the spec of each class. */
    Map<String, Path> write() throws CompilationException, IOException, InterruptedException {
        Map<String, Stamp> known = settings.force() ? Map.of() : Stamp.read(folder.stamps());
        Map<String, Path> classes = new TreeMap<>();
        Set<String> unchanged = new HashSet<>();
        for (Map.Entry<Path, ClassName> spec : names.classes().entrySet()) {
            classes.put(spec.getValue().toString(), spec.getKey());

            Stamp stamp = known.get(key(spec.getKey(), spec.getValue()));
            if (stamp != null && holds(stamp, spec.getValue())) {
                replay(spec.getKey(), stamp);
                unchanged.add(spec.getValue().sourcePath());
            }
        }
        Map<String, String> sources = stamps.size() == names.files().size() ? Map.of() : compileTheRest();
        Set<String> wanted =
                names.classes().values().stream().map(ClassName::sourcePath).collect(Collectors.toSet());
        for (Path orphan : folder.retire(settings.isRetired(), wanted)) {
            settings.listener().fileChanged(orphan);
            settings.listener().info("Deleted " + orphan + ", whose execution is gone");
        }
        folder.replaceWith(sources, unchanged).forEach(settings.listener()::fileChanged);
        if (!sources.isEmpty() || stamps.size() != known.size() || stamps.isEmpty()) {
            Stamp.write(folder.stamps(), Fingerprint.ofCompiler().isPresent() ? stamps.values() : List.of());
        }
        return Collections.unmodifiableMap(classes);
    }

    private String key(Path spec, ClassName name) {
        StringJoiner all = new StringJoiner("\n")
                .add(Fingerprint.ofCompiler().orElse(""))
                .add(spec.toString())
                .add(settings.sourceDirectory().toString())
                .add(name.toString())
                .add(String.valueOf(settings.requireLock()));
        for (Kernel kernel : Kernel.values()) {
            all.add(String.valueOf(settings.obstacles().containsKey(kernel)));
        }
        return Fingerprint.of(all.toString());
    }

    private boolean holds(Stamp stamp, ClassName name) {
        for (Map.Entry<Path, String> input : stamp.inputs().entrySet()) {
            if (!Fingerprint.of(input.getKey()).equals(input.getValue())) {
                return false;
            }
        }
        return Fingerprint.of(directory.resolve(name.sourcePath())).equals(stamp.source());
    }

    private void replay(Path spec, Stamp stamp) {
        Listener listener = settings.listener();
        stamp.inputs().keySet().stream()
                .filter(input -> !input.equals(LockFile.beside(spec)))
                .forEach(listener::specRead);
        stamp.lines().forEach(listener::info);
        stamp.warnings().forEach(listener::warning);
        stamps.put(spec, stamp);
    }

    private Map<String, String> compileTheRest() throws CompilationException, IOException, InterruptedException {

        Map<String, String> sources = new HashMap<>();
        try (Run run = new Run(settings)) {
            for (Run.Filter filter : run.designAll(run.read(names.without(stamps.keySet())), LockPolicy.USE)) {
                FilterSpec spec = filter.spec();
                Path file = spec.origin().file();
                String path = spec.className().sourcePath();
                String source = run.errors
                        .guard(spec, () -> JavaSource.of(spec, filter.designs()))
                        .orElse("");
                if (folder.isTaken(path, source)) {
                    run.errors.add(
                            spec,
                            List.of(),
                            "its class would overwrite " + directory.resolve(path) + ", which is not a generated file",
                            "move that file, or rename the spec");
                }
                sources.put(path, source);
                filter.transcript().inputs().putIfAbsent(LockFile.beside(file), Fingerprint.NO_FILE);
                stamps.put(
                        file,
                        new Stamp(
                                key(file, spec.className()),
                                filter.transcript().inputs(),
                                Fingerprint.of(source),
                                filter.transcript().linesWhenUnchanged(),
                                filter.transcript().warnings()));
            }
            run.errors.throwIfAny();
        }
        return sources;
    }
}
