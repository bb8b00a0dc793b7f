package org.unmask.task.forecast;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.forecast.Cohort;
import org.unmask.message.Text;

/** What a forecast or a prediction says of the units' covariates. */
public final class CovariateRemarks {
    private CovariateRemarks() {}

    /** A warning if some of the units lie far outside the conditions that were fitted. */
    public static List<String> warnings(Effects effects, List<? extends Cohort<?>> cohorts) {
        Set<String> names = new TreeSet<>();
        long units = 0;
        for (Cohort<?> cohort : effects.isEmpty() ? List.<Cohort<?>>of() : cohorts) {
            List<String> far =
                    UnitCovariates.farOutside(effects, UnitCovariates.condition(effects, cohort.covariates()));
            names.addAll(far);
            units += far.isEmpty() ? 0 : cohort.count();
        }
        return units == 0
                ? List.of()
                : List.of(
                        "For %s, %s lies far outside the data of the fit. The limits take its effect to hold there too."
                                .formatted(Text.count(units, "unit"), Text.quotedList(names)));
    }

    static List<String> notes(Effects effects) {
        return effects.isEmpty()
                ? List.of()
                : List.of(("Each unit is forecast at its own covariates. Future shipments (%s) and any age of"
                                + " replacement are for the use condition, %s.")
                        .formatted(ForecastSettings.SHIPMENTS.option(), effects.describe(effects.useCondition())));
    }
}
