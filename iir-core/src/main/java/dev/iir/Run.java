package dev.iir;

import dev.iir.design.support.DesignException;
import dev.iir.diagnostic.CompilationException;
import dev.iir.diagnostic.Diagnostic;
import dev.iir.measure.ChainDesign;
import dev.iir.measure.Design;
import dev.iir.model.AllpassGoal;
import dev.iir.model.BandsGoal;
import dev.iir.model.ClassicGoal;
import dev.iir.model.FilterSpec;
import dev.iir.model.GivenGoal;
import dev.iir.model.Goal;
import dev.iir.model.InternalFault;
import dev.iir.model.Key;
import dev.iir.model.Step;
import dev.iir.spec.SpecFolder;
import dev.iir.spec.SpecNames;
import dev.iir.wording.ChainSummary;
import dev.iir.wording.ChainWarnings;
import dev.iir.wording.Summary;
import dev.iir.wording.Title;
import dev.iir.wording.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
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
        return designAll(read(), locks);
    }

    /** All that is wrong without a design ends the run at once. After that, one run finds every spec that cannot be met. */
    List<Filter> designAll(SpecFolder folder, LockPolicy locks) throws CompilationException, InterruptedException {
        folder.errors().forEach(errors::add);
        IdentityHashMap<FilterSpec, List<Design>> locked = new IdentityHashMap<>();
        folder.specs().forEach(spec -> check(spec, locks).ifPresent(designs -> locked.put(spec, designs)));
        errors.throwIfAny();

        // Specs that differ only in their kernel or channels share one design.
        Map<Goal, Future<Jobs.Outcome>> started = new HashMap<>();
        for (FilterSpec spec : folder.specs()) {
            for (Step step :
                    locked.containsKey(spec) ? List.<Step>of() : spec.chain().allSteps()) {
                step.goals()
                        .forEach(goal -> started.computeIfAbsent(
                                goal, unused -> jobs.start(label(spec, step, goal), goal, false)));
            }
        }
        List<Filter> filters = new ArrayList<>();
        for (FilterSpec spec : folder.specs()) {
            List<Design> designs = gather(spec, Optional.ofNullable(locked.get(spec)), started);
            filters.add(new Filter(spec, designs, locked.containsKey(spec), transcriptOf(spec)));
        }
        folder.specs().stream().findFirst().ifPresent(this::warnOfCacheFault);
        errors.throwIfAny();
        return filters;
    }

    /** Reports what needs no design, and returns the spec's locked designs if they are to be taken. */
    private Optional<List<Design>> check(FilterSpec spec, LockPolicy locks) {
        Transcript transcript = transcriptOf(spec);
        spec.warnings().forEach(transcript::warning);
        spec.notes().forEach(transcript::info);
        Settings.Obstacle obstacle = settings.obstacles().get(spec.kernel());
        if (obstacle != null) {
            errors.add(spec, List.of(Key.KERNEL), obstacle.problem(), obstacle.cure());
        }
        Optional<List<Design>> lock = errors.guard(spec, () -> locks.designs(spec, settings, errors, transcript))
                .flatMap(found -> found);
        Interfaces.problems(spec, lock.isPresent()).forEach(lock.isPresent() ? transcript::warning : errors::add);
        return lock;
    }

    /** For a trial of what is possible, where finding nothing is an answer too. */
    Optional<Design> attempt(FilterSpec spec, Step step, Goal goal) throws InterruptedException, CompilationException {
        Jobs.Outcome outcome = jobs.await(jobs.start(label(spec, step, goal), goal, true));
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
        return read(SpecNames.of(settings.sourceDirectory(), settings.packageName()));
    }

    SpecFolder read(SpecNames names) {
        SpecFolder folder = SpecFolder.read(settings.sourceDirectory(), names, spec -> transcriptOf(spec)::saw);
        folder.files().forEach(listener::specRead);
        return folder;
    }

    /** Takes each step's designs from the lock or from their jobs, and tells the log of each step and of the whole. */
    private List<Design> gather(FilterSpec spec, Optional<List<Design>> lock, Map<Goal, Future<Jobs.Outcome>> started)
            throws InterruptedException {
        List<Design> designs = new ArrayList<>();
        for (Step step : spec.chain().allSteps()) {
            ChainSummary.of(step).ifPresent(line -> transcriptOf(spec).info(label(spec, step) + ": " + line));
            if (lock.isEmpty()) {
                designs.addAll(await(spec, step, started));
                continue;
            }
            for (Goal goal : step.goals()) {
                designs.add(lock.get().get(designs.size()));
                log(spec, step, goal, designs.get(designs.size() - 1), "locked");
            }
        }
        if (designs.size() == spec.goals().size()) {
            logWhole(spec, new ChainDesign(spec.chain(), designs));
        }
        return designs;
    }

    private void logWhole(FilterSpec spec, ChainDesign whole) {
        errors.guard(spec, () -> ChainSummary.paths(whole, spec.format().channels()))
                .ifPresent(paths -> {
                    paths.forEach(path -> transcriptOf(spec).info(spec.className() + ", " + path.inWords()));
                    ChainWarnings.ofSilence(spec.origin(), spec.chain(), paths).ifPresent(transcriptOf(spec)::warning);
                });
    }

    private List<Design> await(FilterSpec spec, Step step, Map<Goal, Future<Jobs.Outcome>> started)
            throws InterruptedException {
        List<Design> designs = new ArrayList<>();
        Map<Goal, DesignException> refusals = new LinkedHashMap<>();
        for (Goal goal : step.goals()) {
            Jobs.Outcome outcome = jobs.await(Objects.requireNonNull(started.get(goal)));
            outcome.design().ifPresent(design -> {
                designs.add(design);
                log(
                        spec,
                        step,
                        goal,
                        design,
                        goal instanceof GivenGoal ? "given" : outcome.cached() ? "cached" : "designed");
            });
            if (goal instanceof AllpassGoal allpass && outcome.design().isPresent()) {
                logDirectDesign(spec, step, allpass);
            }

            outcome.failure().ifPresent(failure -> {
                if (failure instanceof DesignException refusal) {
                    refusals.put(goal, refusal);
                } else {
                    errors.add(InternalFault.in(spec.origin().file(), failure));
                }
            });
        }
        Optional<String> cure =
                refusals.values().stream().anyMatch(refusal -> refusal.nearest().isPresent())
                        ? jobs.cureForAll(step.goals())
                        : Optional.empty();
        refusals.forEach((goal, refusal) -> errors.add(
                cure.map(refusal::curedBy).orElse(refusal).diagnostic(step.origin(), context(spec, step, goal))));
        return designs;
    }

    /** One filter for the gain and the delay together is usually smaller than a classic one with an allpass. */
    private void logDirectDesign(FilterSpec spec, Step step, AllpassGoal goal) throws InterruptedException {
        Optional<BandsGoal> direct = goal.direct();
        if (direct.isPresent()) {
            jobs.await(jobs.start(label(spec, step, goal), direct.get(), true))
                    .design()
                    .ifPresent(design -> transcriptOf(spec)
                            .info(label(spec, step, goal) + ": the direct design, from the bands alone, would take "
                                    + Summary.line(design)));
        }
    }

    private Transcript transcriptOf(FilterSpec spec) {
        return transcriptOf(spec.origin().file());
    }

    private Transcript transcriptOf(Path spec) {
        return transcripts.computeIfAbsent(spec, unused -> new Transcript(listener));
    }

    private void log(FilterSpec spec, Step step, Goal asked, Design design, String source) {
        errors.guard(spec, () -> Summary.line(design))
                .ifPresent(line ->
                        transcriptOf(spec).info(label(spec, step, design.goal()) + ": " + line + " (" + source + ")"));
        Warnings.about(step.origin(), asked, design, context(spec, step, design.goal()))
                .forEach(transcriptOf(spec)::warning);
    }

    private static String context(FilterSpec spec, Step step, Goal goal) {
        String file = step.origin().file().equals(spec.origin().file())
                ? ""
                : " of " + spec.origin().name();
        return (step.label().isEmpty() ? "" : "in " + step.label() + file + ", ")
                + (spec.namesRatesOf(step) ? Title.rates(List.of(goal)).strip() + ", " : "");
    }

    static String label(FilterSpec spec, Step step, Goal goal) {
        return label(spec, step) + (spec.namesRatesOf(step) ? Title.rates(List.of(goal)) : "");
    }

    private static String label(FilterSpec spec, Step step) {
        return spec.className() + (step.inWords().isEmpty() ? "" : ", " + step.inWords());
    }
}
