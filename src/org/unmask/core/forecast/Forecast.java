package org.unmask.core.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.core.Execution;
import org.unmask.core.forecast.Prediction.Levels;
import org.unmask.core.model.ComponentModel;
import org.unmask.core.model.FittedModel;
import org.unmask.core.model.IntensityModel;
import org.unmask.core.model.Model;
import org.unmask.core.model.RenewalModel;

/**
 * A fleet's failures to come. Expected values are those of the estimate. Limits are quantiles of the count's
 * distribution averaged over the model's draws, so they hold both chance and the uncertainty of the parameters.
 *
 * @param series one for each component, if the model has components, and last the total
 * @param risks of the cohort at each place in the fleet
 */
public record Forecast(List<Series> series, IntFunction<Risk> risks) {
    private static final String POSTERIOR = "bayes";
    private static final double LEAST_KEPT = 0.5;

    /** Predictions by period: within it, and from now to its end. */
    public record Series(List<Prediction> within, List<Prediction> cumulative) {
        public Prediction overall() {
            return cumulative.get(cumulative.size() - 1);
        }
    }

    /** Each cohort's build must be of the kind that suits the model. */
    public static Forecast of(
            FittedModel model, List<Cohort> fleet, Horizon horizon, Levels levels, long seed, Execution execution) {
        List<Model> draws = model.draws().isEmpty() ? List.of(model.estimate()) : model.draws();
        FleetProcess process;
        if (model.estimate() instanceof ComponentModel estimate) {
            process = new FirstFailures(estimate, as(ComponentModel.class, draws), fleet, horizon, execution);
        } else if (model.estimate() instanceof IntensityModel estimate) {
            process = new RepairCounts(estimate, as(IntensityModel.class, draws), fleet, horizon);
        } else {
            process = new RenewalCounts(
                    ((RenewalModel) model.estimate()).life(),
                    as(RenewalModel.class, draws).stream()
                            .map(RenewalModel::life)
                            .toList(),
                    fleet,
                    horizon,
                    seed,
                    execution.stage(0, 0.5));
        }
        List<Moments> central = process.atEstimate();
        List<List<Moments>> drawn = execution.stage(0.5, 0.9).map("Forecasting", draws.size(), process::atDraw);
        List<Series> series = IntStream.range(0, central.size())
                .mapToObj(i -> {
                    List<Moments> own = drawn.stream().map(all -> all.get(i)).toList();
                    boolean isSum = i > 1 && i == central.size() - 1;
                    return series(central.get(i), own, isSum && !model.method().equals(POSTERIOR), levels, execution);
                })
                .toList();
        return new Forecast(series, process::risk);
    }

    private static <M extends Model> List<M> as(Class<M> kind, List<Model> draws) {
        return draws.stream().map(kind::cast).toList();
    }

    private static Series series(
            Moments central, List<Moments> drawn, boolean centred, Levels levels, Execution execution) {
        int periods = central.mean.length;
        return new Series(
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

    private static double[] column(List<Moments> drawn, ToDoubleFunction<Moments> part) {
        return drawn.stream().mapToDouble(part).toArray();
    }

    /**
     * Around a maximum of the likelihood each component's draws lean upward, which in a total adds up to a bias that
     * a posterior does not have. Centring thins the counts until the median draw agrees with the estimate.
     */
    private static Prediction predict(
            double expected, double[] means, double[] variances, boolean centred, Levels levels) {
        double median = Arrays.stream(means).sorted().toArray()[means.length / 2];
        double kept = centred && median > expected ? Math.max(LEAST_KEPT, expected / median) : 1;
        List<Count> counts = IntStream.range(0, means.length)
                .mapToObj(i -> Count.of(kept * means[i], kept * (kept * variances[i] + (1 - kept) * means[i])))
                .toList();
        return Prediction.of(expected, counts, levels);
    }

    public Series total() {
        return series.get(series.size() - 1);
    }
}
