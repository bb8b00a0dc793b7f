package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.Horizon;
import org.unmask.message.Text;

/**
 * What a forecast says in words.
 *
 * @param components the names of the forecast's series
 */
record ForecastFindings<M extends Model>(
        ForecastSettings settings,
        FittedModel<M> model,
        GroupFleet<M> fleet,
        Forecast forecast,
        List<String> components) {

    /** The share of the time at risk that may lie beyond the data without a warning; some of it nearly always does. */
    private static final double TOLERATED_SHARE = 0.1;

    /** "in the next 12 periods of 30". */
    static String span(Horizon horizon) {
        String periods = horizon.periods() == 1 ? "period" : Text.count(horizon.periods(), "period");
        return "in the next " + periods + " of " + Text.exact(horizon.period());
    }

    List<String> findings() {
        CountPrediction all = forecast.total().overall();
        List<String> findings = new ArrayList<>();
        findings.add("Expect %s failures among %s %s (%s prediction limits %s)."
                .formatted(
                        rounded(all.expected()),
                        Text.count(units(this::isAtRisk), "unit"),
                        span(horizon()),
                        Text.percent(settings.confidence()),
                        range(all.lower(), all.upper())));
        if (Double.isFinite(all.spares())) {
            findings.add("A stock of %s covers them with a probability of %s%%."
                    .formatted(Text.count((long) all.spares(), "spare"), Text.number(100 * settings.serviceLevel())));
        }
        settings.failureCost()
                .ifPresent(cost -> findings.add("At %s each they will cost %s (limits %s)."
                        .formatted(
                                Text.exact(cost),
                                Text.number(cost * all.expected()),
                                range(cost * all.lower(), cost * all.upper()))));
        if (components.size() > 2 && all.expected() > 0) {
            int worst = IntStream.range(0, components.size() - 1)
                    .boxed()
                    .max(Comparator.comparingDouble(this::expected))
                    .orElseThrow();
            findings.add("Component %s causes the most, %s of them."
                    .formatted(Text.quoted(components.get(worst)), Text.percent(expected(worst) / all.expected())));
        }
        return findings;
    }

    /** Rounds an expected count, so as not to claim more precision than a forecast has. */
    static String rounded(double failures) {
        return Text.number(
                failures >= 10 ? Math.rint(failures) : failures >= 1 ? Math.rint(10 * failures) / 10 : failures);
    }

    private double expected(int component) {
        return forecast.series().get(component).overall().expected();
    }

    static String range(double lower, double upper) {
        return Text.number(lower) + (Double.isFinite(upper) ? " to " + Text.number(upper) : " upward");
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (units(this::isAtRisk) == 0) {
            warnings.add("No unit is at risk: all have failed, are past the age limit, or ship after the last period.");
        }
        double exposure = 0;
        double beyond = 0;
        double oldest = 0;
        for (Cohort<M> cohort : fleet.cohorts()) {
            double time = horizon().exposure(cohort);
            exposure += cohort.count() * time;
            beyond += cohort.count() * Math.max(0, Math.min(time, cohort.age() + time - model.oldestAge()));
            oldest = time > 0 ? Math.max(oldest, cohort.age() + time) : oldest;
        }
        if (beyond > TOLERATED_SHARE * exposure || oldest > 2 * model.oldestAge()) {
            warnings.add(("The forecast extrapolates: units reach the age of %s, but the data ended at %s, and %s of"
                            + " their time ahead lies beyond that. The limits allow for no new way of failing.%s")
                    .formatted(
                            Text.number(oldest),
                            Text.number(model.oldestAge()),
                            Text.percent(beyond / exposure),
                            horizon().period() > model.oldestAge()
                                    ? " Check that " + ForecastSettings.PERIOD + " is in the model's unit of age."
                                    : ""));
        }
        if (beyond > 0) {
            warnings.addAll(model.kind().forecasting().extrapolationWarnings(model.estimate()));
        }
        if (!Double.isFinite(
                forecast.total().overall().upper() + forecast.total().overall().spares())) {
            warnings.add("The model is too uncertain this far ahead to give an upper limit or a stock.");
        }
        fleet.censoringAge().stream()
                .filter(age -> age < horizon().ageLimit())
                .forEach(age -> warnings.add(("%s have exactly the age of %s, and were taken to be that old today."
                                + " If their warranty ended there, set it as %s.")
                        .formatted(
                                Text.count(fleet.unitsAged(age), "unit"),
                                Text.exact(age),
                                ForecastSettings.AGE_LIMIT)));
        if (model.draws().isEmpty()) {
            warnings.add("The model holds no uncertainty of its parameters, so the limits cover chance alone.");
        }
        warnings.addAll(forecast.warnings());
        model.warnings().forEach(warning -> warnings.add("From the fit: " + warning));
        return warnings;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Model: %s. %s"
                .formatted(model.name(), model.kind().forecasting().whatIsCounted()));
        notes.addAll(fleet.notes());
        note(
                notes,
                "Entering service after the first period has begun: ",
                cohort -> cohort.delay() > 0 && isAtRisk(cohort));
        note(
                notes,
                "Left out for being past the age limit: ",
                cohort -> cohort.age() >= horizon().ageLimit());
        note(
                notes,
                "Left out for shipping after the last period: ",
                cohort -> cohort.delay() >= horizon().periods());
        if (Double.isFinite(horizon().ageLimit())) {
            notes.add("Failures count up to the age of " + Text.exact(horizon().ageLimit()) + ".");
        }
        return notes;
    }

    private void note(List<String> notes, String lead, Predicate<Cohort<M>> which) {
        if (units(which) > 0) {
            notes.add(lead + Text.count(units(which), "unit") + ".");
        }
    }

    private Horizon horizon() {
        return settings.horizon();
    }

    private boolean isAtRisk(Cohort<M> cohort) {
        return horizon().exposure(cohort) > 0;
    }

    private long units(Predicate<Cohort<M>> which) {
        return (long) fleet.cohorts().stream()
                .filter(which)
                .mapToDouble(Cohort::count)
                .sum();
    }
}
