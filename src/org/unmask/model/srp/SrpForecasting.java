package org.unmask.model.srp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.FleetProcess;
import org.unmask.kind.forecast.ForecastProblem;
import org.unmask.kind.forecast.Forecasting;
import org.unmask.kind.forecast.NextFailure;
import org.unmask.kind.forecast.Replacement;
import org.unmask.kind.forecast.Replacement.Prices;
import org.unmask.kind.forecast.UnitConfiguration;
import org.unmask.message.InputException;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.forecast.NextRenewals;
import org.unmask.model.srp.forecast.RenewalCounts;
import org.unmask.setting.Settings;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;

/** Forecasts for systems of sockets, in which each part that fails is replaced by a new one. */
final class SrpForecasting implements Forecasting<RenewalModel> {
    private record SocketConfiguration(int sockets) implements UnitConfiguration<RenewalModel> {
        @Override
        public RenewalModel applyTo(RenewalModel model) {
            return new RenewalModel(model.life(), OptionalInt.of(sockets), model.effects());
        }
    }

    /** A system whose rows give no sockets has the number that was set, or else the one that all models share. */
    @Override
    public Optional<Maintenance> maintenance(List<RenewalModel> estimates, Settings settings) {
        OptionalInt chosen = settings.get(HistorySettings.SOCKETS);
        List<OptionalInt> fitted =
                estimates.stream().map(RenewalModel::sockets).distinct().toList();
        return Optional.of(new Maintenance.Socketed(chosen.isEmpty() && fitted.size() == 1 ? fitted.get(0) : chosen));
    }

    @Override
    public UnitConfiguration<RenewalModel> defaultConfiguration(RenewalModel estimate, Settings settings) {
        return defaultConfiguration(estimate, settings.get(HistorySettings.SOCKETS));
    }

    private static UnitConfiguration<RenewalModel> defaultConfiguration(RenewalModel estimate, OptionalInt chosen) {
        return new SocketConfiguration((chosen.isPresent() ? chosen : estimate.sockets())
                .orElseThrow(() -> new InputException(
                        "The fitted systems differ in their sockets, so it is not known how many these have.",
                        "Set " + HistorySettings.SOCKETS + ", or add a column \"sockets\".")));
    }

    @Override
    public Function<Row, UnitConfiguration<RenewalModel>> configurationReader(
            RenewalModel estimate, Fields fields, Settings settings) {
        Field sockets = fields.get(HistoryRoles.SOCKETS);
        OptionalInt chosen = settings.get(HistorySettings.SOCKETS);
        return row -> sockets.isMissing(row)
                ? defaultConfiguration(estimate, chosen)
                : new SocketConfiguration(HistoryReader.readSockets(row, sockets));
    }

    @Override
    public FleetProcess process(ForecastProblem<RenewalModel> problem, Execution execution) {
        return new RenewalCounts(problem, execution);
    }

    @Override
    public Function<Cohort<RenewalModel>, NextFailure> nextFailures(
            RenewalModel model, long seed, Execution execution) {
        return new NextRenewals(model, seed, execution);
    }

    @Override
    public boolean isQuickToStart(RenewalModel estimate) {
        return false;
    }

    @Override
    public String whatIsCounted() {
        return "Every replacement of a part is counted, those of replacement parts too.";
    }

    @Override
    public Map<String, Replacement> replacements(RenewalModel model, double oldestAge, Prices prices) {
        return Map.of(FitTables.NO_COMPONENT, Replacement.ofPart(model.life(), prices));
    }
}
