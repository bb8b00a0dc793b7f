package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Replacement;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.ComponentModel;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** When to replace each part before it fails. There is no advice unless a planned replacement has a cost. */
final class ReplacementAdvice {
    private static final int MOST_FINDINGS = 3;

    /** The limits are quantiles of the best age over the model's draws. */
    private record Plan(String component, Replacement best, double lower, double upper) {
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
    private final FittedModel<?> model;
    private final List<Plan> plans = new ArrayList<>();

    ReplacementAdvice(ForecastSettings settings, FittedModel<?> model, Execution execution) {
        this.settings = settings;
        this.model = model;
        if (settings.costs().planned().isEmpty()) {
            return;
        }
        var prices = new Prices(
                settings.costs().failure().orElseThrow(),
                settings.costs().planned().orElseThrow());
        if (model.estimate() instanceof RenewalModel) {
            plan(FitTables.NO_COMPONENT, m -> Replacement.ofPart(((RenewalModel) m).life(), prices), execution);
        } else if (model.estimate() instanceof ComponentModel parts && parts.isSeries()) {
            for (int i = 0; i < parts.components().size(); i++) {
                int index = i;
                plan(
                        parts.components().get(i).name(),
                        m -> Replacement.ofPart(
                                ((ComponentModel) m).components().get(index).life(), prices),
                        execution);
            }
        } else if (model.estimate() instanceof ComponentModel) {
            plan(FitTables.SYSTEM, m -> Replacement.ofSystem((ComponentModel) m, prices), execution);
        } else {
            plan(
                    FitTables.SYSTEM,
                    m -> Replacement.ofRepaired((IntensityModel) m, model.oldestAge(), prices),
                    execution);
        }
    }

    private void plan(String component, Function<Model, Replacement> search, Execution execution) {
        List<Double> ages = execution
                .map(
                        model.draws().size(),
                        i -> search.apply(model.draws().get(i)).age())
                .stream()
                .sorted()
                .toList();
        int tail = (int) (ages.size() * (1 - settings.confidence()) / 2);
        plans.add(new Plan(
                component,
                search.apply(model.estimate()),
                ages.isEmpty() ? Double.NaN : ages.get(tail),
                ages.isEmpty() ? Double.NaN : ages.get(ages.size() - 1 - tail)));
    }

    Rows rows() {
        return sink -> plans.forEach(plan -> {
            Replacement best = plan.best();
            sink.add(
                    plan.component(),
                    best.age(),
                    plan.lower(),
                    plan.upper(),
                    best.rate(),
                    best.rateWithout(),
                    best.saving(),
                    plan.note());
        });
    }

    List<OutputTable> exhibits() {
        List<Column> columns = ForecastTables.REPLACEMENT.columns();
        return plans.stream().anyMatch(Plan::pays)
                ? List.of(new OutputTable(
                        new TableSpec("Planned replacement", columns.subList(1, columns.size())), rows()))
                : List.of();
    }

    List<String> findings() {
        if (!plans.isEmpty() && plans.stream().noneMatch(Plan::pays)) {
            return List.of("At these costs no planned replacement pays.");
        }
        return plans.stream()
                .filter(Plan::pays)
                .sorted(Comparator.comparing(this::isBeyondData)
                        .thenComparingDouble(
                                plan -> plan.best().rate() - plan.best().rateWithout()))
                .limit(MOST_FINDINGS)
                .map(this::finding)
                .toList();
    }

    private String finding(Plan plan) {
        String limits = " (%s limits %s)"
                .formatted(Text.percent(settings.confidence()), ForecastFindings.range(plan.lower(), plan.upper()));
        double saving = plan.best().saving();
        return "Replacing %s at the age of %s%s costs least%s."
                .formatted(
                        plan.subject(),
                        Text.number(plan.best().age()),
                        Double.isFinite(plan.lower()) ? limits : "",
                        Double.isNaN(saving) ? "" : ", " + Text.percent(saving) + " less than waiting for its failure");
    }

    List<String> warnings() {
        List<String> late = plans.stream()
                .filter(plan -> plan.pays() && isBeyondData(plan))
                .map(Plan::subject)
                .toList();
        return late.isEmpty()
                ? List.of()
                : List.of("The best age to replace %s lies beyond the data, which ended at %s."
                        .formatted(
                                late.size() > MOST_FINDINGS ? Text.count(late.size(), "component") : Text.list(late),
                                Text.number(model.oldestAge())));
    }

    private boolean isBeyondData(Plan plan) {
        return plan.best().age() > model.oldestAge();
    }

    List<String> notes() {
        return List.of(
                plans.isEmpty()
                        ? "For the best age to replace, set the cost of a failure (--failure-cost)"
                                + " and of a planned replacement (--planned-cost)."
                        : "The failures are forecast without planned replacements.");
    }
}
