package dev.iir;

import dev.iir.design.Designer;
import dev.iir.design.support.DesignException;
import dev.iir.design.support.Workers;
import dev.iir.measure.Design;
import dev.iir.model.Goal;
import dev.iir.store.DesignCache;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gets designs from the cache or the designer, in parallel, and tells the listener how a long wait is going. */
final class Jobs implements AutoCloseable {
    /** A design that was found, or the reason why none was: a {@link DesignException}, or a fault of the compiler's. */
    record Outcome(Optional<Design> design, boolean cached, Optional<RuntimeException> failure) {}

    private static final long PROGRESS_SECONDS = 1;

    private final Settings settings;
    private final Workers workers;
    private final Optional<DesignCache> cache;
    private final Map<String, String> running = new ConcurrentHashMap<>();
    private final AtomicReference<Optional<IOException>> cacheFault = new AtomicReference<>(Optional.empty());
    private final AtomicInteger unfinished = new AtomicInteger();
    private String lastProgress = "";

    Jobs(Settings settings) {
        this.settings = settings;
        workers = new Workers(settings.threads());
        cache = settings.cacheDirectory().map(DesignCache::new);
    }

    /** With {@code rememberFailure}, a search that finds nothing is cached too, and then comes back with no reason. */
    Future<Outcome> start(String name, Goal goal, boolean rememberFailure) {
        unfinished.incrementAndGet();
        return workers.submit(() -> {
            try {
                return obtain(name, goal, rememberFailure);
            } catch (RuntimeException e) {
                return new Outcome(Optional.empty(), false, Optional.of(e));
            } finally {
                running.remove(name);
                unfinished.decrementAndGet();
            }
        });
    }

    Outcome await(Future<Outcome> job) throws InterruptedException {
        while (true) {
            try {
                return job.get(PROGRESS_SECONDS, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                reportProgress();
            } catch (ExecutionException e) {
                throw new IllegalStateException("the designer failed", e.getCause());
            }
        }
    }

    /** For a classic family, which takes no time worth caching. */
    Optional<Design> designAtOnce(Goal goal) {
        return design(goal, unused -> {}).design();
    }

    Optional<String> cureForAll(List<Goal> goals) {
        return new Designer(workers, unused -> {}).cureForAll(goals);
    }

    /** The first failure to write to the cache. */
    Optional<IOException> cacheFault() {
        return Objects.requireNonNull(cacheFault.get());
    }

    @Override
    public void close() {
        workers.close();
    }

    private Outcome obtain(String name, Goal goal, boolean rememberFailure) {
        Optional<DesignCache.Entry> entry =
                settings.force() ? Optional.empty() : cache.flatMap(known -> known.find(goal));
        if (entry.isPresent() && (rememberFailure || entry.get().design().isPresent())) {
            return new Outcome(entry.get().design(), true, Optional.empty());
        }
        Outcome outcome = design(goal, step -> running.put(name, step));
        if (cache.isPresent() && (rememberFailure || outcome.design().isPresent())) {
            try {
                cache.get().save(goal, new DesignCache.Entry(outcome.design()));
            } catch (IOException e) {
                cacheFault.updateAndGet(first -> first.or(() -> Optional.of(e)));
            }
        }
        return outcome;
    }

    private Outcome design(Goal goal, Consumer<String> progress) {
        try {
            return new Outcome(Optional.of(new Designer(workers, progress).design(goal)), false, Optional.empty());
        } catch (DesignException e) {
            return new Outcome(Optional.empty(), false, Optional.of(e));
        }
    }

    private void reportProgress() {
        int left = unfinished.get();
        String progress = new TreeMap<>(running)
                .entrySet().stream()
                        .map(job -> job.getKey() + " (" + job.getValue() + ")")
                        .collect(Collectors.joining(", ", "Designing ", left > 1 ? "; " + left + " to go" : ""));
        if (!running.isEmpty() && !progress.equals(lastProgress)) {
            settings.listener().info(progress);
            lastProgress = progress;
        }
    }
}
