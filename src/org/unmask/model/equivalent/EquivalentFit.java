package org.unmask.model.equivalent;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.Resampling;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.check.FittedLives;
import org.unmask.kind.covariate.CovariateFit;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.FittedRecords;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.LifeResiduals;
import org.unmask.life.Families;
import org.unmask.model.equivalent.estimation.ExponentialSystems;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.setting.Require;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;
import org.unmask.table.Rows;

/**
 * One group's rates at their maximum likelihood, as the tasks see them.
 *
 * @param pooled the table's {@link MixedTable#pooled()}
 */
record EquivalentFit(MixedTable table, List<SystemDesign> pooled, SharedRates shared, RateFit rates)
        implements ModelFit<ComponentModel> {
    private static final int MOST_DESIGNS_DRAWN = 2;

    /** A bootstrap has too little to draw from when a component has fewer equivalent failures. */
    private static final int FEWEST_TO_RESAMPLE = 5;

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
    public Optional<FittedRecords> fittedRecords() {
        return Optional.of(records(pooled, maximum().model()));
    }

    static FittedRecords records(List<SystemDesign> designs, ComponentModel model) {
        String remedy = "The failure rates may not be constant, or the structure may be wrong. For series systems,"
                + " Masked Series Fit has other distributions.";
        return new FittedLives(residuals(designs, model), remedy);
    }

    static List<LifeResiduals> residuals(List<SystemDesign> designs, ComponentModel model) {
        return designs.stream()
                .map(design -> residuals(
                        design.data(), design.of(model), model.effects().isEmpty()))
                .toList();
    }

    private static LifeResiduals residuals(LifeData data, ComponentModel model, boolean areAlike) {
        LifeResiduals.RowHazard byRow = (row, age) -> ExponentialSystems.life(
                        UnitCovariates.modelOf(model, data.covariates().row(row)))
                .cumulativeHazard(age);
        return areAlike ? new LifeResiduals(data, model) : new LifeResiduals(data, model, byRow);
    }

    @Override
    public Optional<Resampling<ComponentModel>> resampling() {
        return Optional.of(rates.resampling());
    }

    @Override
    public boolean isTooSparseToResample() {
        int[] rateOf = shared.rateOf();
        double[] failures = new double[rates.systems().rateCount()];
        IntStream.range(0, rateOf.length)
                .forEach(j -> failures[rateOf[j]] += rates.equivalents().failures(j));
        return IntStream.range(0, rateOf.length)
                .anyMatch(j -> !rates.isFixed(j) && failures[rateOf[j]] < FEWEST_TO_RESAMPLE);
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
        var estimates = new RateEstimates(rates, estimation, execution.stage(0, 0.6));
        var rows = new EquivalentRows(table, shared, rates);
        Rows equivalents = rows.equivalents();
        var group = new GroupFit<>(estimation, estimates.parameters(), oldestAge())
                .rows(FitTables.RELIABILITY, estimates.componentReliability(settings.ages(), oldestAge()))
                .rows(FitTables.RELIABILITY, RateEstimates.SYSTEM.rows(uncertainty, settings, oldestAge(), execution))
                .rows(FitTables.ATTRIBUTION, rows.attribution())
                .rows(EquivalentRows.EQUIVALENTS, equivalents)
                .show("Equivalent failures and time", EquivalentRows.EQUIVALENTS, equivalents)
                .rows(EquivalentRows.SYSTEM_EQUIVALENTS, rows.systemEquivalents())
                .rows(EquivalentRows.TRACE, rows.trace());
        new EquivalentFindings(this, estimation, group).tell();
        table.notes().forEach(group::note);

        var figures = new EquivalentFigures(rates, group.parameters());
        DesignMatrix covariates = rates.covariates();
        List<SystemDesign> commonest = MixedTable.commonestFirst(pooled);
        // With covariates the model is that of one condition, and the systems are drawn level by level.
        commonest.stream()
                .limit(covariates.isEmpty() ? MOST_DESIGNS_DRAWN : 0)
                .forEach(design -> group.figure(() -> figures.reliability(design, uncertainty)));
        group.figure(figures::rates).figure(figures::trace);

        SystemDesign drawn = commonest.get(0);
        ObservedUnits<ComponentModel> observed = ObservedUnits.ofLives(
                covariates.on(drawn.data()), drawn.data(), model -> SystemLife.of(drawn.of(model)));
        CovariateFit.of(covariates, maximum(), observed)
                .withLikelihoodOfRows(rates::ofRows)
                .addTo(group, estimation, execution.stage(0.6, 1));
        return group;
    }
}
