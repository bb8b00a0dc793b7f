package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.Horizon;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.ComponentModel;
import org.unmask.task.forecast.ForecastSettings.Outlook;

/**
 * What a forecast says in words.
 *
 * @param components the names of the forecast's series
 */
record ForecastFindings(
        ForecastSettings settings,
        FittedModel<?> model,
        Fleet fleet,
        Horizon horizon,
        Forecast forecast,
        List<String> components) {

    /** The oldest units always outgrow their own data a little; this much of the time at risk may lie beyond. */
    private static final double TOLERATED_SHARE = 0.1;

    /** "in the next 12 periods of 30". */
    static String span(Outlook outlook) {
        String periods = outlook.periods() == 1 ? "period" : Text.count(outlook.periods(), "period");
        return "in the next " + periods + " of " + Text.exact(outlook.period());
    }

    List<String> findings() {
        Prediction all = forecast.total().overall();
        List<String> findings = new ArrayList<>();
        findings.add("Expect %s failures among %s %s (%s prediction limits %s)."
                .formatted(
                        rounded(all.expected()),
                        Text.count(units(this::isAtRisk), "unit"),
                        span(settings.outlook()),
                        Text.percent(settings.confidence()),
                        range(all.lower(), all.upper())));
        if (Double.isFinite(all.spares())) {
            findings.add("A stock of %s covers them with a probability of %s%%."
                    .formatted(Text.count((long) all.spares(), "spare"), Text.number(100 * settings.serviceLevel())));
        }
        settings.costs()
                .failure()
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

    /** Hundredths of a failure would claim too much. */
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
        for (Cohort cohort : fleet.cohorts()) {
            double time = horizon.exposure(cohort);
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
                            horizon.period() > model.oldestAge()
                                    ? " Check that the length of a period (--period) is in the model's unit of age."
                                    : ""));
        }
        if (beyond > 0
                && model.estimate() instanceof BathtubModel bathtub
                && !bathtub.wearOut().isPresent()) {
            warnings.add("The model has no wear-out, but units will grow older than any in the data."
                    + " If wear-out has begun unnoticed, failures will exceed the limits and the spares.");
        }
        if (!Double.isFinite(
                forecast.total().overall().upper() + forecast.total().overall().spares())) {
            warnings.add("The model is too uncertain this far ahead to give an upper limit or a stock.");
        }
        fleet.cutOff().stream()
                .filter(age -> age < horizon.ageLimit())
                .forEach(age -> warnings.add(("%s have exactly the age of %s, and were taken to be that old today."
                                + " If their warranty ended there, set it as the age limit (--age-limit).")
                        .formatted(Text.count(fleet.unitsAged(age), "unit"), Text.exact(age))));
        if (model.draws().isEmpty()) {
            warnings.add("The model holds no uncertainty of its parameters, so the limits cover chance alone.");
        }
        model.warnings().forEach(warning -> warnings.add("From the fit: " + warning));
        return warnings;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Model: %s. %s".formatted(model.name(), whatIsCounted()));
        notes.addAll(fleet.notes());
        note(
                notes,
                "Entering service after the first period has begun: ",
                cohort -> cohort.delay() > 0 && isAtRisk(cohort));
        note(notes, "Left out for being past the age limit: ", cohort -> cohort.age() >= horizon.ageLimit());
        note(notes, "Left out for shipping after the last period: ", cohort -> cohort.delay() >= horizon.periods());
        if (Double.isFinite(horizon.ageLimit())) {
            notes.add("Failures count up to the age of " + Text.exact(horizon.ageLimit()) + ".");
        }
        return notes;
    }

    private void note(List<String> notes, String lead, Predicate<Cohort> which) {
        if (units(which) > 0) {
            notes.add(lead + Text.count(units(which), "unit") + ".");
        }
    }

    private String whatIsCounted() {
        if (model.estimate() instanceof ComponentModel) {
            return "A unit counts once, under the component that ends it. Its replacement is not counted.";
        }
        return model.estimate() instanceof RenewalModel
                ? "Every replacement of a part is counted, those of replacement parts too."
                : "Every repair is counted, and leaves the system as old as it was.";
    }

    private boolean isAtRisk(Cohort cohort) {
        return horizon.exposure(cohort) > 0;
    }

    private long units(Predicate<Cohort> which) {
        return (long) fleet.cohorts().stream()
                .filter(which)
                .mapToDouble(Cohort::count)
                .sum();
    }
}
