package org.unmask.model.equivalent;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.inference.Estimate;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.LifeWording;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.KnownStates;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.system.ComponentModel;

/** Says in words what the rates show, and how far to trust them. */
record EquivalentFindings(EquivalentFit fitted, Estimation<ComponentModel> estimation, GroupFit<?> group) {
    private static final int FAILURES_PER_RATE = 3;

    /** The relative error of a rate from 16 known failures. Beyond it, Wald limits fall short in the calibration. */
    private static final double TOO_ROUGH_FOR_WALD = 0.25;

    /** What follows the components in a sentence: " in series", or ", of which 2 must work". */
    static String arrangement(int held, int required) {
        if (required == held) {
            return held == 1 ? "" : " in series";
        }
        return required == 1 ? " in parallel" : ", of which " + required + " must work";
    }

    private RateFit fit() {
        return fitted.rates();
    }

    void tell() {
        MixedSystems systems = fit().systems();
        LifeWording wording = wording(systems, estimation);
        new RateLeader(fitted, wording, group).tell();
        tellSystemLife(wording, systems.components().size(), systems.required());
        warn(systems, fitted.shared());
        warnOfOneSidedStates(systems);
        if (fitted.table().allRows().isEmpty()) {
            group.note("The group has too many rows to list each system's equivalents; see "
                    + EquivalentSettings.MOST_LISTED + ".");
        }
        if (systems.designs().stream().anyMatch(EquivalentFindings::hasLateSpares)) {
            group.note("For redundant systems that entered late, the equivalents also count those that are expected to"
                    + " have failed before they could be seen.");
        }
        group.note("Components are taken to fail independently and at constant rates. Limits are %s limits."
                .formatted(estimation.settings().interval().title()));
    }

    /** The data reach the greatest age, at the use condition, that all components of some system have had. */
    static LifeWording wording(MixedSystems systems, Estimation<ComponentModel> estimation) {
        Effects effects = estimation.model().effects();
        if (effects.isEmpty()) {
            return new LifeWording(estimation.settings(), systems.oldestAge());
        }
        double reach = 0;
        for (SystemDesign design : systems.designs()) {
            for (int row = 0; row < design.data().size(); row++) {
                double[] condition = UnitCovariates.condition(
                        effects, design.data().covariates().row(row));
                double logStretch = effects.components().stream()
                        .mapToDouble(name -> effects.logStretch(name, condition))
                        .max()
                        .orElse(0);
                reach = Math.max(reach, design.data().time(row) / Math.exp(logStretch));
            }
        }
        return new LifeWording(estimation.settings(), reach, true);
    }

    private void tellSystemLife(LifeWording wording, int held, int required) {
        Estimate mean = group.parameters().get(FitTables.SYSTEM, "mttf");
        String system = "a system of the %d components%s".formatted(held, arrangement(held, required));
        if (!Double.isFinite(mean.value()) || held == 1 && wording.reaches(mean.value())) {
            return;
        }
        if (wording.reaches(mean.value())) {
            group.finding("The mean life is %s for %s."
                    .formatted(estimation.settings().describe(mean), system));
            return;
        }
        Estimate lasting = estimation.uncertainty().estimate(RateEstimates.SYSTEM.reliabilityAt(wording.oldestAge()));
        group.finding(wording.headline("system", group.parameters().get(FitTables.SYSTEM, "b10"), mean, lasting)
                + (held == 1 ? "" : " That is for " + system + "."));
    }

    /** To list a state only when it is the bad one, or the good one, tells more than the fit takes from it. */
    private void warnOfOneSidedStates(MixedSystems systems) {
        List<Boolean> seen = systems.designs().stream()
                .filter(design -> design.required() < design.members().length)
                .flatMap(design -> design.known().byMember().values().stream())
                .map(KnownStates.State::works)
                .distinct()
                .toList();
        if (seen.size() == 1 && systems.hasAnyFailure()) {
            group.warning(
                    ("Every component whose state is known %s. Those that are not listed are taken as not looked at. If"
                                    + " they were, list them too, or the rates will be too %s.")
                            .formatted(seen.get(0) ? "works" : "has failed", seen.get(0) ? "low" : "high"));
        }
    }

    private void warn(MixedSystems systems, SharedRates shared) {
        for (List<Integer> twins : fit().inseparableSets()) {
            group.warning(("No record tells %s apart, so which of them has which rate is unknown; their sum is given."
                            + " If they are alike, list them among %s.")
                    .formatted(Text.list(quoted(twins::contains)), EquivalentSettings.SHARED_RATES));
        }
        List<String> faultless = quoted(j -> fit().isZero(j) && systems.systems(j) > 0);
        if (!faultless.isEmpty()) {
            group.warning("No failure need be due to %s, so the best rate is 0; plan with its upper limit."
                    .formatted(Text.list(faultless)));
        }
        List<String> instant = quoted(fit()::isInfinite);
        if (!instant.isEmpty()) {
            group.warning("No record shows " + Text.list(instant) + " working for any length of time, so its rate has"
                    + " only a lower limit. The figures for the system take it as failing at once.");
        }
        List<String> unregressed = quoted(j -> !fit().isRegressed(j) && !fit().isFixed(j) && systems.systems(j) > 0);
        if (!fit().covariates().isEmpty() && !unregressed.isEmpty()) {
            group.warning(("The data cannot show what the covariates do to %s. Its"
                            + " limits take every effect that is not fixed as 0.")
                    .formatted(Text.list(unregressed)));
        }
        if (!shared.unknown().isEmpty()) {
            group.warning("The table has no component %s, though it is among %s."
                    .formatted(Text.quotedList(shared.unknown()), EquivalentSettings.SHARED_RATES));
        }
        // A survivor in which a component is known to have failed counts as one.
        long failures = systems.failures()
                + systems.designs().stream()
                        .filter(design -> !design.known().allowsWorking(0))
                        .mapToLong(design ->
                                design.data().systems() - design.data().failures())
                        .sum();
        int unknowns = fit().fit().dimension();
        if (failures < (long) FAILURES_PER_RATE * unknowns) {
            group.warning("With %s for %s, the estimates and their limits are rough."
                    .formatted(
                            Text.count(failures, "failure"),
                            Text.count(unknowns, fit().covariates().isEmpty() ? "rate" : "parameter")));
        }
        List<String> rough = quoted(j -> rate(j).stdError() > TOO_ROUGH_FOR_WALD * rate(j).value());
        if (estimation.settings().interval() == IntervalMethod.WALD && !rough.isEmpty()) {
            group.warning("With so little evidence on " + Text.list(rough) + ", Wald limits tend to be too narrow."
                    + " " + FitSettings.PROFILE_LIMITS + " are safer.");
        }
    }

    private static boolean hasLateSpares(SystemDesign design) {
        IntStream rows = IntStream.range(0, design.data().size());
        return !design.isSeries() && rows.anyMatch(row -> design.data().entry(row) > 0);
    }

    private List<String> quoted(IntPredicate chosen) {
        List<String> names = fit().systems().components();
        return IntStream.range(0, names.size())
                .filter(chosen)
                .mapToObj(j -> Text.quoted(names.get(j)))
                .toList();
    }

    private Estimate rate(int component) {
        return group.parameters().get(fit().systems().components().get(component), RateEstimates.RATE);
    }
}
