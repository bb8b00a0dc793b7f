package org.unmask.execution;

import java.util.SplittableRandom;

/** Splits the user's one seed into a stream for each task, so that results do not depend on threads. */
public final class Seeds {
    private Seeds() {}

    /** The seed of the task that the indices name, such as (scenario, replicate). */
    public static long split(long seed, long... indices) {
        long mixed = new SplittableRandom(seed).nextLong();
        for (long index : indices) {
            mixed = new SplittableRandom(mixed ^ index).nextLong();
        }
        return mixed;
    }

    public static SplittableRandom stream(long seed, long... indices) {
        return new SplittableRandom(split(seed, indices));
    }
}
