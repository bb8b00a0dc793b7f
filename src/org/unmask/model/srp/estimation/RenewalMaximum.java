package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;

/**
 * The maximum-likelihood lifetime of a fleet's parts.
 *
 * @param sampling what the last E-step drew
 * @param logLikelihoodError the Monte Carlo standard error of the log-likelihood
 * @param estimateError the largest Monte Carlo error of any estimate, in units of that estimate's standard error
 */
public record RenewalMaximum(
        Fit<RenewalModel> fit, ParticleSampling sampling, double logLikelihoodError, double estimateError) {
    private static final double[] STARTING_SHAPES = {0.5, 1, 2, 4, 8, 20};

    /** Few failures can give several maxima, so every start is climbed, if an evaluation is within this work. */
    private static final int FEW_FAILURES = 100;

    private static final double WORK_FOR_ALL_STARTS = 1e5;

    /** Fits a fleet that has at least one failure. */
    public static RenewalMaximum of(SocketFleet fleet, Family family, long seed, Execution execution) {
        if (!family.allowsFailureAtZero() || !(fleet.oldestAge() > 0)) {
            refuseFailureAtZero(fleet, family);
        }
        var pilot = new ParticleSampling(MonteCarloEm.PILOT_PARTICLES, seed);
        var likelihood = new RenewalLikelihood(fleet, family, pilot, execution.quiet());
        List<double[]> starts = DoubleStream.of(family.dimension() == 1 ? new double[] {1} : STARTING_SHAPES)
                .mapToObj(shape -> guess(fleet, family, shape).coordinates())
                .toList();
        execution.progress(0, "Finding starting values");
        if (fleet.sampledSystems() > 0) {
            return new MonteCarloEm(likelihood, execution)
                    .run(locallyBest(likelihood, starts).get(0));
        }
        boolean small = fleet.failures() <= FEW_FAILURES && fleet.exactWork() <= WORK_FOR_ALL_STARTS;
        List<double[]> climbed = small ? starts : locallyBest(likelihood, starts);
        execution.progress(0.2, "Maximising the likelihood");
        return new RenewalMaximum(Fit.of(likelihood, climbed), ParticleSampling.NONE, 0, 0);
    }

    private static void refuseFailureAtZero(SocketFleet fleet, Family family) {
        for (History system : fleet.systems()) {
            if (system.failureCount() > 0 && system.failures()[0] == 0) {
                throw new EstimationException(("System \"%s\" fails at age 0, which a %s lifetime cannot describe."
                                + " Give that failure a small positive age, such as half the step in which ages are"
                                + " recorded, or remove it as dead on arrival.")
                        .formatted(system.system(), family.title()));
            }
        }
    }

    /** The lifetime of about this shape that gives about the observed number of failures. */
    private static Lifetime guess(SocketFleet fleet, Family family, double shape) {
        double sockets = 0;
        double exposure = 0;
        double wear = 0;
        for (History system : fleet.systems()) {
            double end = system.end() / fleet.oldestAge();
            sockets += system.sockets();
            exposure += system.sockets() * end;
            wear += system.sockets() * Math.pow(end, shape);
        }
        double renewals = fleet.failures() / sockets;
        if (renewals < 1) {
            return family.guess(shape, Math.pow(wear / sockets, 1 / shape), renewals);
        }
        // After many renewals their expected number is age / mean - (1 - cv^2) / 2, with cv near 1 / shape.
        double mean = exposure / sockets / (renewals + Math.max(0, 1 - 1 / (shape * shape)) / 2);
        return family.guess(shape, mean, shape > 1 ? 0.55 + 0.45 / shape : 1);
    }

    /** The starts that are likelier than their neighbours, best first. */
    private static List<double[]> locallyBest(RenewalLikelihood likelihood, List<double[]> starts) {
        double[] values = starts.stream().mapToDouble(likelihood::value).toArray();
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if ((i == 0 || values[i] > values[i - 1]) && (i == values.length - 1 || values[i] >= values[i + 1])) {
                kept.add(i);
            }
        }
        kept.sort(Comparator.comparingDouble(i -> -values[i]));
        return kept.stream().map(starts::get).toList();
    }
}
