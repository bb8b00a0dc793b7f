package org.unmask.model.equivalent;

import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.Summary;
import org.unmask.life.Families;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.setting.Require;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;

/** One group's rates at their maximum likelihood. */
record EquivalentFit(MixedTable table, SharedRates shared, RateFit rates) implements ModelFit<ComponentModel> {
    @Override
    public Fit<ComponentModel> maximum() {
        return rates.fit();
    }

    @Override
    public Summary summary() {
        MixedSystems systems = rates.systems();
        return Summary.of(
                Families.EXPONENTIAL.id(), Require.id(Algorithm.EM), systems.systems(), systems.failures(), maximum());
    }

    @Override
    public double oldestAge() {
        return rates.systems().oldestAge();
    }

    @Override
    public Uncertainty<ComponentModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return method.limits(maximum(), confidence).withDraws(rates::draws);
    }

    @Override
    public Estimate estimate(NamedQuantity<ComponentModel> quantity, Estimation<ComponentModel> estimation) {
        return quantity.parameter().equals(RateEstimates.RATE)
                ? RateEstimates.rate(rates, estimation, table.components().indexOf(quantity.component()))
                : ModelFit.super.estimate(quantity, estimation);
    }

    @Override
    public GroupFit<ComponentModel> describe(Estimation<ComponentModel> estimation, Execution execution) {
        FitSettings settings = estimation.settings();
        Uncertainty<ComponentModel> uncertainty = estimation.uncertainty();
        var estimates = new RateEstimates(rates, estimation, execution.stage(0, 0.9));
        Rows equivalents = EquivalentTables.equivalents(rates, shared);
        var group = new GroupFit<>(estimation, estimates.parameters(), oldestAge())
                .rows(FitTables.RELIABILITY, estimates.componentReliability(settings.ages(), oldestAge()))
                .rows(FitTables.RELIABILITY, RateEstimates.SYSTEM.rows(uncertainty, settings, oldestAge(), execution))
                .rows(FitTables.ATTRIBUTION, new CauseAttribution(table, rates))
                .rows(EquivalentTables.EQUIVALENTS, equivalents)
                .show("Equivalent failures and time", EquivalentTables.EQUIVALENTS, equivalents)
                .rows(EquivalentTables.TRACE, EquivalentTables.trace(rates));
        new EquivalentFindings(settings, rates, group).tell(shared);
        table.warnings().forEach(group::warning);
        table.notes().forEach(group::note);
        var figures = new EquivalentFigures(rates, group.parameters());
        figures.commonest().forEach(design -> group.figure(() -> figures.reliability(design, uncertainty)));
        return group.figure(figures::rates).figure(figures::trace);
    }
}
