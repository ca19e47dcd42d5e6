package dev.iir;

import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Design;
import dev.iir.measure.Summary;
import dev.iir.model.FilterSpec;
import dev.iir.model.Key;
import dev.iir.model.Mask;
import dev.iir.model.Outline;
import dev.iir.model.Requirement;
import dev.iir.model.Units;
import dev.iir.spec.SpecFolder;
import dev.iir.store.LockFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One call of the compiler: reads the specs, gets their designs, and collects the errors to throw them together. */
final class Run implements AutoCloseable {
    /** A spec and its designs, one for each sample rate. */
    record Filter(FilterSpec spec, List<Design> designs) {}

    /** Whether the run builds from lock files, or is about to write them. */
    enum Locks {
        USE,
        RENEW
    }

    private final Settings settings;
    private final Listener listener;
    private final Jobs jobs;
    private final List<Diagnostic> errors = new ArrayList<>();

    Run(Settings settings) {
        this.settings = settings;
        listener = settings.listener();
        jobs = new Jobs(settings);
    }

    /** The sound specs are designed even when others are not, so that one run finds every problem. */
    List<Filter> designAll(Locks locks) throws CompilationException, IOException, InterruptedException {
        SpecFolder folder = read();
        errors.addAll(folder.errors());
        List<FilterSpec> accepted = new ArrayList<>();
        Map<Path, List<Design>> locked = new HashMap<>();
        // Specs that differ only in their kernel or channels share one design.
        Map<Requirement, Future<Jobs.Outcome>> started = new HashMap<>();
        for (FilterSpec spec : folder.specs()) {
            spec.warnings().forEach(listener::warning);
            int before = errors.size();
            Settings.Obstacle obstacle = settings.obstacles().get(spec.kernel());
            if (obstacle != null) {
                error(spec, List.of(Key.KERNEL), obstacle.problem(), obstacle.cure());
            }
            Optional<List<Design>> lock = lockedDesigns(spec, locks);
            if (lock.isPresent()) {
                locked.put(spec.origin().file(), lock.get());
                accepted.add(spec);
            } else if (errors.size() == before || obstacle != null) {
                for (Requirement requirement : spec.requirements()) {
                    started.computeIfAbsent(
                            requirement, unused -> jobs.start(label(spec, requirement), requirement, false));
                }
                accepted.add(spec);
            }
        }
        List<Filter> filters = new ArrayList<>();
        for (FilterSpec spec : accepted) {
            List<Design> designs = locked.get(spec.origin().file());
            if (designs == null) {
                designs = await(spec, started);
            } else {
                designs.forEach(design -> log(spec, design, "locked"));
            }
            filters.add(new Filter(spec, designs));
        }
        accepted.stream().findFirst().ifPresent(this::warnOfCacheFault);
        failOnErrors();
        return filters;
    }

    /** Other specs may be broken without harm. */
    FilterSpec readOne(String name) throws CompilationException, IOException {
        SpecFolder folder = read();
        List<FilterSpec> named = folder.specs().stream()
                .filter(spec -> Stream.of(
                                spec.className().toString(),
                                spec.className().simpleName(),
                                SpecFolder.stem(spec.origin().file()),
                                spec.origin().file().getFileName().toString())
                        .anyMatch(name::equalsIgnoreCase))
                .toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        if (named.isEmpty()) {
            errors.addAll(folder.errors());
            failOnErrors();
        }
        List<FilterSpec> choices = named.isEmpty() ? folder.specs() : named;
        throw new IllegalArgumentException(
                (named.isEmpty() ? "no spec under " : "several specs under ") + settings.sourceDirectory()
                        + (named.isEmpty() ? " is named '" : " are named '") + name + "'; "
                        + (choices.isEmpty()
                                ? "add one there"
                                : choices.stream()
                                        .map(spec -> spec.className().toString())
                                        .collect(Collectors.joining(", ", "choose one of ", ""))));
    }

    /** For a trial of what is possible, where finding nothing is an answer too. */
    Optional<Design> attempt(FilterSpec spec, Requirement requirement) throws InterruptedException {
        return jobs.await(jobs.start(label(spec, requirement), requirement, true))
                .design();
    }

    /** The lowest elliptic filter for the same bands, if they have a classic shape. */
    Optional<Design> ellipticPeer(Requirement requirement) {
        Mask mask = requirement.mask();
        return mask.transitionBands().isEmpty() || Outline.of(mask).isEmpty()
                ? Optional.empty()
                : jobs.designAtOnce(requirement.asElliptic());
    }

    void warnOfCacheFault(FilterSpec spec) {
        jobs.cacheFault()
                .ifPresent(fault -> listener.warning(spec.origin()
                        .diagnostic(
                                Diagnostic.Severity.WARNING,
                                List.of(),
                                "the design cache cannot be written (" + fault
                                        + "), so the next build will design again",
                                "make " + settings.cacheDirectory().orElseThrow()
                                        + " writable, or choose another cache directory")));
    }

    void error(FilterSpec spec, List<Key> keys, String problem, String cure) {
        errors.add(spec.origin().diagnostic(Diagnostic.Severity.ERROR, keys, problem, cure));
    }

    void failOnErrors() throws CompilationException {
        if (!errors.isEmpty()) {
            errors.sort(Comparator.comparing(Diagnostic::file)
                    .thenComparingInt(Diagnostic::line)
                    .thenComparingInt(Diagnostic::column));
            throw new CompilationException(errors);
        }
    }

    @Override
    public void close() {
        jobs.close();
    }

    private SpecFolder read() throws IOException {
        SpecFolder folder = SpecFolder.read(settings.sourceDirectory(), settings.packageName());
        folder.files().forEach(listener::specRead);
        return folder;
    }

    private Optional<List<Design>> lockedDesigns(FilterSpec spec, Locks locks) {
        LockFile.State state = LockFile.read(spec);
        if (state instanceof LockFile.Matching matching) {
            return locks == Locks.RENEW && settings.force() ? Optional.empty() : Optional.of(matching.designs());
        }
        String problem =
                "the lock file " + LockFile.beside(spec.origin().file()).getFileName() + " "
                        + (state instanceof LockFile.Unusable unusable ? unusable.reason() : "is missing");
        String cure = "run the lock goal (mvn iir:lock), and check the file in";
        if (state instanceof LockFile.Unusable unusable
                && unusable.fromNewerRelease()
                && (locks == Locks.RENEW || settings.requireLock())) {
            error(spec, List.of(), problem, "upgrade, or delete the lock file");
        } else if (locks == Locks.USE && settings.requireLock()) {
            error(spec, List.of(), problem, cure);
        } else if (locks == Locks.USE && state instanceof LockFile.Unusable) {
            listener.warning(spec.origin()
                    .diagnostic(Diagnostic.Severity.WARNING, List.of(), problem + ", so it is ignored", cure));
        }
        return Optional.empty();
    }

    private List<Design> await(FilterSpec spec, Map<Requirement, Future<Jobs.Outcome>> started)
            throws InterruptedException {
        List<Design> designs = new ArrayList<>();
        for (Requirement requirement : spec.requirements()) {
            Jobs.Outcome outcome = jobs.await(Objects.requireNonNull(started.get(requirement)));
            outcome.design().ifPresent(design -> {
                designs.add(design);
                log(
                        spec,
                        design,
                        !requirement.sections().isEmpty() ? "given" : outcome.cached() ? "cached" : "designed");
            });
            String context = spec.listsRates() ? atRate(requirement).strip() + ", " : "";
            outcome.failure().ifPresent(failure -> errors.add(failure.diagnostic(spec.origin(), context)));
        }
        return designs;
    }

    private void log(FilterSpec spec, Design design, String source) {
        listener.info(label(spec, design.requirement()) + ": " + Summary.line(design) + " (" + source + ")");
    }

    static String label(FilterSpec spec, Requirement requirement) {
        return spec.className() + (spec.listsRates() ? atRate(requirement) : "");
    }

    private static String atRate(Requirement requirement) {
        return " at " + Units.hertz(requirement.units().sampleRate().orElseThrow());
    }
}
