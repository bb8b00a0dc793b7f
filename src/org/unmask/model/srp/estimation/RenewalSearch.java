package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.message.Text;

/** Finds the maximum likelihood of a fleet without being given starting values. */
public final class RenewalSearch {
    private static final double[] STARTING_SHAPES = {0.5, 1, 2, 4, 8, 20};

    /** Few failures can give several maxima, so every start is climbed, if an evaluation is within this work. */
    private static final int FEW_FAILURES = 100;

    private static final double WORK_FOR_ALL_STARTS = 1e5;

    /** Each is drawn in every particle, and adds noise to the score. */
    private static final int MOST_UNSEEN_RENEWALS = PathProposal.MOST_UNSEEN_RENEWALS / 10;

    private RenewalSearch() {}

    /** Fits a fleet that has at least one failure. */
    public static RenewalMaximum maximum(SocketFleet fleet, RenewalForm form, long seed, Execution execution) {
        Family family = form.family();
        if (!family.allowsFailureAtZero() || !(fleet.oldestAge() > 0)) {
            refuseFailureAtZero(fleet, family);
        }
        if (fleet.sampledSystems() > 0) {
            refuseLongAbsences(fleet);
        }
        var pilot = new ParticleSampling(MonteCarloEm.PILOT_PARTICLES, seed);
        var likelihood = new RenewalLikelihood(fleet, form, pilot, execution.quiet());
        List<double[]> starts = startingShapes(form)
                .mapToObj(shape -> form.pointOf(guess(fleet, family, shape)))
                .toList();
        execution.progress(0, "Finding starting values");
        return family.extension().isPresent()
                ? new ExtendedRenewal(likelihood).maximum(starts, execution)
                : from(likelihood, starts, execution);
    }

    /** A fixed shape is also the one by which the scale is guessed. */
    private static DoubleStream startingShapes(RenewalForm form) {
        Family family = form.family();
        if (family.hasShape() && form.map().coordinateOf(0) < 0) {
            double fixed = form.map().toSlots(new double[form.map().bounds().dimension()])[0];
            return DoubleStream.of(Math.exp(fixed - family.guess(1, 1, 1).coordinates()[0]))
                    .map(shape -> Math.max(STARTING_SHAPES[0] / 4, Math.min(50, shape)));
        }
        return family.dimension() == 1 ? DoubleStream.of(1) : DoubleStream.of(STARTING_SHAPES);
    }

    /** Climbs from starts that differ in their shape, in its order. */
    static RenewalMaximum from(RenewalLikelihood likelihood, List<double[]> guesses, Execution execution) {
        SocketFleet fleet = likelihood.fleet();
        List<double[]> starts = guesses.stream().map(likelihood.bounds()::clamp).toList();
        if (fleet.sampledSystems() > 0) {
            return new MonteCarloEm(likelihood, execution)
                    .run(locallyBest(likelihood, starts).get(0));
        }
        boolean small = fleet.failures() <= FEW_FAILURES && fleet.exactWork() <= WORK_FOR_ALL_STARTS;
        List<double[]> climbed = small ? starts : locallyBest(likelihood, starts);
        execution.progress(0.2, "Maximising the likelihood");
        return TracedClimb.highest(likelihood, climbed);
    }

    private static void refuseLongAbsences(SocketFleet fleet) {
        double rate = fleet.failuresPerSocketTime();
        for (History system : fleet.systems()) {
            for (AgeSpan span : IncompleteFilter.unseen(system)) {
                if (rate * span.length() > MOST_UNSEEN_RENEWALS) {
                    throw new EstimationException(("System %s was not observed from age %s to %s, in which each socket"
                                    + " was renewed about %s times. That is too many to trace. Choose the exponential"
                                    + " distribution, whose mean life holds for any other in so long a run.")
                            .formatted(
                                    Text.quoted(system.system()),
                                    Text.number(span.from()),
                                    Text.number(span.to()),
                                    Text.number(Math.rint(rate * span.length()))));
                }
            }
        }
    }

    private static void refuseFailureAtZero(SocketFleet fleet, Family family) {
        for (History system : fleet.systems()) {
            if (system.failures().length > 0 && system.failures()[0] == 0) {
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
        double observed = 0;
        double wear = 0;
        for (History system : fleet.systems()) {
            double end = system.end() / fleet.oldestAge();
            sockets += system.sockets();
            exposure += system.sockets() * end;
            observed += system.sockets() * (PoissonHistory.observedTime(system) / fleet.oldestAge());
            wear += system.sockets() * Math.pow(end, shape);
        }
        double renewals = fleet.failures() * (exposure / observed) / sockets;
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
