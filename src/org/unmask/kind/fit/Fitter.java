package org.unmask.kind.fit;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;

/**
 * A kind of model as the user's settings have set it up: it reads a table, and maximises each group's likelihood.
 *
 * @param <D> the data of one group
 * @param <M> the model
 */
public interface Fitter<D, M extends Model> {
    /** The summary's name for the model of a group that could not be fitted. */
    String modelName();

    /** Finds the columns and checks their types, before any row is at hand. */
    Fields check(List<Column> columns);

    List<Group<D>> read(Table input, Execution execution);

    /** The maximum alone, without any limits. The seed matters only where the likelihood is sampled. */
    ModelFit<M> maximise(D data, long seed, Execution execution);
}
