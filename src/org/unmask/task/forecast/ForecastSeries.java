package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.task.forecast.CountPrediction.Levels;

/**
 * The failures to come of one component or of the whole system: within each period, and from now to its end. Expected
 * values are those of the estimate. Limits are quantiles of the count's distribution averaged over the model's draws,
 * so they hold both chance and the uncertainty of the parameters.
 */
record ForecastSeries(String component, List<CountPrediction> within, List<CountPrediction> cumulative) {
    /** Centring keeps at least this share of the counts. */
    private static final double LEAST_KEPT = 0.5;

    /**
     * The moments under the estimate and under each draw, with the levels at which to predict from them.
     *
     * <p>Draws around a maximum of the likelihood overstate each component's failures a little, and in the total these
     * errors add up; draws from a posterior have no such bias. Centring removes it by thinning the counts until the
     * median draw agrees with the estimate.
     */
    record Moments(CountMoments central, List<CountMoments> drawn, boolean centred, Levels levels) {
        private CountPrediction predict(
                int period, Function<CountMoments, double[]> mean, Function<CountMoments, double[]> variance) {
            double expected = mean.apply(central)[period];
            double[] means =
                    drawn.stream().mapToDouble(draw -> mean.apply(draw)[period]).toArray();
            double median = centred ? Arrays.stream(means).sorted().toArray()[means.length / 2] : expected;
            double kept = median > expected ? Math.max(LEAST_KEPT, expected / median) : 1;
            List<CountDistribution> counts = new ArrayList<>(means.length);
            for (int i = 0; i < means.length; i++) {
                double spread = kept * variance.apply(drawn.get(i))[period] + (1 - kept) * means[i];
                counts.add(CountDistribution.of(kept * means[i], kept * spread));
            }
            return CountPrediction.of(expected, counts, levels);
        }
    }

    static ForecastSeries of(String component, Moments moments, Execution execution) {
        int periods = moments.central.mean.length;
        var within = execution.map(periods, k -> moments.predict(k, m -> m.mean, m -> m.variance));
        var cumulative =
                execution.map(periods, k -> moments.predict(k, m -> m.cumulativeMean, m -> m.cumulativeVariance));
        return new ForecastSeries(component, within, cumulative);
    }

    /** Over all periods. */
    CountPrediction overall() {
        return cumulative.get(cumulative.size() - 1);
    }
}
