package org.unmask.model.equivalent;

import java.util.List;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.StructureRoles;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.kind.fit.Summary;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.Equivalents;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.RateUncertainty;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.setting.Require;
import org.unmask.system.ComponentModel;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Rows;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.GroupedFit;

/** Equivalent-Failure EM: what is each component's failure rate, from a mix of series and redundant systems? */
public record EquivalentAnalysis(EquivalentSettings settings) implements TableAnalysis {
    private static final String MODEL = Families.EXPONENTIAL.id();

    @Override
    public List<TableSpec> outputs() {
        return EquivalentTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        return LifeLayout.check(StructureRoles.ALL, settings.life(), columns);
    }

    @Override
    public Result run(Table input, Execution execution) {
        return new GroupedFit("Equivalent-Failure EM", outputs(), MODEL, check(input.columns()))
                .run(read(input, execution.stage(0, 0.2)), this::fit, execution.stage(0.2, 1));
    }

    public List<Group<MixedTable>> read(Table input, Execution execution) {
        LifeLayout layout = LifeLayout.of(input, StructureRoles.ALL, settings.life());
        return Group.read(
                input, layout.fields().get(Role.GROUP), () -> new MixedReader(layout, settings.structure()), execution);
    }

    /** The maximum alone, without any interval. */
    public RateFit maximise(MixedTable table, Execution execution) {
        int[] rateOf =
                SharedRates.of(settings.sharedRates(), table.components()).rateOf();
        var systems = new MixedSystems(table.components(), table.designs(), rateOf, required(table));
        if (systems.failures() == 0) {
            throw new InputException(
                    "There are no failures among the " + Text.count(systems.systems(), "system")
                            + ", so nothing can be estimated.",
                    "Check the status column, or observe for longer.");
        }
        return new RateFit(systems, execution);
    }

    /** The whole system is the one that all rows describe, and otherwise all components in the chosen structure. */
    private int required(MixedTable table) {
        int all = table.components().size();
        List<SystemDesign> designs = table.designs();
        boolean alike = designs.stream()
                .allMatch(design -> design.members().length == all
                        && design.required() == designs.get(0).required());
        if (alike && !designs.isEmpty()) {
            return designs.get(0).required();
        }
        return settings.structure().suits(all) ? settings.structure().required(all) : all;
    }

    public Summary summary(RateFit fit) {
        return new Summary(
                MODEL,
                Require.id(Algorithm.EM),
                fit.systems().systems(),
                fit.systems().failures(),
                fit.fit().dimension(),
                fit.fit().logLikelihood(),
                0,
                Double.NaN,
                fit.fit().maximum().converged(),
                fit.fit().maximum().iterations());
    }

    public Uncertainty<ComponentModel> uncertainty(RateFit fit) {
        return new RateUncertainty(fit.fit(), settings.fit().likelihoodIntervals(fit.fit()));
    }

    /** Everything about one group: tables, findings and figures. */
    public GroupFit fit(MixedTable table, Execution execution) {
        execution.progress(0, "Iterating");
        RateFit fit = maximise(table, execution);
        Uncertainty<ComponentModel> uncertainty = uncertainty(fit);
        double oldest = fit.systems().oldestAge();
        var estimates = new RateEstimates(fit, uncertainty, settings.fit().confidence(), execution.stage(0.3, 0.9));
        var group = new GroupFit(
                summary(fit),
                estimates.parameters(),
                uncertainty,
                oldest,
                settings.fit().seed());
        group.rows(
                FitTables.RELIABILITY,
                estimates.componentReliability(settings.fit().ages(), oldest));
        ReliabilityCurve<ComponentModel> system = RateEstimates.SYSTEM;
        group.rows(FitTables.RELIABILITY, system.rows(uncertainty, settings.fit(), oldest, execution));
        group.rows(FitTables.ATTRIBUTION, new CauseAttribution(table, fit));
        SharedRates shared = SharedRates.of(settings.sharedRates(), table.components());
        Rows equivalents = equivalents(fit, shared);
        group.rows(EquivalentTables.EQUIVALENTS, equivalents)
                .exhibit("Equivalent failures and time", EquivalentTables.EQUIVALENTS, equivalents)
                .rows(EquivalentTables.TRACE, trace(fit));
        new EquivalentFindings(settings.fit(), fit, group).tell(shared);
        table.warnings().forEach(group::warning);
        table.notes().forEach(group::note);
        var figures = new EquivalentFigures(fit, group.parameters());
        figures.commonest().forEach(design -> group.figure(() -> figures.reliability(design, uncertainty)));
        return group.figure(figures::rates).figure(figures::trace);
    }

    private static Rows equivalents(RateFit fit, SharedRates shared) {
        MixedSystems systems = fit.systems();
        Equivalents equivalents = fit.equivalents();
        return sink -> {
            for (int j = 0; j < systems.components().size(); j++) {
                sink.add(
                        systems.components().get(j),
                        shared.names().get(j),
                        systems.systems(j),
                        fit.isZero(j) ? 0 : equivalents.failures(j),
                        equivalents.time(j));
            }
        };
    }

    private static Rows trace(RateFit fit) {
        List<String> components = fit.systems().components();
        return sink -> {
            List<RateFit.Iterate> trace = fit.trace();
            for (int i = 0; i < trace.size(); i++) {
                for (int j = 0; j < components.size(); j++) {
                    sink.add(
                            i,
                            components.get(j),
                            trace.get(i).rates()[j],
                            trace.get(i).logLikelihood());
                }
            }
        };
    }
}
