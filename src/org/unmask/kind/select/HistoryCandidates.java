package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.inference.Model;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;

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
        gaps = gaps(systems).count();
        oldest = systems.stream().mapToDouble(History::end).max().orElseThrow();
    }

    /** The failures that the model expects of one socket, from new up to an age within those observed. */
    protected abstract DoubleUnaryOperator expectedPerSocket(M model);

    /** A system that is observed like the given one. The model is that system's own, without effects. */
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
        return systems.stream()
                .map(system ->
                        recordedAs(system, like(system, UnitCovariates.modelOf(model, system.covariates()), random)))
                .toList();
    }

    /** The failures of a simulated system as the design would record them: within its periods, only their number. */
    private static History recordedAs(History design, History drawn) {
        if (design.periods().isEmpty() || !drawn.periods().isEmpty()) {
            return drawn.withCovariates(design.covariates());
        }
        double[] exact = drawn.failures();
        List<PeriodCount> periods = new ArrayList<>();
        for (PeriodCount period : design.periods()) {
            int before = exact.length;
            exact = Arrays.stream(exact)
                    .filter(age -> age <= period.since() || age > period.until())
                    .toArray();
            if (exact.length < before) {
                periods.add(new PeriodCount(period.since(), period.until(), before - exact.length));
            }
        }
        return new History(
                design.system(),
                design.entry(),
                exact,
                design.end(),
                design.sockets(),
                periods,
                design.gaps(),
                design.covariates());
    }

    @Override
    public final List<Misfit> misfits(List<History> fleet, M model, RandomGenerator random) {
        ToDoubleFunction<History> toUse = system -> toUse(model, system);
        CountBins byAge = binsAtUse(fleet, toUse);
        DoubleUnaryOperator cumulative = expectedAtUse(fleet, model);
        CountBins.Exposure exposure = byAge.under(cumulative);
        double squares = 0;
        double total = 0;
        for (History system : fleet) {
            double factor = toUse.applyAsDouble(system);
            double expected = 0;
            for (AgeSpan window : system.windows()) {
                expected += exposure.atRisk(factor * window.from(), factor * window.to(), system.sockets());
            }
            Arrays.stream(system.failures()).forEach(age -> byAge.observe(factor * age, 1));
            system.periods()
                    .forEach(period -> byAge.observe(
                            factor * period.since(), factor * period.until(), cumulative, period.count()));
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

    /** The factor that turns a system's ages into those of a system at the use condition. */
    private static double toUse(Model model, History system) {
        Effects effects = model.effects();
        return effects.isEmpty()
                ? 1
                : Math.exp(-effects.logStretch("", UnitCovariates.condition(effects, system.covariates())));
    }

    private static CountBins binsAtUse(List<History> fleet, ToDoubleFunction<History> toUse) {
        var tally = new BinEdges.Tally();
        for (History system : fleet) {
            double factor = toUse.applyAsDouble(system);
            Arrays.stream(system.failures()).forEach(age -> tally.add(factor * age, 1));
            system.periods().forEach(period -> tally.addFound(factor * period.until(), period.count()));
        }
        return new CountBins(tally.edges());
    }

    /** Ages at the use condition may lie beyond those observed, so it is that of the system that has aged most. */
    private DoubleUnaryOperator expectedAtUse(List<History> fleet, M model) {
        if (model.effects().isEmpty()) {
            return expectedPerSocket(model);
        }
        History furthest =
                Collections.max(fleet, Comparator.comparingDouble(system -> system.end() * toUse(model, system)));
        double factor = toUse(model, furthest);
        DoubleUnaryOperator own = expectedPerSocket(UnitCovariates.modelOf(model, furthest.covariates()));
        return age -> own.applyAsDouble(age / factor);
    }

    /** The times between the successive failures of each system whose failures are all known exactly. */
    private static DoubleStream gaps(List<History> fleet) {
        return fleet.stream()
                .filter(History::isPlain)
                .map(History::failures)
                .flatMapToDouble(ages -> IntStream.range(1, ages.length).mapToDouble(k -> ages[k] - ages[k - 1]));
    }
}
