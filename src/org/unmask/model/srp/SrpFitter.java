package org.unmask.model.srp;

import java.util.List;
import java.util.OptionalInt;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.Fitter;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.model.srp.estimation.RenewalMaximum;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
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
record SrpFitter(HistorySettings history, OptionalInt sockets, Family family, LikelihoodMethod likelihood, int renewals)
        implements Fitter<List<History>, RenewalModel> {
    static SrpFitter of(Settings settings, Family family) {
        OptionalInt sockets = settings.get(HistorySettings.SOCKETS);
        LikelihoodMethod likelihood = settings.get(LikelihoodMethod.LIKELIHOOD);
        return new SrpFitter(HistorySettings.of(settings), sockets, family, likelihood, settings.get(SrpKind.RENEWALS));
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

    /** One group's systems, ready to be fitted under any family. */
    SocketFleet fleet(List<History> systems) {
        HistoryReader.requirePlain(systems, "SRP Fit");
        HistoryReader.requireFailures(systems);
        if (systems.stream().allMatch(system -> system.end() == 0)) {
            throw new InputException("Every system ends at age 0.", "Check the column of ages.");
        }
        return new SocketFleet(systems, likelihood);
    }

    @Override
    public SrpFit maximise(List<History> systems, long seed, Execution execution) {
        SocketFleet fleet = fleet(systems);
        return new SrpFit(this, fleet, RenewalMaximum.of(fleet, family, seed, execution));
    }
}
