package org.unmask.knime.base;

import org.unmask.execution.Execution;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;

/** The settings of a node that analyses the one table at its input. */
public interface TableParameters extends AnalysisParameters {
    TableAnalysis analysis();

    @Override
    default Plan plan(InputSpecs inputs) {
        TableAnalysis analysis = analysis();
        return new Plan(
                analysis.outputs(),
                analysis.check(inputs.columns(0).orElseThrow()).guesses());
    }

    @Override
    default Result run(Inputs inputs, Execution execution) {
        return analysis().run(inputs.table(0).orElseThrow(), execution);
    }
}
