package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.inference.Model;

/** What the kinds of model for a history table share: how they are simulated and checked. */
public abstract class HistoryCandidates<M extends Model> implements CandidateModels<List<History>, M> {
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
        var residuals = HistoryResiduals.of(fleet, expectedPerSocket(model));
        List<Misfit> misfits = new ArrayList<>(List.of(Misfit.ofAges(residuals.byAge())));
        if (systems.size() > 1) {
            misfits.add(Misfit.ofSystems(residuals.dispersion()));
        }
        if (gaps >= FEWEST_GAPS) {
            long copies = Math.max(1, Math.min(MOST_COPIES, SIZE_OF_ALL_COPIES / (systems.size() + failures)));
            List<List<History>> simulated =
                    Stream.generate(() -> simulate(model, random)).limit(copies).toList();
            misfits.add(Misfit.ofGaps(HistoryResiduals.byGap(fleet, simulated)));
        }
        return misfits;
    }
}
