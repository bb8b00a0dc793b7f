package org.unmask.model.masked;

import java.util.List;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeReader;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.ModelFit;
import org.unmask.message.InputException;
import org.unmask.system.ComponentModel;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Role;
import org.unmask.table.Table;

/** Reads a life table of series systems, and fits the chosen families to their components. */
record MaskedFitter(LifeSettings life, Distributions distributions, SeriesOptions options)
        implements Fitter<LifeTable, ComponentModel> {
    MaskedFitter {
        life = life.withCovariates(options.covariates().columns());
    }

    @Override
    public String modelName() {
        return distributions.modelName(List.of());
    }

    @Override
    public Fields check(List<Column> columns) {
        return LifeLayout.check(LifeRoles.ALL, life, columns);
    }

    @Override
    public List<Group<LifeTable>> read(Table input, Execution execution) {
        LifeLayout layout = LifeLayout.of(input, LifeRoles.ALL, life);
        List<Group<LifeTable>> groups = LifeReader.read(input, layout, execution);
        if (!layout.fields().get(Role.GROUP).isPresent()) {
            // A group may well lack a component that others have, but in a whole table it is a slip.
            List<String> components = groups.get(0).data().data().components();
            options.strayValue(components).ifPresent(problem -> {
                throw new InputException(problem, "Correct " + FixedValues.FIX + ".");
            });
            distributions.strayChoice(components).ifPresent(problem -> {
                throw new InputException(problem, "Correct " + Distributions.BY_COMPONENT + ".");
            });
        }
        return groups;
    }

    @Override
    public ModelFit<ComponentModel> maximise(LifeTable table, long seed, Execution execution) {
        return table.data().failures() == 0
                ? NoFailureFit.of(table, distributions, options, execution)
                : MaskedFit.of(table, distributions, options, execution);
    }
}
