package org.unmask.model.equivalent;

import java.util.List;
import java.util.Map;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.Fitter;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.equivalent.estimation.MixedSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.equivalent.estimation.SystemDesign;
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
record EquivalentFitter(LifeSettings life, Structure structure, Map<String, String> sharedRates)
        implements Fitter<MixedTable, ComponentModel> {
    static EquivalentFitter of(Settings settings) {
        return new EquivalentFitter(
                LifeSettings.of(settings, LifeRoles.WITH_STRUCTURE),
                settings.get(EquivalentSettings.STRUCTURE),
                settings.get(EquivalentSettings.SHARED_RATES));
    }

    @Override
    public String modelName() {
        return Families.EXPONENTIAL.id();
    }

    @Override
    public Fields check(List<Column> columns) {
        return LifeLayout.check(LifeRoles.WITH_STRUCTURE, life, columns);
    }

    @Override
    public List<Group<MixedTable>> read(Table input, Execution execution) {
        LifeLayout layout = LifeLayout.of(input, LifeRoles.WITH_STRUCTURE, life);
        return layout.read(() -> new MixedReader(layout, structure), execution);
    }

    @Override
    public EquivalentFit maximise(MixedTable table, long seed, Execution execution) {
        execution.progress(0, "Iterating");
        SharedRates shared = SharedRates.of(sharedRates, table.components());
        var systems = new MixedSystems(table.components(), table.designs(), shared.rateOf(), required(table));
        if (systems.failures() == 0) {
            String among = Text.count(systems.systems(), "system");
            throw new InputException(
                    "There are no failures among the " + among + ", so nothing can be estimated.",
                    "Check the status column, or observe for longer.");
        }
        return new EquivalentFit(table, shared, new RateFit(systems, execution));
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
