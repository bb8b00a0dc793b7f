package org.unmask.model.equivalent;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeSettings;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.ModelFit;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.model.equivalent.estimation.UnfailedSystems;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.system.Structure;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;

/**
 * Reads a life table of mixed systems, and fits a constant rate to each component.
 *
 * @param structure that of a system whose row gives none, and of the whole system in the results if the rows differ
 * @param sharedRates for each component that shares its rate, a name for that rate
 */
record EquivalentFitter(
        LifeSettings life,
        Structure structure,
        Map<String, String> sharedRates,
        CovariateSettings covariates,
        FixedValues fixed,
        int mostListed)
        implements Fitter<MixedTable, ComponentModel> {
    static EquivalentFitter of(Settings settings) {
        CovariateSettings covariates = CovariateSettings.of(settings);
        return new EquivalentFitter(
                LifeSettings.of(settings, StateReader.ROLES).withCovariates(covariates.columns()),
                settings.get(EquivalentSettings.STRUCTURE),
                settings.get(EquivalentSettings.SHARED_RATES),
                covariates,
                settings.get(FixedValues.FIX),
                settings.get(EquivalentSettings.MOST_LISTED));
    }

    EquivalentFitter sharing(Map<String, String> rates) {
        return new EquivalentFitter(life, structure, rates, covariates, fixed, mostListed);
    }

    @Override
    public String modelName() {
        return Families.EXPONENTIAL.id();
    }

    @Override
    public Fields check(List<Column> columns) {
        return LifeLayout.check(StateReader.ROLES, life, columns);
    }

    @Override
    public List<Group<MixedTable>> read(Table input, Execution execution) {
        LifeLayout layout = LifeLayout.of(input, StateReader.ROLES, life);
        return layout.read(() -> new MixedReader(layout, structure, mostListed), execution);
    }

    @Override
    public ModelFit<ComponentModel> maximise(MixedTable table, long seed, Execution execution) {
        MixedSystems systems = systems(table);
        boolean isObserved = table.designs().stream()
                .map(SystemDesign::data)
                .anyMatch(data -> IntStream.range(0, data.size()).anyMatch(row -> data.time(row) > data.entry(row)));
        if (systems.hasAnyFailure() || !isObserved) {
            return withFailures(table, execution);
        }
        DesignMatrix design = design(table);
        if (!design.effectNames().stream()
                .allMatch(effect -> table.components().stream().allMatch(name -> fixed.holds(name, effect)))) {
            throw noFailures(
                    systems, "no effect can be estimated", "Fix the effects (" + FixedValues.FIX.option() + ").");
        }
        return new UnfailedEquivalentFit(table, systems, new UnfailedSystems(systems, design, fixed, execution));
    }

    EquivalentFit withFailures(MixedTable table, Execution execution) {
        execution.progress(0, "Iterating");
        MixedSystems systems = systems(table);
        if (!systems.hasAnyFailure()) {
            throw noFailures(systems, "nothing can be estimated", "Check the status column, or observe for longer.");
        }
        return new EquivalentFit(
                table,
                table.pooled(),
                SharedRates.of(sharedRates, table.components()),
                RateFit.of(systems, design(table), fixed, execution));
    }

    private static InputException noFailures(MixedSystems systems, String consequence, String remedy) {
        return new InputException(
                "There are no failures among the %s, so %s."
                        .formatted(Text.count(systems.systems(), "system"), consequence),
                remedy);
    }

    private MixedSystems systems(MixedTable table) {
        int[] rateOf = SharedRates.of(sharedRates, table.components()).rateOf();
        return new MixedSystems(table.components(), table.designs(), rateOf, required(table));
    }

    private DesignMatrix design(MixedTable table) {
        return covariates.designOfSamples(
                table.designs().stream().map(SystemDesign::data).toList());
    }

    /** The whole system is the one that all rows describe, and otherwise all components in the chosen structure. */
    private int required(MixedTable table) {
        int all = table.components().size();
        List<SystemDesign> designs = table.designs();
        boolean alike = designs.stream()
                .allMatch(each -> each.members().length == all
                        && each.required() == designs.get(0).required());
        if (alike && !designs.isEmpty()) {
            return designs.get(0).required();
        }
        return structure.suits(all) ? structure.required(all) : all;
    }
}
