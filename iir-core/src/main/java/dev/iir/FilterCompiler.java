package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.model.ClassName;
import dev.iir.model.FilterSpec;
import dev.iir.model.Kernel;
import dev.iir.spec.SpecNames;
import dev.iir.store.LockFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Compiles a folder of YAML specs into Java filter classes.
 *
 * <pre>{@code
 * FilterCompiler.forSpecs(Path.of("src/main/filters"))
 *         .cacheDirectory(Path.of("build/iir-cache"))
 *         .build()
 *         .generate(Path.of("build/generated/iir"));
 * }</pre>
 *
 * <p>An instance is immutable, and may serve several threads. Interrupting the calling thread stops a run within
 * moments; the designs that were finished stay in the cache.
 */
public final class FilterCompiler {
    private final Settings settings;

    private FilterCompiler(Settings settings) {
        this.settings = settings;
    }

    /** Starts a compiler for the specs under a directory, at any depth. A directory that does not exist has none. */
    public static Builder forSpecs(Path sourceDirectory) {
        return new Builder(sourceDirectory);
    }

    /**
     * Writes one class for each spec under a source root, and deletes the classes of specs that are gone. A file whose
     * bytes are right already is left alone, and a spec is not even read if nothing has changed since its class was
     * written. If any spec fails, nothing is written.
     *
     * @return the spec of each class, by the class's qualified name
     */
    public Map<String, Path> generate(Path outputDirectory)
            throws CompilationException, IOException, InterruptedException {
        return new Generation(settings, outputDirectory).write();
    }

    /**
     * Reads the specs' names, and designs and writes nothing.
     *
     * @return the spec of each class that {@link #generate} would write, by the class's qualified name
     */
    public Map<String, Path> classes() throws IOException {
        Map<String, Path> classes = new TreeMap<>();
        SpecNames.of(settings.sourceDirectory(), settings.packageName())
                .classes()
                .forEach((file, name) -> classes.put(name.toString(), file));
        return Collections.unmodifiableMap(classes);
    }

    /**
     * Writes each design beside its spec as {@code Name.lock.json}, and deletes the locks that have no spec. A lock that
     * matches its spec is kept, unless the compiler is {@linkplain Builder#force forced}.
     */
    public void lock() throws CompilationException, IOException, InterruptedException {
        try (Run run = new Run(settings)) {
            List<Run.Filter> filters = run.designAll(LockPolicy.RENEW);
            // Orphans go first: where case does not count, one may be the very file that is about to be written.
            for (Path orphan : LockFile.orphans(
                    settings.sourceDirectory(),
                    filters.stream()
                            .map(filter -> filter.spec().origin().file())
                            .toList())) {
                Files.delete(orphan);
                settings.listener().fileChanged(orphan);
                settings.listener().info("Deleted " + orphan + ", which has no spec");
            }
            for (Run.Filter filter : filters) {
                Path file = LockFile.beside(filter.spec().origin().file());
                if (!filter.locked() && LockFile.write(filter.spec(), filter.designs())) {
                    settings.listener().fileChanged(file);
                    settings.listener().info("Wrote " + file);
                }
            }
        }
    }

    /**
     * Writes the HTML report and the coefficient exports.
     *
     * @return the report's index page
     */
    public Path report(Path reportDirectory) throws CompilationException, IOException, InterruptedException {
        return report(List.of(this), reportDirectory);
    }

    /**
     * Writes one report for the specs of several compilers. The first one's owner and listener stand for all.
     *
     * @return the report's index page
     */
    public static Path report(List<FilterCompiler> compilers, Path reportDirectory)
            throws CompilationException, IOException, InterruptedException {
        if (compilers.isEmpty()) {
            throw new IllegalArgumentException("a report needs a compiler");
        }
        return Reporting.write(
                compilers.stream().map(compiler -> compiler.settings).toList(), reportDirectory);
    }

    /** Whether a spec has this name, as {@link #explore} takes it. It reads no spec, so a broken one counts too. */
    public boolean hasSpec(String name) throws IOException {
        return SpecNames.of(settings.sourceDirectory(), settings.packageName()).classes().entrySet().stream()
                .anyMatch(spec -> SpecLookup.isNamed(name, spec.getKey(), spec.getValue()));
    }

    /**
     * Tells the listener, row by row, what each order would buy for one spec: the least deviation and its delay, the
     * shortest delay within the deviation limit, and the cost.
     *
     * @param filter the class's simple or qualified name, or the spec's file name
     * @throws IllegalArgumentException if that names no spec, or several
     */
    public void explore(String filter) throws CompilationException, IOException, InterruptedException {
        explore(filter, "");
    }

    /**
     * The same for one step of a chain.
     *
     * @param filter the class's simple or qualified name, or the spec's file name
     * @param step its name, or its number from 1. It may be empty if only one step has a filter.
     * @throws IllegalArgumentException if these name no spec or several, or no step that has a filter
     */
    public void explore(String filter, String step) throws CompilationException, IOException, InterruptedException {
        try (Run run = new Run(settings)) {
            FilterSpec spec = SpecLookup.find(filter, run.read(), settings.sourceDirectory());
            new Exploration(run, spec, SpecLookup.step(step, spec), settings.listener()).tabulate();
        }
    }

    /** The options of a compiler. */
    public static final class Builder {
        private final Path sourceDirectory;
        private final Map<Kernel, Settings.Obstacle> obstacles = new EnumMap<>(Kernel.class);
        private Optional<Path> cacheDirectory = Optional.empty();
        private String packageName = "";
        private String owner = "default";
        private Predicate<String> isRetired = other -> false;
        private int threads = Runtime.getRuntime().availableProcessors();
        private boolean force;
        private boolean requireLock;
        private Listener listener = new Listener() {};

        private Builder(Path sourceDirectory) {
            this.sourceDirectory = sourceDirectory;
        }

        /** Where designs are kept between runs. By default they are not. Any number of builds may share it. */
        public Builder cacheDirectory(Path directory) {
            cacheDirectory = Optional.of(directory);
            return this;
        }

        /**
         * The package of the specs that lie directly in the source directory; by default the unnamed one. A name such as
         * {@code my-company.audio} is made legal: {@code my_company.audio}.
         */
        public Builder packageName(String name) {
            packageName = ClassName.legalPackage(name);
            return this;
        }

        /** Tells apart compilers that share an output directory, so that each deletes only its own files. */
        public Builder owner(String name) {
            owner = name;
            return this;
        }

        /** Tells which other owners of the output directory are gone for good, so that their classes are deleted. */
        public Builder retiredOwners(Predicate<String> test) {
            isRetired = test;
            return this;
        }

        /** How many threads design, from 1 to 1024; by default one for each processor. No result depends on it. */
        public Builder threads(int count) {
            if (count < 1 || count > 1024) {
                throw new IllegalArgumentException("threads is " + count + "; give a number from 1 to 1024");
            }
            threads = count;
            return this;
        }

        /** Whether to design again, whatever the cache holds. */
        public Builder force(boolean on) {
            force = on;
            return this;
        }

        /** Whether a missing or stale lock file is an error. */
        public Builder requireLock(boolean on) {
            requireLock = on;
            return this;
        }

        /**
         * Makes each spec that asks for a kernel an error, for a build that could not compile it.
         *
         * @param kernel {@code fma} or {@code vector}
         */
        public Builder refuseKernel(String kernel, String problem, String cure) {
            obstacles.put(Kernel.valueOf(kernel.toUpperCase(Locale.ROOT)), new Settings.Obstacle(problem, cure));
            return this;
        }

        /** Who hears of progress, results and warnings; by default no one. */
        public Builder listener(Listener hearer) {
            listener = hearer;
            return this;
        }

        /** Returns a compiler with the options set so far. */
        public FilterCompiler build() {
            return new FilterCompiler(new Settings(
                    sourceDirectory,
                    cacheDirectory,
                    packageName,
                    owner,
                    isRetired,
                    threads,
                    force,
                    requireLock,
                    Map.copyOf(obstacles),
                    listener));
        }
    }
}
