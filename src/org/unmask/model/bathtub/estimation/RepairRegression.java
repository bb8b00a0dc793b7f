package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.covariate.CovariateFit;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;

/** The power law or the constant rate with any of frailty, imperfect repair, covariates and fixed values. */
record RepairRegression(List<History> fleet, DesignMatrix design, RepairLikelihood rows, SelectedPhases phases)
        implements FleetFit {
    /** The likelihood often has one peak near each end of the age kept, and another between them. */
    private static final double[] AGES_KEPT = {0, 0.01, 0.1, 0.5, 0.9};

    private static final double[] SHAPES = {0.7, 2.5};
    private static final double VARIANCE = 0.3;

    static RepairRegression of(PhaseSelector selector, List<History> fleet, DesignMatrix design, Execution execution) {
        IntensityAssumptions assumptions = selector.assumptions();
        boolean hasShape = selector.form() == IntensityForm.POWER_LAW;
        var rows = new RepairLikelihood(fleet, hasShape, assumptions);
        Likelihood<IntensityModel> likelihood = rows.weighted(design, row -> 1, execution);

        PooledFleet pooled = PooledFleet.of(fleet);
        OptionalDouble fixedShape = assumptions.valueOf(IntensityParameter.SHAPE);
        double shape = fixedShape.orElseGet(
                () -> hasShape ? PowerLawLikelihood.fit(pooled).model().parameters()[0] : 1);
        OptionalDouble fixedAge = assumptions.valueOf(IntensityParameter.AGE_KEPT);
        List<double[]> starts = new ArrayList<>(List.of(rows.start(shape, fixedAge.orElse(1), VARIANCE)));
        if (assumptions.repair() != RepairEffect.MINIMAL) {
            for (double ageKept : AGES_KEPT) {
                for (double other : SHAPES) {
                    starts.add(rows.start(fixedShape.orElse(other), fixedAge.orElse(ageKept), VARIANCE));
                }
            }
        }
        ParameterMap map = likelihood.parameterMap().orElseThrow();
        starts.replaceAll(own -> map.toPoint(Arrays.copyOf(own, map.slots().size())));
        Fit<IntensityModel> fit = Fit.of(likelihood, starts);
        return new RepairRegression(
                fleet, design, rows, new SelectedPhases(selector, pooled, selector.form(), fit, Map.of()));
    }

    @Override
    public Uncertainty<IntensityModel> uncertainty(boolean profiled, double confidence, Execution execution) {
        return phases.uncertainty(profiled, confidence, execution)
                .withDraws((count, seed) -> new RepairDraws(fleet, design, phases.fit()).draw(count, seed));
    }

    @Override
    public Optional<IntensityModel> refit(double[] counts) {
        if (IntStream.range(0, counts.length)
                .noneMatch(i -> counts[i] > 0 && fleet.get(i).failureCount() > 0)) {
            return Optional.empty();
        }
        Likelihood<IntensityModel> likelihood = rows.weighted(design, row -> counts[row], Execution.SERIAL);
        Maximum end =
                Maximiser.DEFAULT.maximise(likelihood, phases.fit().maximum().point());
        return end.converged() ? Optional.of(likelihood.model(end.point())) : Optional.empty();
    }

    @Override
    public CovariateFit<IntensityModel> covariates(ObservedUnits<IntensityModel> observed, Execution execution) {
        return CovariateFit.of(design, phases.fit(), observed)
                .withLikelihoodOfRows(kept -> rows.weighted(design, row -> kept.test(row) ? 1 : 0, execution));
    }
}
