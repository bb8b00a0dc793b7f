package org.unmask.task.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.Horizon;
import org.unmask.message.Text;
import org.unmask.result.Section;

/** What a forecast says in words. */
public record ForecastFindings<M extends Model>(Forecast<M> forecast, FittedModel<M> model, Horizon horizon) {
    /** The share of the time at risk that may lie beyond the data without a warning; some of it nearly always does. */
    private static final double TOLERATED_SHARE = 0.1;

    static <M extends Model> Section section(Forecast<M> forecast, String heading) {
        ForecastSettings settings = forecast.settings();
        var words = new ForecastFindings<>(forecast, forecast.model(), settings.horizon());
        var charts = new ForecastFigures(settings, forecast.total(), forecast.ranked());
        var own = new Section(
                heading, words.findings(), words.warnings(), words.notes(), charts.tables(), charts.figures());
        return own.followedBy(forecast.advice().section());
    }

    /** "in the next 12 periods of 30". */
    static String span(Horizon horizon) {
        String periods = horizon.periods() == 1 ? "period" : Text.count(horizon.periods(), "period");
        return "in the next " + periods + " of " + Text.exact(horizon.period());
    }

    private List<String> findings() {
        CountPrediction all = forecast.total().overall();
        CountPrediction.Levels levels = forecast.settings().levels();
        List<String> findings = new ArrayList<>();
        String units = Text.count(units(this::isAtRisk), "unit");
        String bounds = Text.percent(levels.confidence()) + " prediction limits " + range(all.lower(), all.upper());
        findings.add("Expect %s failures among %s %s (%s)."
                .formatted(rounded(all.expected()), units, span(horizon), bounds));
        if (Double.isFinite(all.spares())) {
            String repeats = model.kind().forecasting().countsRepeats()
                    ? ""
                    : " That counts first failures only: units that have failed before, or fail twice, need more.";
            findings.add("A stock of %s covers them with a probability of %s%%.%s"
                    .formatted(Text.count((long) all.spares(), "spare"), Text.number(100 * levels.service()), repeats));
        }
        double cost = forecast.settings().failureCost();
        if (!Double.isNaN(cost)) {
            String limits = range(cost * all.lower(), cost * all.upper());
            findings.add("At %s each they will cost %s (limits %s)."
                    .formatted(Text.exact(cost), Text.number(cost * all.expected()), limits));
        }
        if (forecast.ranked().size() > 1 && all.expected() > 0) {
            ForecastSeries worst = forecast.ranked().get(0);
            String share = Text.percent(worst.overall().expected() / all.expected());
            findings.add("Component " + Text.quoted(worst.component()) + " causes the most, " + share + " of them.");
        }
        return findings;
    }

    /** Rounds an expected count, so as not to claim more precision than a forecast has. */
    public static String rounded(double failures) {
        double small = failures >= 1 ? Math.rint(10 * failures) / 10 : failures;
        return Text.number(failures >= 10 ? Math.rint(failures) : small);
    }

    static String range(double lower, double upper) {
        return Text.number(lower) + (Double.isFinite(upper) ? " to " + Text.number(upper) : " upward");
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (units(this::isAtRisk) == 0) {
            warnings.add("No unit is at risk: all have failed, are past their cover or the age limit,"
                    + " or ship after the last period.");
        }
        double exposure = 0;
        double beyond = 0;
        double oldest = 0;
        double itsReach = model.oldestAge();
        for (Cohort<M> cohort : forecast.fleet().cohorts()) {
            double time = horizon.exposure(cohort);
            exposure += cohort.count() * time;
            double reach = model.oldestAgeFor(cohort.covariates());
            beyond += cohort.count() * Math.max(0, Math.min(time, cohort.age() + time - reach));
            if (time > 0 && (cohort.age() + time) / reach > oldest / itsReach) {
                oldest = cohort.age() + time;
                itsReach = reach;
            }
        }
        if (beyond > TOLERATED_SHARE * exposure || oldest > 2 * itsReach) {
            String hint = " Check that " + ForecastSettings.PERIOD + " is in the model's unit of age.";
            warnings.add("The forecast extrapolates: units reach the age of " + Text.number(oldest)
                    + ", but the data ended at " + Text.number(itsReach)
                    + (model.oldestAtUse().isEmpty() ? "" : " in terms of their covariates") + ", and "
                    + Text.percent(beyond / exposure)
                    + " of their time ahead lies beyond that. The limits allow for no new way of failing."
                    + (horizon.period() > itsReach ? hint : ""));
        }
        if (beyond > 0) {
            warnings.addAll(model.kind().forecasting().extrapolationWarnings(model.estimate()));
        }
        CountPrediction all = forecast.total().overall();
        if (!Double.isFinite(all.upper() + all.spares())) {
            warnings.add("The model is too uncertain this far ahead to give an upper limit or a stock.");
        }
        double pileUp = forecast.fleet().censoringAge().orElse(Double.POSITIVE_INFINITY);
        if (pileUp < horizon.ageLimit()) {
            warnings.add(Text.count(forecast.fleet().unitsAged(pileUp), "unit") + " have exactly the age of "
                    + Text.exact(pileUp) + ", and were taken to be that old today. If their warranty ended there,"
                    + " set it as " + ForecastSettings.AGE_LIMIT + ".");
        }
        warnings.addAll(CovariateRemarks.warnings(
                model.estimate().effects(), forecast.fleet().cohorts()));
        if (model.draws().isEmpty()) {
            warnings.add("The model holds no uncertainty of its parameters, so the limits cover chance alone.");
        }
        warnings.addAll(forecast.process().warnings());
        model.warnings().forEach(warning -> warnings.add("From the fit: " + warning));
        return warnings;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Model: " + model.name() + ". " + model.kind().forecasting().whatIsCounted());
        notes.addAll(forecast.fleet().notes());
        notes.addAll(CovariateRemarks.notes(model.estimate().effects()));
        long entering = units(cohort -> cohort.delay() > 0 && isAtRisk(cohort));
        note(notes, "Entering service after the first period has begun: ", entering);
        note(
                notes,
                "Left out for being past the age limit: ",
                units(cohort -> cohort.isCovered() && cohort.age() >= horizon.ageLimit()));
        note(notes, "Left out because their cover has ended: ", units(cohort -> !cohort.isCovered()));
        note(
                notes,
                "Counted only until their cover ends: ",
                units(cohort -> isAtRisk(cohort) && horizon.endsCover(cohort)));
        long late = units(cohort -> cohort.delay() >= horizon.periods());
        note(notes, "Left out for shipping after the last period: ", late);
        if (Double.isFinite(horizon.ageLimit())) {
            notes.add("Failures count up to the age of " + Text.exact(horizon.ageLimit()) + ".");
        }
        return notes;
    }

    private static void note(List<String> notes, String lead, long units) {
        if (units > 0) {
            notes.add(lead + Text.count(units, "unit") + ".");
        }
    }

    private boolean isAtRisk(Cohort<M> cohort) {
        return horizon.exposure(cohort) > 0;
    }

    private long units(Predicate<Cohort<M>> which) {
        List<Cohort<M>> cohorts = forecast.fleet().cohorts();
        return (long) cohorts.stream().filter(which).mapToDouble(Cohort::count).sum();
    }
}
