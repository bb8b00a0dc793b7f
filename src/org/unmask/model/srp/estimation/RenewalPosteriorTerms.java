package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.bayes.SystemLikelihoods;

/**
 * A fleet's likelihood as the posterior sampler needs it, thousands of times over: equal systems are evaluated once,
 * and long histories are estimated with no more particles than the chains need to keep moving.
 */
public final class RenewalPosteriorTerms implements SystemLikelihoods {
    /** Up to this work for one evaluation, exact terms are worth their cost, since chains mix better without noise. */
    private static final double WORK_FOR_ALL_EXACT = 5e5;

    /** Otherwise a system is exact up to the work of a filter, which needs far fewer particles here than for EM. */
    private static final double WORK_FOR_ONE_EXACT = 1e4;

    /** The variance of the log-likelihood. With more, good proposals are refused; less costs more than it gains. */
    private static final double WANTED_VARIANCE = 0.5;

    private static final int PILOT_PARTICLES = 64;
    private static final int PILOT_RUNS = 16;
    private static final int FEWEST_PARTICLES = 16;
    private static final int MOST_PARTICLES = 4096;

    private final Likelihood<RenewalModel> likelihood;
    private final Execution execution;
    private final SocketFleet distinct;
    private final int[] terms;
    private final double[] counts;
    private final int particles;

    public RenewalPosteriorTerms(
            SocketFleet fleet, LikelihoodMethod method, Fit<RenewalModel> fit, long seed, Execution execution) {
        this.likelihood = fit.likelihood();
        this.execution = execution;
        List<History> kept = new ArrayList<>();
        terms = new int[fleet.size()];
        for (int i = 0; i < terms.length; i++) {
            History system = fleet.systems().get(i);
            // A power of an unbiased estimate is biased, so a system that may be sampled is a term of its own.
            if (i == 0
                    || History.BY_CONTENT.compare(kept.get(kept.size() - 1), system) != 0
                    || fleet.isToBeSampled(system, method, WORK_FOR_ONE_EXACT)) {
                kept.add(system);
            }
            terms[i] = kept.size() - 1;
        }
        counts = new double[kept.size()];
        Arrays.stream(terms).forEach(term -> counts[term]++);
        distinct = fleet.of(kept, method, WORK_FOR_ALL_EXACT, WORK_FOR_ONE_EXACT);
        particles = isNoisy() ? particlesNeeded(fit.model(), seed) : 0;
    }

    private int particlesNeeded(RenewalModel model, long seed) {
        double[][] byTerm = new double[counts.length][PILOT_RUNS];
        for (int run = 0; run < PILOT_RUNS; run++) {
            var pilot = new ParticleSampling(PILOT_PARTICLES, Seeds.split(seed, -1, run));
            double[] values = distinct.logLikelihoods(model::lifeOf, pilot, execution);
            for (int term = 0; term < values.length; term++) {
                byTerm[term][run] = values[term];
            }
        }
        double variance = Arrays.stream(byTerm).mapToDouble(StatUtils::variance).sum();
        double needed = Double.isNaN(variance) ? MOST_PARTICLES : PILOT_PARTICLES * variance / WANTED_VARIANCE;
        return (int) Math.max(FEWEST_PARTICLES, Math.min(MOST_PARTICLES, needed));
    }

    /** The term of the system with this index in {@link SocketFleet#systems()}. */
    public int term(int system) {
        return terms[system];
    }

    public int sampledSystems() {
        return distinct.sampledSystems();
    }

    /** How many each sampled system gets at each evaluation. */
    public int particles() {
        return particles;
    }

    @Override
    public double[] counts() {
        return counts.clone();
    }

    @Override
    public void evaluate(double[] point, RandomGenerator random, double[] logLikelihoods) {
        var sampling = new ParticleSampling(particles, random.nextLong());
        double[] values = distinct.logLikelihoods(likelihood.model(point)::lifeOf, sampling, execution);
        System.arraycopy(values, 0, logLikelihoods, 0, values.length);
    }

    @Override
    public boolean isNoisy() {
        return sampledSystems() > 0;
    }
}
