package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.inference.Model;

/** What the kinds of model for a history table share: how they are simulated and checked. */
public abstract class HistoryCandidates<M extends Model> implements CandidateModels<List<History>, M> {
    private static final String UNLIKE_SYSTEMS =
            "some systems fail more often than others by more than chance, so limits will be too narrow";
    private static final int FEWEST_GAPS = 20;

    /** The gaps that a model expects are counted in several simulated fleets, where those are small. */
    private static final int MOST_COPIES = 10;

    private static final int SIZE_OF_ALL_COPIES = 10_000;

    private final List<History> systems;
    private final long failures;
    private final long gaps;
    private final double oldest;

    public HistoryCandidates(List<History> systems) {
        this.systems = systems;
        failures = systems.stream().mapToLong(History::failureCount).sum();
        gaps = failures - systems.stream().filter(s -> s.failureCount() > 0).count();
        oldest = systems.stream().mapToDouble(History::end).max().orElseThrow();
    }

    /** The failures that the model expects of one socket, from new up to an age within those observed. */
    protected abstract DoubleUnaryOperator expectedPerSocket(M model);

    protected abstract History like(History system, M model, RandomGenerator random);

    protected final long failures() {
        return failures;
    }

    protected final double oldestAge() {
        return oldest;
    }

    @Override
    public final List<History> data() {
        return systems;
    }

    @Override
    public final List<History> simulate(M model, RandomGenerator random) {
        return systems.stream().map(system -> like(system, model, random)).toList();
    }

    @Override
    public final List<Misfit> misfits(List<History> fleet, M model, RandomGenerator random) {
        var byAge = CountBins.observing(fleet.stream().map(History::failures).flatMapToDouble(Arrays::stream));
        CountBins.Exposure exposure = byAge.under(expectedPerSocket(model));
        double squares = 0;
        double total = 0;
        for (History system : fleet) {
            double expected = exposure.atRisk(system.entry(), system.end(), system.sockets());
            squares += (system.failureCount() - expected) * (system.failureCount() - expected);
            total += expected;
        }
        List<Misfit> misfits = new ArrayList<>(List.of(Misfit.ofAges(byAge)));
        if (systems.size() > 1) {
            // The dispersion is near 1 for Poisson counts, and larger when systems differ.
            misfits.add(new Misfit("systems", squares / total, UNLIKE_SYSTEMS));
        }
        if (gaps >= FEWEST_GAPS) {
            long copies = Math.max(1, Math.min(MOST_COPIES, SIZE_OF_ALL_COPIES / (systems.size() + failures)));
            var byGap = CountBins.observing(gaps(fleet));
            for (int copy = 0; copy < copies; copy++) {
                gaps(simulate(model, random)).forEach(gap -> byGap.expect(gap, 1.0 / copies));
            }
            misfits.add(Misfit.of("gaps", byGap, "gaps between a system's failures with lengths"));
        }
        return misfits;
    }

    /** The times between each system's successive failures. */
    private static DoubleStream gaps(List<History> fleet) {
        return fleet.stream()
                .map(History::failures)
                .flatMapToDouble(ages -> IntStream.range(1, ages.length).mapToDouble(k -> ages[k] - ages[k - 1]));
    }
}
