package org.unmask.task.forecast;

import java.util.Comparator;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.forecast.Replacement;
import org.unmask.kind.forecast.ReplacementPolicy;
import org.unmask.message.Text;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** When to replace each part before it fails. There is no advice unless a planned replacement has a cost. */
final class ReplacementAdvice<M extends Model> {
    private static final int MOST_FINDINGS = 3;

    /** The limits are quantiles of the best age over the model's draws. */
    private record Recommendation(String component, Replacement best, double lower, double upper) {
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

        String note() {
            if (!pays()) {
                return "No planned replacement pays.";
            }
            return Double.isInfinite(upper) ? "The data also allow that no planned replacement pays." : "";
        }
    }

    private final ForecastSettings settings;
    private final FittedModel<M> model;
    private final List<Recommendation> recommendations;

    ReplacementAdvice(ForecastSettings settings, FittedModel<M> model, Execution execution) {
        this.settings = settings;
        this.model = model;
        Forecasting<M> forecasting = model.kind().forecasting();
        recommendations = settings.prices().stream()
                .flatMap(
                        prices -> forecasting.replacementPolicies(model.estimate(), model.oldestAge(), prices).stream())
                .map(policy -> recommend(policy, execution))
                .toList();
    }

    private Recommendation recommend(ReplacementPolicy<M> policy, Execution execution) {
        List<M> draws = model.draws();
        List<Replacement> optima =
                execution.map(draws.size(), i -> policy.optimum().apply(draws.get(i)));
        List<Double> ages = optima.stream().map(Replacement::age).sorted().toList();
        int tail = (int) (ages.size() * (1 - settings.confidence()) / 2);
        return new Recommendation(
                policy.component(),
                policy.optimum().apply(model.estimate()),
                ages.isEmpty() ? Double.NaN : ages.get(tail),
                ages.isEmpty() ? Double.NaN : ages.get(ages.size() - 1 - tail));
    }

    Rows rows() {
        return sink -> recommendations.forEach(recommendation -> {
            Replacement best = recommendation.best();
            sink.add(
                    recommendation.component(),
                    best.age(),
                    recommendation.lower(),
                    recommendation.upper(),
                    best.rate(),
                    best.rateWithout(),
                    best.saving(),
                    recommendation.note());
        });
    }

    List<OutputTable> tables() {
        List<Column> columns = ForecastTables.REPLACEMENT.columns();
        return recommendations.stream().anyMatch(Recommendation::pays)
                ? List.of(new OutputTable(
                        new TableSpec("Planned replacement", columns.subList(1, columns.size())), rows()))
                : List.of();
    }

    List<String> findings() {
        if (!recommendations.isEmpty() && recommendations.stream().noneMatch(Recommendation::pays)) {
            return List.of("At these costs no planned replacement pays.");
        }
        return recommendations.stream()
                .filter(Recommendation::pays)
                .sorted(Comparator.comparing(this::isBeyondData)
                        .thenComparingDouble(
                                recommendation -> recommendation.best().rate()
                                        - recommendation.best().rateWithout()))
                .limit(MOST_FINDINGS)
                .map(this::finding)
                .toList();
    }

    private String finding(Recommendation recommendation) {
        String limits = " (%s limits %s)"
                .formatted(
                        Text.percent(settings.confidence()),
                        ForecastFindings.range(recommendation.lower(), recommendation.upper()));
        double saving = recommendation.best().saving();
        return "Replacing %s at the age of %s%s costs least%s."
                .formatted(
                        recommendation.subject(),
                        Text.number(recommendation.best().age()),
                        Double.isFinite(recommendation.lower()) ? limits : "",
                        Double.isNaN(saving) ? "" : ", " + Text.percent(saving) + " less than waiting for its failure");
    }

    List<String> warnings() {
        List<String> late = recommendations.stream()
                .filter(recommendation -> recommendation.pays() && isBeyondData(recommendation))
                .map(Recommendation::subject)
                .toList();
        return late.isEmpty()
                ? List.of()
                : List.of("The best age to replace %s lies beyond the data, which ended at %s."
                        .formatted(
                                late.size() > MOST_FINDINGS ? Text.count(late.size(), "component") : Text.list(late),
                                Text.number(model.oldestAge())));
    }

    private boolean isBeyondData(Recommendation recommendation) {
        return recommendation.best().age() > model.oldestAge();
    }

    List<String> notes() {
        return List.of(
                recommendations.isEmpty()
                        ? "For the best age to replace, set %s and of a planned replacement (%s)."
                                .formatted(ForecastSettings.FAILURE_COST, ForecastSettings.PLANNED_COST.option())
                        : "The failures are forecast without planned replacements.");
    }
}
