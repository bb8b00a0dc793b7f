package org.unmask.model.bathtub;

import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.unmask.data.history.History;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.LifeWording;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.MeanIntensity;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SelectedPhases;

/** Says in words what a fitted intensity shows, and how far to trust it. */
record BathtubFindings(
        Estimation<IntensityModel> estimation, SelectedPhases phases, GroupFit<?> group, List<History> fleet) {
    private static final int FAILURES_PER_PARAMETER = 5;

    /** Ages count as rounded if, on average, more than so many failures share each. */
    private static final int TIES = 3;

    /** The share of systems whose frailty a finding sets beside the average. */
    private static final double WORST = 0.1;

    /** Takes the limits of how often an average system fails. */
    <M extends MeanIntensity> void tell(Uncertainty<M> average) {
        IntensityModel model = estimation.model();
        if (phases.kept() == IntensityForm.POWER_LAW) {
            tellPowerLaw(average);
        } else {
            new PhaseFindings(estimation, phases, group, phases.ages()).tell();
        }
        if (model.repair() != RepairEffect.MINIMAL) {
            tellRepair();
        }
        if (model.frailty().isPresent()) {
            tellFrailty();
        }
        warnOfThinData();
        noteMethod();
    }

    private <M extends MeanIntensity> void tellPowerLaw(Uncertainty<M> average) {
        Estimate shape = estimate(IntensityParameter.SHAPE);
        if (Double.isNaN(shape.value())) {
            group.finding("These data cannot show how the failure rate changes with age.");
            return;
        }
        String age = estimation.model().repair() == RepairEffect.MINIMAL ? "age" : "the age that repairs leave";
        String trend = "The failure rate shows no clear trend with " + age;
        if (shape.lower() > 1 || shape.upper() < 1) {
            trend = "Failures come " + (shape.lower() > 1 ? "more" : "less") + " often with " + age;
        }
        group.finding(
                isFixed(IntensityParameter.SHAPE)
                        ? "The power law's shape is assumed to be %s, where 1 is a constant rate."
                                .formatted(describe(IntensityParameter.SHAPE))
                        : "%s: the power law's shape is %s, where 1 is a constant rate."
                                .formatted(trend, describe(IntensityParameter.SHAPE)));
        double oldest = group.oldestAge();
        Estimate interval = average.estimateOnCurve(Quantity.positive(model -> 1 / model.intensity(oldest)));
        group.finding("At age %s the mean time between failures is %s."
                .formatted(Text.number(oldest), estimation.settings().describe(interval)));
    }

    private void tellRepair() {
        Estimate kept = estimate(IntensityParameter.AGE_KEPT);
        String age = estimation.model().repair() == RepairEffect.KIJIMA1
                ? "the age gained since the repair before"
                : "a system's age";
        if (isFixed(IntensityParameter.AGE_KEPT)) {
            group.finding("A repair is assumed to leave %s of %s.".formatted(Text.percent(kept.value()), age));
        } else if (!(kept.lower() > 0 || kept.upper() < 1)) {
            group.finding(
                    "These data cannot tell whether a repair leaves a system as old as it was, or as good as new.");
        } else {
            String verdict = kept.upper() < 1 ? "" : " So it may take no age away at all.";
            String share = new LifeWording(estimation.settings(), group.oldestAge()).share(kept);
            group.finding(LifeWording.BY_THE_FIT + "a repair leaves %s of %s.%s".formatted(share, age, verdict));
            if (estimate(IntensityParameter.SHAPE).upper() < 1 && kept.upper() < 1) {
                group.finding(
                        "Young systems fail most, so a repair that takes age away brings the next failure nearer.");
            }
        }
    }

    private void tellFrailty() {
        Estimate variance = estimate(IntensityParameter.FRAILTY_VARIANCE);
        String described = describe(IntensityParameter.FRAILTY_VARIANCE);
        if (isFixed(IntensityParameter.FRAILTY_VARIANCE)) {
            group.finding("Systems are assumed to differ by a factor whose variance is %s.".formatted(described));
        } else if (variance.lower() > 0 && variance.value() > 0) {
            double factor = new GammaDistribution(null, 1 / variance.value(), variance.value())
                    .inverseCumulativeProbability(1 - WORST);
            group.finding("Systems differ: their rates vary by a factor whose variance is %s. ".formatted(described)
                    + LifeWording.BY_THE_FIT
                    + "one in ten fails at least %s times as often as the average.".formatted(Text.number(factor)));
        } else {
            group.finding("No clear evidence that systems are unlike: the variance of their relative rates is %s."
                    .formatted(described));
        }
    }

    private void noteMethod() {
        if (estimation.model().repair() == RepairEffect.MINIMAL) {
            group.note("A repair is taken to leave a system as old as it was.");
        } else {
            group.note(
                    "Intensities and missions are of a system whose record is unknown, and are simulated; their limits"
                            + " are percentiles of the model's draws. Failures at one age share one repair.");
        }
        if (!estimation.settings().interval().isBootstrap()) {
            String allowance = phases.isAnySearched() ? " that allow for the estimated change points" : "";
            group.note("Limits are %s limits%s."
                    .formatted(estimation.settings().interval().title(), allowance));
        }
        if (!estimation.model().effects().isEmpty()
                && !phases.selector().form().changePoints().isEmpty()) {
            group.note(
                    "Change points give the likelihood kinks in the effects, so their limits are Wald limits from the"
                            + " expected information, and levels are not tested for equal shapes.");
        }
    }

    private boolean isFixed(IntensityParameter parameter) {
        return phases.selector().isHeld(parameter);
    }

    private Estimate estimate(IntensityParameter parameter) {
        return group.parameters().get(FitTables.NO_COMPONENT, parameter.id());
    }

    private String describe(IntensityParameter parameter) {
        Estimate estimate = estimate(parameter);
        return isFixed(parameter)
                ? Text.exact(estimate.value())
                : estimation.settings().describe(estimate);
    }

    private void warnOfThinData() {
        int asked = phases.selector().parameters(phases.selector().form());
        int needed = FAILURES_PER_PARAMETER * asked;
        long failures = group.summary().failures();
        boolean byPeriod = fleet.stream().anyMatch(history -> !history.periods().isEmpty());
        if (failures < needed) {
            group.warning("%s cannot support a model with %s; that takes about %d. Treat the fit as a sketch."
                    .formatted(Text.count(failures, "failure"), Text.count(asked, "parameter"), needed));
        } else if (byPeriod && phases.failureAges() < asked) {
            group.warning("Counts in %s cannot support a model with %s. Treat the fit as a sketch."
                    .formatted(Text.count(phases.failureAges(), "period"), Text.count(asked, "parameter")));
        } else if (!byPeriod && phases.isAnySearched() && failures > (long) TIES * phases.failureAges()) {
            group.warning("The %d failures share %s. Ages that were rounded can imitate a phase:"
                            .formatted(failures, Text.count(phases.failureAges(), "age"))
                    + " if each stands for a period, give its start in a column \"since\".");
        }
    }
}
