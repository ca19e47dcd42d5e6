package dev.iir.design.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The threads that specs and their starts share. Results never depend on how many there are. */
public final class Workers implements AutoCloseable {
    private final ForkJoinPool pool;
    private volatile boolean closed;

    public Workers(int threads) {
        // The last arguments keep the pool from adding threads in place of ones that wait for a task.
        pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads,
                1,
                full -> true,
                1,
                TimeUnit.MINUTES);
    }

    /** Runs {@code work} on the pool, and returns at once. */
    public <R> Future<R> submit(Callable<R> work) {
        return pool.submit(work);
    }

    /** Applies {@code work} to every item in parallel, and returns the results in the order of the items. */
    public <I, R> List<R> map(List<I> items, Function<I, R> work) {
        List<ForkJoinTask<R>> tasks = new ArrayList<>();
        for (I item : items) {
            tasks.add(ForkJoinTask.adapt(() -> {
                stopIfClosed();
                return work.apply(item);
            }));
        }
        if (pool.equals(ForkJoinTask.getPool())) {
            ForkJoinTask.invokeAll(tasks);
        } else {
            tasks.forEach(pool::execute);
        }
        return tasks.stream().map(ForkJoinTask::join).toList();
    }

    /** Throws, so that a descent that was cut short cannot pass for a result. */
    public void stopIfClosed() {
        if (closed) {
            throw new CancellationException();
        }
    }

    /** Stops every running design within one step. */
    @Override
    public void close() {
        closed = true;
        pool.shutdown();
    }
}
