package org.unmask.core.forecast;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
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
                    return series(central.get(i), own, levels, execution);
                })
                .toList();
        return new Forecast(series, process::risk);
    }

    private static <M extends Model> List<M> as(Class<M> kind, List<Model> draws) {
        return draws.stream().map(kind::cast).toList();
    }

    private static Series series(Moments central, List<Moments> drawn, Levels levels, Execution execution) {
        int periods = central.mean.length;
        return new Series(
                execution.map(
                        periods, k -> predict(central.mean[k], drawn, m -> Count.of(m.mean[k], m.variance[k]), levels)),
                execution.map(
                        periods,
                        k -> predict(
                                central.cumulativeMean[k],
                                drawn,
                                m -> Count.of(m.cumulativeMean[k], m.cumulativeVariance[k]),
                                levels)));
    }

    private static Prediction predict(
            double expected, List<Moments> drawn, Function<Moments, Count> count, Levels levels) {
        return Prediction.of(expected, drawn.stream().map(count).toList(), levels);
    }

    public Series total() {
        return series.get(series.size() - 1);
    }
}
