package org.unmask.task.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.UnitRisk;
import org.unmask.task.forecast.CountPrediction.Levels;

/**
 * A fleet's failures to come. Expected values are those of the estimate. Limits are quantiles of the count's
 * distribution averaged over the model's draws, so they hold both chance and the uncertainty of the parameters.
 *
 * @param series one for each component, if the model has components, and last the total
 * @param risks gives the risk of a cohort's units, by its place in the fleet
 */
record Forecast(List<PredictionsByPeriod> series, IntFunction<UnitRisk> risks, List<String> warnings) {
    private static final String POSTERIOR = "bayes";

    /** Centring keeps at least this share of the counts. */
    private static final double LEAST_KEPT = 0.5;

    /** Predictions by period: within it, and from now to its end. */
    record PredictionsByPeriod(List<CountPrediction> within, List<CountPrediction> cumulative) {
        CountPrediction overall() {
            return cumulative.get(cumulative.size() - 1);
        }
    }

    static <M extends Model> Forecast of(
            FittedModel<M> model, List<Cohort<M>> fleet, ForecastSettings settings, Execution execution) {
        List<M> draws = model.draws().isEmpty() ? List.of(model.estimate()) : model.draws();
        FleetProcess process = model.kind()
                .forecasting()
                .process(model.estimate(), draws, fleet, settings.horizon(), settings.seed(), execution.stage(0, 0.5));
        List<CountMoments> central = process.atEstimate();
        int[] possible = IntStream.range(0, draws.size())
                .filter(draw -> !process.rulesOut(draw))
                .toArray();
        List<List<CountMoments>> drawn =
                execution.stage(0.5, 0.9).map("Forecasting", possible.length, i -> process.atDraw(possible[i]));
        var levels = new Levels(settings.confidence(), settings.serviceLevel());
        List<PredictionsByPeriod> series = IntStream.range(0, central.size())
                .mapToObj(i -> {
                    List<CountMoments> own =
                            drawn.stream().map(all -> all.get(i)).toList();
                    boolean isSum = i > 1 && i == central.size() - 1;
                    return series(central.get(i), own, isSum && !model.method().equals(POSTERIOR), levels, execution);
                })
                .toList();
        return new Forecast(series, process::risk, process.warnings());
    }

    private static PredictionsByPeriod series(
            CountMoments central, List<CountMoments> drawn, boolean centred, Levels levels, Execution execution) {
        int periods = central.mean.length;
        return new PredictionsByPeriod(
                execution.map(
                        periods,
                        k -> predict(
                                central.mean[k],
                                column(drawn, m -> m.mean[k]),
                                column(drawn, m -> m.variance[k]),
                                centred,
                                levels)),
                execution.map(
                        periods,
                        k -> predict(
                                central.cumulativeMean[k],
                                column(drawn, m -> m.cumulativeMean[k]),
                                column(drawn, m -> m.cumulativeVariance[k]),
                                centred,
                                levels)));
    }

    private static double[] column(List<CountMoments> drawn, ToDoubleFunction<CountMoments> part) {
        return drawn.stream().mapToDouble(part).toArray();
    }

    /**
     * Draws around a maximum of the likelihood overstate each component's failures a little, and in the total these
     * errors add up; draws from a posterior have no such bias. Centring removes it by thinning the counts until the
     * median draw agrees with the estimate.
     */
    private static CountPrediction predict(
            double expected, double[] means, double[] variances, boolean centred, Levels levels) {
        double median = Arrays.stream(means).sorted().toArray()[means.length / 2];
        double kept = centred && median > expected ? Math.max(LEAST_KEPT, expected / median) : 1;
        List<CountDistribution> counts = IntStream.range(0, means.length)
                .mapToObj(i ->
                        CountDistribution.of(kept * means[i], kept * (kept * variances[i] + (1 - kept) * means[i])))
                .toList();
        return CountPrediction.of(expected, counts, levels);
    }

    PredictionsByPeriod total() {
        return series.get(series.size() - 1);
    }
}
