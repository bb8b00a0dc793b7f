package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Fit;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ModelFit;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.model.bathtub.estimation.BathtubFit;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Require;

/** One fleet's intensity at its maximum likelihood. */
record IntensityFit(IntensityFitter fitter, List<History> fleet, BathtubFit phases)
        implements ModelFit<IntensityModel> {
    @Override
    public Fit<IntensityModel> maximum() {
        return phases.fit();
    }

    @Override
    public Summary summary() {
        Algorithm method = fitter.form() == IntensityForm.POWER_LAW ? Algorithm.DIRECT : fitter.method();
        long failures = fleet.stream().mapToLong(History::failureCount).sum();
        return Summary.of(fitter.modelName(), Require.id(method), fleet.size(), failures, maximum())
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
        ParameterEstimates parameters =
                IntensityQuantities.estimate(fitter.form(), phases, uncertainty, execution.stage(0, 0.7));
        var group = new GroupFit<>(estimation, parameters, oldest);
        new IntensityCurves(uncertainty, estimation.settings(), oldest, execution).addTo(group, fitter.settings());
        group.rows(FitTables.ATTRIBUTION, new PhaseAttribution(fleet, estimation.model()));
        new BathtubFindings(fitter, estimation.settings(), phases, group, oldest).tell();
        return group.figure(() -> IntensityFigures.intensity(fleet, uncertainty, oldest))
                .figure(() -> IntensityFigures.cumulative(fleet, uncertainty, oldest));
    }
}
