package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * The forecast of one group.
 *
 * @param series one for each component, if the model has components, and last the total
 */
record Forecast<M extends Model>(
        ForecastSettings settings,
        FittedModel<M> model,
        GroupFleet<M> fleet,
        FleetProcess process,
        List<ForecastSeries> series,
        ReplacementAdvice advice) {
    /** The most components times periods, since each pair is held in memory for every draw of the parameters. */
    private static final int MOST_CELLS = 20_000;

    private static final double MOST_FAILURES = 1e14;

    static <M extends Model> Forecast<M> of(
            ForecastSettings settings, FittedModel<M> model, GroupFleet<M> fleet, Execution execution) {
        Forecasting<M> forecasting = model.kind().forecasting();
        List<String> names = new ArrayList<>(forecasting.componentNames(model.estimate()));
        names.add(FitTables.SYSTEM);
        requireRoom(names.size(), settings.horizon().periods());
        List<M> draws = model.draws().isEmpty() ? List.of(model.estimate()) : model.draws();
        var problem =
                new ForecastProblem<>(model.estimate(), draws, fleet.cohorts(), settings.horizon(), settings.seed());
        FleetProcess process = StratifiedProcess.of(model.kind(), problem, execution.stage(0, 0.5));
        List<CountMoments> central = process.atEstimate();
        IntStream places = IntStream.range(0, draws.size());
        int[] possible = places.filter(draw -> !process.rulesOut(draw)).toArray();
        List<List<CountMoments>> drawn =
                execution.stage(0.5, 0.9).map("Forecasting", possible.length, i -> process.atDraw(possible[i]));
        boolean isPosterior = model.method().equals(Require.id(BayesSettings.Method.BAYES));
        List<ForecastSeries> series = new ArrayList<>();
        for (String name : names) {
            int place = series.size();
            List<CountMoments> own = drawn.stream().map(all -> all.get(place)).toList();
            boolean isSum = place > 1 && place == names.size() - 1;
            var moments = new ForecastSeries.Moments(central.get(place), own, isSum && !isPosterior, settings.levels());
            series.add(ForecastSeries.of(name, moments, execution));
        }
        if (!(series.get(series.size() - 1).overall().expected() < MOST_FAILURES)) {
            throw new InputException(
                    "The model expects more than " + Text.number(MOST_FAILURES) + " failures.",
                    "Check that the ages and " + ForecastSettings.PERIOD + " are in the model's unit of age.");
        }
        return new Forecast<>(
                settings, model, fleet, process, series, ReplacementAdvice.of(settings, model, execution));
    }

    private static void requireRoom(int series, int periods) {
        if (series * periods > MOST_CELLS) {
            throw new InputException(
                    Text.count(periods, "period") + " are too many for " + Text.count(series - 1, "component") + ".",
                    "Set " + ForecastSettings.PERIODS + " to at most " + MOST_CELLS / series + ".");
        }
    }

    ForecastSeries total() {
        return series.get(series.size() - 1);
    }

    /** The components' series, most failures first. */
    List<ForecastSeries> ranked() {
        return series.subList(0, series.size() - 1).stream()
                .sorted(Comparator.comparingDouble(
                        component -> -component.overall().expected()))
                .toList();
    }
}
