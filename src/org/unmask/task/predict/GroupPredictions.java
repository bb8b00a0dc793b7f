package org.unmask.task.predict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.result.Section;
import org.unmask.task.forecast.CovariateRemarks;
import org.unmask.task.forecast.ForecastFindings;
import org.unmask.task.forecast.GroupFleet;

/**
 * The predictions for one group's units, and what they say in words and figures.
 *
 * @param fleet the units that are in cover
 * @param predictions one for each of its cohorts
 */
record GroupPredictions<M extends Model>(
        PredictorSettings settings, FittedModel<M> model, GroupFleet<M> fleet, List<Prediction> predictions) {
    private static final int MOST_BARS = 15;
    private static final int MOST_POINTS = 2000;

    Section section(String heading) {
        return new Section(
                heading,
                findings(),
                warnings(),
                notes(),
                List.of(),
                predictions.isEmpty() ? List.of() : List.of(this::riskByAge, this::riskiest));
    }

    private List<String> findings() {
        if (predictions.isEmpty()) {
            return List.of();
        }
        double failing = places().mapToDouble(
                        i -> unit(i).count() * predictions.get(i).probability())
                .sum();
        int worst = byRisk(1).get(0);
        Prediction risk = predictions.get(worst);
        String limits = !(risk.lower() < risk.upper())
                ? ""
                : " (%s limits %s to %s)"
                        .formatted(
                                Text.percent(settings.confidence()),
                                Text.percent(risk.lower()),
                                Text.percent(risk.upper()));
        return List.of(
                "Of %s, expect %s to fail within the next %s."
                        .formatted(
                                Text.count(units(i -> true), "unit"),
                                ForecastFindings.rounded(failing),
                                Text.exact(settings.horizon())),
                "The highest risk is %s%s, for %s at the age of %s."
                        .formatted(
                                Text.percent(risk.probability()),
                                limits,
                                label(worst),
                                Text.number(unit(worst).age())));
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(fleet.warnings());
        if (predictions.isEmpty()) {
            warnings.add("No row has a prediction, since no unit is working and in cover.");
        }
        double[] reach = places().mapToDouble(i -> model.oldestAgeFor(unit(i).covariates()))
                .toArray();
        String oldest = model.oldestAtUse().isEmpty()
                ? "the age of " + Text.number(model.oldestAge())
                : "the equivalent age for their covariates";
        long outgrowing = units(i -> unit(i).age() + settings.horizon() > reach[i]);
        boolean farBeyond = units(i -> unit(i).age() + settings.horizon() > 2 * reach[i]) > 0;
        if (farBeyond || outgrowing > units(i -> true) / 2) {
            warnings.add(("The risk is extrapolated: within the horizon %s will pass %s, at which the data"
                            + " ended. The limits allow for no new way of failing.")
                    .formatted(Text.count(outgrowing, "unit"), oldest));
        }
        if (outgrowing > 0) {
            warnings.addAll(model.kind().forecasting().extrapolationWarnings(model.estimate()));
        }
        long farLives = units(i -> unit(i).age() + longestLife(predictions.get(i)) > 2 * reach[i]);
        if (farLives > 0) {
            warnings.add(("For %s the remaining life reaches far beyond the data, which ended at %s. It"
                            + " follows from the model's form alone, so use it to rank the units and not to plan.")
                    .formatted(Text.count(farLives, "unit"), oldest));
        }
        warnings.addAll(CovariateRemarks.warnings(model.estimate().effects(), fleet.cohorts()));
        if (model.draws().isEmpty()) {
            warnings.add("The model holds no uncertainty of its parameters, so there are no limits.");
        }
        model.warnings().forEach(warning -> warnings.add("From the fit: " + warning));
        return warnings;
    }

    /** The greater of the median and the mean, as far as they are given. */
    private static double longestLife(Prediction prediction) {
        return DoubleStream.of(prediction.median(), prediction.mean())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Model: " + model.name() + ". "
                + (model.kind().forecasting().countsRepeats()
                        ? "Risk and remaining life are those of each system's next failure."
                        : "Risk and remaining life are those of a unit that works today."));
        notes.addAll(fleet.notes());
        long endless = units(i -> !Double.isFinite(predictions.get(i).mean()));
        if (endless > 0) {
            notes.add(("For %s there is no mean remaining life, since under this model they may never fail, or last"
                            + " too long for a mean. The median is missing where most such units never fail.")
                    .formatted(Text.count(endless, "unit")));
        }
        return notes;
    }

    private Figure riskByAge() {
        int step = 1 + predictions.size() / MOST_POINTS;
        int[] shown = places().filter(i -> i % step == 0).toArray();
        double[] ages = IntStream.of(shown).mapToDouble(i -> unit(i).age()).toArray();
        double[] risks = IntStream.of(shown)
                .mapToDouble(i -> predictions.get(i).probability())
                .toArray();
        return new Figure(
                "Risk by age",
                step == 1 ? "Each point is a unit or a row of units." : "One in " + step + " of the units is shown.",
                new Figure.Axis("Age today", Figure.Axis.Spacing.FROM_ZERO),
                riskAxis(),
                List.of(new Layer.Points("", 0, ages, risks)));
    }

    private Figure riskiest() {
        List<Integer> worst = byRisk(MOST_BARS);
        List<Prediction> risks = worst.stream().map(predictions::get).toList();
        return new Figure(
                "Units at the highest risk",
                "The whiskers are " + Text.percent(settings.confidence()) + " limits, from the uncertainty of the fit.",
                riskAxis(),
                new Figure.Axis("Unit", Figure.Axis.Spacing.CATEGORY),
                List.of(new Layer.Bars(
                        worst.stream().map(this::label).toList(),
                        risks.stream().mapToDouble(Prediction::probability).toArray(),
                        risks.stream().mapToDouble(Prediction::lower).toArray(),
                        risks.stream().mapToDouble(Prediction::upper).toArray())));
    }

    private Figure.Axis riskAxis() {
        return new Figure.Axis(
                "Chance of failing within " + Text.exact(settings.horizon()), Figure.Axis.Spacing.PERCENT);
    }

    private List<Integer> byRisk(int most) {
        return places().boxed()
                .sorted(Comparator.comparingDouble(i -> -predictions.get(i).probability()))
                .limit(most)
                .toList();
    }

    private String label(int place) {
        Cohort<M> unit = unit(place);
        return unit.name().isEmpty() ? "row " + unit.row() : Text.quoted(unit.name());
    }

    private Cohort<M> unit(int place) {
        return fleet.cohorts().get(place);
    }

    private IntStream places() {
        return IntStream.range(0, predictions.size());
    }

    private long units(IntPredicate which) {
        return places().filter(which).mapToLong(i -> unit(i).count()).sum();
    }
}
