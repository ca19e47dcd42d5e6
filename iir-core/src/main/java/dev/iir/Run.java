package dev.iir;

import dev.iir.design.support.DesignException;
import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.Design;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.InternalFault;
import dev.iir.model.Key;
import dev.iir.spec.SpecFolder;
import dev.iir.wording.Summary;
import dev.iir.wording.Title;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;

/** One call of the compiler: reads the specs, and gets their designs from locks or from jobs. */
final class Run implements AutoCloseable {
    /** A spec and its designs, one for each sample rate, and whether they came from its lock. */
    record Filter(FilterSpec spec, List<Design> designs, boolean locked, Transcript transcript) {}

    final Errors errors = new Errors();

    private final Settings settings;
    private final Listener listener;
    private final Jobs jobs;
    private final Map<Path, Transcript> transcripts = new HashMap<>();

    Run(Settings settings) {
        this.settings = settings;
        listener = settings.listener();
        jobs = new Jobs(settings);
    }

    List<Filter> designAll(LockPolicy locks) throws CompilationException, IOException, InterruptedException {
        return designAll(SpecFolder.read(settings.sourceDirectory(), settings.packageName()), locks);
    }

    /** The sound specs are designed even when others are not, so that one run finds every problem. */
    List<Filter> designAll(SpecFolder folder, LockPolicy locks) throws CompilationException, InterruptedException {
        folder.files().forEach(listener::specRead);
        folder.errors().forEach(errors::add);
        List<FilterSpec> accepted = new ArrayList<>();
        Map<Path, List<Design>> locked = new HashMap<>();
        // Specs that differ only in their kernel or channels share one design.
        Map<Goal, Future<Jobs.Outcome>> started = new HashMap<>();
        for (FilterSpec spec : folder.specs()) {
            Transcript transcript = transcriptOf(spec);
            spec.warnings().forEach(transcript::warning);
            spec.notes().forEach(transcript::info);
            int before = errors.count();
            Settings.Obstacle obstacle = settings.obstacles().get(spec.kernel());
            if (obstacle != null) {
                errors.add(spec, List.of(Key.KERNEL), obstacle.problem(), obstacle.cure());
            }
            Optional<List<Design>> lock = errors.guard(spec, () -> locks.designs(spec, settings, errors, transcript))
                    .flatMap(found -> found);
            Interfaces.problems(spec, lock.isPresent()).forEach(lock.isPresent() ? transcript::warning : errors::add);
            if (lock.isPresent()) {
                locked.put(spec.origin().file(), lock.get());
                accepted.add(spec);
            } else if (errors.count() == before || obstacle != null) {
                for (Goal goal : spec.goals()) {
                    started.computeIfAbsent(goal, unused -> jobs.start(label(spec, goal), goal, false));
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
                for (int i = 0; i < designs.size(); i++) {
                    log(spec, spec.goals().get(i), designs.get(i), "locked");
                }
            }
            filters.add(
                    new Filter(spec, designs, locked.containsKey(spec.origin().file()), transcriptOf(spec)));
        }
        accepted.stream().findFirst().ifPresent(this::warnOfCacheFault);
        errors.throwIfAny();
        return filters;
    }

    /** For a trial of what is possible, where finding nothing is an answer too. */
    Optional<Design> attempt(FilterSpec spec, Goal goal) throws InterruptedException, CompilationException {
        Jobs.Outcome outcome = jobs.await(jobs.start(label(spec, goal), goal, true));
        outcome.failure()
                .filter(failure -> !(failure instanceof DesignException))
                .ifPresent(fault -> errors.add(InternalFault.in(spec.origin().file(), fault)));
        errors.throwIfAny();
        return outcome.design();
    }

    /** The lowest elliptic filter for the same bands, if they have a classic shape. */
    Optional<Design> ellipticPeer(Goal goal) {
        return ClassicGoal.ellipticFor(goal).map(goal::around).flatMap(jobs::designAtOnce);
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

    @Override
    public void close() {
        jobs.close();
    }

    SpecFolder read() throws IOException {
        SpecFolder folder = SpecFolder.read(settings.sourceDirectory(), settings.packageName());
        folder.files().forEach(listener::specRead);
        return folder;
    }

    private List<Design> await(FilterSpec spec, Map<Goal, Future<Jobs.Outcome>> started) throws InterruptedException {
        List<Design> designs = new ArrayList<>();
        for (Goal goal : spec.goals()) {
            Jobs.Outcome outcome = jobs.await(Objects.requireNonNull(started.get(goal)));
            outcome.design().ifPresent(design -> {
                designs.add(design);
                log(spec, goal, design, goal instanceof GivenGoal ? "given" : outcome.cached() ? "cached" : "designed");
            });
            if (goal instanceof AllpassGoal allpass && outcome.design().isPresent()) {
                logDirectDesign(spec, allpass);
            }

            outcome.failure()
                    .ifPresent(failure -> errors.add(
                            failure instanceof DesignException refusal
                                    ? refusal.diagnostic(spec.origin(), context(spec, goal))
                                    : InternalFault.in(spec.origin().file(), failure)));
        }
        return designs;
    }

    /** One filter for the gain and the delay together is usually smaller than a classic one with an allpass. */
    private void logDirectDesign(FilterSpec spec, AllpassGoal goal) throws InterruptedException {
        Optional<BandsGoal> direct = goal.direct();
        if (direct.isPresent()) {
            jobs.await(jobs.start(label(spec, goal), direct.get(), true))
                    .design()
                    .ifPresent(design -> transcriptOf(spec)
                            .info(label(spec, goal) + ": the direct design, from the bands alone, would take "
                                    + Summary.line(design)));
        }
    }

    private Transcript transcriptOf(FilterSpec spec) {
        return transcripts.computeIfAbsent(spec.origin().file(), unused -> new Transcript(listener));
    }

    private void log(FilterSpec spec, Goal asked, Design design, String source) {
        errors.guard(spec, () -> Summary.line(design))
                .ifPresent(line ->
                        transcriptOf(spec).info(label(spec, design.goal()) + ": " + line + " (" + source + ")"));
        Warnings.about(spec, asked, design, context(spec, design.goal())).forEach(transcriptOf(spec)::warning);
    }

    private static String context(FilterSpec spec, Goal goal) {
        return spec.hasSeveralDesigns() ? Title.rates(List.of(goal)).strip() + ", " : "";
    }

    static String label(FilterSpec spec, Goal goal) {
        return spec.className() + (spec.hasSeveralDesigns() ? Title.rates(List.of(goal)) : "");
    }
}
