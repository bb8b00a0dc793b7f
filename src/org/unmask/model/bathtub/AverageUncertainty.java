package org.unmask.model.bathtub;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.MeanIntensity;

/**
 * Limits for the curves of an {@link AverageSystem}: percentiles over the fit's draws. The draws are simulated
 * coarsely, so their distances from the estimate, simulated alike, are laid around its fine simulation.
 */
record AverageUncertainty(MeanIntensity model, MeanIntensity coarse, List<MeanIntensity> all, double confidence)
        implements Uncertainty<MeanIntensity> {
    private static final int DRAWS = 200;

    static AverageUncertainty of(Estimation<IntensityModel> estimation, double oldest, Execution execution) {
        IntensityModel model = estimation.model();
        long seed = estimation.settings().seed();
        var plan = AverageSystem.Plan.of(model, oldest, AverageSystem.COARSE, seed);
        List<IntensityModel> draws = estimation.uncertainty().draws(DRAWS, seed);
        return new AverageUncertainty(
                new AverageSystem(model, AverageSystem.Plan.of(model, oldest, AverageSystem.FINE, seed)),
                new AverageSystem(model, plan),
                execution.map("Simulating repairs", draws.size(), i -> new AverageSystem(draws.get(i), plan)),
                estimation.settings().confidence());
    }

    @Override
    public Estimate estimate(Quantity<MeanIntensity> quantity) {
        Scale scale = quantity.scale();
        double centre = quantity.transformed().applyAsDouble(model);
        double value = scale.back(centre);
        if (!Double.isFinite(centre)) {
            return Estimate.certain(value);
        }
        double shift = centre - quantity.transformed().applyAsDouble(coarse);
        double[] sorted = all.stream()
                .mapToDouble(quantity.transformed())
                .filter(drawn -> !Double.isNaN(drawn))
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return Estimate.bare(value, Estimate.Status.NO_LIMITS);
        }
        int outside = (int) Math.max(0, (sorted.length + 1) * (1 - confidence) / 2 - 1);
        double lower = scale.back(sorted[outside] + shift);
        double upper = scale.back(sorted[sorted.length - 1 - outside] + shift);
        return Estimate.of(value, Double.NaN, Math.min(lower, value), Math.max(upper, value));
    }

    @Override
    public List<MeanIntensity> draws(int count, long seed) {
        return IntStream.range(0, count).mapToObj(i -> all.get(i % all.size())).toList();
    }
}
