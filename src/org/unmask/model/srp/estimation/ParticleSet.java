package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.unmask.life.Jet;

/** Weighted assignments of one system's failures so far to its sockets: the particles of a {@link ParticleFilter}. */
final class ParticleSet {
    /** One assignment. */
    static final class Particle {
        /** The replacement parts in place; the first {@link #size} entries count. */
        final int[] held;

        /** Bit k - 1 tells whether failure k was of a replacement part. */
        final long[] repeats;

        /** The complete-data log-likelihood of the parts that have failed. */
        final Jet logLikelihood;

        int size;
        private double totalHazard;
        private double logSurvival;

        Particle(InstalledParts parts) {
            held = new int[Math.min(parts.sockets(), parts.failures())];
            repeats = new long[parts.failures() / Long.SIZE + 1];
            logLikelihood = new Jet(parts.dimension());
        }

        void copy(Particle other) {
            System.arraycopy(other.held, 0, held, 0, other.size);
            System.arraycopy(other.repeats, 0, repeats, 0, repeats.length);
            logLikelihood.copy(other.logLikelihood);
            size = other.size;
            totalHazard = other.totalHazard;
        }

        boolean isRepeat(int index) {
            return (repeats[index / Long.SIZE] >>> index & 1) != 0;
        }
    }

    final Particle[] particles;

    /** They sum to 1. */
    final double[] weights;

    private final int sockets;
    private final RandomGenerator random;
    private double logLikelihood;

    ParticleSet(int count, InstalledParts parts, RandomGenerator random) {
        this.sockets = parts.sockets();
        this.random = random;
        particles = new Particle[count];
        weights = new double[count];
        Arrays.setAll(particles, i -> new Particle(parts));
        Arrays.fill(weights, 1.0 / count);
    }

    /** The logarithm of an unbiased estimate of the likelihood so far. */
    double logLikelihood() {
        return logLikelihood;
    }

    /** Weights each particle by its parts' survival, exp(-hazardRise), times the sum of their hazards, if given. */
    void weigh(double[] hazardRise, double[] hazard) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < particles.length; i++) {
            Particle particle = particles[i];
            particle.logSurvival = -sum(particle, hazardRise);
            particle.totalHazard = hazard == null ? 1 : sum(particle, hazard);
            if (weights[i] * particle.totalHazard > 0 && particle.logSurvival > largest) {
                largest = particle.logSurvival;
            }
        }
        double total = 0;
        for (int i = 0; i < particles.length; i++) {
            double weight = weights[i] * particles[i].totalHazard * Math.exp(particles[i].logSurvival - largest);
            weights[i] = weight > 0 ? weight : 0;
            total += weights[i];
        }
        logLikelihood += largest + Math.log(total);
        for (int i = 0; total > 0 && i < particles.length; i++) {
            weights[i] /= total;
        }
    }

    private double sum(Particle particle, double[] byPart) {
        double sum = particle.size < sockets ? (sockets - particle.size) * byPart[0] : 0;
        for (int place = 0; place < particle.size; place++) {
            sum += byPart[particle.held[place]];
        }
        return sum;
    }

    void resampleIfUneven() {
        SystematicResampling.ifUneven(weights, random, (from, to) -> particles[to].copy(particles[from]));
    }

    /** Lets one part of each particle fail, chosen in proportion to the hazards that were last weighed. */
    void fail(int failure, double[] hazard, Jet[] logDensity) {
        for (int i = 0; i < particles.length; i++) {
            if (weights[i] > 0) {
                fail(particles[i], failure, hazard, logDensity);
            }
        }
    }

    private void fail(Particle particle, int failure, double[] hazard, Jet[] logDensity) {
        double left = (1 - random.nextDouble()) * particle.totalHazard;
        int place = -1;
        if (particle.size < sockets && hazard[0] > 0) {
            left -= (sockets - particle.size) * hazard[0];
            place = particle.size;
        }
        for (int next = 0; left > 0 && next < particle.size; next++) {
            left -= hazard[particle.held[next]];
            place = hazard[particle.held[next]] > 0 ? next : place;
        }
        if (place == particle.size) {
            particle.logLikelihood.add(1, logDensity[0]);
            particle.size++;
        } else {
            particle.logLikelihood.add(1, logDensity[particle.held[place]]);
            particle.repeats[(failure - 1) / Long.SIZE] |= 1L << (failure - 1);
        }
        particle.held[place] = failure;
    }

    /** Marks the parts that some particle with weight holds. */
    void markHeld(boolean[] isHeld) {
        for (int i = 0; i < particles.length; i++) {
            Particle particle = particles[i];
            if (weights[i] > 0) {
                isHeld[0] |= particle.size < sockets;
                for (int place = 0; place < particle.size; place++) {
                    isHeld[particle.held[place]] = true;
                }
            }
        }
    }
}
