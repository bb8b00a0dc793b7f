package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.fit.Summary;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.SelectedPhases;
import org.unmask.setting.Require;

/** One fleet's intensity at its maximum likelihood. */
record IntensityFit(IntensityFitter fitter, List<History> fleet, SelectedPhases phases)
        implements ModelFit<IntensityModel> {
    @Override
    public Fit<IntensityModel> maximum() {
        return phases.fit();
    }

    @Override
    public Summary summary() {
        String method = Require.id(phases.selector().algorithm());
        long failures = fleet.stream().mapToLong(History::failureCount).sum();
        return Summary.of(fitter.modelName(), method, fleet.size(), failures, maximum())
                .withParameters(phases.parameters());
    }

    @Override
    public double oldestAge() {
        return fleet.stream().mapToDouble(History::end).max().orElseThrow();
    }

    @Override
    public Uncertainty<IntensityModel> likelihoodLimits(IntervalMethod method, double confidence, Execution execution) {
        return phases.uncertainty(method == IntervalMethod.PROFILE, confidence, execution);
    }

    @Override
    public GroupFit<IntensityModel> describe(Estimation<IntensityModel> estimation, Execution execution) {
        Uncertainty<IntensityModel> uncertainty = estimation.uncertainty();
        double oldest = oldestAge();
        List<IntensityParameter> rows = IntensityParameter.of(phases.selector().form());
        List<Entry> entries =
                execution.stage(0, 0.7).map("Intervals", rows.size(), i -> entry(rows.get(i), uncertainty));
        var group = new GroupFit<>(estimation, new ParameterEstimates(entries), oldest);
        var curves = new IntensityCurves(uncertainty, estimation.settings(), oldest, execution);
        curves.addTo(group);
        curves.addMissions(group, fitter.missionAge().orElse(oldest), fitter.missionLengths());
        group.rows(FitTables.ATTRIBUTION, new PhaseAttribution(fleet, estimation.model()));
        new BathtubFindings(estimation.settings(), phases, group, oldest).tell();
        var figures = new IntensityFigures(fleet, uncertainty, oldest);
        return group.figure(figures::intensity).figure(figures::cumulative);
    }

    private Entry entry(IntensityParameter parameter, Uncertainty<IntensityModel> uncertainty) {
        return new Entry(FitTables.NO_COMPONENT, parameter.id(), phases.estimate(parameter, uncertainty));
    }
}
