package org.unmask.model.equivalent;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Fit;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.OneSidedFit;
import org.unmask.kind.fit.OneSidedLimits;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.UnfailedSystems;
import org.unmask.setting.Require;
import org.unmask.system.ComponentModel;

/** Mixed systems in which nothing is known to have failed. */
final class UnfailedEquivalentFit extends OneSidedFit<ComponentModel> {
    private final MixedTable table;
    private final MixedSystems systems;
    private final UnfailedSystems survivors;
    private final Fit<ComponentModel> start;

    UnfailedEquivalentFit(MixedTable table, MixedSystems systems, UnfailedSystems survivors) {
        super("system", RateEstimates.SYSTEM);
        this.table = table;
        this.systems = systems;
        this.survivors = survivors;
        start = survivors.expecting(OneSidedLimits.each(survivors.rates(), 0.5));
    }

    /** A stand-in, since there is none: half a failure is expected of each rate. */
    @Override
    public Fit<ComponentModel> maximum() {
        return start;
    }

    @Override
    public Summary summary() {
        return summary(Families.EXPONENTIAL.id(), Require.id(Algorithm.EM), systems.systems());
    }

    @Override
    public double oldestAge() {
        return systems.oldestAge();
    }

    @Override
    protected List<NamedQuantity<ComponentModel>> quantities() {
        Stream<NamedQuantity<ComponentModel>> own = IntStream.range(
                        0, table.components().size())
                .boxed()
                .flatMap(j ->
                        NamedQuantity.ofLifetime(table.components().get(j), Families.EXPONENTIAL, life(j)).stream());
        return Stream.concat(own, RateEstimates.OF_SYSTEM.stream()).toList();
    }

    @Override
    protected List<ReliabilityCurve<ComponentModel>> otherCurves() {
        return IntStream.range(0, table.components().size())
                .mapToObj(j -> ReliabilityCurve.ofLifetime(table.components().get(j), life(j)))
                .toList();
    }

    private static Function<ComponentModel, Lifetime> life(int component) {
        return model -> model.components().get(component).life();
    }

    @Override
    protected LifeWording wording(Estimation<ComponentModel> estimation) {
        return EquivalentFindings.wording(systems, estimation);
    }

    @Override
    protected boolean hasConstantRate() {
        return start.model().isSeries();
    }

    /** A redundant system is weakest with all its components weak, so there every rate is put at its limit at once. */
    @Override
    public Uncertainty<ComponentModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        List<String> unlimited = survivors.withoutLimit(confidence);
        if (!unlimited.isEmpty()) {
            throw new InputException(
                    "%s, and %s may have failed unnoticed at any rate, so there is no limit."
                            .formatted(noFailures(), Text.quotedList(unlimited)),
                    "List like components among %s, or those that were seen to work in a column %s."
                            .formatted(EquivalentSettings.SHARED_RATES, Text.quoted(StateReader.WORKING.name())));
        }
        int rates = survivors.rates();
        return start.model().isSeries() && rates > 0
                ? new OneSidedLimits<>(failures -> survivors.expecting(failures).model(), rates, confidence)
                : new OneSidedLimits<>(
                        failures -> survivors
                                .expecting(OneSidedLimits.each(rates, failures[0]))
                                .model(),
                        1,
                        confidence);
    }

    @Override
    public Optional<FittedRecords> fittedRecords() {
        return Optional.of(EquivalentFit.records(table.pooled(), start.model()));
    }

    @Override
    public GroupFit<ComponentModel> describe(Estimation<ComponentModel> estimation, Execution execution) {
        GroupFit<ComponentModel> group = super.describe(estimation, execution);
        table.notes().forEach(group::note);
        if (!start.model().isSeries() && survivors.rates() > 1) {
            group.note("The system's limits take every rate at its own limit at once, and so err on the safe side.");
        }
        return group;
    }
}
