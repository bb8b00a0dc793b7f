package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.unmask.numerics.Vectors;

/** Replaces weighted particles by equally weighted copies, once the weights have grown uneven. */
final class SystematicResampling {
    /** Resampling starts when the effective number of particles falls below this share. */
    private static final double LEAST_EFFECTIVE_SHARE = 0.5;

    /** Overwrites one particle with another. */
    @FunctionalInterface
    interface Copier {
        void copy(int from, int to);
    }

    private SystematicResampling() {}

    /** The weights sum to 1, and are changed in place. */
    static void ifUneven(double[] weights, RandomGenerator random, Copier particles) {
        if (Vectors.dot(weights, weights) * LEAST_EFFECTIVE_SHARE * weights.length <= 1) {
            return;
        }
        int[] copies = copies(weights, random);
        int vacant = 0;
        for (int i = 0; i < copies.length; i++) {
            for (int copy = 1; copy < copies[i]; copy++) {
                while (copies[vacant] > 0) {
                    vacant++;
                }
                particles.copy(i, vacant++);
            }
        }
        Arrays.fill(weights, 1.0 / weights.length);
    }

    /** Shares out the particles as copies in proportion to the weights, each within one of its expectation. */
    private static int[] copies(double[] weights, RandomGenerator random) {
        int count = weights.length;
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        int[] copies = new int[weights.length];
        double offset = random.nextDouble();
        double cumulative = 0;
        int given = 0;
        for (int i = 0; i < weights.length; i++) {
            cumulative += weights[i];
            copies[i] = Math.min(count, (int) (cumulative / total * count + offset)) - given;
            given += copies[i];
        }
        return copies;
    }
}
