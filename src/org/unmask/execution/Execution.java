package org.unmask.execution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** Where a computation gets its threads, reports its progress and learns that it was cancelled. */
public final class Execution {
    /** Told how far the work has come, possibly from several threads. */
    @FunctionalInterface
    public interface Progress {
        void update(double fraction, String activity);
    }

    private static final Progress SILENT = (fraction, activity) -> {};

    /** One thread, no progress, never cancelled. */
    public static final Execution SERIAL = of(1);

    private final int threads;
    private final Executor helpers;
    private final Progress progress;
    private final BooleanSupplier cancelled;

    private Execution(int threads, Executor helpers, Progress progress, BooleanSupplier cancelled) {
        this.threads = threads;
        this.helpers = helpers;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    public static Execution of(int threads) {
        return of(threads, SILENT, () -> false);
    }

    /** Uses the caller's thread and up to {@code threads - 1} more, which end by themselves when idle. */
    public static Execution of(int threads, Progress progress, BooleanSupplier cancelled) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        // Work is offered to idle helpers only and never queued, so nested calls cannot deadlock.
        var helpers = new ThreadPoolExecutor(
                0,
                Math.max(1, threads - 1),
                1,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                Execution::helperThread,
                new ThreadPoolExecutor.DiscardPolicy());
        return new Execution(threads, helpers, progress, cancelled);
    }

    private static Thread helperThread(Runnable work) {
        var thread = new Thread(work, "unmask-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** Call at least a few times a second. Throws {@link CancellationException} once the user has cancelled. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("Cancelled");
        }
    }

    public void progress(double fraction, String activity) {
        checkCancelled();
        progress.update(fraction, activity);
    }

    /** The execution for a step that takes the whole from one fraction to another. */
    public Execution stage(double from, double to) {
        Progress part = (fraction, activity) -> progress.update(from + fraction * (to - from), activity);
        return new Execution(threads, helpers, part, cancelled);
    }

    /** The execution for a step whose progress its caller reports. */
    public Execution quiet() {
        return new Execution(threads, helpers, SILENT, cancelled);
    }

    /** As {@link #map(int, IntFunction)}, reporting the share of tasks done. */
    public <T> List<T> map(String activity, int count, IntFunction<T> task) {
        var done = new AtomicInteger();
        return map(count, index -> {
            T result = task.apply(index);
            progress(done.incrementAndGet() / (double) count, activity);
            return result;
        });
    }

    /** Runs tasks 0 to {@code count - 1} in parallel and gives their results in order. Calls may nest. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        var batch = new Batch(count, index -> {
            checkCancelled();
            results.set(index, task.apply(index));
        });
        batch.run(helpers, threads - 1);
        return results;
    }
}
