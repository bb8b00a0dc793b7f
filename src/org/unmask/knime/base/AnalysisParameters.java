package org.unmask.knime.base;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;

/**
 * A node's settings. Annotated fields give the dialog and the help, and their names are the keys in saved workflows.
 * They hold what was entered, valid or not: the analysis's settings check it, whether it came from the dialog or from a
 * flow variable. Every method throws {@link org.unmask.message.InputException} for bad settings or input.
 */
public interface AnalysisParameters extends DialogFields {
    /**
     * What a node can tell before it runs.
     *
     * @param guesses one sentence for each column that was guessed
     */
    record Plan(List<TableSpec> outputs, List<String> guesses) {
        /** The plan of an analysis that has found these columns in its inputs. */
        public static Plan of(Analysis analysis, Fields... found) {
            Stream<String> guesses = Stream.of(found).flatMap(fields -> fields.guesses().stream());
            return new Plan(analysis.outputs(), guesses.toList());
        }
    }

    Plan plan(InputSpecs inputs);

    Result run(Inputs inputs, Execution execution);

    /** The alarms of a result, and none before there is one. Empty for a node that raises no alarms. */
    default Optional<List<String>> alarms(Optional<Result> result) {
        return Optional.empty();
    }

    /** What is known of a node's inputs before they hold data. That of a port that is not connected is null. */
    record InputSpecs(PortObjectSpec[] specs) {
        public boolean isConnected(int port) {
            return specs[port] != null;
        }

        public List<Column> columns(int port) {
            return KnimeTable.columnsOf((DataTableSpec) specs[port]);
        }
    }

    /** The data at a node's inputs. */
    record Inputs(PortObject[] objects) {
        public Table table(int port) {
            return new KnimeTable((BufferedDataTable) objects[port]);
        }

        /** Empty if the port is optional and not connected. */
        public Optional<List<FittedModel<?>>> models(int port) {
            return Optional.ofNullable((ModelPortObject) objects[port]).map(ModelPortObject::models);
        }
    }
}
