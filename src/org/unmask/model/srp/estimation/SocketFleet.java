package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.life.Family;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;

/**
 * Systems of sockets, each with the method by which its likelihood is computed. Work is as {@link SocketWork} counts
 * it.
 */
public final class SocketFleet {
    /** The largest exact pass that may be forced; its tables take about 300 MB. */
    private static final double MOST_STATES = 1 << 21;

    /** Every system is exact if one evaluation of them all is within this. */
    private static final double WORK_FOR_ALL_EXACT = 3e7;

    /** Otherwise a system is exact up to the work at which sampling becomes the quicker. */
    static final double WORK_FOR_ONE_EXACT = 1e5;

    private static final double WORK_PER_TASK = 1e5;
    private static final int PARTICLE_SETS = 8;

    private final List<History> systems;
    private final double oldestAge;
    private final BitSet sampled = new BitSet();
    private final Map<Integer, SocketStates> states = new HashMap<>();
    private final List<Integer> taskStarts = new ArrayList<>(List.of(0));
    private final boolean hasConstantHazard;
    private double exactWork;

    /** For any family. The systems must have no more tied failures than sockets. */
    public SocketFleet(List<History> systems, LikelihoodMethod method) {
        this(systems, method, false, WORK_FOR_ALL_EXACT, WORK_FOR_ONE_EXACT);
    }

    /** For one family alone, which may then be spared the sampling. */
    public SocketFleet(List<History> systems, LikelihoodMethod method, Family family) {
        this(systems, method, hasConstantHazard(family), WORK_FOR_ALL_EXACT, WORK_FOR_ONE_EXACT);
    }

    private SocketFleet(
            List<History> unsorted,
            LikelihoodMethod method,
            boolean hasConstantHazard,
            double workForAllExact,
            double workForOneExact) {
        this.hasConstantHazard = hasConstantHazard;
        systems = unsorted.stream().sorted(History.BY_CONTENT).toList();
        oldestAge = systems.stream().mapToDouble(History::end).max().orElseThrow();
        boolean allExact = systems.stream()
                        .mapToDouble(SocketWork::ofExactPass)
                        .filter(Double::isFinite)
                        .sum()
                <= workForAllExact;
        Map<Integer, Integer> mostFailures = new HashMap<>();
        double inTask = 0;
        for (int i = 0; i < size(); i++) {
            History system = systems.get(i);
            sampled.set(i, isToBeSampled(system, method, allExact ? workForAllExact : workForOneExact));
            double work = IncompleteFilter.isNeededFor(system) ? SocketWork.PER_HAZARD : SocketWork.ofExactPass(system);
            if (!sampled.get(i)) {
                mostFailures.merge(
                        tableKey(system), IncompleteFilter.isNeededFor(system) ? 0 : system.failureCount(), Math::max);
                exactWork += work;
            }
            inTask += sampled.get(i) ? WORK_PER_TASK : work;
            if (inTask >= WORK_PER_TASK || i == size() - 1) {
                taskStarts.add(i + 1);
                inTask = 0;
            }
        }
        mostFailures.forEach((sockets, failures) -> states.put(sockets, new SocketStates(sockets, failures)));
    }

    /** Whether a family's lives do not age. */
    public static boolean hasConstantHazard(Family family) {
        Lifetime member = family.guess(2, 1, 1);
        return family.dimension() == 1 && member.logHazard(1) == member.logHazard(2);
    }

    /** Some of these systems, with other limits on the work of the exact pass. */
    SocketFleet of(List<History> some, LikelihoodMethod method, double workForAllExact, double workForOneExact) {
        return new SocketFleet(some, method, hasConstantHazard, workForAllExact, workForOneExact);
    }

    boolean isToBeSampled(History system, LikelihoodMethod method, double mostExactWork) {
        if (IncompleteFilter.isNeededFor(system)) {
            if (method == LikelihoodMethod.EXACT && !hasConstantHazard) {
                throw refusalOfExact(
                        system,
                        "has counts by period, or was not observed all the time from new. Only an"
                                + " exponential life has an exact likelihood for that.");
            }
            return method == LikelihoodMethod.SAMPLED || !hasConstantHazard;
        }
        if (method == LikelihoodMethod.EXACT
                && SocketStates.count(system.sockets(), system.failureCount()) > MOST_STATES) {
            throw refusalOfExact(
                    system,
                    "has %d failures in %d sockets, too many for the exact likelihood."
                            .formatted(system.failureCount(), system.sockets()));
        }
        boolean isTooLong = method == LikelihoodMethod.AUTO && SocketWork.ofExactPass(system) > mostExactWork;
        return PartsInPlace.isAmbiguous(system) && (method == LikelihoodMethod.SAMPLED || isTooLong);
    }

    private static EstimationException refusalOfExact(History system, String reason) {
        return new EstimationException("System \"%s\" %s Set the likelihood (%s) to auto or sampled."
                .formatted(system.system(), reason, LikelihoodMethod.LIKELIHOOD.option()));
    }

    /** Systems with at least as many sockets as failures all have the same states. */
    private static int tableKey(History system) {
        return system.sockets() >= system.failureCount() ? Integer.MAX_VALUE : system.sockets();
    }

    public int size() {
        return systems.size();
    }

    /** The systems in order of their content, which is the order of every result by system. */
    public List<History> systems() {
        return systems;
    }

    public long failures() {
        return systems.stream().mapToLong(History::failureCount).sum();
    }

    public int sampledSystems() {
        return sampled.cardinality();
    }

    /** The greatest age observed. Coordinates belong to time in this unit. */
    public double oldestAge() {
        return oldestAge;
    }

    /** The number of sockets, if all systems have the same. */
    public OptionalInt sockets() {
        int first = systems.get(0).sockets();
        return first == systems.get(size() - 1).sockets() ? OptionalInt.of(first) : OptionalInt.empty();
    }

    /** The work of one evaluation of the systems that are not sampled. */
    public double exactWork() {
        return exactWork;
    }

    /** The work that each particle adds to an evaluation. */
    double workPerParticle() {
        double rate = failuresPerSocketTime();
        return sampled.stream()
                .mapToDouble(i -> SocketWork.ofParticle(systems.get(i), rate))
                .sum();
    }

    /** The failures recorded, over the time for which sockets were observed. */
    double failuresPerSocketTime() {
        return failures()
                / systems.stream()
                        .mapToDouble(system -> system.sockets() * PoissonHistory.observedTime(system))
                        .sum();
    }

    /**
     * Each system's log-likelihood, for lifetimes in the user's time unit. For a sampled system it is the logarithm of
     * an unbiased estimate, fresh for each seed.
     */
    public double[] logLikelihoods(Function<History, Lifetime> life, ParticleSampling sampling, Execution execution) {
        double[] values = new double[size()];
        inTasks(execution, task -> {
            for (int i = taskStarts.get(task); i < taskStarts.get(task + 1); i++) {
                values[i] = repeatsLast(i, task)
                        ? values[i - 1]
                        : logLikelihood(i, life.apply(systems.get(i)), sampling, execution);
            }
            return null;
        });
        return values;
    }

    private double logLikelihood(int index, Lifetime life, ParticleSampling sampling, Execution execution) {
        var parts = new InstalledParts(systems.get(index), life, 1);
        if (sampled.get(index)) {
            return filter(index, parts, 1, sampling, execution).logLikelihood();
        }
        if (IncompleteFilter.isNeededFor(parts.history())) {
            return PoissonHistory.logLikelihood(parts).value;
        }
        SocketStates table = states.get(tableKey(parts.history()));
        return ExactPass.run(parts, table, new PlainWeights(table, parts), execution).value;
    }

    /**
     * The log-likelihood with its derivatives, for a lifetime whose time unit is {@link #oldestAge()}.
     *
     * @param weights how often each system counts
     */
    LikelihoodContribution expand(
            Lifetime life, IntToDoubleFunction weights, ParticleSampling sampling, Execution execution) {
        List<LikelihoodContribution> sums = inTasks(execution, task -> {
            var sum = new LikelihoodContribution(life.family().dimension());
            LikelihoodContribution last = null;
            for (int i = taskStarts.get(task); i < taskStarts.get(task + 1); i++) {
                last = repeatsLast(i, task) ? last : null;
                double weight = weights.applyAsDouble(i);
                if (weight > 0) {
                    last = last == null ? expand(i, life, sampling, execution) : last;
                    sum.add(weight, last);
                }
            }
            return sum;
        });
        sums.subList(1, sums.size()).forEach(sum -> sums.get(0).add(1, sum));
        return sums.get(0);
    }

    /** The same for one system. */
    LikelihoodContribution expand(int index, Lifetime life, ParticleSampling sampling, Execution execution) {
        var parts = new InstalledParts(systems.get(index), life, oldestAge);
        if (sampled.get(index)) {
            return filter(index, parts, PARTICLE_SETS, sampling, execution).contribution();
        }
        if (IncompleteFilter.isNeededFor(parts.history())) {
            return new LikelihoodContribution(PoissonHistory.logLikelihood(parts), new Jet(parts.dimension()));
        }
        SocketStates table = states.get(tableKey(parts.history()));
        var weights = new DifferentiatedWeights(table, parts);
        Jet logLikelihood = ExactPass.run(parts, table, weights, execution);
        weights.addLogDerivativesTo(logLikelihood);
        return new LikelihoodContribution(logLikelihood, new Jet(parts.dimension()));
    }

    /** For each system and each of its failures, the probability that it was not the first in its socket. */
    public List<double[]> repeatProbabilities(
            Function<History, Lifetime> life, ParticleSampling sampling, Execution execution) {
        IntFunction<List<double[]>> ofTask = task -> IntStream.range(taskStarts.get(task), taskStarts.get(task + 1))
                .mapToObj(i -> repeatProbabilities(i, life.apply(systems.get(i)), sampling, execution))
                .toList();
        return inTasks(execution, ofTask).stream().flatMap(List::stream).toList();
    }

    private double[] repeatProbabilities(int index, Lifetime life, ParticleSampling sampling, Execution execution) {
        var parts = new InstalledParts(systems.get(index), life, 1);
        if (!PartsInPlace.isAmbiguous(parts.history())) {
            double[] certain = new double[parts.failures()];
            Arrays.setAll(certain, failure -> Math.min(failure, 1));
            return certain;
        }
        if (sampled.get(index) || IncompleteFilter.isNeededFor(parts.history())) {
            return filter(index, parts, 1, sampling, execution).repeatProbabilities();
        }
        SocketStates table = states.get(tableKey(parts.history()));
        var weights = new RecordedWeights(table, parts);
        ExactPass.run(parts, table, weights, execution);
        return weights.repeatProbabilities();
    }

    private HistorySample filter(
            int index, InstalledParts parts, int sets, ParticleSampling sampling, Execution execution) {
        int setSize = Math.max(1, sampling.particles() / sets);
        return HistorySample.of(parts, sets, setSize, Seeds.stream(sampling.seed(), index), execution);
    }

    /** Whether an exact system is the same as the one before it in its task. */
    private boolean repeatsLast(int index, int task) {
        return index > taskStarts.get(task)
                && !sampled.get(index)
                && History.BY_CONTENT.compare(systems.get(index - 1), systems.get(index)) == 0;
    }

    /** The division into tasks depends on the data alone, so sums do not depend on the threads. */
    private <T> List<T> inTasks(Execution execution, IntFunction<T> task) {
        return execution.map(taskStarts.size() - 1, task);
    }
}
