package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.kind.forecast.AgeClass;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.model.bathtub.estimation.IntensityModel;

/** Repairs of systems that a repair leaves as old as they were: Poisson counts, whatever came before. */
final class RepairCounts implements FleetProcess {
    private final IntensityModel estimate;
    private final List<IntensityModel> draws;
    private final List<Cohort<IntensityModel>> fleet;
    private final Horizon horizon;
    private final List<AgeClass<IntensityModel>> coarse;

    RepairCounts(
            IntensityModel estimate, List<IntensityModel> draws, List<Cohort<IntensityModel>> fleet, Horizon horizon) {
        this.estimate = estimate;
        this.draws = draws;
        this.fleet = fleet;
        this.horizon = horizon;
        this.coarse = AgeClass.of(fleet, horizon, AgeClass.coarse(fleet));
    }

    @Override
    public List<CountMoments> atEstimate() {
        return moments(estimate, AgeClass.of(fleet, horizon, AgeClass.FINE));
    }

    @Override
    public List<CountMoments> atDraw(int draw) {
        return moments(draws.get(draw), coarse);
    }

    private List<CountMoments> moments(IntensityModel model, List<AgeClass<IntensityModel>> classes) {
        var moments = new CountMoments(horizon.periods());
        for (AgeClass<IntensityModel> units : classes) {
            double start = model.expected(units.age());
            double before = 0;
            for (int period = units.delay(); period < horizon.periods(); period++) {
                double since = Math.max(before, model.expected(units.ageAfter(period + 1, horizon)) - start);
                moments.addWithin(period, units.count(), since - before, since - before);
                moments.addCumulative(period, units.count(), since, since);
                before = since;
            }
        }
        return List.of(moments);
    }

    @Override
    public UnitRisk risk(int index) {
        Cohort<IntensityModel> cohort = fleet.get(index);
        double expected = estimate.expected(cohort.age(), cohort.age() + horizon.exposure(cohort));
        return new UnitRisk(-Math.expm1(-expected), expected);
    }
}
