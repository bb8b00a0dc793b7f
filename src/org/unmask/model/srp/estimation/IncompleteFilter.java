package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.life.Jet;
import org.unmask.numerics.LogSum;
import org.unmask.numerics.Vectors;
import org.unmask.numerics.WeightedSampler;

/**
 * The particle filter for a record that leaves more open than the sockets: the ages of failures that were counted by
 * period, and all that happened while the system was not observed. A particle is a whole {@link SocketPath}.
 */
final class IncompleteFilter implements HistorySample {
    /** What the record says from one age to another, between which its parts do not simply last. */
    private record Stretch(double from, double to, Consumer<PathProposal> passage) {}

    private final InstalledParts parts;
    private final RandomGenerator random;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<PathSet> sets = new ArrayList<>();

    /** Runs the filter through the whole history. */
    IncompleteFilter(InstalledParts parts, int setCount, int setSize, RandomGenerator random, Execution execution) {
        this.parts = parts;
        this.random = random;
        listStretches(parts.history(), parts.unit());
        for (int s = 0; s < setCount; s++) {
            var set = new PathSet(setSize);
            double now = 0;
            for (Stretch stretch : stretches) {
                execution.checkCancelled();
                set.pass(now, stretch);
                now = stretch.to;
            }
            sets.add(set);
        }
    }

    static boolean isNeededFor(History history) {
        return !history.isPlain() || history.entry() > 0;
    }

    /** The ages at which a system was not observed, from new to its end. */
    static List<AgeSpan> unseen(History history) {
        Stream<AgeSpan> before = history.entry() > 0 ? Stream.of(new AgeSpan(0, history.entry())) : Stream.empty();
        return Stream.concat(before, history.gaps().stream()).toList();
    }

    private void listStretches(History history, double unit) {
        for (double age : history.failures()) {
            stretches.add(new Stretch(age / unit, age / unit, PathProposal::fail));
        }
        for (PeriodCount period : history.periods()) {
            double until = period.until() / unit;
            stretches.add(new Stretch(period.since() / unit, until, path -> path.failWithin(until, period.count())));
        }
        for (AgeSpan span : unseen(history)) {
            stretches.add(new Stretch(span.from() / unit, span.to() / unit, path -> path.runUnseen(span.to() / unit)));
        }
        stretches.sort(Comparator.comparingDouble(Stretch::from).thenComparingDouble(Stretch::to));
        stretches.add(new Stretch(history.end() / unit, history.end() / unit, path -> {}));
    }

    /** Paths whose weights sum to 1, unless none is possible. */
    private final class PathSet {
        private final SocketPath[] paths;
        private final double[] weights;
        private double logLikelihood = parts.logJacobian();

        PathSet(int size) {
            paths = new SocketPath[size];
            weights = new double[size];
            Arrays.fill(paths, SocketPath.ofNew(parts.sockets()));
            Arrays.fill(weights, 1.0 / size);
        }

        void pass(double now, Stretch stretch) {
            SystematicResampling.ifUneven(weights, random, (from, to) -> paths[to] = paths[from]);
            double[] logWeights = Vectors.map(weights, Math::log);
            var total = new LogSum();
            for (int i = 0; i < paths.length; i++) {
                if (weights[i] > 0) {
                    var proposal = new PathProposal(parts.life(), paths[i], now, random);
                    proposal.surviveTo(stretch.from);
                    stretch.passage.accept(proposal);
                    paths[i] = proposal.path();
                    logWeights[i] += proposal.logWeight();
                    total.add(logWeights[i]);
                }
            }
            double gain = total.value();
            logLikelihood += gain;
            Arrays.setAll(weights, i -> Double.isFinite(gain) ? Math.exp(logWeights[i] - gain) : 0);
        }

        IntStream possible() {
            return IntStream.range(0, paths.length).filter(i -> weights[i] > 0);
        }
    }

    @Override
    public double[] logLikelihoods() {
        return sets.stream().mapToDouble(set -> set.logLikelihood).toArray();
    }

    @Override
    public Jet moments(int index) {
        PathSet set = sets.get(index);
        var mean = new Jet(parts.dimension());
        set.possible().forEach(i -> {
            Jet complete =
                    set.paths[i].logLikelihood(parts.life(), parts.history().end() / parts.unit());
            complete.exponentiate(set.weights[i]);
            mean.add(1, complete);
        });
        return mean;
    }

    @Override
    public double[] repeatProbabilities() {
        double[] probabilities = new double[parts.failures()];
        double[] shares = shares();
        for (int s = 0; s < shares.length; s++) {
            PathSet set = sets.get(s);
            for (int i : set.possible().toArray()) {
                int index = probabilities.length;
                for (SocketPath.Failure failure = set.paths[i].last(); failure != null; failure = failure.earlier()) {
                    if (failure.isRecorded()) {
                        probabilities[--index] += failure.isRepeat() ? shares[s] * set.weights[i] : 0;
                    }
                }
            }
        }
        return Vectors.map(probabilities, probability -> Math.min(1, probability));
    }

    @Override
    public List<PartsInPlace> partsInPlace() {
        PathSet set = sets.get(0);
        return PartsInPlace.listed(set.weights, i -> Vectors.map(set.paths[i].installed(), age -> age * parts.unit()));
    }

    /** The ages of all failures, seen or not, in one path that is drawn by its weight; empty if none is possible. */
    Optional<double[]> drawFailures() {
        PathSet set = sets.get(0);
        var sampler = new WeightedSampler(set.weights);
        return sampler.isEmpty()
                ? Optional.empty()
                : Optional.of(set.paths[sampler.draw(random)]
                        .failures()
                        .mapToDouble(failure -> failure.age() * parts.unit())
                        .sorted()
                        .toArray());
    }
}
