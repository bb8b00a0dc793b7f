package org.unmask.execution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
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
        int most = Math.max(1, threads - 1);
        var helpers = new ThreadPoolExecutor(0, most, 1, TimeUnit.SECONDS, new SynchronousQueue<>());
        helpers.setThreadFactory(Execution::helperThread);
        helpers.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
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
        batch.run();
        return results;
    }

    /** Numbered tasks that threads share. If some throw, the exception of the lowest-numbered is rethrown. */
    private final class Batch {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private volatile int firstFailed = Integer.MAX_VALUE;
        private Throwable failure;

        Batch(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
            this.unfinished = new CountDownLatch(count);
        }

        /** Works until all tasks are done, with as many of the helpers as are idle now or become so. */
        void run() {
            var joined = new AtomicInteger();
            Runnable help = () -> {
                joined.incrementAndGet();
                work(() -> {});
            };
            work(() -> {
                for (int missing = Math.min(threads - 1 - joined.get(), count - next.get()); missing > 0; missing--) {
                    helpers.execute(help);
                }
            });
            await();
        }

        private void work(Runnable beforeEach) {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    beforeEach.run();
                    if (index < firstFailed) {
                        task.accept(index);
                    }
                } catch (RuntimeException | Error thrown) {
                    fail(index, thrown);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private synchronized void fail(int index, Throwable thrown) {
            if (index < firstFailed) {
                firstFailed = index;
                failure = thrown;
            }
        }

        private void await() {
            try {
                unfinished.await();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                fail(-1, new CancellationException("Cancelled"));
            }
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
