package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.History;
import org.unmask.inference.Estimate;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.SelectedPhases;

/** Says in words what a fitted intensity shows, and how far to trust it. */
record BathtubFindings(
        Estimation<IntensityModel> estimation, SelectedPhases phases, GroupFit<?> group, List<History> fleet) {
    private static final int FAILURES_PER_PARAMETER = 5;

    /** Ages count as rounded if, on average, more than so many failures share each. */
    private static final int TIES = 3;

    void tell() {
        if (phases.kept() == IntensityForm.POWER_LAW) {
            tellPowerLaw();
        } else {
            double youngest = fleet.stream().mapToDouble(History::entry).min().orElseThrow();
            new PhaseFindings(estimation, phases, group, new AgeSpan(youngest, group.oldestAge())).tell();
        }
        warnOfThinData();
        String allowance = phases.isAnySearched() ? " that allow for the estimated change points" : "";
        group.note("A repair is taken to leave a system as old as it was. Limits are %s limits%s."
                .formatted(estimation.settings().interval().title(), allowance));
    }

    private void tellPowerLaw() {
        Estimate shape = group.parameters().get(FitTables.NO_COMPONENT, IntensityParameter.SHAPE.id());
        if (Double.isNaN(shape.value())) {
            group.finding("These data cannot show how the failure rate changes with age.");
            return;
        }
        String trend = "The failure rate shows no clear trend with age";
        if (shape.lower() > 1 || shape.upper() < 1) {
            trend = shape.lower() > 1 ? "Failures come more often with age" : "Failures come less often with age";
        }
        group.finding("%s: the power law's shape is %s, where 1 is a constant rate."
                .formatted(trend, estimation.settings().describe(shape)));
        double oldest = group.oldestAge();
        Estimate interval = estimation.uncertainty().estimateOnCurve(Quantity.positive(m -> 1 / m.intensity(oldest)));
        group.finding("At age %s the mean time between failures is %s."
                .formatted(Text.number(oldest), estimation.settings().describe(interval)));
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
