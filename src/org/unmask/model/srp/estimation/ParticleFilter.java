package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.life.Jet;
import org.unmask.model.srp.estimation.ParticleSet.Particle;

/**
 * Draws the latent sockets of one system's failures. Each failure goes to a part in proportion to its hazard, and the
 * draw is weighted by the total hazard and by the survival since the last failure, so that the weighted draws follow
 * the true conditional distribution.
 */
final class ParticleFilter implements HistorySample {
    /** How often to look for parts that no particle holds any more, which saves their evaluation. */
    private static final int FAILURES_BETWEEN_SWEEPS = 8;

    private final InstalledParts parts;
    private final List<ParticleSet> sets;
    private final Jet[] logDensity;
    private final Jet[] cumulative;
    private final double[] hazardRise;
    private final double[] hazard;
    private final boolean[] isHeld;
    private double logCommonFactor;

    /** Runs the filter through the whole history. */
    ParticleFilter(InstalledParts parts, int setCount, int setSize, RandomGenerator random, Execution execution) {
        int failures = parts.failures();
        this.parts = parts;
        sets = Stream.generate(() -> new ParticleSet(setSize, parts, random))
                .limit(setCount)
                .toList();
        logDensity = Jet.zeros(failures + 1, parts.dimension());
        cumulative = Jet.zeros(failures + 1, parts.dimension());
        hazardRise = new double[failures + 1];
        hazard = new double[failures + 1];
        isHeld = new boolean[failures + 1];
        isHeld[0] = true;
        for (int failure = 1; failure <= failures; failure++) {
            execution.checkCancelled();
            logCommonFactor += advanceTo(failure);
            for (ParticleSet set : sets) {
                set.weigh(hazardRise, hazard);
                set.resampleIfUneven();
                set.fail(failure, hazard, logDensity);
            }
            isHeld[failure] = true;
            if (failure % FAILURES_BETWEEN_SWEEPS == 0 || !(hazardRise[0] < 1)) {
                Arrays.fill(isHeld, false);
                sets.forEach(set -> set.markHeld(isHeld));
            }
        }
        advanceTo(failures + 1);
        sets.forEach(set -> set.weigh(hazardRise, null));
    }

    /** Evaluates every part at a failure, or at the end. Returns the log of the factor taken out of the hazards. */
    private double advanceTo(int failure) {
        double largest = Double.NEGATIVE_INFINITY;
        double bestLogWeight = Double.NEGATIVE_INFINITY;
        for (int part = 0; part < failure; part++) {
            hazard[part] = Double.NEGATIVE_INFINITY;
            if (isHeld[part]) {
                double before = cumulative[part].value;
                parts.differentiate(part, parts.time(failure), logDensity[part], cumulative[part]);
                hazardRise[part] = cumulative[part].value - before;
                hazard[part] = parts.canFail(part, failure) ? logDensity[part].value : Double.NEGATIVE_INFINITY;
                logDensity[part].add(-1, cumulative[part]);
                // The hazard of a part that cannot have lasted until now may be vast, and must not set the scale.
                if (hazard[part] - hazardRise[part] > bestLogWeight) {
                    bestLogWeight = hazard[part] - hazardRise[part];
                    largest = hazard[part];
                }
            }
        }
        for (int part = 0; part < failure; part++) {
            hazard[part] = Math.min(Math.exp(hazard[part] - largest), 1e200);
        }
        return largest;
    }

    @Override
    public double[] logLikelihoods() {
        return sets.stream()
                .mapToDouble(set -> set.logLikelihood() + logCommonFactor + parts.logJacobian())
                .map(value -> Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY)
                .toArray();
    }

    @Override
    public Jet moments(int index) {
        ParticleSet set = sets.get(index);
        var mean = new Jet(parts.dimension());
        var complete = new Jet(parts.dimension());
        for (int i = 0; i < set.particles.length; i++) {
            Particle particle = set.particles[i];
            if (set.weights[i] > 0) {
                complete.copy(particle.logLikelihood);
                if (particle.size < parts.sockets()) {
                    complete.add(particle.size - parts.sockets(), cumulative[0]);
                }
                for (int place = 0; place < particle.size; place++) {
                    complete.add(-1, cumulative[particle.held[place]]);
                }
                complete.exponentiate(set.weights[i]);
                mean.add(1, complete);
            }
        }
        return mean;
    }

    @Override
    public double[] repeatProbabilities() {
        double[] probabilities = new double[parts.failures()];
        double[] shares = shares();
        for (int s = 0; s < shares.length; s++) {
            ParticleSet set = sets.get(s);
            for (int i = 0; i < set.particles.length; i++) {
                for (int index = 0; index < probabilities.length; index++) {
                    probabilities[index] += set.particles[i].isRepeat(index) ? shares[s] * set.weights[i] : 0;
                }
            }
        }
        Arrays.setAll(probabilities, index -> Math.min(1, probabilities[index]));
        return probabilities;
    }

    @Override
    public List<PartsInPlace> partsInPlace() {
        ParticleSet set = sets.get(0);
        return PartsInPlace.listed(
                set.weights,
                i -> Arrays.stream(set.particles[i].held, 0, set.particles[i].size)
                        .mapToDouble(parts::time)
                        .toArray());
    }
}
