package org.unmask.model.bathtub;

import static org.unmask.model.bathtub.BathtubSettings.MIN_PHASE_FAILURES;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA0;
import static org.unmask.model.bathtub.estimation.ChangePoint.GAMMA1;

import java.util.Map;
import java.util.stream.Collectors;
import org.unmask.data.history.AgeSpan;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.LifeWording;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.SelectedPhases;

/** Says in words which phases of a bathtub the data show, and how much of a phase they leave room for otherwise. */
record PhaseFindings(Estimation<IntensityModel> estimation, SelectedPhases phases, GroupFit<?> group, AgeSpan ages) {
    /** A constant rate gives a phase these gains in about one fleet of twenty, with and without a search. */
    private static final Map<ChangePoint, Double> CHANCE_GAIN_SEARCHED = Map.of(GAMMA0, 2.7, GAMMA1, 4.7);

    private static final double CHANCE_GAIN_GIVEN = 2;

    /** A constant rate gives the search for wear-out this gain in about one fleet of a hundred. */
    private static final double RARE_GAIN = 6.6;

    /** In the calibration, the limits of beta1 miss mostly where it exceeds this and gamma0 is searched for. */
    private static final double NEARLY_FLAT = 0.9;

    /** Limits that are this many times apart leave the estimate between them little meaning. */
    private static final double LOOSE = 5;

    /** A larger share would be rounded to all failures, which no data can show. */
    private static final double NEARLY_ALL = 0.99;

    void tell() {
        IntensityForm form = phases.selector().form();
        if (form != IntensityForm.CONSTANT) {
            group.finding(form.changePoints().stream().map(this::headline).collect(Collectors.joining(" ")));
        }
        if (phases.selector().isHeld(IntensityParameter.ETA0)) {
            group.finding("The mean time between random failures is assumed to be %s."
                    .formatted(Text.exact(estimate(IntensityParameter.ETA0).value())));
        } else if (model().rate() > 0) {
            String subject = GAMMA0.isIn(model()) || GAMMA1.isIn(model()) ? "random failures" : "failures";
            group.finding(LifeWording.BY_THE_FIT
                    + "%s come at a constant rate, with a mean time between them of %s."
                            .formatted(subject, describe(estimate(IntensityParameter.ETA0))));
        } else {
            group.finding("The fit leaves no failure over as random, so its intensity falls to zero at its lowest.");
        }
        if (isClear(GAMMA0)) {
            tellEarlyFailures();
        }
        if (isClear(GAMMA1)) {
            tellWearOut();
        }
        form.changePoints().forEach(this::weigh);
    }

    /** Whether the fit has a phase that chance seldom gives a constant rate. */
    private boolean isClear(ChangePoint which) {
        boolean given = phases.selector().given().containsKey(which);
        return which.isIn(model())
                && phases.gain(which) >= (given ? CHANCE_GAIN_GIVEN : CHANCE_GAIN_SEARCHED.get(which));
    }

    private String headline(ChangePoint which) {
        if (!isClear(which)) {
            return withoutEvidence(which);
        }
        if (which == GAMMA1) {
            return (model().wearOut().isStep() ? "The failure rate steps up" : "Wear-out begins") + " at age "
                    + age(GAMMA1) + ".";
        }
        return phases.isSearched(GAMMA0) && model().early().end() >= ages.to()
                ? "Burn-in has not ended by age %s, the greatest in the data.".formatted(Text.number(ages.to()))
                : "Burn-in ends at age %s.".formatted(age(GAMMA0));
    }

    /** With an upper limit: of a system's early failures, or of the rise in the rate by a late age. */
    private String withoutEvidence(ChangePoint which) {
        String lead = "No clear evidence of " + (which == GAMMA0 ? "early failures" : "wear-out");
        Quantity<IntensityModel> ofPhase = Quantity.positive(model -> which.expected(model, ages.from(), ages.to()));
        double most = onCurve(ofPhase).upper();
        if (!(most > 0 && Double.isFinite(most))) {
            return lead + ", but there are too few failures to rule " + (which == GAMMA0 ? "them" : "it") + " out.";
        }
        String limit = " (upper " + Text.percent(estimation.settings().confidence()) + " limit).";
        if (which == GAMMA0) {
            String since = ages.from() > 0 ? " after age " + Text.number(ages.from()) : "";
            return lead + ": a system has at most " + Text.number(most) + " of them" + since + limit;
        }
        double age = phases.wellObservedAge();
        Estimate rise = onCurve(Quantity.positive(
                model -> model.intensity(age) * (age - ages.from()) / model.expected(ages.from(), age)));
        return "%s: at age %s the failure rate is at most %s times its average so far%s"
                .formatted(lead, Text.number(age), Text.number(rise.upper()), limit);
    }

    private String age(ChangePoint which) {
        String age = describe(estimate(IntensityParameter.of(which)));
        return phases.isSearched(which) ? age : age + ", as given";
    }

    private void tellEarlyFailures() {
        Estimate count = estimate(IntensityParameter.EARLY_FAILURES);
        group.finding(
                count.upper() > LOOSE * count.lower()
                        ? "The data fix the number of early failures per system only loosely: %s."
                                .formatted(describe(count))
                        : LifeWording.BY_THE_FIT
                                + "a system has %s early failures on average.".formatted(describe(count)));
    }

    private void tellWearOut() {
        double oldest = ages.to();
        String interval = describe(onCurve(Quantity.positive(model -> 1 / model.intensity(oldest))));
        group.finding("At age %s the mean time between failures is %s.".formatted(Text.number(oldest), interval));
        Estimate share =
                onCurve(Quantity.probability(model -> model.wearOut().intensity(oldest) / model.intensity(oldest)));
        if (model().wearOut().isStep() && !phases.selector().isHeld(IntensityParameter.BETA2)) {
            boolean mayRise = !(estimate(IntensityParameter.BETA2).upper() < BathtubModel.WearOut.STEP_LIKE);
            group.finding("After the step the fitted rate hardly rises. That may be a change of use, maintenance or"
                    + " reporting rather than wear" + (mayRise ? ", but the data also allow a steady rise." : "."));
        } else if (share.value() < NEARLY_ALL) {
            group.finding(LifeWording.BY_THE_FIT
                    + "wear-out causes %s of the failures at that age."
                            .formatted(new LifeWording(estimation.settings(), oldest).share(share)));
        }
    }

    /** Says why a phase is absent, or warns of what makes it doubtful. */
    private void weigh(ChangePoint which) {
        String phase = which == GAMMA0 ? "early phase" : "wear-out phase";
        Map<ChangePoint, Double> given = phases.selector().given();
        double gain = phases.gain(which);
        if (which.isIn(model())) {
            warnOfDoubts(which, phase);
        } else if (given.containsKey(which)) {
            group.note("The %s is absent: failures are no more frequent %s age %s."
                    .formatted(phase, which == GAMMA0 ? "before" : "after", Text.exact(given.get(which))));
        } else if (Double.isNaN(gain)) {
            group.note("The %s is absent: it needs failures at %d ages of its own (%s)."
                    .formatted(phase, phases.selector().minPhaseFailures(), MIN_PHASE_FAILURES.option()));
        } else {
            String roundedDown = Text.exact(Math.floor(100 * gain) / 100);
            group.note("The %s is absent: it would add %s to the log-likelihood, and needs %s (%s)."
                    .formatted(
                            phase,
                            roundedDown,
                            Text.hundredths(phases.neededGain(which)),
                            BathtubSettings.MIN_PHASE_GAIN.option()));
        }
    }

    private void warnOfDoubts(ChangePoint which, String phase) {
        if (!isClear(which)) {
            group.warning("The evidence for the " + phase + " is weak: it raises the log-likelihood by "
                    + Text.number(phases.gain(which)) + ", as chance often does.");
        } else if (which == GAMMA1 && phases.isSearched(GAMMA1) && phases.gain(GAMMA1) < RARE_GAIN) {
            group.warning("The evidence that failures become more frequent is modest: of a hundred fleets with a"
                    + " constant rate, a few show as much by chance.");
        }
        if (phases.isShortest(which)) {
            group.warning("The %s is as short as allowed (%s), and rests on those few failures."
                    .formatted(phase, MIN_PHASE_FAILURES.option()));
        }
        boolean isFree =
                !phases.selector().isHeld(which == GAMMA0 ? IntensityParameter.BETA1 : IntensityParameter.BETA2);
        if (which == GAMMA0
                && phases.isSearched(GAMMA0)
                && isFree
                && model().early().shape() > NEARLY_FLAT) {
            group.warning("The data hardly separate how early failures fade (beta1) from when they end"
                    + " (gamma0). So beta1 may be lower than its limits say, and there may be far fewer early"
                    + " failures than estimated.");
        }
        if (which == GAMMA1
                && isFree
                && model().wearOut().shape() >= phases.selector().maxBeta2()) {
            group.warning("Wear-out is as steep as allowed (" + BathtubSettings.MAX_BETA2.option()
                    + "), so do not trust it beyond the data.");
        }
    }

    private IntensityModel model() {
        return estimation.model();
    }

    private Estimate estimate(IntensityParameter parameter) {
        return group.parameters().get(FitTables.NO_COMPONENT, parameter.id());
    }

    private Estimate onCurve(Quantity<IntensityModel> quantity) {
        return estimation.uncertainty().estimateOnCurve(quantity);
    }

    private String describe(Estimate estimate) {
        return estimation.settings().describe(estimate);
    }
}
