package org.unmask.model.bathtub;

import static org.unmask.model.bathtub.BathtubSettings.MIN_PHASE_FAILURES;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.Map;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.PhaseSelector;
import org.unmask.model.bathtub.estimation.SelectedPhases;

/** Says in words what a fitted intensity shows, and how far to trust it. */
record BathtubFindings(FitSettings settings, SelectedPhases phases, GroupFit<?> group, double oldest) {
    private static final int FAILURES_PER_PARAMETER = 5;

    /** A constant rate gives a phase these gains in about one fleet of twenty, with and without a search. */
    private static final Map<ChangePoint, Double> CHANCE_GAIN_SEARCHED = Map.of(GAMMA0, 2.7, GAMMA1, 4.7);

    private static final double CHANCE_GAIN_GIVEN = 2;

    /** In the calibration, the limits of beta1 miss mostly where it exceeds this and gamma0 is searched for. */
    private static final double NEARLY_FLAT = 0.9;

    void tell() {
        IntensityModel model = phases.fit().model();
        if (phases.kept() == IntensityForm.POWER_LAW) {
            tellPowerLaw(model);
        } else {
            tellPhases(model);
        }
        warnOfFewFailures();
        String allowance = phases.isAnySearched() ? " that allow for the estimated change points" : "";
        group.note("A repair is taken to leave a system as old as it was. Limits are %s limits%s."
                .formatted(settings.interval().title(), allowance));
    }

    private void tellPowerLaw(IntensityModel model) {
        Estimate shape = estimate(IntensityParameter.SHAPE);
        String trend = "The failure rate shows no clear trend with age";
        if (shape.lower() > 1 || shape.upper() < 1) {
            trend = shape.lower() > 1 ? "Failures come more often with age" : "Failures come less often with age";
        }
        group.finding("%s: the power law's shape is %s, where 1 is a constant rate."
                .formatted(trend, settings.describe(shape)));
        group.finding("At age %s the mean time between failures is %s."
                .formatted(Text.number(oldest), Text.number(1 / model.intensity(oldest))));
    }

    private void tellPhases(IntensityModel model) {
        PhaseSelector selector = phases.selector();
        if (selector.form() != IntensityForm.CONSTANT) {
            group.finding((burnIn(model) + " " + wearOut(model)).strip());
        }
        if (model.rate() > 0) {
            String subject = GAMMA0.isIn(model) || GAMMA1.isIn(model) ? "Random failures" : "Failures";
            group.finding("%s come at a constant rate, with a mean time between them of %s."
                    .formatted(subject, settings.describe(estimate(IntensityParameter.ETA0))));
        } else {
            group.finding("No failure is left over as random, so the intensity falls to zero at its lowest.");
        }
        if (GAMMA0.isIn(model)) {
            group.finding("A system has %s early failures on average."
                    .formatted(settings.describe(estimate(IntensityParameter.EARLY_FAILURES))));
            if (phases.isSearched(GAMMA0) && model.early().shape() > NEARLY_FLAT) {
                group.warning("The data hardly separate how early failures fade (beta1) from when they end (gamma0),"
                        + " so beta1 may be lower than its limits say. The number of early failures is more reliable.");
            }
        }
        if (GAMMA1.isIn(model)) {
            String share = Text.percent(model.wearOut().intensity(oldest) / model.intensity(oldest));
            group.finding("By age %s wear-out causes %s of new failures, and the mean time between failures is %s."
                    .formatted(Text.number(oldest), share, Text.number(1 / model.intensity(oldest))));
            if (model.wearOut().shape() >= selector.maxBeta2()) {
                group.warning("Wear-out is as steep as allowed (" + BathtubSettings.MAX_BETA2.option()
                        + "), so do not trust it beyond the data.");
            }
        }
        selector.form().changePoints().forEach(which -> weigh(which, model));
    }

    private String burnIn(IntensityModel model) {
        if (!GAMMA0.isIn(model)) {
            return phases.selector().form().hasEarlyPhase() ? "The data show no early failures, so no burn-in." : "";
        }
        return phases.isSearched(GAMMA0) && model.early().end() >= oldest
                ? "Burn-in has not ended by age %s, the greatest in the data.".formatted(Text.number(oldest))
                : "Burn-in ends at age %s.".formatted(age(GAMMA0));
    }

    private String wearOut(IntensityModel model) {
        if (!GAMMA1.isIn(model)) {
            boolean sought = phases.selector().form().hasWearOut();
            return sought ? "No wear-out shows up to age %s.".formatted(Text.number(oldest)) : "";
        }
        return "Wear-out begins at age %s.".formatted(age(GAMMA1));
    }

    private String age(ChangePoint which) {
        String age = settings.describe(estimate(IntensityParameter.of(which)));
        return phases.isSearched(which) ? age : age + ", as given";
    }

    /** Says why a phase is absent, or warns that chance alone could have made it. */
    private void weigh(ChangePoint which, IntensityModel model) {
        String phase = which == GAMMA0 ? "early phase" : "wear-out phase";
        Map<ChangePoint, Double> given = phases.selector().given();
        double gain = phases.gain(which);
        if (which.isIn(model)) {
            if (gain < (given.containsKey(which) ? CHANCE_GAIN_GIVEN : CHANCE_GAIN_SEARCHED.get(which))) {
                group.warning("The evidence for the " + phase + " is weak: it raises the log-likelihood by "
                        + Text.number(gain) + ", as chance often does.");
            }
            if (phases.isShortest(which)) {
                group.warning("The %s is as short as allowed (%s), and rests on those few failures."
                        .formatted(phase, MIN_PHASE_FAILURES.option()));
            }
        } else if (given.containsKey(which)) {
            group.note("The %s is absent: failures are no more frequent %s age %s."
                    .formatted(phase, which == GAMMA0 ? "before" : "after", Text.exact(given.get(which))));
        } else if (Double.isNaN(gain)) {
            group.note("The %s is absent: it needs failures at %d ages of its own (%s)."
                    .formatted(phase, phases.selector().minPhaseFailures(), MIN_PHASE_FAILURES.option()));
        } else {
            String roundedDown = Text.exact(Math.floor(100 * gain) / 100);
            group.note("The %s is absent: it would add %s to the log-likelihood, which is too little (%s)."
                    .formatted(phase, roundedDown, BathtubSettings.MIN_PHASE_GAIN.option()));
        }
    }

    private void warnOfFewFailures() {
        int asked = phases.selector().parameters(phases.selector().form());
        int needed = FAILURES_PER_PARAMETER * asked;
        long failures = group.summary().failures();
        if (failures < needed) {
            group.warning("%s cannot support a model with %s; that takes about %d. Treat the fit as a sketch."
                    .formatted(Text.count(failures, "failure"), Text.count(asked, "parameter"), needed));
        }
    }

    private Estimate estimate(IntensityParameter parameter) {
        return group.parameters().get(FitTables.NO_COMPONENT, parameter.id());
    }
}
