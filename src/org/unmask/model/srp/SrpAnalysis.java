package org.unmask.model.srp;

import static org.unmask.kind.fit.FitTables.NO_COMPONENT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryRoles;
import org.unmask.execution.Execution;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.PivotedDraws;
import org.unmask.model.srp.estimation.RenewalFit;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.GroupedFit;

/** SRP Fit: how long a part lasts, when each system holds several and nobody noted which was replaced. */
public record SrpAnalysis(SrpSettings settings) implements TableAnalysis {
    static final ReliabilityCurve<RenewalModel> PART = ReliabilityCurve.ofLifetime(NO_COMPONENT, RenewalModel::life);

    /** With more failures than this, profile limits take ten times as long as Wald's and are the same. */
    private static final int MOST_PROFILED = 100_000;

    /** A fit by the chosen method, before any table is made from it. */
    public record Estimation(
            RenewalFit maximum, Summary summary, Uncertainty<RenewalModel> uncertainty, Optional<SrpBayes> bayes) {}

    @Override
    public List<TableSpec> outputs() {
        return SrpTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        Fields fields = Fields.find(HistoryReader.ROLES, settings.history().columns(), columns);
        if (settings.sockets().isEmpty() && !fields.get(HistoryRoles.SOCKETS).isPresent()) {
            throw new InputException(
                    "It is not known how many of the parts a system holds.",
                    "Set the number of sockets (--sockets), or add a column \"sockets\".");
        }
        return fields;
    }

    @Override
    public Result run(Table input, Execution execution) {
        List<Group<List<History>>> groups = read(input, execution.stage(0, 0.1));
        return new GroupedFit("SRP Fit", outputs(), settings.family().id(), check(input.columns()))
                .run(groups, (systems, part) -> fit(fleet(systems), part), execution.stage(0.1, 1));
    }

    public List<Group<List<History>>> read(Table input, Execution execution) {
        var form = new HistoryReader.Form.Socketed(settings.sockets());
        return HistoryReader.read(input, check(input.columns()), settings.history(), form, execution);
    }

    /** One group's systems, ready to be fitted under any family. */
    public SocketFleet fleet(List<History> systems) {
        HistoryReader.requireFailures(systems);
        if (systems.stream().allMatch(system -> system.end() == 0)) {
            throw new InputException("Every system ends at age 0.", "Check the column of ages.");
        }
        return new SocketFleet(systems, settings.likelihood());
    }

    public List<NamedQuantity<RenewalModel>> targets() {
        return NamedQuantity.ofLifetime(NO_COMPONENT, settings.family(), RenewalModel::life);
    }

    public Estimation estimate(SocketFleet fleet, Execution execution) {
        double share = settings.bayes().isBayes() ? 0.1 : 1;
        RenewalFit maximum =
                RenewalFit.of(fleet, settings.family(), settings.fit().seed(), execution.stage(0, share));
        var summary = new Summary(
                settings.family().id(),
                fleet.sampledSystems() == 0 ? "ml" : "mcem",
                fleet.size(),
                fleet.failures(),
                settings.family().dimension(),
                maximum.fit().logLikelihood(),
                maximum.logLikelihoodError(),
                Double.NaN,
                maximum.fit().maximum().converged(),
                maximum.fit().maximum().iterations());
        if (settings.bayes().isBayes()) {
            var bayes = SrpBayes.of(settings, fleet, maximum.fit(), summary, execution.stage(share, 1));
            return new Estimation(maximum, bayes.fit().summary(), bayes.fit().uncertainty(), Optional.of(bayes));
        }
        Uncertainty<RenewalModel> uncertainty = affordable(fleet).likelihoodIntervals(maximum.fit());
        return new Estimation(maximum, summary, PivotedDraws.of(uncertainty), Optional.empty());
    }

    private FitSettings affordable(SocketFleet fleet) {
        return fleet.failures() > MOST_PROFILED ? settings.fit().withInterval(IntervalMethod.WALD) : settings.fit();
    }

    public GroupFit fit(SocketFleet fleet, Execution execution) {
        FitSettings fit = affordable(fleet);
        Estimation estimation = estimate(fleet, execution.stage(0, 0.5));
        Uncertainty<RenewalModel> uncertainty = estimation.uncertainty();
        var parameters = ParameterEstimates.of(targets(), uncertainty, execution.stage(0.5, 0.95));
        List<double[]> repeats = fleet.repeatProbabilities(
                uncertainty.model().life(), estimation.maximum().sampling(), execution);
        var result = new GroupFit(estimation.summary(), parameters, uncertainty, fleet.oldestAge(), fit.seed())
                .rows(FitTables.RELIABILITY, PART.rows(uncertainty, fit, fleet.oldestAge(), execution))
                .rows(
                        FitTables.ATTRIBUTION,
                        SrpTables.attribution(fleet.systems(), repeats, byName(fleet.systems(), 1)))
                .rows(
                        SrpTables.RENEWALS,
                        SrpTables.renewals(parameters.get(NO_COMPONENT, "mttf"), settings.renewals()));
        new SrpFindings(fit, fleet, estimation, result).add(repeats);
        new SrpFigures(fit, fleet, uncertainty).addTo(result);
        estimation.bayes().ifPresent(bayes -> bayes.addTo(result, byName(fleet.systems(), 0)));
        return result;
    }

    private static int[] byName(List<History> systems, int leastFailures) {
        return IntStream.range(0, systems.size())
                .filter(i -> systems.get(i).failureCount() >= leastFailures)
                .boxed()
                .sorted(Comparator.comparing(i -> systems.get(i).system(), Text.NATURAL_ORDER))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
