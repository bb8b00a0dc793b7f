package org.unmask.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Numbered tasks that any thread may help with. If some throw, the lowest-numbered one decides the outcome. */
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

    void work() {
        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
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

    void await() {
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
