package org.unmask.numerics;

import java.util.random.RandomGenerator;

/** Draws an index with a probability in proportion to its weight. */
public final class WeightedSampler {
    private final double[] cumulative;

    public WeightedSampler(double[] weights) {
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    public boolean isEmpty() {
        return cumulative.length == 0 || !(cumulative[cumulative.length - 1] > 0);
    }

    public int draw(RandomGenerator random) {
        return drawFrom(0, random);
    }

    /** Draws among the indices from the given one on; the last index if none of them has any weight. */
    public int drawFrom(int first, RandomGenerator random) {
        double before = first == 0 ? 0 : cumulative[first - 1];
        double position = before + random.nextDouble() * (cumulative[cumulative.length - 1] - before);
        int low = first;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > position) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
