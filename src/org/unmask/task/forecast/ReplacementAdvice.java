package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.forecast.Replacement;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.Covariates;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;

/** When to replace each part before it fails. There is no advice unless a planned replacement has a cost. */
record ReplacementAdvice(List<Recommendation> recommendations, double confidence, double oldestAge) {
    private static final int MOST_FINDINGS = 3;

    /** The limits are quantiles of the best age over the model's draws. */
    record Recommendation(String component, Replacement best, double lower, double upper) {
        boolean pays() {
            return Double.isFinite(best.age());
        }

        String subject() {
            return switch (component) {
                case FitTables.NO_COMPONENT -> "the part";
                case FitTables.SYSTEM -> "the system";
                default -> "component " + Text.quoted(component);
            };
        }

        void writeTo(Rows.Sink sink) {
            String doubt = Double.isInfinite(upper) ? "The data also allow that no planned replacement pays." : "";
            String note = pays() ? doubt : "No planned replacement pays.";
            sink.add(component, best.age(), lower, upper, best.rate(), best.rateWithout(), best.saving(), note);
        }
    }

    static <M extends Model> ReplacementAdvice of(
            ForecastSettings settings, FittedModel<M> model, Execution execution) {
        double confidence = settings.levels().confidence();
        double oldestAge = model.oldestAgeFor(Covariates.NONE);
        List<Recommendation> recommendations = new ArrayList<>();
        if (settings.prices().isPresent()) {
            Forecasting<M> forecasting = model.kind().forecasting();
            Function<M, Map<String, Replacement>> plans = each ->
                    forecasting.replacements(each, oldestAge, settings.prices().get());
            List<M> draws = model.draws();
            List<Map<String, Replacement>> drawn = execution.map(draws.size(), i -> plans.apply(draws.get(i)));
            int tail = (int) (draws.size() * (1 - confidence) / 2);
            plans.apply(model.estimate()).forEach((name, best) -> {
                List<Double> ages =
                        drawn.stream().map(all -> all.get(name).age()).sorted().toList();
                double lower = ages.isEmpty() ? Double.NaN : ages.get(tail);
                double upper = ages.isEmpty() ? Double.NaN : ages.get(ages.size() - 1 - tail);
                recommendations.add(new Recommendation(name, best, lower, upper));
            });
        }
        return new ReplacementAdvice(recommendations, confidence, oldestAge);
    }

    Rows rows() {
        return sink -> recommendations.forEach(plan -> plan.writeTo(sink));
    }

    Section section() {
        List<Recommendation> paying =
                recommendations.stream().filter(Recommendation::pays).toList();
        var table = new OutputTable(ForecastTables.REPLACEMENT.captioned("Planned replacement"), rows());
        String note = recommendations.isEmpty()
                ? "For the best age to replace, set %s and of a planned replacement (%s)."
                        .formatted(ForecastSettings.FAILURE_COST, ForecastSettings.PLANNED_COST.option())
                : "The failures are forecast without planned replacements.";
        List<OutputTable> tables = paying.isEmpty() ? List.of() : List.of(table);
        return new Section("", findings(paying), warnings(paying), List.of(note), tables, List.of());
    }

    /** Those within the data come first, and then those that save most. */
    private List<String> findings(List<Recommendation> paying) {
        if (paying.isEmpty() && !recommendations.isEmpty()) {
            return List.of("At these costs no planned replacement pays.");
        }
        var order = Comparator.comparing(this::isBeyondData)
                .thenComparingDouble(each -> each.best.rate() - each.best.rateWithout());
        Stream<Recommendation> first = paying.stream().sorted(order).limit(MOST_FINDINGS);
        return first.map(this::finding).toList();
    }

    private String finding(Recommendation plan) {
        String limits = Double.isFinite(plan.lower)
                ? " (" + Text.percent(confidence) + " limits " + ForecastFindings.range(plan.lower, plan.upper) + ")"
                : "";
        double saving = plan.best.saving();
        String gain = Double.isNaN(saving) ? "" : ", " + Text.percent(saving) + " less than waiting for its failure";
        return "Replacing %s at the age of %s%s costs least%s."
                .formatted(plan.subject(), Text.number(plan.best.age()), limits, gain);
    }

    private List<String> warnings(List<Recommendation> paying) {
        Stream<Recommendation> beyond = paying.stream().filter(this::isBeyondData);
        List<String> late = beyond.map(Recommendation::subject).toList();
        String subjects = late.size() > MOST_FINDINGS ? Text.count(late.size(), "component") : Text.list(late);
        String warning = "The best age to replace %s lies beyond the data, which ended at %s.";
        return late.isEmpty() ? List.of() : List.of(warning.formatted(subjects, Text.number(oldestAge)));
    }

    private boolean isBeyondData(Recommendation plan) {
        return plan.best.age() > oldestAge;
    }
}
