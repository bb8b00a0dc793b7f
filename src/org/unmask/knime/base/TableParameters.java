package org.unmask.knime.base;

import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.FitAnalysis;

/** The settings of a node that analyses the one table at its input. */
public interface TableParameters extends AnalysisParameters {
    TableAnalysis analysis();

    /** The fit of a kind of model, with the settings that these fields hold. */
    default TableAnalysis fit(ModelKind<?, ?> kind, DialogFields... fields) {
        return new FitAnalysis<>(kind, DialogFields.read(FitAnalysis.settings(kind), fields));
    }

    @Override
    default Plan plan(InputSpecs inputs) {
        TableAnalysis analysis = analysis();
        return Plan.of(analysis, analysis.check(inputs.columns(0)));
    }

    @Override
    default Result run(Inputs inputs, Execution execution) {
        return analysis().run(inputs.table(0), execution);
    }
}
