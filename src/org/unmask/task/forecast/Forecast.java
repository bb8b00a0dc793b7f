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
import org.unmask.kind.forecast.FirstFailures;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.Horizon;
import org.unmask.kind.forecast.Risk;
import org.unmask.model.bathtub.RepairCounts;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.forecast.RenewalCounts;
import org.unmask.system.ComponentModel;
import org.unmask.task.forecast.Prediction.Levels;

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
            FittedModel<?> model, List<Cohort> fleet, Horizon horizon, Levels levels, long seed, Execution execution) {
        List<Model> draws = model.draws().isEmpty() ? List.of(model.estimate()) : List.copyOf(model.draws());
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
        List<CountMoments> central = process.atEstimate();
        List<List<CountMoments>> drawn = execution.stage(0.5, 0.9).map("Forecasting", draws.size(), process::atDraw);
        List<Series> series = IntStream.range(0, central.size())
                .mapToObj(i -> {
                    List<CountMoments> own =
                            drawn.stream().map(all -> all.get(i)).toList();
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
            CountMoments central, List<CountMoments> drawn, boolean centred, Levels levels, Execution execution) {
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

    private static double[] column(List<CountMoments> drawn, ToDoubleFunction<CountMoments> part) {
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
        List<CountDistribution> counts = IntStream.range(0, means.length)
                .mapToObj(i ->
                        CountDistribution.of(kept * means[i], kept * (kept * variances[i] + (1 - kept) * means[i])))
                .toList();
        return Prediction.of(expected, counts, levels);
    }

    public Series total() {
        return series.get(series.size() - 1);
    }
}
