package org.unmask.execution;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Numbered tasks that threads share. If some throw, the exception of the lowest-numbered is rethrown. */
final class Batch {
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
    void run(Executor helpers, int wanted) {
        var joined = new AtomicInteger();
        Runnable help = () -> {
            joined.incrementAndGet();
            work(() -> {});
        };
        work(() -> {
            for (int missing = Math.min(wanted - joined.get(), count - next.get()); missing > 0; missing--) {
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
