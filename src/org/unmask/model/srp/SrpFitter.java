package org.unmask.model.srp;

import java.util.List;
import java.util.OptionalInt;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.ModelFit;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.model.srp.estimation.RenewalForm;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.RenewalSearch;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.model.srp.estimation.UnfailedFleet;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;

/**
 * Reads histories of systems of sockets, and fits one family to their parts.
 *
 * @param sockets the number in each system for which the table gives none
 * @param renewals for how many failures in one socket to give the expected age
 */
record SrpFitter(
        HistorySettings history,
        OptionalInt sockets,
        Family family,
        LikelihoodMethod likelihood,
        int renewals,
        CovariateSettings covariates,
        FixedValues fixed)
        implements Fitter<List<History>, RenewalModel> {
    static SrpFitter of(Settings settings, Family family) {
        CovariateSettings covariates = CovariateSettings.of(settings);
        return new SrpFitter(
                HistorySettings.of(settings).withCovariates(covariates.columns()),
                settings.get(HistorySettings.SOCKETS),
                family,
                settings.get(LikelihoodMethod.LIKELIHOOD),
                settings.get(SrpKind.RENEWALS),
                covariates,
                settings.get(FixedValues.FIX));
    }

    @Override
    public String modelName() {
        return family.id();
    }

    @Override
    public Fields check(List<Column> columns) {
        Fields fields = Fields.find(HistoryRoles.ALL, history.columns(), columns);
        if (sockets.isEmpty() && !fields.get(HistoryRoles.SOCKETS).isPresent()) {
            throw new InputException(
                    "It is not known how many of the parts a system holds.",
                    "Set " + HistorySettings.SOCKETS + ", or add a column \"sockets\".");
        }
        return fields;
    }

    @Override
    public List<Group<List<History>>> read(Table input, Execution execution) {
        return HistoryReader.read(
                input, check(input.columns()), history, new HistoryReader.Maintenance.Socketed(sockets), execution);
    }

    /** One group's systems, ready to be fitted. */
    SocketFleet fleet(List<History> systems) {
        if (systems.stream().allMatch(system -> system.end() == system.entry())) {
            HistoryReader.requireFailures(systems);
            throw new InputException(
                    "Every system ends at age 0, or at the age at which it was first seen.",
                    "Check the column of ages.");
        }
        return new SocketFleet(systems, likelihood, family);
    }

    @Override
    public ModelFit<RenewalModel> maximise(List<History> systems, long seed, Execution execution) {
        if (systems.stream().anyMatch(system -> system.failureCount() > 0)) {
            return withFailures(systems, seed, execution);
        }
        SocketFleet fleet = fleet(systems);
        RenewalForm form = RenewalForm.of(fleet, family, covariates, fixed);
        return new UnfailedSrpFit(this, fleet, new UnfailedFleet(fleet, form, seed, execution));
    }

    SrpFit withFailures(List<History> systems, long seed, Execution execution) {
        HistoryReader.requireFailures(systems);
        SocketFleet fleet = fleet(systems);
        RenewalForm form = RenewalForm.of(fleet, family, covariates, fixed);
        return new SrpFit(this, fleet, RenewalSearch.maximum(fleet, form, seed, execution));
    }
}
