package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.covariate.CovariateFit;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;

/** The fit to a fleet whose records can be pooled, since its design has no effects. */
record PooledFit(List<History> fleet, DesignMatrix design, SelectedPhases phases) implements FleetFit {
    @Override
    public Uncertainty<IntensityModel> uncertainty(boolean profiled, double confidence, Execution execution) {
        return phases.uncertainty(profiled, confidence, execution);
    }

    @Override
    public Optional<IntensityModel> refit(double[] counts) {
        List<History> resampled = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            resampled.addAll(Collections.nCopies((int) counts[i], fleet.get(i)));
        }
        PooledFleet pooled = phases.selector().pool(resampled);
        if (pooled.total() == 0 || !(pooled.exposure() > 0)) {
            return Optional.empty();
        }
        Fit<IntensityModel> fit = phases.refit(pooled);
        return fit.maximum().converged() ? Optional.of(fit.model()) : Optional.empty();
    }

    @Override
    public CovariateFit<IntensityModel> covariates(ObservedUnits<IntensityModel> observed, Execution execution) {
        return CovariateFit.of(design, phases.fit(), observed);
    }
}
