package org.unmask.task.predict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.FittedModel;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.forecast.NextFailure;
import org.unmask.message.EstimationException;
import org.unmask.table.Covariates;

/** Predicts under one group's model. Values are those of the estimate, and limits are quantiles over its draws. */
final class Predictor<M extends Model> {
    private static final int UNITS_PER_TASK = 64;

    /** All that a prediction depends on. */
    private record Circumstances(double age, Object configuration, History history, Covariates covariates) {}

    private final Forecasting<M> forecasting;
    private final PredictorSettings settings;
    private final Execution execution;
    private final UnderModel estimate;
    private final List<UnderModel> draws;

    Predictor(FittedModel<M> model, PredictorSettings settings, Execution execution) {
        this.settings = settings;
        this.execution = execution;
        forecasting = model.kind().forecasting();
        estimate = new UnderModel(model.estimate());
        draws = model.draws().stream().map(UnderModel::new).toList();
    }

    /** One prediction for each cohort. Those in the same circumstances share it. */
    List<Prediction> predict(List<Cohort<M>> cohorts) {
        Map<Circumstances, Integer> numbers = new HashMap<>();
        List<Cohort<M>> distinct = new ArrayList<>();
        int[] numberOf = cohorts.stream()
                .mapToInt(unit -> numbers.computeIfAbsent(
                        new Circumstances(unit.age(), unit.configuration(), unit.history(), unit.covariates()), key -> {
                            distinct.add(unit);
                            return distinct.size() - 1;
                        }))
                .toArray();
        List<List<Prediction>> byTask = execution.map(
                "Predicting",
                (distinct.size() + UNITS_PER_TASK - 1) / UNITS_PER_TASK,
                task ->
                        distinct
                                .subList(task * UNITS_PER_TASK, Math.min(distinct.size(), (task + 1) * UNITS_PER_TASK))
                                .stream()
                                .map(this::predict)
                                .toList());
        return IntStream.of(numberOf)
                .mapToObj(number -> byTask.get(number / UNITS_PER_TASK).get(number % UNITS_PER_TASK))
                .toList();
    }

    private Prediction predict(Cohort<M> unit) {
        execution.checkCancelled();
        double horizon = settings.horizon();
        double[] condition = UnitCovariates.condition(estimate.model.effects(), unit.covariates());
        NextFailure next = estimate.of(unit, condition);
        double chance = next.chanceWithin(horizon);
        double[] drawn = draws.stream()
                .mapToDouble(draw -> draw.chance(unit, condition))
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double tail = (1 - settings.confidence()) / 2;
        double median = next.median(horizon);
        String cause = String.join("|", next.likeliestCauses(horizon));
        return new Prediction(
                chance,
                Math.min(chance, quantile(drawn, tail)),
                Math.max(chance, quantile(drawn, 1 - tail)),
                median,
                next.mean(median),
                cause.isEmpty() ? null : cause);
    }

    private static double quantile(double[] sorted, double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.min(sorted.length - 1, share * sorted.length)];
    }

    /** The estimate or one of its draws. */
    private final class UnderModel {
        private final M model;
        private final Function<Cohort<M>, NextFailure> atUse;

        UnderModel(M model) {
            this.model = model;
            atUse = nextFailures(Models.withEffects(model, Effects.NONE));
        }

        private Function<Cohort<M>, NextFailure> nextFailures(M withoutEffects) {
            return forecasting.nextFailures(withoutEffects, settings.seed(), execution.quiet());
        }

        NextFailure of(Cohort<M> unit, double[] condition) {
            Effects effects = model.effects();
            if (effects.isEmpty()) {
                return atUse.apply(unit);
            }
            if (effects.components().size() > 1 || unit.history() != null) {
                return nextFailures(Models.at(model, condition)).apply(unit);
            }
            // With one life to stretch, the unit is one at the use condition whose clock runs at another pace.
            double stretch = Math.exp(effects.logStretch(effects.components().get(0), condition));
            return atUse.apply(unit.withAge(unit.age() / stretch)).stretched(stretch);
        }

        /** NaN if the unit's history is impossible under this model, which then has no weight. */
        double chance(Cohort<M> unit, double[] condition) {
            try {
                return of(unit, condition).chanceWithin(settings.horizon());
            } catch (EstimationException impossible) {
                return Double.NaN;
            }
        }
    }
}
