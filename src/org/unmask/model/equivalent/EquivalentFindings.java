package org.unmask.model.equivalent;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;

/** Says in words what the rates show, and how far to trust them. */
record EquivalentFindings(FitSettings settings, RateFit fit, GroupFit<?> group) {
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

    void tell(SharedRates shared) {
        MixedSystems systems = fit.systems();
        List<String> names = systems.components();
        IntStream.range(0, names.size())
                .mapToObj(this::rate)
                .filter(rate -> rate.value() > 0 && Double.isFinite(rate.value()))
                .max(Comparator.comparingDouble(Estimate::value))
                .ifPresent(rate -> tellWorst(rate, names.size()));
        Estimate life = group.parameters().get(FitTables.SYSTEM, "mttf");
        if (names.size() > 1 && Double.isFinite(life.value())) {
            group.finding("The mean life is %s for a system of the %d components%s."
                    .formatted(settings.describe(life), names.size(), arrangement(names.size(), systems.required())));
        }
        warn(systems, shared);
        if (systems.designs().stream().anyMatch(EquivalentFindings::hasLateSpares)) {
            group.note("For redundant systems that entered late, the equivalents also count those that are expected to"
                    + " have failed before they could be seen.");
        }
        group.note("Components are taken to fail independently and at constant rates. Limits are %s limits."
                .formatted(settings.interval().title()));
    }

    private void tellWorst(Estimate worst, int count) {
        List<String> equal = quoted(j -> rate(j).value() == worst.value());
        boolean comparable =
                equal.size() < count && IntStream.range(0, count).allMatch(j -> Double.isFinite(rate(j).value()));
        String who = (equal.size() == 1 ? "Component %s fails" : "Components %s each fail").formatted(Text.list(equal));
        String how = comparable ? " most often," : "";
        group.finding("%s%s at a rate of %s, which is a mean life of %s."
                .formatted(who, how, settings.describe(worst), Text.number(1 / worst.value())));
    }

    private void warn(MixedSystems systems, SharedRates shared) {
        for (List<Integer> twins : systems.inseparableSets()) {
            group.warning(("No record tells %s apart, so which of them has which rate is unknown; their sum is given."
                            + " If they are alike, list them among %s.")
                    .formatted(Text.list(quoted(twins::contains)), EquivalentSettings.SHARED_RATES));
        }
        List<String> faultless = quoted(j -> fit.isZero(j) && systems.systems(j) > 0);
        if (!faultless.isEmpty()) {
            group.warning("No failure need be due to %s, so the best rate is 0; plan with its upper limit."
                    .formatted(Text.list(faultless)));
        }
        List<String> instant = quoted(fit::isInfinite);
        if (!instant.isEmpty()) {
            group.warning("No record shows " + Text.list(instant) + " working for any length of time, so its rate has"
                    + " only a lower limit. The figures for the system take it as failing at once.");
        }
        if (!shared.unknown().isEmpty()) {
            group.warning("The table has no component %s, though it is among %s."
                    .formatted(Text.quotedList(shared.unknown()), EquivalentSettings.SHARED_RATES));
        }
        if (systems.failures() < (long) FAILURES_PER_RATE * systems.rateCount()) {
            group.warning("With %s for %s, the estimates and their limits are rough."
                    .formatted(Text.count(systems.failures(), "failure"), Text.count(systems.rateCount(), "rate")));
        }
        List<String> rough = quoted(j -> rate(j).stdError() > TOO_ROUGH_FOR_WALD * rate(j).value());
        if (settings.interval() == IntervalMethod.WALD && !rough.isEmpty()) {
            group.warning("With so little evidence on " + Text.list(rough) + ", Wald limits tend to be too narrow."
                    + " " + FitSettings.PROFILE_LIMITS + " are safer.");
        }
    }

    private static boolean hasLateSpares(SystemDesign design) {
        IntStream rows = IntStream.range(0, design.data().size());
        return !design.isSeries() && rows.anyMatch(row -> design.data().entry(row) > 0);
    }

    private List<String> quoted(IntPredicate chosen) {
        List<String> names = fit.systems().components();
        return IntStream.range(0, names.size())
                .filter(chosen)
                .mapToObj(j -> Text.quoted(names.get(j)))
                .toList();
    }

    private Estimate rate(int component) {
        return group.parameters().get(fit.systems().components().get(component), RateEstimates.RATE);
    }
}
